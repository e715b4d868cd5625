import { Op, Origin } from "../model/facts.js";
import { Cell } from "../model/graph.js";
import { FILE, INFERRED, NONE, STR } from "../model/kinds.js";
import type { Solver } from "../solver/solver.js";
import { Cost, Link, Links } from "./links.js";

/** How many times the links are gone through. */
const PASSES = 6;

/** The nodes that strings of these origins reach. */
export function reachedFrom(origins: ReadonlySet<Origin>, solver: Solver, links: Links): Uint8Array {
  const isReached = new Uint8Array(links.nodeCount);
  for (let slot = 1; slot < solver.slotCount; slot++) {
    if (solver.op(slot) === Op.Constant && solver.kinds(slot) & STR && origins.has(solver.get(slot, Cell.C)))
      isReached[slot] = 1;
  }
  return spread(isReached, solver, links);
}

function isOfFile(solver: Solver, node: number): boolean {
  return (
    node >= solver.sourceSlots &&
    node < solver.slotCount &&
    solver.op(node) === Op.Element &&
    (solver.kinds(solver.get(node, Cell.A)) & ~(INFERRED | NONE)) === FILE
  );
}

/** Marks what the marked nodes flow to, by firm links other than those of the `doubtful` cost. */
export function spread(isReached: Uint8Array, solver: Solver, links: Links, doubtful?: Cost): Uint8Array {
  const { items, length } = links.list;
  for (let pass = 0; pass < PASSES; pass++) {
    for (let at = 0; at < length; at += Link.Count) {
      const from = items[at + Link.From]!;
      const to = items[at + Link.To]!;
      // What is written to a file can be read from it again.
      if (
        to > 0 &&
        from > 0 &&
        isReached[to] &&
        !isReached[from] &&
        items[at + Link.Site] === 0 &&
        isOfFile(solver, to)
      )
        isReached[from] = 1;
      if (
        from > 0 &&
        to > 0 &&
        isReached[from] &&
        items[at + Link.Cost]! > Cost.Test &&
        items[at + Link.Cost] !== doubtful &&
        solver.op(items[at + Link.Site]! >>> 6) !== Op.Compare
      )
        isReached[to] = 1;
    }
  }
  return isReached;
}
