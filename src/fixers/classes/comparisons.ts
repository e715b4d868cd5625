import {
  type ClassDef,
  type ClassInfo,
  type Context,
  defineFixer,
  type Expression,
  type FunctionDef,
  py,
} from "../../engine/api.js";
import { methodOf, soleResult } from "../questions/blocks.js";
import { builtinCalled, takes } from "../questions/calls.js";
import { orderTrouble } from "../semantics/order-keys.js";

const OPERATORS = { __eq__: "==", __lt__: "<", __le__: "<=", __gt__: ">", __ge__: ">=" } as const;

/** Whether a builtin base has comparisons of its own, which Python 2 preferred to `__cmp__`. */
function hasBuiltinComparisons(info: ClassInfo): boolean {
  return ["str", "unicode", "list", "tuple", "dict", "float", "set", "frozenset"].some((name) =>
    info.inherits(`builtins.${name}`),
  );
}

/** Whether the class gets rich comparisons, rather than inheriting them. */
function gainsComparisons(info: ClassInfo): boolean {
  return (
    info.defines("__cmp__") &&
    !hasBuiltinComparisons(info) &&
    !info.order.slice(1).some((base) => base.defines("__cmp__"))
  );
}

export const cmpMethod = defineFixer({
  name: "cmp-method",
  since: "2.7",
  summary: "Give a class with __cmp__ the rich comparisons",
  explanation:
    "A `__cmp__` that only compares one thing of each side gives way to `__eq__` and `__lt__`. Any other stays, since " +
    "subclasses and callers may rely on it, and the comparisons that the class lacks call it.",
  example: {
    before: "class Version:\n    def __cmp__(self, other):\n        return cmp(self.parts, other.parts)\n",
    after:
      "from functools import total_ordering\n\n\n@total_ordering\nclass Version:\n    def __eq__(self, other):\n        return self.parts == other.parts\n\n" +
      "    def __lt__(self, other):\n        return self.parts < other.parts\n",
  },
  visit: {
    ClassDef(node, ctx) {
      const binding = ctx.scopeInside(node)!.bindings.get("__cmp__");
      const info = binding && ctx.flow.classOf(node);
      if (!info || !gainsComparisons(info)) return;
      const missing = Object.entries(OPERATORS).filter(([name]) => !info.find(name));
      const isTotal = missing.length === Object.keys(OPERATORS).length;
      if (isTotal) ctx.addDecorator(node, py`${ctx.importName("functools", "total_ordering")}`);
      const method = methodOf(node, "__cmp__");
      if (isTotal && method && binding.references.length === 0 && replaceSimple(ctx, info, method)) return;
      const anchor = method ?? node.body.at(-1)!;
      for (const [name, operator] of isTotal ? missing.slice(0, 2) : missing) {
        ctx.insertAfter(anchor, py.code(`def ${name}(self, other):\n    return self.__cmp__(other) ${operator} 0`));
      }
    },
  },
});

function replaceSimple(ctx: Context, info: ClassInfo, method: FunctionDef): boolean {
  const result = soleResult(method);
  const isOverridden = (each: ClassInfo): boolean =>
    each.subclasses.some((sub) => sub.defines("__cmp__") || isOverridden(sub));
  if (result?.kind !== "Call" || builtinCalled(ctx, result) !== "cmp" || !takes(result, 2) || method.body.length > 1)
    return false;
  if (
    isOverridden(info) ||
    ctx.text(ctx.tree).includes(".__cmp__") ||
    orderTrouble(result.args.map((arg) => ctx.typeOf(arg)))
  )
    return false;
  const [left, right] = result.args;
  ctx.replace(
    method,
    py`
    def __eq__(${method.args.args}):
        return ${left} == ${right}

    def __lt__(${method.args.args}):
        return ${left} < ${right}`,
  );
  return true;
}

export const hashMethod = defineFixer({
  name: "hash-method",
  since: "2.6",
  summary: "Keep the hash of a class that defines __eq__",
  explanation:
    "Python 3 takes the inherited `__hash__` away from a class that defines equality. It is named again, unless the class had none in Python 2 either.",
  example: {
    before: "class Tag(object):\n    def __eq__(self, other):\n        return self.name == other.name\n",
    after:
      "class Tag(object):\n    def __eq__(self, other):\n        return self.name == other.name\n\n    __hash__ = object.__hash__\n",
  },
  visit: {
    ClassDef(node, ctx) {
      const names = ctx.scopeInside(node)!.bindings;
      if (names.has("__hash__") || !(names.has("__eq__") || names.has("__cmp__"))) return;
      const info = ctx.flow.classOf(node);
      const gains = gainsComparisons(info) && !info.find("__eq__") && ctx.isRunning("cmp-method");
      if (!names.has("__eq__") && !gains) return;
      const source = hashSource(ctx, node, info);
      if (source)
        ctx.insertAfter(
          methodOf(node, gains ? "__cmp__" : "__eq__") ?? node.body.at(-1)!,
          py`__hash__ = ${source}.__hash__`,
        );
    },
  },
});

function hashSource(ctx: Context, node: ClassDef, info: ClassInfo): Expression | string | undefined {
  const owner = info.find("__hash__");
  if (
    !owner &&
    (info.isClassic ||
      /\b(list|dict|set|bytearray|Mapping|MutableMapping|Set|UserList|UserDict)$/m.test(
        info.order.map(({ qualifiedName }) => qualifiedName).join("\n"),
      ))
  )
    return undefined;
  const base = node.bases.find((_, index) => !owner || info.bases[index]?.order.includes(owner));
  return base && !ctx.hasSideEffects(base) ? base : ctx.builtin("object");
}
