import { type Assign, type ClassDef, type ClassInfo, type Context, defineFixer, py } from "../../engine/api.js";
import { proxyLookupOf } from "../questions/blocks.js";
import { takes } from "../questions/calls.js";
import { isReceiver } from "../questions/receivers.js";
import { gainsExceptionBase, reportOtherOrder } from "./classic-lookups.js";

export const classicClasses = defineFixer({
  name: "classic-classes",
  summary: "Keep what only a classic class could do",
  explanation:
    "One that is raised or caught now derives from Exception. A proxy gets the special methods that the project reached through its `__getattr__`. Where a diamond of classic classes was searched depth " +
    "first, and Python 3's order finds another method, or no order at all, there is a finding. " +
    "So there is for a special method that is set on an instance.",
  example: {
    before: "class Refused:\n    pass\n\nraise Refused()\n",
    after: "class Refused(Exception):\n    pass\n\nraise Refused()\n",
  },

  visit: {
    Assign: reportMethodOfInstance,

    ClassDef(node, ctx) {
      const info = ctx.flow.classOf(node);
      if (!info.isClassic) return;
      if (gainsExceptionBase(info))
        ctx.addArgument(node, py`${ctx.builtin("Exception")}`, { message: "Only an Exception can be raised" });

      checkProperties(ctx, node);
      if (node.bases.length > 1 && !node.bases.some((base) => ctx.isEdited(base)))
        reportOtherOrder(ctx, node, info.bases);
      if (!ctx.exact && ctx.targets("3.0")) forwardSpecialMethods(ctx, node, info);
    },
  },
});

/** Python 2 asked for these through `__getattr__`, and had nothing to fall back on. */
const FORWARDED = /^__((get|set)item|contains|iter|call|enter|r?(add|sub|mul|mod))__$/;

/** The same holds for these, which are rare enough to be left to a person. */
const OPERATOR = /^__(delitem|neg|pos|abs|invert|int|float|r?(floordiv|pow|and|or|xor|[lr]shift))__$/;

function forwardSpecialMethods(ctx: Context, node: ClassDef, info: ClassInfo): void {
  const lookup = proxyLookupOf(ctx, node);
  const family = [info, ...info.subclasses];
  const missed = new Set(lookup ? family.flatMap(({ missedMethods }) => missedMethods).sort() : []);
  if (missed.has("__enter__")) missed.add("__exit__");
  for (const name of missed) {
    const isServed = /iter|contains/.test(name) && info.find("__getitem__") !== undefined;
    if (info.find(name) || isServed) continue;
    if (!FORWARDED.test(name) && !/^__(exit|len)__$/.test(name)) {
      if (OPERATOR.test(name))
        ctx.report(
          lookup!,
          `Python 3 does not ask __getattr__ for ${name}, which the project needs of this class, and raises a TypeError. Define it`,
          { rank: "may-fail", cause: `proxy ${info.qualifiedName}` },
        );
      continue;
    }
    const parameters = name === "__call__" ? "*args, **kwargs" : "*args";
    const method = py.code(
      `def ${name}(self, ${parameters}):\n    return self.__getattr__($0)(${parameters})`,
      py.string(name),
    );
    ctx.insertAfter(lookup!, method, { message: "Python 3 does not ask __getattr__ for special methods" });
  }
}

/** Those that Python calls by itself. */
const SPECIAL_METHOD =
  /^__((get|set|del)item|contains|iter|len|call|str|repr|hash|nonzero|cmp|eq|ne|[lg][te]|enter|exit|[ri]?(add|sub|mul|div|mod))__$/;

function reportMethodOfInstance({ targets }: Assign, ctx: Context): void {
  for (const target of targets) {
    if (target.kind !== "Attribute" || !SPECIAL_METHOD.test(target.attr)) continue;
    const type = ctx.typeOf(target.value);
    const info =
      type.is("instance", "none") && type.classes.find(({ isClassic, path }) => isClassic && path !== undefined);
    if (info)
      ctx.report(
        target,
        `Python 3 looks for ${target.attr} in the class, and passes over this one. Give the class a method that calls it`,
        { rank: "may-fail", cause: `methods set on ${info.qualifiedName}` },
      );
  }
}

/** Assigning to a property of a classic class hid the property. */
function checkProperties(ctx: Context, node: ClassDef): void {
  const names = node.body.flatMap((member) => {
    if (member.kind === "FunctionDef")
      return member.decorator_list.some((each) => ctx.isBuiltin(each, "property")) ? member.name : [];
    if (member.kind !== "Assign" || member.value.kind !== "Call" || !takes(member.value, 1)) return [];
    const [target] = member.targets;
    return ctx.isBuiltin(member.value.func, "property") && target!.kind === "Name" ? target!.id : [];
  });
  const readOnly = names.filter((name) => ctx.scopeInside(node)!.bindings.get(name)?.definitions.length === 1);
  for (const use of readOnly.length > 0 ? ctx.findAll(node, "Attribute") : []) {
    if (use.ctx === "Store" && readOnly.includes(use.attr) && isReceiver(ctx, use.value))
      ctx.report(
        use,
        `this hid the property ${use.attr}, and now fails. Give it a setter, or make it a functools.cached_property`,
        { rank: "will-fail", cause: `property ${ctx.placeOf(node)} ${use.attr}` },
      );
  }
}
