import {
  type Call,
  type Context,
  defineFixer,
  type Expression,
  type Helper,
  isStandardModule,
  py,
} from "../../engine/api.js";
import { soleAssignment } from "../questions/blocks.js";
import { builtinCalled, integerOf, isString, keywordOf, lastName } from "../questions/calls.js";
import { counterpartsOf, placesReached } from "../questions/strings.js";
import { movedModule, movedName } from "./lookup.js";

/** The calls whose first argument is a module's name, or begins with one. */
const IMPORTERS = ["__import__", "import_module", "patch"];

export const moduleStrings = defineFixer({
  name: "module-strings",
  dialect: 2,
  since: "3.0",
  summary: "Rename modules in the strings that name them",
  explanation:
    "A module is renamed where its name is given to `__import__`, `import_module` or `patch`. " +
    '`"__builtin__"` also is where it meets a `__module__` or `sys.modules`, and gets a finding elsewhere. ' +
    "An `__import__` that may have found a module beside the file still does.",
  example: { before: 'patch("__builtin__.open")\n', after: 'patch("builtins.open")\n' },
  names: IMPORTERS,
  visit: {
    Constant(node, ctx) {
      if (!node.raw.startsWith("__builtin__", 1) || !/^__builtin__(\.\w+)*$/.test(String(node.value))) return;
      const parent = ctx.parent(node)!;
      // A list that names both was written for both Pythons.
      const namesBoth = (): boolean =>
        ctx
          .findAll(ctx.parent(parent) ?? parent, "Constant")
          .some(({ value }) => /^builtins(\.|$)/.test(String(value)));
      if (parent.kind === "Expr" || (parent.kind !== "Assign" && namesBoth())) return;
      // A dotted name that is imported is often also a key, and then all its spellings must agree.
      const reason = whyModuleName(ctx, node) ?? ctx.once(provenMembers).get(node.value);
      if (reason)
        ctx.replace(node, py.code(node.raw.replace("__builtin__", "builtins")), { confidence: "inferred", reason });
      else
        ctx.report(
          node,
          'no module has this name now, so nothing will match it. If it names the module, write "builtins"',
          { rank: "check" },
        );
    },
    Call(node, ctx) {
      if (ctx.isBuiltin(node.func, "__import__")) fixLevel(ctx, node);
      const [name] = node.args;
      if (!isString(name) || name.value.startsWith("__builtin__")) return;
      const [module, ...rest] = name.value.split(".");
      const now = movedModule(ctx, module!);
      // `__import__` gives the package at the top, not the module within it.
      if (!now) return;
      if (now.includes(".") && lastName(node.func) === "__import__")
        return ctx.report(
          name,
          `${module} is ${now} now, so this import fails. Write importlib.import_module("${now}")`,
          { rank: "will-fail" },
        );
      if (rest.length > 0 && /^(c?StringIO|urllib2|UserDict)$/.test(module!)) {
        const home = movedName(ctx, `${module}.${rest[0]}`) ?? { module: now, name: rest[0] };
        return ctx.report(
          name,
          `there is no module ${module} now, so this fails. Name what the converted code uses, such as ${home.module}.${home.name}`,
          { rank: "will-fail" },
        );
      }
      const reason = `the call at ${ctx.placeOf(node)} is taken to import \`${module}\` from the standard library`;
      ctx.replace(name, py.string([now, ...rest].join(".")), { confidence: "inferred", reason });
    },
  },
});

/** The dotted names in `__builtin__` that some literal of the file is shown to stand for, with the reason. */
function provenMembers(ctx: Context): Map<unknown, string> {
  const reasons = new Map<unknown, string>();
  for (const literal of ctx.findAll(ctx.tree, "Constant")) {
    const reason = isString(literal) && literal.value.startsWith("__builtin__.") && whyModuleName(ctx, literal);
    if (reason) reasons.set(literal.value, reason);
  }
  return reasons;
}

/** What shows that the literal is a module's name, if anything does. */
function whyModuleName(ctx: Context, literal: Expression): string | undefined {
  const isImported = (node: Expression): boolean => {
    const call = ctx.parent(node)!;
    if (call.kind !== "Call" || call.args[0] !== node) return false;
    return (
      IMPORTERS.includes(lastName(call.func) ?? "") ||
      ["builtins.__import__", "importlib.import_module"].some((name) => ctx.flow.leadsTo(call, name))
    );
  };
  const isOfModules = (other: Expression): boolean =>
    lastName(other) === "__module__" || lastName(other) === "__name__" || ctx.qualifiedName(other) === "sys.modules";
  const imported = placesReached(ctx, literal).find(isImported);
  if (imported) return `the call at ${ctx.placeOf(imported)} is taken to import what the literal names`;
  const other = counterpartsOf(ctx, literal).find(isOfModules);
  return (
    other &&
    `the literal is matched with \`${lastName(other)}\` at ${ctx.placeOf(other)}, and so is taken for a module's name`
  );
}

const IMPORT_NEARBY: Helper = {
  name: "import_nearby",
  source: (name) => `
def ${name}(name, globals, locals=None, fromlist=()):
    """Look in this package first, as Python 2 did."""
    try:
        return __import__(name, globals, locals, fromlist, 1 if globals.get("__package__") else 0)
    except ModuleNotFoundError as error:
        if error.name != "%s.%s" % (globals.get("__package__"), name.partition(".")[0]):
            raise
    return __import__(name, globals, locals, fromlist)`,
};

function fixLevel(ctx: Context, call: Call): void {
  const [name, globals] = call.args;
  const level = call.args[4] ?? keywordOf(call, "level");
  if (level && integerOf(level.kind === "keyword" ? level.value : level) !== -1) return;
  if (level) ctx.remove(level);
  // A name that is built from the package's own is a whole one. For any other, the helper is right either way.
  const isWhole =
    name?.kind === "BinOp" && ctx.findAll(name, "Name").some(({ id }) => id === "__name__" || id === "__package__");
  const mayBeNeighbour =
    ctx.packageName !== undefined &&
    !ctx.hasFuture("absolute_import") &&
    builtinCalled(ctx, globals && (soleAssignment(ctx, globals)?.value ?? globals)) === "globals" &&
    !isWhole &&
    !(isString(name) && isStandardModule(name.value.split(".", 1)[0]!));
  if (!mayBeNeighbour) return;
  const reason =
    `the name that is imported at ${ctx.placeOf(call)} may be that of a module in \`${ctx.packageName}\`, ` +
    "where `globals()` made Python 2 look first";
  ctx.replace(call.func, py`${ctx.helper(IMPORT_NEARBY)}`, { confidence: "inferred", reason });
}
