import { type Alias, type Context, type FunctionDef, type Node, py, type Statement } from "../../engine/api.js";
import { spellingOf } from "../questions/calls.js";
import { movedModule } from "./lookup.js";

/**
 * Moves the import of something that is gone into the functions that use it, so that the rest of the module still
 * works. An import that nothing uses goes. False if it has to stay where it is.
 */
export function deferImport(ctx: Context, alias: Alias, uses: readonly Node[]): boolean {
  const statement = ctx.parent(alias)!;
  const binding = ctx.binding(alias);
  if (!binding || ctx.scope(alias).kind !== "module" || ctx.flow.isUsedElsewhere(binding.name)) return false;
  // In a branch, it may be a probe, or one of several.
  const isChoice = Boolean(ctx.enclosing(alias, "Try")?.handlers.length) || binding.definitions.length > 1;
  if (ctx.parent(statement) !== ctx.tree && isChoice) return false;
  const isOnlyImported = binding.definitions.every(({ kind }) => kind === "import");
  const isOffered = uses.length === 0 && statement.kind === "ImportFrom" && ctx.path.endsWith("__init__.py");
  if (!isOnlyImported || isOffered || isExported(ctx, binding.name)) return false;
  const users = new Map<FunctionDef, Node[]>();
  for (const use of uses) {
    const user = functionRunning(ctx, use);
    if (!user) return false;
    if (!users.get(user)?.push(use)) users.set(user, [use]);
  }

  const source =
    statement.kind === "ImportFrom" ? `from ${movedModule(ctx, statement.module!) ?? statement.module} ` : "";
  ctx.remove(alias);
  for (const [user, own] of users)
    ctx.insertBefore(firstToNeed(ctx, user.body, own), py.code(`${source}import ${spellingOf(alias)}`));
  return true;
}

function isExported(ctx: Context, name: string): boolean {
  const definitions = ctx.scopeInside(ctx.tree)!.bindings.get("__all__")?.definitions ?? [];
  return definitions.some(({ node }) =>
    ctx.findAll(ctx.statementOf(node), "Constant").some(({ value }) => value === name),
  );
}

/** The outermost def in whose body the node runs. */
function functionRunning(ctx: Context, node: Node): FunctionDef | undefined {
  let outermost: FunctionDef | undefined;
  for (let scope = ctx.scope(node); scope.parent; scope = scope.parent) {
    if (scope.node.kind === "FunctionDef") outermost = scope.node;
  }
  return outermost;
}

/** The last statement that runs before every use, so that a call that takes another branch still works. */
function firstToNeed(ctx: Context, block: readonly Statement[], uses: readonly Node[]): Statement {
  const first = block.find((statement) => uses.some((use) => ctx.isWithin(use, statement)))!;
  const holdsAll = (branch: readonly Statement[]): boolean =>
    branch.length > 0 && uses.every(({ start, end }) => start >= branch[0]!.start && end <= branch.at(-1)!.end);
  const branch = first.kind === "If" ? [first.body, first.orelse].find(holdsAll) : undefined;
  const inner = branch && firstToNeed(ctx, branch, uses);
  return inner && !(inner.kind === "If" && inner.isElif) ? inner : first;
}
