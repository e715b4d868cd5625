// The string literals that a value can be, found by going back along the edges.
import { Op } from "./facts.js";
import type { Graph } from "./graph.js";
import { STRING, UNSEEN } from "./kinds.js";
import { MAX_FOLLOWED_SLOTS } from "./limits.js";

export interface LiteralSources {
  readonly literals: readonly number[];
  /** Whether it can be no other string. */
  readonly isComplete: boolean;
}

/** `partOf` names an operand to go on to, from an operation that has no edges in. */
export function literalSources(graph: Graph, start: number, partOf?: (slot: number) => number): LiteralSources {
  const literals: number[] = [];
  const reached = new Set([start]);
  let isComplete = !(graph.kinds(start) & UNSEEN);
  for (const slot of reached) {
    if (reached.size > MAX_FOLLOWED_SLOTS) return { literals, isComplete: false };
    const op = graph.op(slot);
    const part = op === Op.Narrow || op === Op.NarrowClass ? graph.subject(slot) : (partOf?.(slot) ?? 0);
    const sources = part === 0 ? graph.sourcesOf(slot) : [part];
    if (op === Op.Constant && graph.isWritten(slot) && graph.constantKinds(slot) & STRING) literals.push(slot);
    else if (sources.length === 0 && (op !== Op.Constant || graph.constantKinds(slot) & STRING)) isComplete = false;
    for (const source of sources) reached.add(source);
  }
  return { literals, isComplete };
}
