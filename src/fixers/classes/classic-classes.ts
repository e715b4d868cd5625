import {
  type Assign,
  type ClassDef,
  type ClassInfo,
  type Expression,
  type Helper,
  type FunctionDef,
  type Kind,
  type Context,
  defineFixer,
  py,
} from "../../engine/api.js";
import { methodOf, proxyLookupOf, soleResult } from "../questions/blocks.js";
import { builtinCalled, takes } from "../questions/calls.js";
import { isReceiver } from "../questions/receivers.js";
import { gainsExceptionBase, keepOldOrder } from "./classic-lookups.js";
import { catchTypeErrorToo } from "./classic-errors.js";
import { testLayoutInstead } from "./classic-tests.js";

export const classicClasses = defineFixer({
  name: "classic-classes",
  summary: "Keep what only a classic class could do",
  explanation:
    "One that is raised or caught now derives from Exception. A proxy gets the special methods that the project reached through its `__getattr__`. Where a diamond of classic classes was searched depth " +
    "first, and Python 3's order finds another method, the old one is named in the class. Where that cannot be done there is a finding, " +
    "as for a special method that is set on an instance. A property that an instance assigns to can still be hidden so. " +
    "A handler of the AttributeError that a missing special method raised catches TypeError too.",
  example: {
    before: "class Refused:\n    pass\n\nraise Refused()\n",
    after: "class Refused(Exception):\n    pass\n\nraise Refused()\n",
  },

  names: ["type"],
  visit: {
    Assign: reportMethodOfInstance,
    Try: catchTypeErrorToo,
    Call: testLayoutInstead,

    ClassDef(node, ctx) {
      const info = ctx.flow.classOf(node);
      if (!info.isClassic) return;
      if (gainsExceptionBase(info))
        ctx.addArgument(node, py`${ctx.builtin("Exception")}`, { message: "Only an Exception can be raised" });

      keepPropertiesHidden(ctx, node);
      if (node.bases.length > 1 && !node.bases.some((base) => ctx.isEdited(base))) keepOldOrder(ctx, node, info.bases);
      if (!(ctx.exact && proxyLookupOf(ctx, node)) && ctx.targets("3.0")) forwardSpecialMethods(ctx, node, info);
    },
  },
});

/** Python 2 asked for these through `__getattr__`, and had nothing to fall back on. */
const FORWARDED = /^__((get|set)item|contains|iter|call|enter|r?(add|sub|mul|mod))__$/;

/** The same holds for these, which are rare enough to be left to a person. */
const OPERATOR = /^__(delitem|neg|pos|abs|invert|int|float|r?(floordiv|pow|and|or|xor|[lr]shift))__$/;

/** What a proxy of a container is used for, whether or not a use is seen. */
const METHODS_BY_KIND: readonly (readonly [Kind, readonly string[]])[] = [
  ["list", ["__getitem__", "__setitem__", "__iter__", "__len__"]],
  ["dict", ["__getitem__", "__setitem__", "__iter__", "__len__", "__contains__"]],
];

/** The object to which a `__getattr__` passes every lookup. */
function wrappedBy(ctx: Context, lookup: FunctionDef): Expression | undefined {
  const result = soleResult(lookup);
  return result?.kind === "Call" && builtinCalled(ctx, result) === "getattr" && takes(result, 2)
    ? result.args[0]
    : undefined;
}

/** A `__getattr__` that makes a method of any name, as that of a mock or a remote object does. */
function catchAllOf(ctx: Context, node: ClassDef): FunctionDef | undefined {
  const method = methodOf(node, "__getattr__");
  const last = method?.body.at(-1);
  if (!method || last?.kind !== "Return" || !last.value || ctx.findAll(method, "Raise").length > 0) return undefined;
  const type = ctx.typeOf(last.value);
  const isCallable = type.is("function", "instance") && type.classes.every((info) => info.find("__call__"));
  return isCallable && !proxyLookupOf(ctx, node) ? method : undefined;
}

/** Whether the file sets attributes that are only named at run time. */
function setsByName(ctx: Context): boolean {
  return ctx.findAll(ctx.tree, "Call").some((call) => builtinCalled(ctx, call) === "setattr");
}

function forwardSpecialMethods(ctx: Context, node: ClassDef, info: ClassInfo): void {
  const catchAll = catchAllOf(ctx, node);
  const lookup = proxyLookupOf(ctx, node) ?? catchAll;
  const family = [info, ...info.subclasses];
  if (!lookup) return;
  const wrapped = wrappedBy(ctx, lookup);
  const ofWrapped = METHODS_BY_KIND.flatMap(([kind, names]) => (wrapped && ctx.typeOf(wrapped).is(kind) ? names : []));
  const missed = new Set([...family.flatMap(({ missedMethods }) => missedMethods), ...ofWrapped].sort());
  // A `__getattr__` that picks its names may have left the text to the class itself.
  if (!wrapped && !catchAll) missed.delete("__str__");
  // Such an object stands in for others, also where the flow cannot follow it.
  if (catchAll && ctx.once(setsByName)) missed.add("__call__");
  if (missed.has("__enter__")) missed.add("__exit__");
  for (const name of missed) {
    const isServed = /iter|contains/.test(name) && info.find("__getitem__") !== undefined;
    if (info.find(name) || isServed) continue;
    if (!FORWARDED.test(name) && !/^__(exit|len|str)__$/.test(name)) {
      if (OPERATOR.test(name))
        ctx.report(
          lookup,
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
    ctx.insertAfter(lookup, method, { message: "Python 3 does not ask __getattr__ for special methods" });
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

const WEAK_PROPERTY: Helper = {
  name: "overridable_property",
  source: (name) => `
class ${name}:
    """A property that an attribute of the instance hides, as in a classic class."""

    def __init__(self, getter):
        self.getter = getter

    def __get__(self, instance, owner=None):
        return self if instance is None else self.getter(instance)`,
};

/** Assigning to a property of a classic class hid the property. */
function keepPropertiesHidden(ctx: Context, node: ClassDef): void {
  const readOnly = new Map<string, Expression>();
  for (const member of node.body) {
    const decorator =
      member.kind === "FunctionDef" && member.decorator_list.find((each) => ctx.isBuiltin(each, "property"));
    if (decorator) readOnly.set(member.name, decorator);
    if (member.kind !== "Assign" || member.value.kind !== "Call" || !takes(member.value, 1)) continue;
    const [target] = member.targets;
    if (ctx.isBuiltin(member.value.func, "property") && target!.kind === "Name")
      readOnly.set(target!.id, member.value.func);
  }
  for (const use of readOnly.size > 0 ? ctx.findAll(node, "Attribute") : []) {
    const maker = use.ctx === "Store" && isReceiver(ctx, use.value) ? readOnly.get(use.attr) : undefined;
    if (!maker || ctx.scopeInside(node)!.bindings.get(use.attr)?.definitions.length !== 1) continue;
    readOnly.delete(use.attr);
    ctx.replace(maker, py`${ctx.helper(WEAK_PROPERTY)}`, {
      message: `The assignment at ${ctx.placeOf(use)} hid this property`,
    });
  }
}
