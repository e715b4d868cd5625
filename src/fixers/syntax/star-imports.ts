import { defineFixer, isBuiltinName, py } from "../../engine/api.js";
import { again } from "../questions/calls.js";

/** Modules whose `*` hides a builtin. */
const HIDDEN_BUILTINS: Readonly<Record<string, readonly string[]>> = {
  math: ["pow"],
  os: ["open"],
  re: ["compile"],
  operator: ["abs", "pow"],
};

export const starImports = defineFixer({
  name: "star-imports",
  summary: "Name what `import *` brings into a function or class",
  explanation:
    "Python 3 allows `import *` only at the top level. The names that the function uses and nothing else defines are " +
    "imported one by one. Where several such imports could be their source, the statement moves to the top of the module.",
  example: {
    before: "def side(area):\n    from math import *\n    return sqrt(area)\n",
    after: "def side(area):\n    from math import sqrt\n    return sqrt(area)\n",
  },
  visit: {
    ImportFrom(node, ctx) {
      const [star] = node.names;
      const scope = ctx.scope(node);
      if (star!.name !== "*" || scope.kind === "module") return;
      const hidden = HIDDEN_BUILTINS[node.module ?? ""] ?? [];
      const unbound = ctx
        .findAll(scope.node, "Name")
        .filter(
          (name) =>
            !ctx.binding(name) && (!isBuiltinName(name.id, 2) || hidden.includes(name.id)) && !name.id.startsWith("__"),
        );
      if (unbound.some((name) => ctx.qualifiedNames(name).length > 1)) {
        ctx.insertBefore(
          ctx.tree.body.find((statement) => ctx.isWithin(node, statement))!,
          again(ctx, node),
        );
        ctx.remove(node);
        return ctx.report(
          node,
          "this import has moved to the top of the module. Check that its names hide nothing there",
          { rank: "check" },
        );
      }
      const names = [...new Set(unbound.map(({ id }) => id))].sort();
      if (names.length > 0) ctx.editText(star!, names.join(", "));
      else ctx.replace(node, node.level > 0 ? py`pass` : py.code(`import ${node.module}`));
    },
  },
});
