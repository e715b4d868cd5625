import type { Context, ExceptHandler, Node } from "../../../engine/api.js";

/** The `except` clause around a name that binds its variable. */
export function clauseBinding(ctx: Context, name: Node): ExceptHandler | undefined {
  const binding = ctx.binding(name);
  for (
    let clause = ctx.enclosing(name, "ExceptHandler");
    binding && clause;
    clause = ctx.enclosing(clause, "ExceptHandler")
  )
    if (clause.name && ctx.binding(clause.name) === binding) return clause;
  return undefined;
}
