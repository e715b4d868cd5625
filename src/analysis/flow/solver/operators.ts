import type { BinaryOperator } from "../../../cst/nodes.js";
import { BinaryFlag, NO_POSITION, Op, OPERATORS } from "../model/facts.js";
import { Cell, Part, Sort } from "../model/graph.js";
import * as kind from "../model/kinds.js";
import { OPERATOR_METHODS } from "../library/classes.js";
import { INTEGER } from "../model/uses.js";
import { callSpecial } from "./containers.js";
import type { News } from "./evaluate.js";
import { classObject, foreignClass } from "./hierarchy.js";
import type { Solver } from "./solver.js";

const { ANY_KIND, BOOL, COMPLEX, FLOAT, INFERRED, INSTANCE, INT, INTEGRAL, LIST, NUMBER, PARTIAL, SET } = kind;
const { SCALAR, SEQUENCE, STR, STRING, TUPLE, UNICODE, UNKNOWN, UNSEEN, BYTES, BYTEARRAY } = kind;

/** What an operation has set up already, in its SeenKinds. */
const enum Done {
  Left = 1,
  Right = 2,
  Unknown = 4,
  Tuple = 8,
  Lists = 16,
}

function once(solver: Solver, op: number, step: Done): boolean {
  const done = solver.get(op, Cell.SeenKinds);
  solver.set(op, Cell.SeenKinds, done | step);
  return (done & step) === 0;
}

export function narrow(solver: Solver, op: number): void {
  const source = solver.get(op, Cell.A);
  const allowed = solver.get(op, Cell.C);
  const kinds = solver.kinds(source);
  const set = solver.get(source, Cell.Objects);
  const passed = kinds & (allowed | INFERRED | PARTIAL);
  if (kinds & UNSEEN && !(allowed & (UNKNOWN | PARTIAL))) giveTested(solver, op);
  if (!(kinds & ANY_KIND & ~allowed & ~SCALAR)) return solver.give(op, passed, set);
  solver.give(op, passed & ~(allowed & ~SCALAR & ~UNKNOWN ? 0 : PARTIAL));
  for (const object of solver.objectsOf(source))
    if (solver.part(object, Part.Kind) & allowed) solver.giveObject(op, object);
}

/** What a test has shown a value to be, of which nothing else is known. */
export function giveTested(solver: Solver, op: number): void {
  const allowed = solver.get(op, Cell.C);
  if (allowed & INFERRED) return solver.give(op, (solver.moduleOf(op)?.dialect === 3 ? UNICODE : STR) | INFERRED);
  solver.give(op, (allowed & INT ? allowed & ~BOOL : allowed) | (allowed & ~SCALAR ? PARTIAL : 0));
}

export function operateUnary(solver: Solver, { op, source, kinds }: News): void {
  solver.give(op, (kinds & (FLOAT | COMPLEX)) | (kinds & INTEGRAL ? INT : 0));
  if (kinds & INSTANCE) {
    keepLibraryNumbers(solver, op, source);
    solver.connect(callSpecial(solver, op, source, solver.textAt(op, Cell.B), []), op);
  }
  if (!(kinds & UNSEEN)) return;
  if (solver.textAt(op, Cell.B) === "__invert__") solver.give(op, INT | INFERRED);
  else solver.giveUnknown(op);
}

export function operateBinary(solver: Solver, op: number): void {
  const leftSlot = solver.get(op, Cell.A);
  const rightSlot = solver.get(op, Cell.B);
  const left = solver.kinds(leftSlot);
  const right = solver.kinds(rightSlot);
  const flags = solver.get(op, Cell.C);
  const operator = OPERATORS[flags & BinaryFlag.Operator]!;
  const doubt = (left | right) & INFERRED;
  if (operator === "%" && left & STRING) {
    solver.give(op, (left & (STRING | INFERRED)) | (left & STR && right & UNICODE ? UNICODE : 0));
    if (!(left & NUMBER)) return;
  }
  if (!(left & ANY_KIND) || !(right & ANY_KIND)) return;

  let result = numericResult(solver, op, operator, left, right);
  if (operator === "+") result |= joinedStrings(left, right);
  if (operator === "*") result |= repeat(solver, op, leftSlot, rightSlot) | repeat(solver, op, rightSlot, leftSlot);
  if ((left | right) & (LIST | TUPLE | SET) && operator !== "*" && operator !== "%")
    result |= joinContainers(solver, op, operator);
  if (result !== 0) solver.give(op, result | doubt);

  if ((left | right) & INSTANCE) callOperatorMethods(solver, op, operator);
  const isSettled = (other: number): boolean =>
    (other & (FLOAT | COMPLEX | SEQUENCE | SET | INSTANCE)) !== 0 && !(other & INTEGRAL);
  const isOpen = (left & UNSEEN && !isSettled(right)) || (right & UNSEEN && !isSettled(left));
  if (isOpen && !isIntegerOperator(operator, left, right) && once(solver, op, Done.Unknown)) solver.giveUnknown(op);
}

function isIntegerOperator(operator: BinaryOperator, left: number, right: number): boolean {
  if (operator === "<<" || operator === ">>") return true;
  return (operator === "&" || operator === "|" || operator === "^") && ((left | right) & INTEGRAL) !== 0;
}

