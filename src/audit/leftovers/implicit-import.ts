import { type Alias, type Expression, isStandardModule, type Node } from "../../engine/api.js";
import { soleAssignment } from "../../fixers/questions/blocks.js";
import { argumentOf, builtinCalled, integerOf, isString, lastName } from "../../fixers/questions/calls.js";
import { type AuditContext, defineCheck } from "../check.js";
import { handlerOf } from "../questions/handlers.js";
import { lossOfModule } from "../questions/removals.js";
import { offers } from "./questions/exports.js";
import { offersAnother } from "./questions/fallbacks.js";

export const implicitImport = defineCheck({
  name: "implicit-import",
  summary: "A module of the same package, imported by its bare name",
  explanation:
    "Python 2 looked beside the importer first, also in `__import__` with `globals()`. Nothing is reported in a script, in " +
    "a file that touches `sys.path`, or where the name is more likely another package's: the sibling lacks what is taken " +
    "from it, or imports that name itself.",
  overlaps: ["relative-imports", "module-strings"],
  names: ["__import__"],
  visit: {
    Import(node, ctx) {
      for (const alias of node.names) visitBare(ctx, alias, alias.name, () => attributesTaken(ctx, alias));
    },
    ImportFrom(node, ctx) {
      if (node.level === 0)
        visitBare(ctx, node, node.module!, () => node.names.flatMap(({ name }) => (name === "*" ? [] : name)));
    },
    Call(node, ctx) {
      const [name, globals, level] = [node.args[0], argumentOf(node, 1, "globals"), argumentOf(node, 4, "level")];
      if (builtinCalled(ctx, node) !== "__import__" || !name || !globals || (level && integerOf(level) !== 0)) return;
      if (builtinCalled(ctx, valueOf(ctx, globals)) !== "globals") return;
      const sibling = literalsOf(ctx, name).find((each) => siblingNamed(ctx, each));
      if (sibling) reportSibling(ctx, node, sibling, "pass level=1, or use importlib.import_module with the package");
    },
  },
});

/** The file that Python 2 would have found beside this one, if Python 3 finds none of the project or the library. */
function siblingNamed(ctx: AuditContext, module: string): string | undefined {
  const top = module.split(".", 1)[0]!;
  const { path, isImplicitlyRelative } = ctx.layout.resolve(ctx.path, module, 0, true);
  if (!isImplicitlyRelative || path === ctx.path || ctx.layout.resolve(ctx.path, top, 0, false).path) return undefined;
  const isInLibrary = top === "__main__" || (isStandardModule(top) && lossOfModule(top)?.removedIn !== "3.0");
  return isInLibrary || ctx.hasFuture("absolute_import") || !ctx.once(isLoadedInPackage) ? undefined : path;
}

function isLoadedInPackage(ctx: AuditContext): boolean {
  const isPathChange = (node: Expression): boolean =>
    lastName(node) === "path" && ctx.qualifiedName(node) === "sys.path";
  if (ctx.packageRole.loadedAs === "script" || ctx.findAll(ctx.tree, "Attribute").some(isPathChange)) return false;
  const globals = [...ctx.file.scopes.module.bindings.keys()];
  return ctx.packageRole.loadedAs === "member" || globals.some((name) => ctx.flow.isUsedElsewhere(name));
}

function visitBare(ctx: AuditContext, at: Node, module: string, taken: () => readonly string[]): void {
  const path = siblingNamed(ctx, module);
  if (!path || taken().some((name) => offers(ctx, path, name) === "no") || wrapsNamesake(ctx, path, module)) return;
  // Code that is run both ways tells them apart by `__package__` or `__name__`.
  const test = ctx.enclosing(at, "If")?.test;
  if (test && ctx.findAll(test, "Name").some(({ id }) => id === "__package__" || id === "__name__")) return;
  const parts = module.split(".");
  const written =
    at.kind === "alias" ? `from .${parts.slice(0, -1).join(".")} import ${parts.at(-1)}` : `from .${module} import`;
  reportSibling(ctx, at, module, `write \`${written}\``);
}

/** A module that imports its own name is an adapter for a package of that name. */
function wrapsNamesake(ctx: AuditContext, path: string, module: string): boolean {
  const top = module.split(".", 1)[0]!;
  const nodes = path.endsWith(".py") ? (ctx.file.names.fileAt(path)?.tree.index.nodes ?? []) : [];
  const namesOf = (node: Node): readonly (string | null)[] =>
    node.kind === "Import"
      ? node.names.map(({ name }) => name)
      : node.kind === "ImportFrom" && node.level === 0
        ? [node.module]
        : [];
  const known = ctx.once(adapters);
  if (!known.has(path))
    known.set(
      path,
      nodes.some((node) => namesOf(node).some((name) => name?.split(".", 1)[0] === top)),
    );
  return known.get(path)!;
}

function adapters(): Map<string, boolean> {
  return new Map();
}

function attributesTaken(ctx: AuditContext, alias: Alias): string[] {
  if (alias.name.includes(".") && alias.asname === null) return [];
  return (ctx.binding(alias)?.references ?? []).flatMap((read) => {
    const use = ctx.parent(read)!;
    return use.kind === "Attribute" && use.ctx === "Load" && !use.attr.startsWith("__") ? use.attr : [];
  });
}

function reportSibling(ctx: AuditContext, at: Node, module: string, advice: string): void {
  const handler = handlerOf(ctx, at, "ModuleNotFoundError");
  if (isSecondTry(ctx, at) || (handler && offersAnother(handler.clause) && importsFromProject(ctx, handler.clause)))
    return;
  const outcome = handler
    ? `the handler at ${ctx.placeOf(handler.clause)} always runs`
    : "this raises ModuleNotFoundError";
  ctx.report(at, `Python 3 does not look for \`${module}\` beside this file, so ${outcome}: ${advice}`, {
    rank: handler || ctx.packageRole.loadedAs === "either" ? "may-fail" : "will-fail",
    cause: `implicit import ${ctx.packageName}`,
  });
}

function importsFromProject(ctx: AuditContext, code: Node): boolean {
  return ctx.findAll(code, "alias").some((alias) => ctx.importedModule(alias).path !== undefined);
}

/** Whether it stands in a handler, for when an import in the `try` has failed. */
function isSecondTry(ctx: AuditContext, node: Node): boolean {
  const clause = ctx.enclosing(node, "ExceptHandler");
  const attempt = clause && ctx.parent(clause);
  return attempt?.kind === "Try" && attempt.body.some((statement) => importsFromProject(ctx, statement));
}

function valueOf(ctx: AuditContext, node: Expression): Expression {
  return soleAssignment(ctx, node)?.value ?? node;
}

/** The literals that the value is known to be: one, or those that a loop runs through. */
function literalsOf(ctx: AuditContext, node: Expression): string[] {
  const [only, other] = ctx.binding(node)?.definitions ?? [];
  const loop = only && !other ? ctx.parent(only.node) : undefined;
  const source = valueOf(ctx, loop?.kind === "For" || loop?.kind === "comprehension" ? loop.iter : node);
  return ("elts" in source ? source.elts : [source]).flatMap((item) => (isString(item) ? item.value : []));
}
