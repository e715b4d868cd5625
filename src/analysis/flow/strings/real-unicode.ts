// What was `unicode` is text for good. It must get to a test of its type as that, and must not meet bytes.
import { Op } from "../model/facts.js";
import type { Graph } from "../model/graph.js";
import { IntList } from "../model/int-list.js";
import { STR, UNICODE } from "../model/kinds.js";

/** 1 for each slot whose value may go on to a test that tells `unicode` from `str`. */
export function findTestedForUnicode(graph: Graph): Uint8Array {
  const isTested = new Uint8Array(graph.slotCount);
  const pending = new IntList();
  const mark = (slot: number): void => {
    if (isTested[slot] === 1 || !(graph.kinds(slot) & UNICODE)) return;
    isTested[slot] = 1;
    pending.push(slot);
  };
  for (let slot = 1; slot < isTested.length; slot++) {
    const allowed = graph.op(slot) === Op.Narrow ? graph.allowedKinds(slot) & (STR | UNICODE) : 0;
    if (allowed === STR || allowed === UNICODE) mark(graph.subject(slot));
  }
  for (let next = 0; next < pending.length; next++) {
    const slot = pending.items[next]!;
    if (graph.op(slot) === Op.Narrow || graph.op(slot) === Op.NarrowClass) mark(graph.subject(slot));
    for (let edge = graph.firstEdgeIn(slot); edge !== 0; edge = graph.nextEdgeIn(edge)) mark(graph.source(edge));
  }
  return isTested;
}
