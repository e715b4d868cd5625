// Where the strings of one origin get to.
import { slotOfPoint } from "../model/conversion-points.js";
import { Op, type Origin } from "../model/facts.js";
import type { Graph } from "../model/graph.js";
import { IntList } from "../model/int-list.js";
import { FILE, INFERRED, NONE, STR } from "../model/kinds.js";
import type { Constraints } from "./constraints.js";
import { Cost } from "./costs.js";
import type { Incidence } from "./incidence.js";

/** Follows strings along the constraints by which they flow, however far. */
export class Reach {
  /** The slots at which a `str` is made. */
  private readonly origins = new IntList();

  constructor(
    private readonly graph: Graph,
    private readonly constraints: Constraints,
    private readonly incidence: Incidence,
  ) {
    for (let slot = 1, count = graph.slotCount; slot < count; slot++)
      if (graph.op(slot) === Op.Constant && graph.kinds(slot) & STR) this.origins.push(slot);
  }

  /** 1 for each node that strings of these origins reach. */
  fromOrigins(origins: ReadonlySet<Origin>): Uint8Array {
    return this.from([...this.origins.view().filter((slot) => origins.has(this.graph.stringOrigin(slot)))]);
  }

  /** 1 for these nodes, and for each that they flow to by constraints that `mayFollow` lets through. */
  from(starts: readonly number[], mayFollow?: (constraint: number) => boolean): Uint8Array {
    const { constraints, incidence } = this;
    const isReached = new Uint8Array(constraints.nodeCount);
    const pending = [...starts];
    for (const node of pending) isReached[node] = 1;
    for (const node of pending) {
      for (let index = incidence.start(node), end = incidence.start(node + 1); index < end; index++) {
        const each = incidence.at(index);
        const isForward = constraints.from(each) === node;
        const next = isForward ? constraints.to(each) : constraints.from(each);
        if (isReached[next] || !(isForward ? this.passesAlong(each) : this.isFileContents(each))) continue;
        if (mayFollow && !mayFollow(each)) continue;
        isReached[next] = 1;
        pending.push(next);
      }
    }
    return isReached;
  }

  /** Whether the value passes along the constraint. One that is only compared, or only a hint, does not. */
  private passesAlong(constraint: number): boolean {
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