function numericResult(solver: Solver, op: number, operator: BinaryOperator, left: number, right: number): number {
  if (!(left & (NUMBER | UNSEEN)) || !(right & (NUMBER | UNSEEN))) return 0;
  const either = left | right;
  const flags = solver.get(op, Cell.C);
  const doubt = either & UNSEEN ? INFERRED : 0;
  if (isIntegerOperator(operator, left, right)) return INT | doubt;
  // `unknown % 1.5` is more often a format than a remainder.
  if (operator === "%" && !(left & NUMBER)) return 0;
  let result = either & COMPLEX ? COMPLEX : 0;
  if (either & FLOAT && left & ~COMPLEX & ANY_KIND && right & ~COMPLEX & ANY_KIND) result |= FLOAT;
  if (!(left & INTEGRAL && right & INTEGRAL)) return result;
  if (operator === "/" && (flags & BinaryFlag.TrueDivision || solver.moduleOf(op)?.dialect === 3))
    return result | FLOAT;
  if (operator !== "**" || flags & BinaryFlag.Natural) return result | INT;
  return result | (flags & BinaryFlag.Negative ? FLOAT : INT | INFERRED);
}

function joinedStrings(left: number, right: number): number {
  const strings = STRING | BYTEARRAY;
  if (!(left & (strings | UNSEEN)) || !(right & (strings | UNSEEN))) return 0;
  const either = left | right;
  const staysStr = either & STR && left & (STR | UNSEEN) && right & (STR | UNSEEN);
  return (either & (UNICODE | BYTES | BYTEARRAY)) | (staysStr ? STR : 0);
}

function repeat(solver: Solver, op: number, sequence: number, count: number): number {
  const kinds = solver.kinds(sequence) & SEQUENCE;
  if (kinds === 0 || !(solver.kinds(count) & (INTEGRAL | UNSEEN))) return 0;
  if (!(solver.kinds(sequence) & (NUMBER | INSTANCE))) solver.use(count, INTEGER);
  if (kinds & LIST && once(solver, op, Done.Lists))
    solver.connect(solver.derive(op, Op.Narrow, sequence, 0, LIST | PARTIAL), op);
  if (kinds & TUPLE && once(solver, op, Done.Tuple)) giveJoined(solver, op, TUPLE, [sequence]);
  return kinds;
}

function joinContainers(solver: Solver, op: number, operator: BinaryOperator): number {
  const operands = [solver.get(op, Cell.A), solver.get(op, Cell.B)] as const;
  const [left, right] = operands.map((operand) => solver.kinds(operand)) as [number, number];
  const isInPlace = (solver.get(op, Cell.C) & BinaryFlag.InPlace) !== 0 && (left & LIST) !== 0;
  const possible = operator === "+" ? LIST | TUPLE : SET;
  const kinds = (isInPlace ? LIST : (left & (right & UNSEEN ? ~0 : right)) | (left & UNSEEN ? right : 0)) & possible;
  if (kinds & TUPLE && once(solver, op, Done.Tuple)) giveJoined(solver, op, TUPLE, operands);
  if (kinds & (LIST | SET) && once(solver, op, Done.Lists)) {
    if (!isInPlace) giveJoined(solver, op, kinds & (LIST | SET), operands);
    else {
      solver.connect(solver.derive(op, Op.Narrow, operands[0], 0, LIST | PARTIAL), op);
      solver.derive(op, Op.Add, operands[0], solver.derive(op, Op.Element, operands[1], 0, NO_POSITION));
    }
  }
  return kinds;
}

function giveJoined(solver: Solver, op: number, container: number, parts: readonly number[]): void {
  const elements = solver.store(op);
  for (const part of parts) solver.connect(solver.derive(op, Op.Element, part, 0, NO_POSITION), elements);
  solver.giveObject(op, solver.container(op, container, elements));
}

function callOperatorMethods(solver: Solver, op: number, operator: BinaryOperator): void {
  const left = solver.get(op, Cell.A);
  const right = solver.get(op, Cell.B);
  const name = OPERATOR_METHODS[operator];
  const dates = [left, right].map((operand) =>
    libraryClassesOf(solver, operand).some((each) => /^datetime\.date/.test(each)),
  );
  if (operator === "-" && dates[0] && dates[1]) {
    solver.giveObject(op, classObject(solver, foreignClass(solver, "datetime.timedelta"), Sort.Instance, false));
  } else {
    for (const [index, operand] of [left, right].entries())
      if (!dates[1 - index]) keepLibraryNumbers(solver, op, operand);
  }
  if (hasOwnInstance(solver, left) && once(solver, op, Done.Left)) {
    solver.connect(callSpecial(solver, op, left, `__${name}__`, [right]), op);
    if (solver.get(op, Cell.C) & BinaryFlag.InPlace)
      solver.connect(callSpecial(solver, op, left, `__i${name}__`, [right]), op);
  }
  if (hasOwnInstance(solver, right) && once(solver, op, Done.Right)) {
    solver.connect(callSpecial(solver, op, right, `__r${name}__`, [left]), op);
  }
}

function instancesIn(solver: Solver, slot: number, isOwn: boolean): number[] {
  return solver.objectsOf(slot).filter((object) => {
    return (
      solver.sort(object) === Sort.Instance &&
      (solver.classes[solver.part(object, Part.A)]!.solved.slot !== 0) === isOwn
    );
  });
}

function hasOwnInstance(solver: Solver, slot: number): boolean {
  return instancesIn(solver, slot, true).length > 0;
}

function libraryClassesOf(solver: Solver, slot: number): string[] {
  return instancesIn(solver, slot, false).map(
    (object) => solver.classes[solver.part(object, Part.A)]!.solved.qualifiedName,
  );
}

/** Arithmetic on a Decimal, a Fraction or a date gives another. */
function keepLibraryNumbers(solver: Solver, op: number, operand: number): void {
  for (const object of instancesIn(solver, operand, false)) solver.giveObject(op, object);
}
