// What the project does with each class, as far as fixers ask.
import { Op } from "../model/facts.js";
import { ObjectKind } from "../model/heap.js";
import { COUNTED, GIVEN_TO_NEXT, RAISED, SHOWN } from "../model/uses.js";
import { ancestorsOf, isOfProject, noteMissedMethod } from "./state/hierarchy.js";
import type { LinkedClass, Solver } from "./state/solver.js";

/** Notes the special methods that `len`, `str` and printing ask of classic classes. */
export function markCountedClasses(solver: Solver): void {
  const note = (slot: number, method: string): void => {
    for (const linked of solver.instanceClasses(slot)) if (linked.solved.isClassic) noteMissedMethod(linked, method);
  };
  for (let slot = 1; slot < solver.writtenSlotCount; slot++) {
    if (solver.has(slot, COUNTED)) note(slot, "__len__");
    if (solver.has(slot, SHOWN)) note(slot, "__str__");
    const callee = solver.op(slot) === Op.Call ? solver.callee(slot) : 0;
    if (solver.op(callee) === Op.Unbound && /^(str|unicode)$/.test(solver.name(callee)))
      note(solver.arguments(slot)[0] ?? 0, "__str__");
  }
}

export function markRaisedClasses(solver: Solver): void {
  const mark = (slot: number, isOutermost: boolean): void => {
    for (const object of solver.objectsOf(slot)) {
      const kind = solver.heap.kindOf(object);
      if (kind === ObjectKind.Class || kind === ObjectKind.Instance) solver.classOf(object).solved.isRaised = true;
      else if (kind === ObjectKind.Tuple && isOutermost)
        for (const item of solver.heap.items(object)) mark(item, false);
    }
  };
  for (let slot = 1; slot < solver.writtenSlotCount; slot++) if (solver.has(slot, RAISED)) mark(slot, true);
}

export function markIterators(solver: Solver): void {
  const next = solver.idOf("next");
  const iter = solver.idOf("__iter__");
  const marked = new Set<LinkedClass>();
  for (let slot = 1; slot < solver.writtenSlotCount; slot++) {
    const isIterator =
      solver.has(slot, GIVEN_TO_NEXT) || (solver.op(slot) === Op.Result && solver.nameId(slot) === iter);
    if (isIterator) for (const linked of solver.instanceClasses(slot)) marked.add(linked);
  }
  // A method is renamed in all the classes that override it, or in none.
  for (const linked of marked) {
    linked.solved.isIterator = true;
    if (!isOfProject(linked)) continue;
    for (const id of linked.solved.subclasses) marked.add(solver.classes[id]!);
    for (const ancestor of ancestorsOf(solver, linked)) if (ancestor.members.has(next)) marked.add(ancestor);
  }
}
