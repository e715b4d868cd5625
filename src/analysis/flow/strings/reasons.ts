// Why each node has its string type: a shortest path of unbroken constraints to a place that needs that type.
import { IntList, sharedInts } from "../model/int-list.js";
import type { Constraints } from "./constraints.js";
import { Cost } from "./costs.js";
import type { Cut } from "./cut.js";
import type { Incidence } from "./incidence.js";
import type { Pinning } from "./pinning.js";

/** The least cost of a path's last constraint, and of those before it. Firm needs are tried first, and mere signs last. */
const ROUNDS: readonly (readonly [last: Cost, between: Cost])[] = [
  [Cost.Mode, Cost.TypeTest],
  [Cost.Dropping, Cost.Prefix],
  [Cost.Prefix, Cost.Prefix],
];

/** For each node, the first constraint of its path. 0 for text that meets no need for bytes, and so was never in question. */
export function findReasons(constraints: Constraints, incidence: Incidence, cut: Cut, { via }: Pinning): Int32Array {
  const reasons = sharedInts(constraints.nodeCount);
  const explained = new IntList();
  const explain = (node: number, constraint: number): void => {
    if (reasons[node] !== 0) return;
    reasons[node] = constraint;
    explained.push(node);
  };
  // Where pins conflict, one of them has lost, and so has all that it led to.
  for (const [node, each] of via) {
    const isRoot = !constraints.joinsValues(each);
    if (!cut.isBroken(each) && (isRoot || reasons[constraints.from(each)] !== 0)) explain(node, each);
  }

  const needs: number[] = [];
  for (let each = 1, { end } = constraints; each < end; each++)
    if (!constraints.joinsValues(each) && cut.isContested(constraints.valueOf(each)) && !cut.isBroken(each))
      needs.push(each);
  for (const [last, between] of ROUNDS) {
    for (const each of needs) if (constraints.cost(each) >= last) explain(constraints.valueOf(each), each);
    for (let next = 0; next < explained.length; next++) {
      const node = explained.items[next]!;
      for (let index = incidence.start(node), end = incidence.start(node + 1); index < end; index++) {
        const each = incidence.at(index);
        const other = constraints.otherEnd(each, node);
        if (reasons[other] === 0 && constraints.cost(each) >= between && !cut.isBroken(each)) explain(other, each);
      }
    }
  }
  return reasons;
}
