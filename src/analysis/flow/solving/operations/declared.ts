// A declared type stands in for what the project does not show. Only a pin also overrules what it does show.
import { pointAt } from "../../model/conversion-points.js";
import { Authority, Op } from "../../model/facts.js";
import { ANY_KIND, CONTAINER, INFERRED, NONE } from "../../model/kinds.js";
import { CONVERTIBLE } from "../../model/uses.js";
import type { Solver } from "../state/solver.js";

export function connectDeclared(solver: Solver, slot: number): void {
  solver.connect(solver.subject(slot), slot, pointAt(solver.has(slot, CONVERTIBLE) ? slot : 0, 0));
}

/** `Solver.admit` has this evaluated when it keeps something unknown out of the slot. */
export function standIn(solver: Solver, slot: number): void {
  const onlyStep = 1;
  if (!solver.isFirstTime(slot, onlyStep)) return;
  solver.connect(solver.sample(slot), slot);
  if (solver.authority(slot) !== Authority.Pin) solver.addKinds(slot, INFERRED);
}

/**
 * For the values that have no source so far, such as the parameters of a function that nothing calls, or an empty list.
 */
export function standInForMissing(solver: Solver): void {
  for (const slot of solver.declaredSlots) {
    if (!isMissing(solver, slot)) continue;
    standIn(solver, slot);
    solver.propagate();
  }
}

function isMissing(solver: Solver, slot: number): boolean {
  const kindsOf = (each: number): number => solver.kinds(each) & ANY_KIND & ~NONE;
  const value = solver.subject(slot);
  const declaredContainers = solver.kinds(solver.sample(slot)) & CONTAINER;
  return !(kindsOf(value) & ~declaredContainers) && !solver.contentsOf(value).some(kindsOf);
}

export function hasTypeHint(solver: Solver, value: number): boolean {
  for (let edge = solver.firstEdgeOut(value); edge !== 0; edge = solver.nextEdgeOut(edge)) {
    const target = solver.target(edge);
    if (solver.op(target) === Op.Declared && solver.authority(target) === Authority.TypeHint) return true;
  }
  return false;
}
