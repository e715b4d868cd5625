// Where the strings of one origin get to.
import { slotOfPoint } from "../model/conversion-points.js";
import { Op, type Origin } from "../model/facts.js";
import type { Graph } from "../model/graph.js";
import { FILE, INFERRED, NONE, STR } from "../model/kinds.js";
import type { Constraints } from "./constraints.js";
import { Cost } from "./costs.js";

/** How many times the constraints are gone through. */
const PASSES = 6;

/** Follows strings along the constraints by which they flow. */
export class Reach {
  constructor(
    private readonly graph: Graph,
    private readonly constraints: Constraints,
  ) {}

  /** The nodes that strings of these origins reach. */
  fromOrigins(origins: ReadonlySet<Origin>): Uint8Array {
    const { graph } = this;
    const isReached = new Uint8Array(this.constraints.nodeCount);
    for (let slot = 1, count = graph.slotCount; slot < count; slot++) {
      if (graph.op(slot) === Op.Constant && graph.kinds(slot) & STR && origins.has(graph.stringOrigin(slot)))
        isReached[slot] = 1;
    }
    return this.spread(isReached);
  }

  /** Marks what the marked nodes flow to, but not by constraints of the `doubtful` cost. */
  spread(isReached: Uint8Array, doubtful?: Cost): Uint8Array {
    const { constraints } = this;
    for (let pass = 0; pass < PASSES; pass++) {
      for (let each = 1, { end } = constraints; each < end; each++) {
        if (!constraints.joinsValues(each)) continue;
        const [from, to] = [constraints.from(each), constraints.to(each)];
        if (isReached[to] && !isReached[from] && this.isFileContents(each)) isReached[from] = 1;
        if (isReached[from] && this.isFlow(each) && constraints.cost(each) !== doubtful) isReached[to] = 1;
      }
    }
    return isReached;
  }

  /** Whether the value passes along the constraint. One that is only compared, or only a hint, does not. */
  private isFlow(constraint: number): boolean {
    const { graph, constraints } = this;
    return (
      constraints.cost(constraint) > Cost.TypeTest &&
      graph.op(slotOfPoint(constraints.point(constraint))) !== Op.Compare
    );
  }

  /** Whether it leads from a file's contents to a write. What is written can be read again, so it is followed backward. */
  private isFileContents(constraint: number): boolean {
    const { graph, constraints } = this;
    const to = constraints.to(constraint);
    if (constraints.point(constraint) !== 0 || to >= graph.slotCount || graph.op(to) !== Op.Element) return false;
    return !graph.isWritten(to) && (graph.kinds(graph.subject(to)) & ~(INFERRED | NONE)) === FILE;
  }
}
