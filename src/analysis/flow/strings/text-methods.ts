// `__repr__` and its like give text. So does `__str__`, unless it served to pack an object: then it becomes `__bytes__`.
import { pointAt } from "../model/conversion-points.js";
import { Op } from "../model/facts.js";
import { ObjectKind } from "../model/heap.js";
import { ANY_KIND, BYTEARRAY, INSTANCE, STR, UNKNOWN } from "../model/kinds.js";
import { TEXT_TERMINAL } from "../model/solution.js";
import type { LinkedClass, Solver } from "../solving/state/solver.js";
import type { ConstraintBuilder } from "./constraint-builder.js";
import { Cost } from "./costs.js";

/** Gives the results whose type is settled at each `return`, and not by the edges into them. */
export function addTextMethods(builder: ConstraintBuilder, solver: Solver): Set<number> {
  const settled = new Set<number>();
  const enclosing: number[] = [];
  for (let slot = 1; slot < solver.writtenSlotCount; slot++) {
    const op = solver.op(slot);
    if (op === Op.Function) enclosing.push(solver.result(slot));
    else if (op === Op.Result) enclosing.pop();
    if (op !== Op.Show || !solver.isReturned(slot)) continue;
    const [value, result] = [solver.subject(slot), enclosing.at(-1)!];
    settled.add(result);
    if (solver.kinds(value) & STR && solver.name(result) === "__str__")
      builder.flow(slot, value, result, pointAt(slot, 0));
    else if (solver.kinds(value) & (STR | BYTEARRAY)) builder.require(slot, value, TEXT_TERMINAL, pointAt(slot, 0));
  }
  for (const linked of solver.classes) addClass(builder, solver, linked);
  return settled;
}

function addClass(builder: ConstraintBuilder, solver: Solver, linked: LinkedClass): void {
  const ancestors = linked.solved.order.map((id) => solver.classes[id]!);
  const [own, ...inherited] = ancestors.map((each) => resultsOf(solver, each, "__str__"));
  // The `__str__` of a string or an exception is also called where nobody asks for bytes.
  const mustBeText =
    solver.isPython3(linked.solved.slot) ||
    ancestors.some(
      ({ members, solved }) =>
        members.has(solver.idOf("__unicode__")) || /^builtins\.(?!object)/.test(solved.qualifiedName),
    );
  for (const result of resultsOf(solver, linked, "__repr__")) builder.require(result, result, TEXT_TERMINAL);
  const all = [...(own ?? []), ...inherited.flat()];
  for (const result of all) {
    builder.require(result, result, mustBeText ? TEXT_TERMINAL : all[0]!);
    if (own?.includes(result) && all.length === own.length)
      builder.prefer(result, result, TEXT_TERMINAL, Cost.Statement);
  }
}

function resultsOf(solver: Solver, { members }: LinkedClass, name: string): number[] {
  return solver
    .objectsOfKind(members.get(solver.idOf(name)) ?? 0, ObjectKind.Function)
    .map((object) => solver.result(solver.heap.functionSlot(object)))
    .filter((result) => solver.kinds(result) & STR);
}

/**
 * `str` of a `str` is that string, and `str` of an instance is what its `__str__` gives. Of anything else it is text,
 * unless a helper takes its place.
 */
export function addSpellings(builder: ConstraintBuilder, solver: Solver): void {
  for (const { call, value, method, result, point } of solver.strings.spellings) {
    const kinds = solver.kinds(value) & ANY_KIND;
    const isOwn = (solver.kinds(method) & STR) !== 0;
    if (kinds & (STR | BYTEARRAY)) builder.flow(call, value, result, point);
    if (isOwn) builder.prefer(call, method, result, Cost.ResultConversion);
    const isWritten = point !== 0 || isMapped(solver, call);
    if (isWritten && (kinds === STR || kinds === BYTEARRAY || (isOwn && kinds === INSTANCE))) continue;
    const takesHelper = isWritten && kinds & (STR | INSTANCE | UNKNOWN);
    builder.prefer(call, result, TEXT_TERMINAL, takesHelper ? Cost.Preference : Cost.Fault);
  }
}

/** Whether the call is one of those that `map(str, items)` makes. */
function isMapped(solver: Solver, call: number): boolean {
  const root = solver.rootOf(call);
  const isBuiltin = (slot: number, name: string): boolean =>
    solver.op(slot) === Op.Unbound && solver.name(slot) === name;
  return (
    solver.op(root) === Op.Call &&
    isBuiltin(solver.callee(root), "map") &&
    isBuiltin(solver.arguments(root)[0] ?? 0, "str")
  );
}
