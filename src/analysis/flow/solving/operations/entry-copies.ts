// The entries of a dict keep their keys where they become attributes, or go on to another `**keywords`.

import { NO_POSITION, Op } from "../../model/facts.js";
import { ObjectKind } from "../../model/heap.js";
import { DICT, INSTANCE, PARTIAL, UNSEEN } from "../../model/kinds.js";
import type { EntryCopy, Solver } from "../state/solver.js";
import { entryOf } from "./containers.js";

/** `f(**source)`, where `keywords` is the dict of the callee's own `**`. `taken` are the names of its other parameters. */
export function forwardKeywords(
  solver: Solver,
  call: number,
  source: number,
  keywords: number,
  taken: readonly number[],
  filter: (value: number) => number,
): void {
  const unkeyed = solver.heap.unkeyedValues(keywords);
  const unseen = solver.derive(call, Op.Narrow, source, UNSEEN | INSTANCE | PARTIAL);
  solver.connect(filter(solver.derive(call, Op.Index, unseen, 0, NO_POSITION)), unkeyed);
  addCopy(solver, source, (key, value) => {
    if (!taken.includes(key)) solver.connect(filter(value), key === 0 ? unkeyed : entryOf(solver, call, keywords, key));
  });
}

/** Finds `x.__dict__.update(d)`, `x.__dict__ = d`, and a `setattr` for each key of `d`. */
export function findAttributeCopies(solver: Solver): void {
  const assign = (cause: number, object: number, source: number): void =>
    addCopy(
      solver,
      source,
      (key, value) => void (key !== 0 && solver.derive(cause, Op.SetAttribute, object, key, value)),
    );
  for (let slot = 1; slot < solver.writtenSlotCount; slot++) {
    const op = solver.op(slot);
    if (op === Op.SetAttribute && solver.name(slot) === "__dict__")
      assign(slot, solver.subject(slot), solver.assignedValue(slot));
    if (op !== Op.Call) continue;
    const callee = solver.callee(slot);
    if (isAttribute(solver, callee, "update") && isAttribute(solver, solver.subject(callee), "__dict__")) {
      const object = solver.subject(solver.subject(callee));
      for (const argument of solver.arguments(slot)) {
        const value = solver.argumentValue(argument);
        if (solver.op(argument) === Op.Keyword)
          solver.derive(slot, Op.SetAttribute, object, solver.nameId(argument), value);
        else assign(slot, object, value);
      }
    } else if (solver.op(callee) === Op.Unbound && solver.name(callee) === "setattr") {
      const [object = 0, name = 0, value = 0] = solver.arguments(slot);
      const source = dictOfEntry(solver, name, value);
      if (source !== 0) assign(slot, object, source);
    }
  }
}

function isAttribute(solver: Solver, slot: number, ...names: string[]): boolean {
  return solver.op(slot) === Op.Attribute && names.includes(solver.name(slot));
}

/** The dict of which these are a key and its value, or 0. */
function dictOfEntry(solver: Solver, key: number, value: number): number {
  if (solver.op(key) !== Op.Element) return 0;
  if (solver.op(value) === Op.Index) return solver.key(value) === key ? solver.subject(value) : 0;
  const pair = solver.subject(key);
  if (solver.op(value) !== Op.Element || solver.subject(value) !== pair || solver.op(pair) !== Op.Element) return 0;
  const items = solver.subject(pair);
  const isItems = solver.op(items) === Op.Call && isAttribute(solver, solver.callee(items), "items", "iteritems");
  return isItems && solver.position(key) === 0 ? solver.subject(solver.callee(items)) : 0;
}

function addCopy(solver: Solver, source: number, copy: EntryCopy["copy"]): void {
  solver.entryCopies.push({ source, copy, done: new Set() });
}

/** Propagates, and copies the entries that have come up, until there are no new ones. */
export function propagateWithEntries(solver: Solver): void {
  const { heap } = solver;
  for (let hasCopied = true; hasCopied;) {
    solver.propagate();
    hasCopied = false;
    for (const { source, copy, done } of solver.entryCopies) {
      for (const dict of solver.objectsOfKind(source, ObjectKind.Container)) {
        if (heap.valueKind(dict) !== DICT) continue;
        for (const [key, value] of [[0, heap.unkeyedValues(dict)] as const, ...(solver.entries.get(dict) ?? [])]) {
          if (done.has(value)) continue;
          done.add(value);
          copy(key, value);
          hasCopied = true;
        }
      }
    }
  }
}
