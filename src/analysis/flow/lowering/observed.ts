import { Op } from "../model/facts.js";
import { maskOf, SCALAR } from "../model/kinds.js";
import type { Observations } from "../model/observations.js";
import type { Lowering } from "./lowering.js";

/**
 * Pairs of a slot and the kinds that a run saw there. Only plain values count: an object is of no use without its class
 * or contents.
 */
export function observedSlots({ values }: Observations, lowering: Lowering): number[] {
  return lowering.input.tree.index.nodes.flatMap((node) => {
    const mask = node.kind === "arg" || node.kind === "FunctionDef" ? maskOf(values.get(node.start) ?? []) : 0;
    if (mask === 0 || mask & ~SCALAR) return [];
    const slot = lowering.nodeSlots[node.kind === "FunctionDef" ? node.args.serial : node.serial]!;
    return slot === 0 ? [] : [lowering.op(slot) === Op.Function ? lowering.result(slot) : slot, mask];
  });
}
