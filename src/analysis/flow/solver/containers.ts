import { NO_POSITION, Op } from "../model/facts.js";
import { Cell, Part, RESULT, siteOf, Sort } from "../model/graph.js";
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
} from "../model/kinds.js";
import { MOST_KEYED_ENTRIES, MOST_PLACED_ARGUMENTS } from "../model/limits.js";
import { CONVERTIBLE, ESCAPED, HASHED, INTEGER } from "../model/uses.js";
import type { News } from "./evaluate.js";
import type { Solver } from "./solver.js";

const HIDDEN = UNSEEN | PARTIAL;

/** Calls a special method on the instances among the values of the operation's first operand. */
export function callSpecial(solver: Solver, op: number, object: number, name: string, args: readonly number[]): number {
  return solver.callMethod(op, solver.derive(op, Op.Narrow, object, 0, ONLY_INSTANCES), name, args);
}

/** For Narrow, PARTIAL means that no test was made: something unknown is not taken for one of the kinds. */
export const ONLY_INSTANCES = INSTANCE | PARTIAL;

/** The slot of a dict's value under a literal key. */
export function entryOf(solver: Solver, op: number, dict: number, key: number): number {
  let entries = solver.keyed.get(dict);
  if (!entries) solver.keyed.set(dict, (entries = new Map()));
  let entry = entries.get(key);
  if (entry === undefined) {
    if (entries.size >= 2 * MOST_KEYED_ENTRIES) return solver.part(dict, Part.B);
    entries.set(key, (entry = solver.store(op)));
    solver.connect(solver.part(dict, Part.B), entry);
    solver.connect(entry, solver.part(dict, Part.C));
  }
  return entry;
}

/** The tuple of a `*rest`. Like a dict by its keys, it knows its first items by position. */
export function restTuple(solver: Solver, parameter: number): number {
  const all = solver.store(parameter);
  const unplaced = solver.store(parameter);
  solver.connect(unplaced, all);
  return solver.addObject(Sort.Container, TUPLE, all, unplaced, all);
}

function isRestTuple(solver: Solver, object: number): boolean {
  return solver.part(object, Part.Kind) === TUPLE && solver.part(object, Part.B) !== 0;
}

/** The slot of what a container, other than a dict, holds at a position. */
export function placeIn(solver: Solver, op: number, container: number, position: number): number {
  const isPlaced = position >= 0 && position < MOST_PLACED_ARGUMENTS && isRestTuple(solver, container);
  return isPlaced ? entryOf(solver, op, container, position) : solver.part(container, Part.A);
}

function literalKey(solver: Solver, key: number): number {
  return solver.op(key) === Op.Constant ? solver.get(key, Cell.B) : 0;
}

function readItems(solver: Solver, op: number, tuple: number, position: number): void {
  const items = solver.itemsOf(tuple);
  const site = siteOf(solver.has(op, CONVERTIBLE) ? op : 0, RESULT);
  if (position !== NO_POSITION) solver.connect(items.at(position) ?? 0, op, site);
  else for (const item of items) solver.connect(item, op);
}

export function readIndex(solver: Solver, { op, source, kinds, objects }: News): void {
  const key = solver.get(op, Cell.B);
  solver.give(op, elementKinds(kinds));
  for (const object of objects) {
    const sort = solver.sort(object);
    if (sort === Sort.Tuple) readItems(solver, op, object, solver.get(op, Cell.C));
    if (sort !== Sort.Container) continue;
    if (solver.part(object, Part.Kind) !== DICT) {
      solver.connect(placeIn(solver, op, object, solver.get(op, Cell.C)), op);
      continue;
    }
    const text = literalKey(solver, key);
    solver.connect(text ? entryOf(solver, op, object, text) : solver.part(object, Part.C), op);
    solver.tie(key, solver.part(object, Part.A));
  }
  noteKey(solver, key, source);
  if (kinds & INSTANCE) solver.connect(callSpecial(solver, op, source, "__getitem__", [key]), op);
  if (kinds & HIDDEN) solver.giveUnknown(op);
}

function noteKey(solver: Solver, key: number, container: number): void {
  const kinds = solver.kinds(container);
  if (kinds & DICT) solver.use(key, HASHED);
  else if (kinds & SEQUENCE && !(kinds & INSTANCE)) solver.use(key, INTEGER);
}

