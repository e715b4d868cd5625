import type { Context, Node } from "../../engine/api.js";

/** Whether no Python from the target on runs the node. */
export function isUnreached(ctx: Context, node: Node): boolean {
  return ctx.guardedFor(node) === 2;
}
