import type { Constraints } from "./constraints.js";

/** For each node, the constraints that join it to another value. Those with a terminal are left out. */
export class Incidence {
  private readonly starts: Int32Array;
  private readonly items: Int32Array;

  constructor(constraints: Constraints) {
    const { end, nodeCount } = constraints;
    const starts = (this.starts = new Int32Array(nodeCount + 1));
    for (let each = 1; each < end; each++) {
      if (!constraints.joinsValues(each)) continue;
      starts[constraints.from(each)]!++;
      starts[constraints.to(each)]!++;
    }
    for (let node = 1; node <= nodeCount; node++) starts[node]! += starts[node - 1]!;
    // Each count has become the end of its node's list. Filling the lists backward leaves it at the start.
    const items = (this.items = new Int32Array(starts[nodeCount]!));
    for (let each = end - 1; each > 0; each--) {
      if (!constraints.joinsValues(each)) continue;
      items[--starts[constraints.from(each)]!] = each;
      items[--starts[constraints.to(each)]!] = each;
    }
  }

  /** A node's constraints are those `at` each index from here up to `start(node + 1)`. */
  start(node: number): number {
    return this.starts[node]!;
  }

  at(index: number): number {
    return this.items[index]!;
  }
}
