// What the project does not show is settled last, so that how a value is used can stand in for where it comes from.
import { BinaryFlag, Op, OPERATORS, Role } from "../model/facts.js";
import { Cell, Edge, Part, Sort } from "../model/graph.js";
import { ANY_KIND, FLOAT, INSTANCE, INT, INTEGRAL, NONE, PARTIAL, SEQUENCE, SET, UNKNOWN } from "../model/kinds.js";
import { mayBeNegative } from "../queries/origins.js";
import { COUNTED, INTEGER, MUST_BE_INTEGER, REACHED } from "../model/uses.js";
import { delegateToFiles, guessAttribute, noteMissed } from "./attributes.js";
import { callUnseen } from "./calls.js";
import { giveTested } from "./operators.js";
import type { Solver } from "./solver.js";

/** Operations that always give a value, so that an empty one has missed its source. */
const VALUED: ReadonlySet<Op> = new Set([
  Op.Attribute,
  Op.Index,
  Op.Slice,
  Op.Element,
  Op.Binary,
  Op.Unary,
  Op.Enter,
  Op.Caught,
]);

export function settleUnknowns(solver: Solver): void {
  const count = solver.sourceSlots;
  const isEmpty = (slot: number): boolean => (solver.kinds(slot) & ANY_KIND & ~NONE) === 0;
  // Calls on unknown objects may be all the callers that a method has.
  for (let slot = 1; slot < count; slot++) {
    if (solver.op(slot) !== Op.Attribute || !isEmpty(solver.get(slot, Cell.A))) continue;
    guessAttribute(solver, slot);
    solver.drain();
  }
  for (let slot = 1; slot < count; slot++) {
    if (solver.op(slot) !== Op.Attribute || !isEmpty(slot) || !(solver.kinds(solver.get(slot, Cell.A)) & INSTANCE))
      continue;
    delegateToFiles(solver, slot);
    solver.drain();
  }
  spreadIntegerNeeds(solver);

  for (let slot = 1; slot < solver.slotCount; slot++) if (isFractionalPower(solver, slot)) solver.give(slot, FLOAT);
  for (let slot = 1; slot < count; slot++) if (solver.has(slot, COUNTED)) noteMissedLength(solver, slot);

  const unseen = solver.unseen!;
  solver.unseen = undefined;
  for (const slot of unseen) solver.giveUnknown(slot);
  for (let slot = 1; slot < count; slot++) {
    if (solver.op(slot) !== Op.Function) continue;
    const isCalled = solver.get(solver.get(slot, Cell.A), Cell.FirstOut) !== 0;
    for (const parameter of solver.listAt(slot, Cell.B)) settleParameter(solver, parameter, isCalled);
  }
  solver.drain();

  for (let slot = 1; slot < count; slot++) {
    if (solver.kinds(slot) & ANY_KIND) continue;
    const op = solver.op(slot);
    if (op === Op.Call) {
      if (solver.get(slot, Cell.FirstIn) === 0) callUnseen(solver, slot);
      else solver.giveUnknown(slot);
    } else if (VALUED.has(op) || op === Op.Parameter) solver.giveUnknown(slot);
    else if (op === Op.Narrow && !(solver.get(slot, Cell.C) & (UNKNOWN | PARTIAL))) giveTested(solver, slot);
    else continue;
    solver.drain();
  }
  spreadIntegerNeeds(solver);
}

/** An integer to a negative power is a float. */
function isFractionalPower(solver: Solver, slot: number): boolean {
  const isPower = solver.op(slot) === Op.Binary && OPERATORS[solver.get(slot, Cell.C) & BinaryFlag.Operator] === "**";
  return isPower && (solver.kinds(slot) & INTEGRAL) !== 0 && mayBeNegative(solver, solver.get(slot, Cell.B));
}

function noteMissedLength(solver: Solver, slot: number): void {
  for (const object of solver.objectsOf(slot)) {
    const linked = solver.sort(object) === Sort.Instance ? solver.classes[solver.part(object, Part.A)]! : undefined;
    if (linked?.solved.isClassic) noteMissed(linked, "__len__");
  }
}

function settleParameter(solver: Solver, slot: number, isCalled: boolean): void {
  const role: Role = solver.get(slot, Cell.C);
  if (role === Role.Rest || role === Role.Keywords) {
    const [container] = solver.objectsOf(slot);
    if (container === undefined || solver.sort(container) !== Sort.Container || solver.has(slot, REACHED)) return;
    solver.giveUnknown(solver.part(container, Part.B));
  } else if (!solver.has(slot, REACHED)) {
    // A default of 1 does not say that the callers, of which none is seen, pass no float.
    const known = solver.kinds(slot) & ANY_KIND & ~NONE;
    if (known === 0 || (!isCalled && known === INT)) solver.giveUnknown(slot);
  }
}

/** Marks each slot whose value goes on to be an index, a bound or an operand of a shift. */
function spreadIntegerNeeds(solver: Solver): void {
  const pending: number[] = [];
  const mark = (slot: number): void => {
    // What is known to be something else as well shows that the code tells the cases apart.
    if (slot === 0 || solver.has(slot, MUST_BE_INTEGER) || solver.kinds(slot) & (SEQUENCE | INSTANCE | SET)) return;
    solver.use(slot, MUST_BE_INTEGER);
    if (!(solver.kinds(slot) & FLOAT)) pending.push(slot);
  };
  for (let slot = 1; slot < solver.slotCount; slot++) {
    if (solver.has(slot, INTEGER)) mark(slot);
    if (solver.op(slot) === Op.Binary && takesOnlyIntegers(solver, slot)) {
      mark(solver.get(slot, Cell.A));
      mark(solver.get(slot, Cell.B));
    }
  }
  for (const slot of pending) {
    for (let edge = solver.get(slot, Cell.FirstIn); edge !== 0; edge = solver.edge(edge, Edge.NextIn)) {
      mark(solver.edge(edge, Edge.From));
    }
    const op = solver.op(slot);
    const isExponent = op === Op.Binary && OPERATORS[solver.get(slot, Cell.C) & BinaryFlag.Operator] === "**";
    if (op === Op.Binary || op === Op.Unary || (op === Op.Narrow && solver.get(slot, Cell.C) & UNKNOWN))
      mark(solver.get(slot, Cell.A));
    if (op === Op.Binary && !isExponent) mark(solver.get(slot, Cell.B));
  }
}

function takesOnlyIntegers(solver: Solver, op: number): boolean {
  const operator = OPERATORS[solver.get(op, Cell.C) & BinaryFlag.Operator];
  if (operator === "<<" || operator === ">>") return true;
  if (operator !== "&" && operator !== "|" && operator !== "^") return false;
  return ((solver.kinds(solver.get(op, Cell.A)) | solver.kinds(solver.get(op, Cell.B))) & INTEGRAL) !== 0;
}
