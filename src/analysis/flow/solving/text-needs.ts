// What Python itself takes only as text, whichever function is called.
import { pointAt } from "../model/conversion-points.js";
import { NO_POSITION, Op } from "../model/facts.js";
import { ObjectKind } from "../model/heap.js";
import { DICT, PARTIAL } from "../model/kinds.js";
import { ancestorsOf, inheritsMember } from "./state/hierarchy.js";
import type { Solver } from "./state/solver.js";

export function requireTextInCalls(solver: Solver): void {
  for (let slot = 1; slot < solver.writtenSlotCount; slot++) {
    if (solver.op(slot) !== Op.Call) continue;
    const args = solver.arguments(slot);
    for (const argument of args) {
      if (solver.op(argument) !== Op.DoubleStar) continue;
      const keywords = solver.derive(slot, Op.Narrow, solver.argumentValue(argument), DICT | PARTIAL);
      solver.strings.requireText(slot, solver.derive(slot, Op.Element, keywords, NO_POSITION));
    }
    const isMessage = args.length === 1 && solver.argumentValue(args[0]!) === args[0];
    if (isMessage && makesPlainException(solver, slot)) solver.strings.requireText(slot, args[0]!, pointAt(slot, 0));
  }
  solver.propagate();
}

/** Of a class of the project that leaves its arguments to the builtin exception. */
function makesPlainException(solver: Solver, call: number): boolean {
  const classes = solver.objectsOfKind(solver.callee(call), ObjectKind.Class).map((each) => solver.classOf(each));
  return (
    classes.length > 0 &&
    classes.every(
      (linked) =>
        !linked.solved.hasUnknownBase &&
        !["__init__", "__str__"].some((name) => inheritsMember(solver, linked, name)) &&
        ancestorsOf(solver, linked).some(({ solved }) => solved.qualifiedName === "builtins.BaseException"),
    )
  );
}
