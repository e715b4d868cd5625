// A small function that only hands a string back, whole or in part, serves bytes and text alike. Each call of it gives
// the type that it is given, and its callers need not agree.
import { Op } from "../model/facts.js";
import { STR } from "../model/kinds.js";
import { MAX_FOLLOWED_OPERATIONS } from "../model/limits.js";
import type { Solver } from "../solving/state/solver.js";
import type { Constraints } from "./constraints.js";

/** Gives the parameters and the results of such functions. `constraints` are those of the operations. */
export function findPassThroughs(solver: Solver, constraints: Constraints): Set<number> {
  /** The result that each slot is on the way to. */
  const owners = new Map<number, number>();
  for (let fn = 1; fn < solver.writtenSlotCount; fn++) {
    if (solver.op(fn) !== Op.Function || !(solver.kinds(solver.result(fn)) & STR)) continue;
    for (const slot of wayToResult(solver, fn) ?? []) owners.set(slot, solver.result(fn));
  }
  const workedWith = new Set<number | undefined>();
  const check = (one: number, other: number): void => {
    if (owners.get(one) !== owners.get(other)) workedWith.add(owners.get(one)).add(owners.get(other));
  };
  for (let each = 1, { end } = constraints; each < end; each++) check(constraints.from(each), constraints.to(each));
  for (const [slot, result] of owners) {
    for (let edge = solver.firstEdgeOut(slot); edge !== 0; edge = solver.nextEdgeOut(edge))
      if (slot !== result && solver.target(edge) !== 0) check(slot, solver.target(edge));
    // An argument has to be matched with the result of its own call.
    for (let edge = solver.firstEdgeIn(slot); edge !== 0; edge = solver.nextEdgeIn(edge)) {
      const isUnplaced = solver.conversionPoint(edge) === 0 && solver.kinds(solver.source(edge)) & STR;
      if (solver.op(slot) === Op.Parameter && isUnplaced) workedWith.add(result);
    }
  }
  const isEnd = (slot: number): boolean => solver.op(slot) === Op.Parameter || solver.op(slot) === Op.Result;
  return new Set([...owners].filter(([slot, result]) => isEnd(slot) && !workedWith.has(result)).map(([slot]) => slot));
}

/** The slots from the function's parameters to its result. Undefined if any other string gets there. */
function wayToResult(solver: Solver, fn: number): Set<number> | undefined {
  const result = solver.result(fn);
  const way = new Set([result]);
  for (const slot of way) {
    const root = solver.rootOf(slot);
    if (root < fn || root > result || way.size > MAX_FOLLOWED_OPERATIONS) return undefined;
    const op = solver.op(slot);
    if (op === Op.Parameter && solver.parameters(fn).includes(slot)) continue;
    const isPart = op === Op.Narrow || op === Op.Slice;
    const isSum = op === Op.Binary && solver.operator(slot) === "+";
    const sources = isPart
      ? [solver.subject(slot)]
      : isSum
        ? [solver.left(slot), solver.right(slot)]
        : solver.sourcesOf(slot);
    const strings = sources.filter((source) => solver.kinds(source) & STR);
    if (strings.length === 0 || op === Op.Parameter) return undefined;
    for (const source of strings) way.add(source);
  }
  return way;
}
