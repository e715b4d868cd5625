// The string literals that a value can be, found by going back along the edges.
import { isNarrowing, Op } from "./facts.js";
import type { Graph } from "./graph.js";
import { STRING, UNSEEN } from "./kinds.js";
import { MAX_FOLLOWED_SLOTS } from "./limits.js";

export interface LiteralSources {
  readonly literals: readonly number[];
  /** Whether it can be no other string. */
  readonly isComplete: boolean;
  /** Whether some come from a caller. */
  readonly isGiven: boolean;
}

/** The text of the one literal that the value can be, as far as the edges go that there are now. */
export function soleLiteralText(graph: Graph, slot: number): string | undefined {
  const { literals, isComplete, isGiven } = literalSources(graph, slot);
  return isComplete && !isGiven && literals.length === 1 ? graph.literalText(literals[0]!) : undefined;
}

/** `partOf` names an operand to go on to, from an operation that has no edges in. */
export function literalSources(graph: Graph, start: number, partOf?: (slot: number) => number): LiteralSources {
  const literals: number[] = [];
  const reached = new Set([start]);
  let isComplete = !(graph.kinds(start) & UNSEEN);
  let isGiven = false;
  for (const slot of reached) {
    if (reached.size > MAX_FOLLOWED_SLOTS) return { literals, isComplete: false, isGiven };
    const op = graph.op(slot);
    isGiven ||= op === Op.Parameter;
    const part = isNarrowing(op) ? graph.subject(slot) : (partOf?.(slot) ?? 0);
    const sources = part === 0 ? graph.sourcesOf(slot) : [part];
    if (op === Op.Constant && graph.isWritten(slot) && graph.constantKinds(slot) & STRING) literals.push(slot);
    else if (sources.length === 0 && mayBeOtherString(graph, slot)) isComplete = false;
    for (const source of sources) reached.add(source);
  }
  return { literals, isComplete, isGiven };
}

/** Of a slot that nothing flows into. An attribute that is never assigned is an empty Merge. */
function mayBeOtherString(graph: Graph, slot: number): boolean {
  const op = graph.op(slot);
  if (op === Op.Constant) return (graph.constantKinds(slot) & STRING) !== 0;
  return op !== Op.Merge || (graph.kinds(slot) & (STRING | UNSEEN)) !== 0;
}
