// An index, a bound and an operand of a shift must be integers, and so must what they are worked out from.
import { Op } from "../model/facts.js";
import { FLOAT, INFERRED, INSTANCE, NUMBER, SEQUENCE, SET, UNKNOWN, UNSEEN } from "../model/kinds.js";
import { INTEGER, MUST_BE_INTEGER } from "../model/uses.js";
import { takesOnlyIntegers } from "./operations/operators.js";
import type { Solver } from "./state/solver.js";

/**
 * Marks each slot whose value goes on, as it is or through arithmetic, to where only an integer will do. Until the
 * unknowns are settled, an attribute or a parameter that is a sequence may yet turn out to be a number too.
 */
export function markIntegerNeeds(solver: Solver, areUnknownsSettled: boolean): void {
  const doubts = NUMBER | INSTANCE | (areUnknownsSettled ? UNSEEN : UNSEEN | INFERRED);
  const isSequence = (slot: number): boolean => (solver.kinds(slot) & SEQUENCE) !== 0 && !(solver.kinds(slot) & doubts);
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
    if (solver.operator(slot) === "*" && isSequence(left) !== isSequence(right))
      mark(solver.use(isSequence(left) ? right : left, INTEGER));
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
