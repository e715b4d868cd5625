import { type ClassDef, type ClassInfo, type Context, defineFixer, type Expression, py } from "../../engine/api.js";
import { methodOf } from "../questions/blocks.js";
import { gainsComparisons } from "./cmp-method.js";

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
