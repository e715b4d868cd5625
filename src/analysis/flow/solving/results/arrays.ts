// The arrays of numpy. Each has the kinds of its items beside its class, and so divides as they do.
import { ARRAY_CLASS } from "../../library/stub-classes.js";
import { Op } from "../../model/facts.js";
import * as kind from "../../model/kinds.js";
import { MAX_FOLLOWED_OPERATIONS } from "../../model/limits.js";
import { INTEGER } from "../../model/uses.js";
import type { LinkedModule, Solver } from "../state/solver.js";
import type { LibraryCall } from "./library-call.js";

/** How deep in lists the numbers of a new array are looked for. */
const MAX_DIMENSIONS = 3;
const NESTING = kind.LIST | kind.TUPLE | kind.VIEW | kind.ITERATOR;

const MAX_PASSES = 3;
const MAKES_ARRAYS: ReadonlySet<Op> = new Set([Op.Binary, Op.Call, Op.NarrowClass, Op.InstanceOf]);
const ARRAY_PACKAGE = /^(numpy|scipy|pylab|matplotlib|pandas|sklearn|skimage|cv2)(\.|$)/;
const IMPORTS_ARRAYS = new WeakMap<LinkedModule, boolean>();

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

/**
 * An index or a shape may be a tuple, a mask or a name, and so tells nothing of an unknown value. But a quotient in it is
 * one of integers.
 */
export function needWholeQuotients(solver: Solver, start: number): void {
  const reached = new Set([start]);
  for (const slot of reached) {
    const op = solver.op(slot);
    if (reached.size > MAX_FOLLOWED_OPERATIONS) return;
    if (op === Op.Binary && solver.operator(slot) === "/") solver.use(slot, INTEGER);
    else if (op === Op.Binary && "+-*".includes(solver.operator(slot)))
      reached.add(solver.left(slot)).add(solver.right(slot));
    else if (op === Op.Tuple) for (const item of solver.tupleItems(slot)) reached.add(item);
    else if (op === Op.Container) reached.add(solver.containerElements(slot));
    else if (op === Op.Merge && solver.isWritten(slot))
      for (const source of solver.sourcesOf(slot)) reached.add(source);
  }
}

/** Whether an attribute of something unknown may be taken for that of an array there. */
export function isAmongArrays(solver: Solver, op: number): boolean {
  const module = solver.moduleOf(op);
  if (!module) return false;
  let answer = IMPORTS_ARRAYS.get(module);
  if (answer === undefined) {
    answer = false;
    for (let slot = module.base + 1; slot < module.end && !answer; slot++)
      answer = solver.op(slot) === Op.Import && ARRAY_PACKAGE.test(solver.name(slot));
    IMPORTS_ARRAYS.set(module, answer);
  }
  return answer;
}

/**
 * An array of whose items nothing is known has only its class, and would pass for one of ints once it meets an int. So
 * it is made unknown as well.
 */
export function doubtArrays(solver: Solver): void {
  if (!solver.externalClasses.has(ARRAY_CLASS)) return;
  const pending: number[] = [];
  for (let slot = 1; slot < solver.slotCount; slot++)
    if (MAKES_ARRAYS.has(solver.op(slot)) && isArray(solver, slot)) pending.push(slot);
  // A doubt can travel back through a loop or a call.
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    for (const slot of pending) {
      if (solver.kinds(slot) & (kind.FLOAT | kind.COMPLEX | kind.UNKNOWN) || !hasDoubtfulItems(solver, slot)) continue;
      solver.addKinds(slot, kind.UNKNOWN);
      solver.propagate();
    }
  }
}

function hasDoubtfulItems(solver: Solver, slot: number): boolean {
  const isDoubtful = (each: number): boolean =>
    !(solver.kinds(each) & kind.NUMBER) || (solver.kinds(each) & (kind.UNSEEN | kind.SEQUENCE)) !== 0;
  if (solver.op(slot) === Op.Binary) return isDoubtful(solver.left(slot)) || isDoubtful(solver.right(slot));
  if (solver.op(slot) === Op.NarrowClass) return isDoubtful(solver.subject(slot));
  return !(solver.kinds(slot) & kind.NUMBER);
}
