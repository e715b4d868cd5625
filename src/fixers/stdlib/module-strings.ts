import { type Call, type Context, defineFixer, type Helper, py } from "../../engine/api.js";
import { builtinCalled, isString, keywordOf, lastName } from "../questions/calls.js";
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
    "is given to `__import__`, `import_module` or `patch`. An `__import__` that may have found a module beside the file still does.",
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
      if (ctx.isBuiltin(node.func, "__import__")) fixLevel(ctx, node);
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

const IMPORT_NEARBY: Helper = {
  name: "import_nearby",
  source: (name) => `
def ${name}(name, globals, locals=None, fromlist=()):
    """Look in this package first, as Python 2 did."""
    try:
        return __import__(name, globals, locals, fromlist, 1)
    except ModuleNotFoundError as error:
        if error.name != globals["__package__"] + "." + name.partition(".")[0]:
            raise
    return __import__(name, globals, locals, fromlist)`,
};

function fixLevel(ctx: Context, call: Call): void {
  const [name, globals] = call.args;
  const level = call.args[4] ?? keywordOf(call, "level");
  if (level && !ctx.text(level).endsWith("-1")) return;
  if (level) ctx.remove(level);
  // Only code that lists its own folder is likely to ask for a neighbour by its bare name.
  const mayBeNeighbour =
    ctx.packageName !== undefined &&
    !ctx.hasFuture("absolute_import") &&
    builtinCalled(ctx, globals) === "globals" &&
    !/__name__|['"]/.test(ctx.text(name!)) &&
    /\b(listdir|glob|iter_modules)\(/.test(ctx.text(ctx.tree));
  if (mayBeNeighbour) ctx.replace(call.func, py`${ctx.helper(IMPORT_NEARBY)}`, { confidence: "inferred" });
}
