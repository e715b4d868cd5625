import { defineFixer, py } from "../../engine/api.js";
import { isString, lastName } from "../questions/calls.js";
import { movedModule } from "./lookup.js";

/** The calls whose first argument is a module's name, or begins with one. */
const IMPORTERS = ["__import__", "import_module", "patch"];

export const moduleStrings = defineFixer({
  name: "module-strings",
  dialect: 2,
  since: "3.0",
  summary: "Rename modules in the strings that name them",
  explanation:
    '`"__builtin__"` is renamed wherever it stands alone or begins a dotted name. Any other module is, where the string ' +
    "is given to `__import__`, `import_module` or `patch`.",
  example: { before: 'patch("__builtin__.open")\n', after: 'patch("builtins.open")\n' },
  names: IMPORTERS,
  visit: {
    Constant(node, ctx) {
      if (!node.raw.startsWith("__builtin__", 1) || !/^['"]__builtin__(\.\w+)*['"]$/.test(node.raw)) return;
      const parent = ctx.parent(node)!;
      // A list that names both was written for both Pythons.
      if (parent.kind === "Expr" || /['"]builtins['".]/.test(ctx.text(ctx.statementOf(node)))) return;
      ctx.replace(node, py.code(node.raw.replace("__builtin__", "builtins")), { confidence: "inferred" });
    },
    Call(node, ctx) {
      const [name] = node.args;
      if (!isString(name) || name.value.startsWith("__builtin__")) return;
      const [module, ...rest] = name.value.split(".");
      const now = movedModule(ctx, module!);
      // `__import__` gives the package at the top, not the module within it.
      if (!now || (now.includes(".") && lastName(node.func) === "__import__")) return;
      if (rest.length > 0 && /^(c?StringIO|urllib2|UserDict)$/.test(module!)) return;
      ctx.replace(name, py.string([now, ...rest].join(".")), { confidence: "inferred" });
    },
  },
});
