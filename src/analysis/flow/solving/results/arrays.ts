// The arrays of numpy. Each has the kinds of its items beside its class, and so divides as they do.
import { ARRAY_CLASS } from "../../library/stub-classes.js";
import { Op } from "../../model/facts.js";
import * as kind from "../../model/kinds.js";
import { INTEGER } from "../../model/uses.js";
import type { Solver } from "../state/solver.js";
import type { LibraryCall } from "./library-call.js";

/** How deep in lists the numbers of a new array are looked for. */
const MAX_DIMENSIONS = 3;
const NESTING = kind.LIST | kind.TUPLE | kind.VIEW | kind.ITERATOR;

const ITEM_TYPE_NAMES: readonly (readonly [RegExp, number])[] = [
  [/^([efdg]|f\d+|float\d*_?|(long)?double|single|half)$/, kind.FLOAT],
  [/^([FDG]|c\d+|complex\d*_?)$/, kind.COMPLEX],
  [/^([bBhHiIlLqQpP]|[iu]\d+|u?int(\d*|[cp_])|u?(byte|short|long|longlong))$/, kind.INT],
  [/^(\?|b1|bool_?)$/, kind.BOOL],
];

export function isArray(solver: Solver, slot: number): boolean {
  return solver.instanceClasses(slot).some(({ solved }) => solved.qualifiedName === ARRAY_CLASS);
}

/** A special method is called on just the instances among a value, which leaves out the kinds of an array's items. */
export function wholeReceiver({ solver, self }: LibraryCall): number {
  const isPart = solver.op(self) === Op.Narrow && solver.allowedKinds(self) === kind.ONLY_INSTANCES;
  return isPart && isArray(solver, self) ? solver.subject(self) : self;
}

export function numbersIn(call: LibraryCall, value: number): number {
  return call.derive(Op.Narrow, value, kind.NUMBER | kind.UNSEEN);
}

/** Unknown if the value ever has one of these kinds, none of which is an instance. Otherwise nothing. */
function unknownIf(call: LibraryCall, value: number, kinds: number): number {
  return call.derive(Op.ClassOf, call.derive(Op.Narrow, value, kinds | kind.PARTIAL));
}

/** The items of the array that numpy would make of a number, an array or nested lists. */
export function itemsOfArrayLike(call: LibraryCall, value: number): number {
  const found: number[] = [];
  let level = value;
  for (let depth = 0; depth < MAX_DIMENSIONS; depth++) {
    found.push(numbersIn(call, level), unknownIf(call, level, kind.STRING | kind.DICT | kind.SET | kind.BYTEARRAY));
    // An instance that is no array may hold anything. What looping over an array gives is known already.
    level = call.element(call.derive(Op.Narrow, level, NESTING | kind.INSTANCE | kind.PARTIAL));
  }
  return call.union([...found, numbersIn(call, level), unknownIf(call, level, NESTING)]);
}

/** The items of an array whose `dtype` is this value: a name such as "f4", or a class such as `int`. */
export function itemsOfType(call: LibraryCall, dtype: number): number {
  const name = call.solver.literalText(dtype)?.replace(/^[<>=|]/, "");
  if (name !== undefined) {
    const kinds = ITEM_TYPE_NAMES.find(([pattern]) => pattern.test(name))?.[1];
    return kinds === undefined ? call.unknown() : call.constant(kinds);
  }
  const callable = kind.FUNCTION | kind.CLASS | kind.INSTANCE | kind.UNSEEN;
  const made = call.call(call.derive(Op.Narrow, dtype, callable), []);
  return call.union([
    numbersIn(call, made),
    unknownIf(call, made, kind.ANY_KIND & ~(kind.NUMBER | kind.INSTANCE)),
    unknownIf(call, dtype, kind.ANY_KIND & ~callable),
  ]);
}

/** An index or a shape: an integer, or a tuple or list with integers in it. Only what is written there is marked. */
export function needIntegers(solver: Solver, value: number): void {
  if (solver.op(value) === Op.Tuple) for (const item of solver.tupleItems(value)) solver.use(item, INTEGER);
  else if (solver.op(value) === Op.Container) solver.use(solver.containerElements(value), INTEGER);
  else solver.use(value, INTEGER);
}

/**
 * Arithmetic on an instance of the library gives another, whatever the other operand is. That says nothing of an array's
 * items, which are unknown unless the operands' kinds have settled them.
 */
export function doubtArrayArithmetic(solver: Solver): void {
  if (!solver.externalClasses.has(ARRAY_CLASS)) return;
  const isDoubtful = (operand: number): boolean =>
    !(solver.kinds(operand) & kind.NUMBER) || (solver.kinds(operand) & (kind.UNSEEN | kind.SEQUENCE)) !== 0;
  const pending: number[] = [];
  for (let slot = 1; slot < solver.slotCount; slot++)
    if (solver.op(slot) === Op.Binary && isArray(solver, slot)) pending.push(slot);
  // A doubt can travel back through a loop or a call, so there is a second look.
  for (const slot of [...pending, ...pending, ...pending]) {
    if (solver.kinds(slot) & (kind.FLOAT | kind.COMPLEX | kind.UNKNOWN)) continue;
    if (!isDoubtful(solver.left(slot)) && !isDoubtful(solver.right(slot))) continue;
    solver.addKinds(slot, kind.UNKNOWN);
    solver.propagate();
  }
}
