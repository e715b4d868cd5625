import { type Call, type ClassInfo, type Context, defineFixer, type Expression } from "../../engine/api.js";
import { builtinCalled, isMethodCall } from "../questions/calls.js";

/** The builtins whose `__init__` is that of `object`. */
const IMMUTABLE = new Set(
  "object str unicode int long float complex tuple frozenset".split(" ").map((name) => `builtins.${name}`),
);

export const objectArguments = defineFixer({
  name: "object-arguments",
  summary: "Give object.__init__ and object.__new__ no arguments",
  explanation:
    "Python 2 ignored them, and Python 3 refuses them. That holds for the `__init__` of `str`, `int` and `tuple` too, and " +
    "for a call through `super`, or through a base, that reaches no method of the project.",
  example: {
    before: "class Name(str):\n    def __init__(self, text):\n        str.__init__(self, text)\n",
    after: "class Name(str):\n    def __init__(self, text):\n        str.__init__(self)\n",
  },
  names: ["__init__", "__new__"],
  visit: {
    Call(node, ctx) {
      if (!isMethodCall(node)) return;
      const { value, attr } = node.func;
      const isSuper = builtinCalled(ctx, value) === "super";
      const ignores = (name: string): boolean =>
        attr === "__init__" ? IMMUTABLE.has(name) : name === "builtins.object";
      if (!(isSuper ? nextOwners(ctx, node, attr) : ownersThrough(ctx, value, attr)).every(ignores)) return;
      const kept = isSuper && attr === "__init__" ? 0 : 1;
      const extra: Expression[] = node.args.slice(kept);
      if (node.args.slice(0, kept).some(({ kind }) => kind === "Starred")) return;
      if ([...extra, ...node.keywords.map((keyword) => keyword.value)].some((arg) => ctx.hasSideEffects(arg)))
        return ctx.report(
          node,
          `object.${attr} refuses these arguments now, with a TypeError. Remove them, and keep any call that is needed for its effect`,
          { rank: "will-fail" },
        );
      for (const argument of [...extra, ...node.keywords]) ctx.remove(argument);
    },
  },
});

/** The classes whose method is reached through a class that is named. */
function ownersThrough(ctx: Context, named: Expression, method: string): string[] {
  const type = ctx.typeOf(named);
  if (!type.is("class") || type.classes.length === 0 || !ctx.qualifiedName(named))
    return [ctx.qualifiedName(named) ?? ""];
  // A decorator or a metaclass may have added the method.
  const isRemade = (info: ClassInfo): boolean => info.isDecorated || info.defines("__metaclass__");
  return type.classes.map(({ order }) => (order.some(isRemade) ? "<unknown>" : firstOwner(order, method)));
}

function firstOwner(order: readonly ClassInfo[], method: string): string {
  return order.find((each) => each.path === undefined || each.defines(method))?.qualifiedName ?? "<unknown>";
}

/** The classes whose method a `super` call may reach, in the class around it or in any subclass. */
function nextOwners(ctx: Context, call: Call, method: string): string[] {
  const node = ctx.enclosing(call, "ClassDef");
  if (!node) return ["<unknown>"];
  const own = ctx.flow.classOf(node);
  const family = new Set([own]);
  for (const each of family) for (const subclass of each.subclasses) family.add(subclass);
  return [...family].map(({ order }) => firstOwner(order.slice(order.indexOf(own) + 1), method));
}
