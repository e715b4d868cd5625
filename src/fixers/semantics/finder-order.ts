import { defineFixer, py } from "../../engine/api.js";
import { again, isMethodCall, takes } from "../questions/calls.js";

export const finderOrder = defineFixer({
  name: "finder-order",
  since: "3.3",
  dialect: 2,
  summary: "Keep an import hook ahead of Python's own finders",
  explanation:
    "`sys.meta_path` began empty, and all of it was asked before Python looked for a module itself. It holds Python's " +
    "own finders now, so one that is appended would get only the modules that they cannot find.",
  example: {
    before: "import sys\n\nsys.meta_path.append(finder)\n",
    after:
      "import importlib.machinery\nimport sys\n\n" +
      "sys.meta_path.insert(sys.meta_path.index(importlib.machinery.BuiltinImporter), finder)\n",
  },
  names: ["append"],
  visit: {
    Call(node, ctx) {
      if (!isMethodCall(node, "append") || !takes(node, 1)) return;
      const finders = node.func.value;
      if (ctx.qualifiedName(finders) !== "sys.meta_path" || ctx.guardedFor(node) !== undefined) return;
      const place = py`${again(ctx, finders)}.index(${ctx.importModule("importlib.machinery")}.BuiltinImporter)`;
      ctx.replace(node, py`${finders}.insert(${place}, ${node.args})`, { suitsBoth: false });
    },
  },
});
