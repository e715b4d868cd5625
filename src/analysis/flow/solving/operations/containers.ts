// Subscripts, slices, loops and `with`.
import { pointAt, RESULT } from "../../model/conversion-points.js";
import { NO_POSITION, Op } from "../../model/facts.js";
import { ObjectKind } from "../../model/heap.js";
import {
  BYTEARRAY,
  DICT,
  elementKinds,
  INSTANCE,
  PARTIAL,
  SEQUENCE,
  STRING,
  TUPLE,
  UNKNOWN,
  UNSEEN,
} from "../../model/kinds.js";
import { MAX_KEYED_ENTRIES, MAX_PLACED_ARGUMENTS } from "../../model/limits.js";
import { CONVERTIBLE, ESCAPED, HASHED, INTEGER } from "../../model/uses.js";
import { inheritsMember } from "../state/hierarchy.js";
import type { Solver } from "../state/solver.js";
import type { Delta } from "../state/worklist.js";

const HIDDEN = UNSEEN | PARTIAL;

/** The slot of a dict's value under a literal key. */
export function entryOf(solver: Solver, cause: number, dict: number, key: number): number {
  const { heap } = solver;
  let entries = solver.entries.get(dict);
  if (!entries) solver.entries.set(dict, (entries = new Map()));
  let entry = entries.get(key);
  if (entry === undefined) {
    if (entries.size >= 2 * MAX_KEYED_ENTRIES) return heap.unkeyedValues(dict);
    entries.set(key, (entry = solver.store(cause)));
    solver.connect(heap.unkeyedValues(dict), entry);
    solver.connect(entry, heap.allValues(dict));
  }
  return entry;
}

/** The tuple of a `*rest`. Like a dict by its keys, it knows its first items by position. */
export function newRestTuple(solver: Solver, parameter: number): number {
  const all = solver.store(parameter);
  const unplaced = solver.store(parameter);
  solver.connect(unplaced, all);
  return solver.heap.newContainer(TUPLE, all, unplaced, all);
}

function isRestTuple({ heap }: Solver, container: number): boolean {
  return heap.valueKind(container) === TUPLE && heap.unkeyedValues(container) !== 0;
}

/** The slot of what a container, other than a dict, holds at a position. */
export function itemAt(solver: Solver, cause: number, container: number, position: number): number {
  const isPlaced = position >= 0 && position < MAX_PLACED_ARGUMENTS && isRestTuple(solver, container);
  return isPlaced ? entryOf(solver, cause, container, position) : solver.heap.elements(container);
}

function literalKey(solver: Solver, key: number): number {
  return solver.op(key) === Op.Constant ? solver.constantTextId(key) : 0;
}

function readTuple(solver: Solver, op: number, tuple: number): void {
  const items = solver.heap.items(tuple);
  const position = solver.position(op);
  const point = pointAt(solver.has(op, CONVERTIBLE) ? op : 0, RESULT);
  if (position !== NO_POSITION) solver.connect(items.at(position) ?? 0, op, point);
  else for (const item of items) solver.connect(item, op);
}

export function readIndex(solver: Solver, { op, subject, kinds, objects }: Delta): void {
  const { heap } = solver;
  const key = solver.key(op);
  solver.addKinds(op, elementKinds(kinds));
  for (const object of objects) {
    if (heap.kindOf(object) === ObjectKind.Tuple) readTuple(solver, op, object);
    if (heap.kindOf(object) !== ObjectKind.Container) continue;
    if (heap.valueKind(object) !== DICT) {
      solver.connect(itemAt(solver, op, object, solver.position(op)), op);
      continue;
    }
    const text = literalKey(solver, key);
    solver.connect(text ? entryOf(solver, op, object, text) : heap.allValues(object), op);
    solver.strings.requireSameStringType(op, key, heap.elements(object));
  }
  noteKeyUse(solver, key, subject);
  if (kinds & INSTANCE) solver.connect(solver.callSpecialMethod(op, subject, "__getitem__", [key]), op);
  if (kinds & HIDDEN) solver.addUnknown(op);
}

function noteKeyUse(solver: Solver, key: number, container: number): void {
  const kinds = solver.kinds(container);
  if (kinds & DICT) solver.use(key, HASHED);
  else if (kinds & SEQUENCE && !(kinds & INSTANCE)) solver.use(key, INTEGER);
}

