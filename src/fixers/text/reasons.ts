import type { Context, FixDetails, Node } from "../../engine/api.js";

/** For a fix that is made because the node is bytes, or holds them. */
export function becauseBytes(ctx: Context, node: Node): FixDetails {
  return { confidence: "inferred", reason: ctx.flow.strings.explain(node, "bytes") };
}

export function becauseText(ctx: Context, node: Node): FixDetails {
  return { confidence: "inferred", reason: ctx.flow.strings.explain(node, "text") };
}

/** For one that rests on the node's type. `claim` comes first, and is about the node's own place. */
export function becauseOfType(ctx: Context, node: Node, claim: string): FixDetails {
  return { confidence: "inferred", reason: `${claim} at ${ctx.placeOf(node)}, and ${ctx.flow.explain(node)}` };
}
