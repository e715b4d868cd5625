// Arithmetic, and the operators that join and repeat sequences.
import type { BinaryOperator } from "../../../../cst/nodes.js";
import { OPERATOR_METHODS } from "../../library/classes.js";
import { BinaryFlag, NO_POSITION, Op } from "../../model/facts.js";
import { ObjectKind } from "../../model/heap.js";
import * as kind from "../../model/kinds.js";
import { externalInstance, isOfProject } from "../state/hierarchy.js";
import type { Solver } from "../state/solver.js";
import type { Delta } from "../state/worklist.js";

const { ANY_KIND, COMPLEX, FLOAT, INFERRED, INSTANCE, INT, INTEGRAL, LIST, NUMBER, PARTIAL, SET } = kind;
const { SEQUENCE, STR, STRING, TUPLE, UNICODE, UNSEEN, BYTES, BYTEARRAY } = kind;

/** What a binary operation does only once, however often it is evaluated. */
const enum Step {
  CallLeft = 1,
  CallRight = 2,
  AddUnknown = 4,
  MakeTuple = 8,
  MakeList = 16,
}

export function operateUnary(solver: Solver, { op, subject, kinds }: Delta): void {
  solver.addKinds(op, (kinds & (FLOAT | COMPLEX)) | (kinds & INTEGRAL ? INT : 0));
  if (kinds & INSTANCE) {
    keepLibraryNumbers(solver, op, subject);
    solver.connect(solver.callSpecialMethod(op, subject, solver.name(op), []), op);
  }
  if (!(kinds & UNSEEN)) return;
  if (solver.name(op) === "__invert__") solver.addKinds(op, INT | INFERRED);
  else solver.addUnknown(op);
}

export function operateBinary(solver: Solver, op: number): void {
  const leftSlot = solver.left(op);
  const rightSlot = solver.right(op);
  const left = solver.kinds(leftSlot);
  const right = solver.kinds(rightSlot);
  const operator = solver.operator(op);
  const doubt = (left | right) & INFERRED;
  if (operator === "%" && left & STRING) {
    solver.addKinds(op, (left & (STRING | INFERRED)) | (left & STR && right & UNICODE ? UNICODE : 0));
    if (!(left & NUMBER)) return;
  }
  if (!(left & ANY_KIND) || !(right & ANY_KIND)) return;

  let result = numericResult(solver, op, left, right);
  if (operator === "+") result |= solver.isAsWritten ? sharedStrings(left, right) : joinedStrings(left, right);
  if (operator === "*") result |= repeat(solver, op, leftSlot, rightSlot) | repeat(solver, op, rightSlot, leftSlot);
  if ((left | right) & (LIST | TUPLE | SET) && operator !== "*" && operator !== "%")
    result |= joinContainers(solver, op);
  if (result !== 0) solver.addKinds(op, result | doubt);

  if ((left | right) & INSTANCE) callOperatorMethods(solver, op);
  const isOpen = (left & UNSEEN && !decidesResult(right)) || (right & UNSEEN && !decidesResult(left));
  if (isOpen && !takesOnlyIntegers(operator, left, right) && solver.isFirstTime(op, Step.AddUnknown))
    solver.addUnknown(op);
}

/** Whether one operand of these kinds tells the result, whatever the other is. */
function decidesResult(kinds: number): boolean {
  return (kinds & (FLOAT | COMPLEX | SEQUENCE | SET | INSTANCE)) !== 0 && !(kinds & INTEGRAL);
}

/** `left` and `right` are the operands' kinds. */
export function takesOnlyIntegers(operator: BinaryOperator, left: number, right: number): boolean {
  if (operator === "<<" || operator === ">>") return true;
  return (operator === "&" || operator === "|" || operator === "^") && ((left | right) & INTEGRAL) !== 0;
}

function numericResult(solver: Solver, op: number, left: number, right: number): number {
  if (!(left & (NUMBER | UNSEEN)) || !(right & (NUMBER | UNSEEN))) return 0;
  const either = left | right;
  const operator = solver.operator(op);
  if (takesOnlyIntegers(operator, left, right)) return INT | (either & UNSEEN ? INFERRED : 0);
  // `unknown % 1.5` is more often a format than a remainder.
  if (operator === "%" && !(left & NUMBER)) return 0;
  let result = either & COMPLEX ? COMPLEX : 0;
  if (either & FLOAT && left & ~COMPLEX & ANY_KIND && right & ~COMPLEX & ANY_KIND) result |= FLOAT;
  if (!(left & INTEGRAL && right & INTEGRAL)) return result;
  if (operator === "/" && (solver.hasBinaryFlag(op, BinaryFlag.TrueDivision) || solver.isPython3(op)))
    return result | FLOAT;
  if (operator !== "**" || solver.hasBinaryFlag(op, BinaryFlag.Natural)) return result | INT;
  return result | (solver.hasBinaryFlag(op, BinaryFlag.Negative) ? FLOAT : INT | INFERRED);
}

