// An index, a bound and an operand of a shift must be integers, and so must what they are worked out from.
import { Op } from "../model/facts.js";
import { FLOAT, INSTANCE, SEQUENCE, SET, UNKNOWN } from "../model/kinds.js";
import { INTEGER, MUST_BE_INTEGER } from "../model/uses.js";
import { takesOnlyIntegers } from "./operations/operators.js";
import type { Solver } from "./state/solver.js";

/** Marks each slot whose value goes on, as it is or through arithmetic, to where only an integer will do. */
export function markIntegerNeeds(solver: Solver): void {
  const pending: number[] = [];
  const mark = (slot: number): void => {
    // What is known to be something else as well shows that the code tells the cases apart.
    if (slot === 0 || solver.has(slot, MUST_BE_INTEGER) || solver.kinds(slot) & (SEQUENCE | INSTANCE | SET)) return;
    solver.use(slot, MUST_BE_INTEGER);
    if (!(solver.kinds(slot) & FLOAT)) pending.push(slot);
  };
  for (let slot = 1, count = solver.slotCount; slot < count; slot++) {
    if (solver.has(slot, INTEGER)) mark(slot);
    if (solver.op(slot) !== Op.Binary) continue;
    const left = solver.left(slot);
    const right = solver.right(slot);
    if (!takesOnlyIntegers(solver.operator(slot), solver.kinds(left), solver.kinds(right))) continue;
    mark(left);
    mark(right);
  }
  for (const slot of pending) {
    for (let edge = solver.firstEdgeIn(slot); edge !== 0; edge = solver.nextEdgeIn(edge)) mark(solver.source(edge));
    const op = solver.op(slot);
    if (op === Op.Binary || op === Op.Unary || (op === Op.Narrow && solver.allowedKinds(slot) & UNKNOWN))
      mark(solver.subject(slot));
    if (op === Op.Binary && solver.operator(slot) !== "**") mark(solver.right(slot));
  }
}
