// A class of numbers often has its arithmetic made by `exec` or by a library, and assigned to it afterwards.
import { ObjectKind } from "../../model/heap.js";
import { FUNCTION } from "../../model/kinds.js";
import { instanceObject } from "../state/hierarchy.js";
import type { Solver } from "../state/solver.js";

/** The methods that give a number of the class of their receiver. */
const CLOSED_METHODS: ReadonlySet<string> = new Set([
  ..."add sub mul div truediv mod pow".split(" ").flatMap((name) => [`__${name}__`, `__r${name}__`, `__i${name}__`]),
  ..."neg pos abs".split(" ").map((name) => `__${name}__`),
]);

const ROW = "generated.operator";

/** Takes each such method whose code cannot be seen to give another instance, as those of Decimal do. */
export function presumeGeneratedOperators(solver: Solver): void {
  for (const linked of solver.classesBySlot.values()) {
    for (const [name, field] of linked.fields) {
      if (!CLOSED_METHODS.has(solver.texts[name]!) || solver.kinds(field) & FUNCTION) continue;
      const receiver = solver.holding(linked.solved.slot, instanceObject(solver, linked, false));
      solver.addObject(field, solver.heap.newLibraryMethod(receiver, solver.idOf(ROW), field));
    }
  }
  solver.propagate();
}

/** Whether that stands in for what is unknown of the callee. */
export function isGeneratedOperator(solver: Solver, callee: number): boolean {
  return solver.objectsOfKind(callee, ObjectKind.LibraryMethod).some((method) => solver.heap.methodRow(method) === ROW);
}
