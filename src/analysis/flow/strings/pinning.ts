// A pin settles all that its value reaches. Left to the cut, one conversion right after the pin would often be cheaper.
import { Op } from "../model/facts.js";
import type { Graph } from "../model/graph.js";
import { BYTES_TERMINAL, type PinConflict, TEXT_TERMINAL } from "../model/solution.js";
import type { Constraints } from "./constraints.js";
import { Cost } from "./costs.js";
import type { Incidence } from "./incidence.js";
import { UnionFind } from "./union-find.js";

export interface Pinning {
  /** For each node that a pin settles: the constraint by which the pin gets there. */
  readonly via: ReadonlyMap<number, number>;
  readonly conflicts: readonly PinConflict[];
}

/**
 * Adds a constraint for each node that a pinned value flows to. It stops at nodes that must be of the other type, where
 * the cut then puts a conversion. Of two pins, the nearer settles a node.
 */
export function spreadPins(graph: Graph, constraints: Constraints, incidence: Incidence): Pinning {
  const pins: number[] = [];
  for (let each = 1, { end } = constraints; each < end; each++)
    if (constraints.cost(each) === Cost.Pin) pins.push(each);
  const via = new Map(pins.map((pin) => [constraints.from(pin), pin]));
  if (pins.length === 0) return { via, conflicts: [] };

  const clusters = new Clusters(constraints);
  const conflicts = pins.flatMap((pin) => {
    const other = clusters.objection(constraints.from(pin), constraints.to(pin));
    return other === undefined ? [] : { pin, other };
  });
  const pending = pins.map((pin) => ({ node: constraints.from(pin), pin }));
  for (const { node, pin } of pending) {
    const terminal = constraints.to(pin);
    for (let index = incidence.start(node); index < incidence.start(node + 1); index++) {
      const each = incidence.at(index);
      const next = constraints.to(each);
      // What is joined or formatted is a new value, which the cut can weigh.
      const isSameValue = constraints.isFlow(each) && graph.op(constraints.cause(each)) !== Op.Binary;
      if (via.has(next) || !isSameValue || clusters.objection(next, terminal) !== undefined) continue;
      via.set(next, each);
      clusters.fix(constraints.add(constraints.cause(pin), next, terminal, Cost.Pin));
      pending.push({ node: next, pin });
    }
  }
  return { via, conflicts };
}

/** The nodes between which nothing can be converted, and what fixes the type of each such cluster. */
class Clusters {
  private readonly sets: UnionFind;
  /** By cluster and terminal. A pin comes before any other constraint. */
  private readonly fixedBy = new Map<string, number>();

  constructor(private readonly constraints: Constraints) {
    this.sets = new UnionFind(constraints.nodeCount);
    const fixing: number[] = [];
    for (let each = 1, { end } = constraints; each < end; each++) {
      if (constraints.cost(each) < Cost.Fault || constraints.isOneWay(each)) continue;
      if (constraints.joinsValues(each)) this.sets.union(constraints.from(each), constraints.to(each));
      else if (constraints.valueOf(each) > 0) fixing.push(each);
    }
    for (const each of fixing) this.fix(each);
  }

  /** Notes a constraint between a node and a terminal. */
  fix(constraint: number): void {
    const { constraints, fixedBy } = this;
    const key = `${this.sets.find(constraints.valueOf(constraint))} ${constraints.terminalOf(constraint)}`;
    if (constraints.cost(fixedBy.get(key) ?? 0) < constraints.cost(constraint)) fixedBy.set(key, constraint);
  }

  /** The constraint, if any, that keeps the node from having the type of this terminal. */
  objection(node: number, terminal: number): number | undefined {
    return this.fixedBy.get(`${this.sets.find(node)} ${otherTerminal(terminal)}`);
  }
}

function otherTerminal(terminal: number): number {
  return terminal === BYTES_TERMINAL ? TEXT_TERMINAL : BYTES_TERMINAL;
}
