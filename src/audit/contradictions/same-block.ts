import type { Context, Node } from "../../engine/api.js";

export function isSameBlock(ctx: Context, first: readonly Node[], second: readonly Node[]): boolean {
  return first.length === second.length && first.every((node, index) => ctx.isSameCode(node, second[index]!));
}
