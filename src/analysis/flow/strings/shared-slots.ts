// Where strings of both types get to: stores, and code that passes them on without working with them.
import { isNarrowing } from "../model/facts.js";
import type { Graph } from "../model/graph.js";
import { IntList } from "../model/int-list.js";
import { STR } from "../model/kinds.js";
import { StringFlag } from "../model/solution.js";

/** `converted` are the points at which a conversion is written, and `onlyBytes` what no text gets to, for a test. */
export function markSharedSlots(
  graph: Graph,
  flags: Uint8Array,
  converted: ReadonlySet<number>,
  onlyBytes: ReadonlySet<number>,
): void {
  const pending = new IntList();
  const passOn = (slot: number, type: number): void => {
    for (let edge = graph.firstEdgeOut(slot); edge !== 0; edge = graph.nextEdgeOut(edge)) {
      const watcher = graph.watcher(edge);
      const isTest = isNarrowing(graph.op(watcher));
      const target = isTest ? watcher : graph.target(edge);
      const known = flags[target]!;
      if (known & StringFlag.Shared || (known & StringFlag.Bytes) === type || !(graph.kinds(target) & STR)) continue;
      if (converted.has(graph.conversionPoint(edge)) || onlyBytes.has(target)) continue;
      flags[target]! |= StringFlag.Shared;
      pending.push(target);
    }
  };
  for (let slot = 1; slot < flags.length; slot++)
    if (graph.kinds(slot) & STR) passOn(slot, flags[slot]! & StringFlag.Bytes);
  for (let next = 0; next < pending.length; next++) {
    const slot = pending.items[next]!;
    passOn(slot, (flags[slot]! & StringFlag.Bytes) ^ StringFlag.Bytes);
  }
}
