// From a class to its instances, and back.
import { Op } from "../../model/facts.js";
import { ObjectKind } from "../../model/heap.js";
import { ANY_KIND, INSTANCE } from "../../model/kinds.js";
import { classNamedBy, classObject, instanceObject } from "../state/hierarchy.js";
import type { Solver } from "../state/solver.js";
import type { Delta } from "../state/worklist.js";

export function instanceOf(solver: Solver, { op, objects }: Delta): void {
  for (const object of objects) {
    const linked = classNamedBy(solver, object);
    if (linked) solver.addObject(op, instanceObject(solver, linked, true));
    if (solver.heap.kindOf(object) !== ObjectKind.Tuple || !solver.isWritten(op)) continue;
    for (const item of solver.heap.items(object)) solver.connect(solver.derive(op, Op.InstanceOf, item), op);
  }
}

export function classOf(solver: Solver, { op, kinds, objects }: Delta): void {
  if (kinds & ANY_KIND & ~INSTANCE) solver.addUnknown(op);
  for (const object of objects) {
    if (solver.heap.kindOf(object) === ObjectKind.Instance)
      solver.addObject(op, classObject(solver, solver.classOf(object), solver.heap.isOpen(object)));
  }
}

export function superOf(solver: Solver, { op, objects }: Delta): void {
  const { heap } = solver;
  for (const object of objects)
    if (heap.kindOf(object) === ObjectKind.Class) solver.addObject(op, heap.newSuper(heap.classId(object)));
}
