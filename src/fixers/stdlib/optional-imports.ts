// Imports that a program can do without, or has another source for.
import type { Alias, Context, ExceptHandler, Node } from "../../engine/api.js";
import { caughtBy } from "../questions/calls.js";

const IMPORT_ERRORS = ["builtins.ImportError", "builtins.Exception", "builtins.BaseException"];

function catchesImports(ctx: Context, handler: ExceptHandler): boolean {
  return caughtBy(ctx, handler).some((name) => IMPORT_ERRORS.includes(name));
}

/** The clauses that run if the import fails. */
function handlersOf(ctx: Context, alias: Alias): ExceptHandler[] {
  const handlers: ExceptHandler[] = [];
  for (let at: Node = alias; at !== ctx.scope(alias).node; at = ctx.parent(at)!) {
    const parent = ctx.parent(at)!;
    if (parent.kind === "Try" && parent.body.some((statement) => statement === at)) handlers.push(...parent.handlers);
  }
  return handlers.filter((handler) => catchesImports(ctx, handler));
}

export function isOptional(ctx: Context, alias: Alias): boolean {
  return handlersOf(ctx, alias).some((handler) => caughtBy(ctx, handler).includes("builtins.ImportError"));
}

/** Whether it is one of several imports that are tried in turn. */
export function hasAlternative(ctx: Context, alias: Alias): boolean {
  const clause = ctx.enclosing(alias, "ExceptHandler");
  const attempt = clause && catchesImports(ctx, clause) ? ctx.parent(clause)! : undefined;
  const isFallback = attempt?.kind === "Try" && attempt.body.some(({ kind }) => kind.startsWith("Import"));
  return isFallback || handlersOf(ctx, alias).some((handler) => ctx.findAll(handler, "alias").length > 0);
}
