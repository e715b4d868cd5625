// A subclass that the project never uses is there to be used in the place of its siblings, by the same callers.
import { Op, Role } from "../model/facts.js";
import { NUMBER, PARTIAL } from "../model/kinds.js";
import { REACHED } from "../model/uses.js";
import type { Solver } from "./state/solver.js";

/** Adds, to the unknown parameters of an override that nothing calls, the numbers that its other versions get. */
export function lendNumbersToOverrides(solver: Solver): void {
  for (const versions of parametersByMethod(solver)) {
    const unreached = versions.filter((parameter) => !solver.has(parameter, REACHED));
    if (unreached.length === 0 || unreached.length === versions.length) continue;
    const passed = solver.addSlot(0);
    for (const parameter of versions) if (solver.has(parameter, REACHED)) solver.connect(parameter, passed);
    const numbers = solver.derive(0, Op.Narrow, passed, NUMBER | PARTIAL);
    for (const parameter of unreached) solver.connect(numbers, parameter);
  }
}

/** The parameters that have one place in the versions of one method, in all the classes below its first definer. */
function parametersByMethod(solver: Solver): Iterable<number[]> {
  const groups = new Map<string, number[]>();
  for (const { members, solved } of solver.classesBySlot.values()) {
    if (solved.subclasses.length === 0 && !solved.bases.some((id) => solver.classes[id]!.solved.slot !== 0)) continue;
    for (const [name, member] of members) {
      // Each constructor has parameters of its own.
      if (solver.op(member) !== Op.Function || solver.texts[name]!.startsWith("__")) continue;
      const definer = solved.order.findLast((id) => solver.classes[id]!.members.has(name));
      const parameters = solver.parameters(member);
      parameters.forEach((parameter, place) => {
        if (solver.role(parameter) !== Role.Positional || solver.parameterDefault(parameter) !== 0) return;
        const key = `${definer} ${name} ${place}/${parameters.length}`;
        if (!groups.get(key)?.push(parameter)) groups.set(key, [parameter]);
      });
    }
  }
  return groups.values();
}
