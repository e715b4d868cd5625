// What the project does not show is settled last, so that how a value is used can stand in for where it comes from.
import { BinaryFlag, NumberLiteral, Op, Role } from "../model/facts.js";
import { ObjectKind } from "../model/heap.js";
import { ANY_KIND, FLOAT, INSTANCE, INT, INTEGRAL, NONE } from "../model/kinds.js";
import { MAX_FOLLOWED_SLOTS } from "../model/limits.js";
import { REACHED } from "../model/uses.js";
import { markIntegerNeeds } from "./integer-needs.js";
import { delegateToFiles, guessAttribute } from "./operations/attribute-guesses.js";
import { hasTypeHint } from "./operations/declared.js";
import { addTestedKinds, isProvedByTest } from "./operations/narrowing.js";
import type { Solver } from "./state/solver.js";
import { lendNumbersToOverrides } from "./uncalled-overrides.js";

/** Operations that always give a value, so that an empty one has missed its source. */
const ALWAYS_VALUED: ReadonlySet<Op> = new Set([
  Op.Parameter,
  Op.Attribute,
  Op.Index,
  Op.Slice,
  Op.Element,
  Op.Binary,
  Op.Unary,
  Op.Enter,
  Op.InstanceOf,
]);

/** Calls on unknown objects may be all the callers that a method has. */
export function guessAttributes(solver: Solver): void {
  const count = solver.writtenSlotCount;
  const isEmpty = (slot: number): boolean => (solver.kinds(slot) & ANY_KIND & ~NONE) === 0;
  for (let slot = 1; slot < count; slot++) {
    if (solver.op(slot) !== Op.Attribute || !isEmpty(solver.subject(slot))) continue;
    guessAttribute(solver, slot);
    solver.propagate();
  }
  for (let slot = 1; slot < count; slot++) {
    if (solver.op(slot) !== Op.Attribute || !isEmpty(slot) || !(solver.kinds(solver.subject(slot)) & INSTANCE))
      continue;
    delegateToFiles(solver, slot);
    solver.propagate();
  }
}

/** Makes unknown each value that has no source in the project, or an integer if only that would do. */
export function addUnknowns(solver: Solver): void {
  const count = solver.writtenSlotCount;
  markIntegerNeeds(solver, false);
  for (let slot = 1, end = solver.slotCount; slot < end; slot++)
    if (isFractionalPower(solver, slot)) solver.addKinds(slot, FLOAT);

  solver.releaseUnknowns();
  for (let slot = 1; slot < count; slot++) {
    if (solver.op(slot) !== Op.Function) continue;
    const isCalled = solver.firstEdgeOut(solver.result(slot)) !== 0;
    for (const parameter of solver.parameters(slot)) addUnseenArgument(solver, parameter, isCalled);
  }
  lendNumbersToOverrides(solver);
  solver.propagate();

  for (let slot = 1; slot < count; slot++) {
    if (solver.kinds(slot) & ANY_KIND) continue;
    const op = solver.op(slot);
    if (op === Op.Call && solver.firstEdgeIn(slot) === 0) solver.callUnseen(slot);
    else if (op === Op.Call || ALWAYS_VALUED.has(op)) solver.addUnknown(slot);
    else if (op === Op.Narrow && isProvedByTest(solver, slot)) addTestedKinds(solver, slot);
    else continue;
    solver.propagate();
  }
  markIntegerNeeds(solver, true);
}

/** An integer to a negative power is a float. */
function isFractionalPower(solver: Solver, slot: number): boolean {
  const isPower = solver.op(slot) === Op.Binary && solver.operator(slot) === "**";
  if (!isPower || solver.hasBinaryFlag(slot, BinaryFlag.Natural)) return false;
  return (solver.kinds(slot) & INTEGRAL) !== 0 && mayBeNegative(solver, solver.right(slot));
}

/** Whether a negative literal is known to reach the slot as it is. */
function mayBeNegative(solver: Solver, start: number): boolean {
  const reached = new Set([start]);
  for (const slot of reached) {
    const isInteger = solver.op(slot) === Op.Constant && solver.kinds(slot) & INTEGRAL;
    if (isInteger && solver.numberFlags(slot) & NumberLiteral.Negative) return true;
    if (reached.size > MAX_FOLLOWED_SLOTS) break;
    for (const source of solver.sourcesOf(slot)) reached.add(source);
  }
  return false;
}

function addUnseenArgument(solver: Solver, parameter: number, isCalled: boolean): void {
  if (solver.has(parameter, REACHED)) return;
  const role = solver.role(parameter);
  if (role === Role.Rest || role === Role.Keywords) {
    if (hasTypeHint(solver, parameter)) return;
    const [gathering] = solver.objectsOf(parameter);
    if (gathering !== undefined && solver.heap.kindOf(gathering) === ObjectKind.Container)
      solver.addUnknown(solver.heap.unkeyedValues(gathering));
    return;
  }
  // A default of 1 does not say that the callers, of which none is seen, pass no float.
  const known = solver.kinds(parameter) & ANY_KIND & ~NONE;
  if (known === 0 || (!isCalled && known === INT)) solver.addUnknown(parameter);
}
