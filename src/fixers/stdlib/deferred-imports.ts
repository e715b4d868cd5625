import { type Alias, type Context, type Expression, type FunctionDef, py } from "../../engine/api.js";
import { prepend } from "../questions/blocks.js";
import { spellingOf } from "../questions/calls.js";
import { movedModule } from "./lookup.js";

const MAX_FUNCTIONS = 6;

/**
 * Moves the import of something that is gone into the few functions that use it, so that the rest of the module still
 * works. An import that nothing uses goes. False if it has to stay where it is.
 */
export function deferImport(ctx: Context, alias: Alias, uses: readonly Expression[]): boolean {
  const statement = ctx.parent(alias)!;
  const binding = ctx.binding(alias);
  if (!binding || ctx.parent(statement) !== ctx.tree || ctx.flow.isUsedElsewhere(binding.name)) return false;
  const isOnlyImported = binding.definitions.every(({ kind }) => kind === "import");
  const users = new Set(uses.map((use) => functionRunning(ctx, use)));
  const isOffered = uses.length === 0 && ctx.path.endsWith("__init__.py");
  if (!isOnlyImported || isOffered || users.has(undefined) || users.size > MAX_FUNCTIONS) return false;
  if (isExported(ctx, binding.name)) return false;

  const source =
    statement.kind === "ImportFrom" ? `from ${movedModule(ctx, statement.module!) ?? statement.module} ` : "";
  ctx.remove(alias);
  for (const user of users) prepend(ctx, user!.body, py.code(`${source}import ${spellingOf(alias)}`));
  return true;
}

function isExported(ctx: Context, name: string): boolean {
  const definitions = ctx.scopeInside(ctx.tree)!.bindings.get("__all__")?.definitions ?? [];
  return definitions.some(({ node }) =>
    ctx.findAll(ctx.statementOf(node), "Constant").some(({ value }) => value === name),
  );
}

/** The outermost def in whose body the node runs. */
function functionRunning(ctx: Context, node: Expression): FunctionDef | undefined {
  let outermost: FunctionDef | undefined;
  for (let scope = ctx.scope(node); scope.parent; scope = scope.parent) {
    if (scope.node.kind === "FunctionDef") outermost = scope.node;
  }
  return outermost;
}
