// A function can convert a parameter as it starts, and its result as it ends. The helper that does so takes either
// type, so it also serves the callers at which nothing can be written.
import { Op } from "../model/facts.js";
import { FILE, INSTANCE, STR, UNICODE } from "../model/kinds.js";
import { strBaseOf } from "../solving/state/builtin-subclasses.js";
import type { Solver } from "../solving/state/solver.js";
import type { ConstraintBuilder } from "./constraint-builder.js";
import type { Cut } from "./cut.js";

/** The parameters and results that can be converted so. A lambda has no room for a statement. */
export function findBoundaries(solver: Solver, textResults: ReadonlySet<number>): Set<number> {
  const slots = new Set<number>();
  for (let slot = 1; slot < solver.writtenSlotCount; slot++) {
    if (solver.op(slot) !== Op.Function || solver.isPython3(slot)) continue;
    const result = solver.result(slot);
    if (solver.name(result) === "lambda") continue;
    for (const each of [result, ...solver.parameters(slot)])
      if (solver.kinds(each) & STR && !textResults.has(each) && !mayBeSubclass(solver, each)) slots.add(each);
  }
  return slots;
}

/** An instance of a subclass of `str` would not survive its conversion. */
function mayBeSubclass(solver: Solver, slot: number): boolean {
  return (
    (solver.kinds(slot) & INSTANCE) !== 0 && solver.instanceClasses(slot).some((linked) => strBaseOf(solver, linked))
  );
}

/**
 * The constraints at which a conversion is written. Each is true if strings of both types get there: one caller of a
 * function disagrees with the others, or one callee of a call does, or `unicode` comes beside bytes.
 */
export function findConversions(
  { graph, constraints, toldApart, boundaryConstraints, junctions, unicodeOperands }: ConstraintBuilder,
  cut: Cut,
): Map<number, boolean> {
  const conversions = new Map<number, boolean>();
  for (let each = 1, { end } = constraints; each < end; each++) {
    if (!cut.isBroken(each)) continue;
    const to = constraints.to(each);
    const next = boundaryConstraints.get(to) ?? junctions.get(to);
    if (constraints.point(each) !== 0) conversions.set(each, conversions.has(each));
    else if (next !== undefined && constraints.from(next) === to) conversions.set(next, true);
  }
  for (const each of unicodeOperands)
    if (cut.isBytes(constraints.from(each)) && cut.isBytes(constraints.to(each))) conversions.set(each, true);
  for (const each of boundaryConstraints.values()) {
    const slot = constraints.to(each);
    if (cut.isBytes(slot) && isStringOrFile(graph, slot, toldApart)) conversions.set(each, true);
  }
  return conversions;
}

/**
 * A parameter that is tested for `str`, and is a file otherwise. Text from a caller that is not seen would be taken for
 * a file.
 */
function isStringOrFile(graph: Solver, slot: number, toldApart: ReadonlyMap<number, boolean>): boolean {
  if (slot >= graph.slotCount || (graph.kinds(slot) & (FILE | UNICODE)) !== FILE) return false;
  for (let edge = graph.firstEdgeOut(slot); edge !== 0; edge = graph.nextEdgeOut(edge)) {
    const test = graph.watcher(edge);
    if (graph.op(test) === Op.Narrow && graph.allowedKinds(test) === STR && !toldApart.has(test)) return true;
  }
  return false;
}
