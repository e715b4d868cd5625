// Why each node has its string type: a shortest path of unbroken constraints to a place that needs that type.
import { IntList, sharedInts } from "../model/int-list.js";
import type { Constraints } from "./constraints.js";
import { Cost } from "./costs.js";
import type { Cut } from "./cut.js";
import type { Incidence } from "./incidence.js";
import type { Pinning } from "./pinning.js";

/**
 * For each node, the first constraint of its path. 0 for text that meets no need for bytes, and so was never in
 * question.
 */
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

  /** Constraints that are mere signs, met while firm ones were followed. */
  const weak: number[] = [];
  let next = 0;
  const search = (leastNeed: Cost, leastStep: Cost): void => {
    for (const each of needs) if (constraints.cost(each) >= leastNeed) explain(constraints.valueOf(each), each);
    for (const each of weak.splice(0))
      for (const end of [constraints.from(each), constraints.to(each)]) explain(end, each);
    for (; next < explained.length; next++) {
      const node = explained.items[next]!;
      for (let index = incidence.start(node), end = incidence.start(node + 1); index < end; index++) {
        const each = incidence.at(index);
        const other = constraints.otherEnd(each, node);
        if (reasons[other] !== 0 || cut.isBytes(other) !== cut.isBytes(node)) continue;
        if (constraints.cost(each) >= leastStep) explain(other, each);
        else weak.push(each);
      }
    }
  };
  // Firm needs first, then signs, and last a literal that could as well have had a prefix.
  search(Cost.Mode, Cost.TypeTest);
  search(Cost.Dropping, Cost.Prefix);
  search(Cost.Prefix, Cost.Prefix);
  return reasons;
}
