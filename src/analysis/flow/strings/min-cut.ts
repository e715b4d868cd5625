import { IntList } from "../model/int-list.js";

export const SOURCE = 0;
export const SINK = 1;

/** The fields of a pair of opposite arcs, as it is added. */
const enum Pair {
  First,
  Second,
  Cost,
  ReverseCost,
  Count,
}

/** A graph to be cut between two nodes at the least cost. */
export class CutGraph {
  private readonly pairs: IntList;

  constructor(
    private readonly size: number,
    maxPairs: number,
  ) {
    this.pairs = new IntList(new Int32Array(maxPairs * Pair.Count));
  }

  /** `cost` is that of leaving `first` with the source and `second` not, and `reverseCost` the other way round. */
  add(first: number, second: number, cost: number, reverseCost: number): void {
    if (first === second) return;
    const at = this.pairs.extend(Pair.Count);
    const { items } = this.pairs;
    items[at + Pair.First] = first;
    items[at + Pair.Second] = second;
    items[at + Pair.Cost] = cost;
    items[at + Pair.ReverseCost] = reverseCost;
  }

  /** Whether each node stays with the source. One that could go either way does not. */
  minimumCut(): (node: number) => boolean {
    const pairs = this.pairs.view();
    const { leaves, neighbours } = pruneLeaves(pairs, this.size);
    const flow = new MaxFlow(pairs, this.size);
    while (flow.measureLevels()) flow.saturate();
    const { levels } = flow;
    for (let index = leaves.length - 1; index >= 0; index--) {
      const leaf = leaves.items[index]!;
      levels[leaf] = levels[neighbours[leaf]!]!;
    }
    return (node) => levels[node]! >= 0;
  }
}

/**
 * Takes out, again and again, each node that has only one pair of arcs: no flow passes it, so it goes with its
 * neighbour. Many nodes are such. A pair that is taken out is left as a loop from a node to itself.
 */
function pruneLeaves(pairs: Int32Array, size: number): { leaves: IntList; neighbours: Int32Array } {
  const degrees = new Int32Array(size);
  /** The offsets of a node's pairs, combined by XOR: once one is left, this is its offset. */
  const offsets = new Int32Array(size);
  for (let at = 0; at < pairs.length; at += Pair.Count) {
    for (let end = at + Pair.First; end <= at + Pair.Second; end++) {
      degrees[pairs[end]!]!++;
      offsets[pairs[end]!]! ^= at;
    }
  }
  const leaves = new IntList(new Int32Array(size));
  const neighbours = new Int32Array(size);
  for (let start = SINK + 1; start < size; start++) {
    for (let leaf = start; leaf > SINK && degrees[leaf] === 1; leaf = neighbours[leaf]!) {
      const at = offsets[leaf]!;
      const neighbour = (neighbours[leaf] = pairs[at + Pair.First]! ^ pairs[at + Pair.Second]! ^ leaf);
      pairs[at + Pair.First] = pairs[at + Pair.Second] = leaf;
      degrees[leaf] = 0;
      degrees[neighbour]!--;
      offsets[neighbour]! ^= at;
      leaves.push(leaf);
    }
  }
  return { leaves, neighbours };
}

/** The maximum flow, by Dinic's algorithm. A node's arcs lie side by side, which makes each search 5 times as fast. */
class MaxFlow {
  /** The distance of each node from the source along arcs with room left, or -1. */
  readonly levels: Int32Array;
  private readonly firstArcs: Int32Array;
  private readonly targets: Int32Array;
  private readonly capacities: Int32Array;
  private readonly opposites: Int32Array;
  /** Working space: the queue or path of a search, and the next arc to try at each node. */
  private readonly pending: Int32Array;
  private readonly nextArcs: Int32Array;

  constructor(pairs: Int32Array, size: number) {
    const firstArcs = (this.firstArcs = new Int32Array(size + 1));
    for (let at = 0; at < pairs.length; at += Pair.Count) {
      if (pairs[at + Pair.First] === pairs[at + Pair.Second]) continue;
      firstArcs[pairs[at + Pair.First]! + 1]!++;
      firstArcs[pairs[at + Pair.Second]! + 1]!++;
    }
    for (let node = 0; node < size; node++) firstArcs[node + 1]! += firstArcs[node]!;
    this.targets = new Int32Array(firstArcs[size]!);
    this.capacities = new Int32Array(firstArcs[size]!);
    this.opposites = new Int32Array(firstArcs[size]!);
    this.levels = new Int32Array(size);
    this.pending = new Int32Array(size);
    this.nextArcs = firstArcs.slice();
    for (let at = 0; at < pairs.length; at += Pair.Count) this.addArcs(pairs, at);
  }

  private addArcs(pairs: Int32Array, at: number): void {
    const first = pairs[at + Pair.First]!;
    const second = pairs[at + Pair.Second]!;
    if (first === second) return;
    const forward = this.nextArcs[first]!++;
    const backward = this.nextArcs[second]!++;
    this.targets[forward] = second;
    this.targets[backward] = first;
    this.capacities[forward] = pairs[at + Pair.Cost]!;
    this.capacities[backward] = pairs[at + Pair.ReverseCost]!;
    this.opposites[forward] = backward;
    this.opposites[backward] = forward;
  }

  /** Whether the sink can still be reached. */
  measureLevels(): boolean {
    const { levels, firstArcs, targets, capacities, pending: queue } = this;
    levels.fill(-1);
    levels[SOURCE] = 0;
    queue[0] = SOURCE;
    for (let next = 0, length = 1; next < length; next++) {
      const node = queue[next]!;
      if (node === SINK) continue;
      for (let arc = firstArcs[node]!, end = firstArcs[node + 1]!; arc < end; arc++) {
        const to = targets[arc]!;
        if (capacities[arc] === 0 || levels[to]! >= 0) continue;
        levels[to] = levels[node]! + 1;
        queue[length++] = to;
      }
    }
    return levels[SINK]! >= 0;
  }

  /** Sends flow along every path that goes one level deeper at each step, until it steps to the sink. */
  saturate(): void {
    const { levels, firstArcs, targets, capacities, opposites, nextArcs, pending: path } = this;
    nextArcs.set(firstArcs);
    for (let node = SOURCE, length = 0; ;) {
      if (node === SINK) {
        length = this.send(length);
        node = targets[opposites[path[length]!]!]!;
      }
      const end = firstArcs[node + 1]!;
      const deeper = levels[node]! + 1;
      let arc = nextArcs[node]!;
      while (arc < end && (capacities[arc] === 0 || (targets[arc] !== SINK && levels[targets[arc]!] !== deeper))) arc++;
      nextArcs[node] = arc;
      if (arc < end) {
        path[length++] = arc;
        node = targets[arc]!;
      } else if (node === SOURCE) {
        return;
      } else {
        levels[node] = -1;
        node = targets[opposites[path[--length]!]!]!;
      }
    }
  }

  /** Fills the path, and gives the place of its first arc that is full. */
  private send(length: number): number {
    const { capacities, opposites, pending: path } = this;
    let narrowest = 0;
    for (let step = 1; step < length; step++) {
      if (capacities[path[step]!]! < capacities[path[narrowest]!]!) narrowest = step;
    }
    const amount = capacities[path[narrowest]!]!;
    for (let step = 0; step < length; step++) {
      capacities[path[step]!]! -= amount;
      capacities[opposites[path[step]!]!]! += amount;
    }
    return narrowest;
  }
}
