import { defineFixer } from "../../engine/api.js";

export const objectBase = defineFixer({
  name: "object-base",
  since: "3.0",
  summary: "Drop `object` from a class's bases",
  explanation: "Every class has it now. It stays in a file that may still run on Python 2.",
  example: { before: "class Shape(object):\n    pass\n", after: "class Shape:\n    pass\n" },
  visit: {
    ClassDef(node, ctx) {
      const last = node.bases.at(-1);
      if (
        last &&
        ctx.isBuiltin(last, "object") &&
        (!ctx.scopeInside(node)!.bindings.has("__metaclass__") || ctx.isRunning("metaclass")) &&
        !ctx.mayStayPython2()
      )
        ctx.remove(last);
    },
  },
});
