// Code that is read from a file or from input, and then run.

import type { Context, Expression } from "../../engine/api.js";
import { builtinCalled, isMethodCall } from "./calls.js";

/** Whether such code is run among the file's own globals, and so may use any of them. To be used through `ctx.once`. */
export function sharesGlobalsWithOutside(ctx: Context): boolean {
  const isOwn = (globals: Expression | null | undefined): boolean =>
    !globals || builtinCalled(ctx, globals) === "globals";
  return (
    ctx.findAll(ctx.tree, "Exec").some(({ body, globals }) => isOwn(globals) && isFromOutside(ctx, body)) ||
    ctx.findAll(ctx.tree, "Call").some((call) => builtinCalled(ctx, call) === "execfile" && isOwn(call.args[1]))
  );
}

export function isFromOutside(ctx: Context, node: Expression, depth: number = 0): boolean {
  if (depth > 4) return false;
  if (
    builtinCalled(ctx, node) === "raw_input" ||
    isMethodCall(node, "read", "readline", "readlines") ||
    ctx.typeOf(node).is("file")
  )
    return true;
  if (isMethodCall(node, "strip", "rstrip", "split", "partition"))
    return isFromOutside(ctx, node.func.value, depth + 1);
  if (node.kind === "Subscript") return isFromOutside(ctx, node.value, depth + 1);
  return (node.kind === "Name" ? (ctx.binding(node)?.definitions ?? []) : []).some(({ node: target }) => {
    const statement = ctx.statementOf(target);
    const source =
      statement.kind === "Assign" ? statement.value : statement.kind === "For" ? statement.iter : undefined;
    return source !== undefined && isFromOutside(ctx, source, depth + 1);
  });
}
