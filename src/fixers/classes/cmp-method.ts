import { type ClassInfo, type Context, defineFixer, type FunctionDef, py } from "../../engine/api.js";
import { methodOf, soleResult } from "../questions/blocks.js";
import { again, builtinCalled, isRepeatable, takes } from "../questions/calls.js";
import { orderTrouble } from "../semantics/order-keys.js";

const OPERATORS = { __eq__: "==", __lt__: "<", __le__: "<=", __gt__: ">", __ge__: ">=" } as const;

/** Whether a builtin base has comparisons of its own, which Python 2 preferred to `__cmp__`. */
function hasBuiltinComparisons(info: ClassInfo): boolean {
  return ["str", "unicode", "list", "tuple", "dict", "float", "set", "frozenset"].some((name) =>
    info.inherits(`builtins.${name}`),
  );
}

/** Whether the class gets rich comparisons, rather than inheriting them. */
export function gainsComparisons(info: ClassInfo): boolean {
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
    Assign(node, ctx) {
      const [target] = node.targets;
      if (target!.kind !== "Attribute" || target!.attr !== "__cmp__" || !isRepeatable(target!.value)) return;
      const type = ctx.typeOf(target!.value);
      const isBare = (info: ClassInfo): boolean => !hasBuiltinComparisons(info) && !info.find("__cmp__");
      if (!type.is("class") || !type.classes.every(isBare)) return;
      for (const [name, operator] of Object.entries(OPERATORS))
        if (!type.classes.some((info) => info.find(name)))
          ctx.insertAfter(
            node,
            py.code(`$0.${name} = lambda self, other: self.__cmp__(other) ${operator} 0`, again(ctx, target!.value)),
          );
    },
    ClassDef(node, ctx) {
      const binding = ctx.scopeInside(node)!.bindings.get("__cmp__");
      const info = binding && ctx.flow.classOf(node);
      if (!info || !gainsComparisons(info)) return;
      if (node.decorator_list.some((each) => ctx.qualifiedName(each) === "functools.total_ordering")) return;
      // An integer brings all six, so nothing would be derived for it.
      const isInteger = info.inherits("builtins.int") || info.inherits("builtins.long");
      const missing = Object.entries({ ...OPERATORS, ...(isInteger && { __ne__: "!=" }) }).filter(
        ([name]) => !info.find(name),
      );
      const isTotal = !isInteger && missing.length === Object.keys(OPERATORS).length;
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
    ctx.flow.hasAttribute("__cmp__", "read") ||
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
