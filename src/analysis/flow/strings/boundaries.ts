// A function can convert a parameter as it starts, and its result as it ends. The helper that does so takes either
// type, so it also serves the callers at which nothing can be written.
import { Op } from "../model/facts.js";
import { STR } from "../model/kinds.js";
import type { Solver } from "../solving/state/solver.js";
import type { ConstraintBuilder } from "./constraint-builder.js";
import type { Cut } from "./cut.js";

/** The parameters and results that can be converted so. A lambda has no room for a statement. */
export function findBoundaries(solver: Solver): Set<number> {
  const slots = new Set<number>();
  for (let slot = 1; slot < solver.writtenSlotCount; slot++) {
    if (solver.op(slot) !== Op.Function || solver.isPython3(slot)) continue;
    const result = solver.result(slot);
    if (solver.name(result) === "lambda") continue;
    for (const each of [result, ...solver.parameters(slot)]) if (solver.kinds(each) & STR) slots.add(each);
  }
  return slots;
}

/** The constraints at which a conversion is written: those that are broken at a point, or whose boundary some caller breaks. */
export function findConversions({ constraints, boundaryConstraints }: ConstraintBuilder, cut: Cut): number[] {
  const conversions = new Set<number>();
  for (let each = 1, { end } = constraints; each < end; each++) {
    if (!cut.isBroken(each)) continue;
    if (constraints.point(each) !== 0) {
      conversions.add(each);
      continue;
    }
    const entry = boundaryConstraints.get(constraints.to(each));
    if (entry !== undefined && constraints.from(entry) === constraints.to(each)) conversions.add(entry);
  }
  return [...conversions];
}
