import { IntList } from "../int-list.js";

export const SOURCE = 0;
export const SINK = 1;

/** A graph to be parted between two nodes at the least cost (Dinic's algorithm). */
export class CutGraph {
  private readonly targets = new IntList();
  private readonly capacities = new IntList();
  private readonly nextArcs = new IntList();
  private readonly firstArcs: Int32Array;
  private readonly levels: Int32Array;

  constructor(size: number) {
    this.firstArcs = new Int32Array(size).fill(-1);
    this.levels = new Int32Array(size);
  }

  /** `cost` is that of leaving `first` with the source and `second` not, and `reverseCost` the other way round. */
  add(first: number, second: number, cost: number, reverseCost: number): void {
    if (first === second) return;
    this.addArc(first, second, cost);
    this.addArc(second, first, reverseCost);
  }

  private addArc(from: number, to: number, capacity: number): void {
    this.nextArcs.push(this.firstArcs[from]!);
    this.firstArcs[from] = this.targets.length;
    this.targets.push(to);
    this.capacities.push(capacity);
  }

  /** Whether each node stays with the source. One that could go either way does not. */
  part(): (node: number) => boolean {
    while (this.measureLevels()) this.saturate();
    return (node) => this.levels[node]! >= 0;
  }

  private measureLevels(): boolean {
    const { levels, firstArcs } = this;
    levels.fill(-1);
    levels[SOURCE] = 0;
    const queue = [SOURCE];
    for (const node of queue) {
      if (node === SINK) continue;
      for (let arc = firstArcs[node]!; arc >= 0; arc = this.nextArcs.items[arc]!) {
        const to = this.targets.items[arc]!;
        if (levels[to]! >= 0 || this.capacities.items[arc] === 0) continue;
        levels[to] = levels[node]! + 1;
        queue.push(to);
      }
    }
    return levels[SINK]! >= 0;
  }

  /** Sends flow along every path that goes one level deeper at each step. */
  private saturate(): void {
    const { levels } = this;
    const [targets, capacities, nextArcs] = [this.targets.items, this.capacities.items, this.nextArcs.items];
    const arcs = this.firstArcs.slice();
    const path: number[] = [];
    for (let node = SOURCE; ;) {
      if (node === SINK) {
        const flow = path.reduce((least, arc) => Math.min(least, capacities[arc]!), Infinity);
        for (const arc of path)
          [capacities[arc], capacities[arc ^ 1]] = [capacities[arc]! - flow, capacities[arc ^ 1]! + flow];
        path.length = 0;
        node = SOURCE;
      }
      let arc = arcs[node]!;
      const leadsOn = (to: number): boolean => to === SINK || levels[to] === levels[node]! + 1;
      while (arc >= 0 && !(capacities[arc]! > 0 && leadsOn(targets[arc]!))) arc = nextArcs[arc]!;
      arcs[node] = arc;
      if (arc >= 0) {
        path.push(arc);
        node = targets[arc]!;
      } else if (node === SOURCE) {
        return;
      } else {
        levels[node] = -1;
        node = targets[path.pop()! ^ 1]!;
      }
    }
  }
}