export function readSlice(solver: Solver, { op, source, kinds, objects }: News): void {
  solver.give(op, kinds & (STRING | BYTEARRAY));
  const from = solver.get(op, Cell.B);
  const to = solver.get(op, Cell.C);
  for (const object of objects) {
    const sort = solver.sort(object);
    if (sort === Sort.Container) {
      const isShifted = from !== 0 && isRestTuple(solver, object) && solver.get(op, Cell.FirstIn) === 0;
      const items = solver.part(object, Part.A);
      solver.giveObject(op, isShifted ? solver.container(op, TUPLE, items) : object);
    }
    // A file that can be sliced is a memory map.
    if (sort === Sort.Stream && solver.kinds(source) === (solver.kinds(source) & ~STRING))
      solver.connect(solver.part(object, Part.A), op);
    if (sort !== Sort.Tuple) continue;
    const items = solver.itemsOf(object);
    const kept = from === NO_POSITION || to === NO_POSITION ? undefined : items.slice(from, to);
    if (kept?.length === items.length) {
      solver.giveObject(op, object);
    } else if (kept) {
      solver.giveObject(op, solver.addObject(Sort.Tuple, TUPLE, solver.list(kept)));
    } else if (kinds & TUPLE) {
      solver.giveObject(op, solver.container(op, TUPLE, solver.derive(op, Op.Element, source, 0, NO_POSITION)));
      kinds &= ~TUPLE;
    }
  }
  if (kinds & INSTANCE) {
    const slice = solver.constant(op, INSTANCE);
    solver.connect(callSpecial(solver, op, source, "__getitem__", [slice]), op);
    solver.connect(callSpecial(solver, op, source, "__getslice__", []), op);
  }
  if (kinds & HIDDEN) solver.giveUnknown(op);
}

export function writeIndex(solver: Solver, { op, source, kinds, objects }: News): void {
  const key = solver.get(op, Cell.B);
  const value = solver.get(op, Cell.C);
  for (const object of objects) {
    if (solver.sort(object) !== Sort.Container) continue;
    if (value === 0) {
      if (solver.part(object, Part.Kind) === DICT) solver.tie(key, solver.part(object, Part.A));
      continue;
    }
    if (solver.part(object, Part.Kind) !== DICT) {
      solver.connect(value, solver.part(object, Part.A));
      continue;
    }
    const text = literalKey(solver, key);
    solver.connect(key, solver.part(object, Part.A));
    solver.connect(value, text ? entryOf(solver, op, object, text) : solver.part(object, Part.B));
  }
  noteKey(solver, key, source);
  if (kinds & INSTANCE) callSpecial(solver, op, source, value === 0 ? "__delitem__" : "__setitem__", [key, value]);
  if (kinds & HIDDEN) solver.use(value, ESCAPED);
}

export function addElement(solver: Solver, { op, objects }: News): void {
  for (const object of objects) {
    if (solver.sort(object) === Sort.Container) solver.connect(solver.get(op, Cell.B), solver.part(object, Part.A));
  }
}

export function testMembership(solver: Solver, { op, source, kinds }: News): void {
  if (kinds & INSTANCE) callSpecial(solver, op, source, "__contains__", [solver.get(op, Cell.B)]);
}

export function readElement(solver: Solver, { op, source, kinds, objects }: News): void {
  solver.give(op, elementKinds(kinds));
  for (const object of objects) {
    const sort = solver.sort(object);
    if (sort === Sort.Tuple) readItems(solver, op, object, solver.get(op, Cell.C));
    else if (sort === Sort.Container) solver.connect(placeIn(solver, op, object, solver.get(op, Cell.C)), op);
    else if (sort === Sort.Stream) solver.connect(solver.part(object, Part.A), op);
  }
  if (kinds & INSTANCE && solver.get(op, Cell.B) === 0) {
    const iterator = callSpecial(solver, op, source, "__iter__", []);
    // With b set, this element is not looked for in instances again.
    solver.connect(solver.derive(op, Op.Element, iterator, 1, NO_POSITION), op);
    solver.connect(callSpecial(solver, op, iterator, "next", []), op);
  }
  if (kinds & HIDDEN) solver.giveUnknown(op);
}

/** One that the library defines nearly always gives the object itself. */
function definesEnter(solver: Solver, instance: number): boolean {
  const name = solver.strings.idOf("__enter__");
  return solver.classes[solver.part(instance, Part.A)]!.solved.order.some((id) =>
    solver.classes[id]!.members.has(name),
  );
}

export function enter(solver: Solver, { op, source, kinds, objects }: News): void {
  for (const object of objects) {
    const sort = solver.sort(object);
    // A generator that is entered has been through `contextmanager`.
    if (sort === Sort.Container) solver.connect(solver.part(object, Part.A), op);
    else if (sort === Sort.Stream) solver.giveObject(op, object);
    else if (sort === Sort.Instance && !definesEnter(solver, object)) solver.giveObject(op, object);
  }
  if (kinds & INSTANCE) solver.connect(callSpecial(solver, op, source, "__enter__", []), op);
  if (kinds & UNKNOWN) solver.giveUnknown(op);
}