function joinedStrings(left: number, right: number): number {
  const strings = STRING | BYTEARRAY;
  if (!(left & (strings | UNSEEN)) || !(right & (strings | UNSEEN))) return 0;
  const either = left | right;
  const staysStr = either & STR && left & (STR | UNSEEN) && right & (STR | UNSEEN);
  return (either & (UNICODE | BYTES | BYTEARRAY)) | (staysStr ? STR : 0);
}

/** In Python 3, bytes and text give nothing together. */
function sharedStrings(left: number, right: number): number {
  const types = (kinds: number): number =>
    kinds & (STR | UNSEEN) ? STRING | BYTEARRAY : kinds & (BYTES | BYTEARRAY) ? kinds | BYTES | BYTEARRAY : kinds;
  const isOpen = left & (STR | UNSEEN) && right & (STR | UNSEEN);
  return (left | right) & types(left) & types(right) & (UNICODE | BYTES | BYTEARRAY | (isOpen ? STR : 0));
}

function repeat(solver: Solver, op: number, sequence: number, count: number): number {
  const kinds = solver.kinds(sequence) & SEQUENCE;
  if (kinds === 0 || !(solver.kinds(count) & (INTEGRAL | UNSEEN))) return 0;
  if (kinds & LIST && solver.isFirstTime(op, Step.MakeList))
    solver.connect(solver.derive(op, Op.Narrow, sequence, LIST | PARTIAL), op);
  if (kinds & TUPLE && solver.isFirstTime(op, Step.MakeTuple)) addJoined(solver, op, TUPLE, [sequence]);
  return kinds;
}

function joinContainers(solver: Solver, op: number): number {
  const operands = [solver.left(op), solver.right(op)] as const;
  const [left, right] = operands.map((operand) => solver.kinds(operand)) as [number, number];
  const isInPlace = solver.hasBinaryFlag(op, BinaryFlag.InPlace) && (left & LIST) !== 0;
  const possible = solver.operator(op) === "+" ? LIST | TUPLE : SET;
  const kinds = (isInPlace ? LIST : (left & (right & UNSEEN ? ~0 : right)) | (left & UNSEEN ? right : 0)) & possible;
  if (kinds & TUPLE && solver.isFirstTime(op, Step.MakeTuple)) addJoined(solver, op, TUPLE, operands);
  if (kinds & (LIST | SET) && solver.isFirstTime(op, Step.MakeList)) {
    if (!isInPlace) addJoined(solver, op, kinds & (LIST | SET), operands);
    else {
      solver.connect(solver.derive(op, Op.Narrow, operands[0], LIST | PARTIAL), op);
      solver.derive(op, Op.Add, operands[0], solver.derive(op, Op.Element, operands[1], NO_POSITION));
    }
  }
  return kinds;
}

function addJoined(solver: Solver, op: number, containerKind: number, parts: readonly number[]): void {
  const elements = solver.store(op);
  for (const part of parts) solver.connect(solver.derive(op, Op.Element, part, NO_POSITION), elements);
  solver.addObject(op, solver.newContainer(op, containerKind, elements));
}

function callOperatorMethods(solver: Solver, op: number): void {
  const left = solver.left(op);
  const right = solver.right(op);
  const name = OPERATOR_METHODS[solver.operator(op)];
  const [isLeftDate, isRightDate] = [isDate(solver, left), isDate(solver, right)];
  if (name === "sub" && isLeftDate && isRightDate) solver.addObject(op, externalInstance(solver, "datetime.timedelta"));
  if (!isRightDate) keepLibraryNumbers(solver, op, left);
  if (!isLeftDate) keepLibraryNumbers(solver, op, right);
  if (solver.instanceClasses(left).some(isOfProject) && solver.isFirstTime(op, Step.CallLeft)) {
    solver.connect(solver.callSpecialMethod(op, left, `__${name}__`, [right]), op);
    if (solver.hasBinaryFlag(op, BinaryFlag.InPlace))
      solver.connect(solver.callSpecialMethod(op, left, `__i${name}__`, [right]), op);
  }
  if (solver.instanceClasses(right).some(isOfProject) && solver.isFirstTime(op, Step.CallRight))
    solver.connect(solver.callSpecialMethod(op, right, `__r${name}__`, [left]), op);
}

function isDate(solver: Solver, slot: number): boolean {
  return solver
    .instanceClasses(slot)
    .some((linked) => !isOfProject(linked) && linked.solved.qualifiedName.startsWith("datetime.date"));
}

/** Arithmetic on a Decimal, a Fraction or a date gives another. */
function keepLibraryNumbers(solver: Solver, op: number, operand: number): void {
  for (const object of solver.objectsOfKind(operand, ObjectKind.Instance))
    if (!isOfProject(solver.classOf(object))) solver.addObject(op, object);
}
