// Where the strings of one origin get to.
import { Op, Origin } from "../model/facts.js";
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

  /** 1 for each node that strings of these origins reach, or those of `more` slots. */
  fromOrigins(origins: ReadonlySet<Origin>, more: readonly number[] = []): Uint8Array {
    return this.from([...this.originsIn(origins), ...more]);
  }

  /** The slots at which strings of these origins are made. */
  originsIn(origins: ReadonlySet<Origin>): number[] {
    return [...this.origins.view().filter((slot) => origins.has(this.graph.stringOrigin(slot)))];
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
        if (isReached[next] || !(isForward ? this.passesForward(each) : this.passesBackward(each))) continue;
        if (mayFollow && !mayFollow(each)) continue;
        isReached[next] = 1;
        pending.push(next);
      }
    }
    return isReached;
  }

  /** Whether the value passes along the constraint. One that is only compared or searched for does not. */
  private passesForward(constraint: number): boolean {
    const { constraints } = this;
    // An `encode` that is likely to be dropped gives no bytes to follow.
    if (constraints.cost(constraint) <= Cost.TypeTest) return false;
    const to = constraints.to(constraint);
    return constraints.isFlow(constraint) || this.isItemOfFile(to) || this.isBuffer(to);
  }

  /** Whether the node stands for what a StringIO holds, which it may be given as it is made. */
  private isBuffer(node: number): boolean {
    const { graph } = this;
    return node < graph.slotCount && graph.op(node) === Op.Constant && graph.stringOrigin(node) === Origin.Buffer;
  }

  /** What is written to a file can be read again, so it passes from the write back into the file's contents. */
  private passesBackward(constraint: number): boolean {
    return this.constraints.point(constraint) === 0 && this.isItemOfFile(this.constraints.to(constraint));
  }

  /** Whether the node stands for what one call reads from a file, or writes to it. */
  private isItemOfFile(node: number): boolean {
    const { graph } = this;
    if (node >= graph.slotCount || graph.op(node) !== Op.Element || graph.isWritten(node)) return false;
    return (graph.kinds(graph.subject(node)) & ~(INFERRED | NONE)) === FILE;
  }
}