export function readSlice(solver: Solver, { op, subject, kinds, objects }: Delta): void {
  const { heap } = solver;
  solver.addKinds(op, kinds & (STRING | BYTEARRAY));
  const start = solver.sliceStart(op);
  const end = solver.sliceEnd(op);
  let needsLooseTuple = (kinds & TUPLE) !== 0;
  for (const object of objects) {
    const kind = heap.kindOf(object);
    if (kind === ObjectKind.Container) {
      const isShifted = start !== 0 && isRestTuple(solver, object) && solver.firstEdgeIn(op) === 0;
      solver.addObject(op, isShifted ? solver.newContainer(op, TUPLE, heap.elements(object)) : object);
    }
    // A file that can be sliced is a memory map.
    if (kind === ObjectKind.Stream && !(solver.kinds(subject) & STRING)) solver.connect(heap.elements(object), op);
    if (kind !== ObjectKind.Tuple) continue;
    const items = heap.items(object);
    const kept = start === NO_POSITION || end === NO_POSITION ? undefined : items.slice(start, end);
    if (kept) {
      solver.addObject(op, kept.length === items.length ? object : heap.newTuple(solver.list(kept)));
    } else if (needsLooseTuple) {
      solver.addObject(op, solver.newContainer(op, TUPLE, solver.derive(op, Op.Element, subject, NO_POSITION)));
      needsLooseTuple = false;
    }
  }
  if (kinds & INSTANCE) {
    const slice = solver.constant(op, INSTANCE);
    solver.connect(solver.callSpecialMethod(op, subject, "__getitem__", [slice]), op);
    solver.connect(solver.callSpecialMethod(op, subject, "__getslice__", []), op);
  }
  if (kinds & HIDDEN) solver.addUnknown(op);
}

export function writeIndex(solver: Solver, { op, subject, kinds, objects }: Delta): void {
  const { heap } = solver;
  const key = solver.key(op);
  const value = solver.assignedValue(op);
  const isDeletion = value === 0;
  for (const object of objects) {
    if (heap.kindOf(object) !== ObjectKind.Container) continue;
    if (heap.valueKind(object) !== DICT) {
      solver.connect(value, heap.elements(object));
    } else if (isDeletion) {
      solver.strings.requireSameStringType(op, key, heap.elements(object));
    } else {
      const text = literalKey(solver, key);
      solver.connect(key, heap.elements(object));
      solver.connect(value, text ? entryOf(solver, op, object, text) : heap.unkeyedValues(object));
    }
  }
  noteKeyUse(solver, key, subject);
  if (kinds & INSTANCE) solver.callSpecialMethod(op, subject, isDeletion ? "__delitem__" : "__setitem__", [key, value]);
  if (kinds & HIDDEN) solver.use(value, ESCAPED);
}

export function addElement(solver: Solver, { op, objects }: Delta): void {
  const { heap } = solver;
  for (const object of objects)
    if (heap.kindOf(object) === ObjectKind.Container) solver.connect(solver.item(op), heap.elements(object));
}

export function testMembership(solver: Solver, { op, subject, kinds }: Delta): void {
  if (kinds & INSTANCE) solver.callSpecialMethod(op, subject, "__contains__", [solver.item(op)]);
}

export function readElement(solver: Solver, { op, subject, kinds, objects }: Delta): void {
  const { heap } = solver;
  solver.addKinds(op, elementKinds(kinds));
  for (const object of objects) {
    const kind = heap.kindOf(object);
    if (kind === ObjectKind.Tuple) readTuple(solver, op, object);
    else if (kind === ObjectKind.Container) solver.connect(itemAt(solver, op, object, solver.position(op)), op);
    else if (kind === ObjectKind.Stream) solver.connect(heap.elements(object), op);
  }
  if (kinds & INSTANCE && !solver.skipsInstances(op)) {
    const iterator = solver.callSpecialMethod(op, subject, "__iter__", []);
    // An `__iter__` that returns its own instance would have this go on for ever.
    const skipsInstances = 1;
    solver.connect(solver.derive(op, Op.Element, iterator, NO_POSITION, skipsInstances), op);
    solver.connect(solver.callSpecialMethod(op, iterator, "next", []), op);
  }
  if (kinds & HIDDEN) solver.addUnknown(op);
}

export function enter(solver: Solver, { op, subject, kinds, objects }: Delta): void {
  const { heap } = solver;
  for (const object of objects) {
    const kind = heap.kindOf(object);
    // A generator that is entered has been through `contextmanager`.
    if (kind === ObjectKind.Container) solver.connect(heap.elements(object), op);
    // An `__enter__` of the library nearly always gives the object itself.
    const isOwn = kind === ObjectKind.Instance && inheritsMember(solver, solver.classOf(object), "__enter__");
    if (kind === ObjectKind.Stream || (kind === ObjectKind.Instance && !isOwn)) solver.addObject(op, object);
  }
  if (kinds & INSTANCE) solver.connect(solver.callSpecialMethod(op, subject, "__enter__", []), op);
  if (kinds & UNKNOWN) solver.addUnknown(op);
}
