// A file that comes from outside the project carries one type too, in all the functions that it is passed to.
import { isNarrowing, Op } from "../model/facts.js";
import { INSTANCE, STR, UNKNOWN } from "../model/kinds.js";
import type { Solver } from "../solving/state/solver.js";
import type { UnseenFile } from "../solving/state/string-requirements.js";
import type { ConstraintBuilder } from "./constraint-builder.js";
import { Cost } from "./costs.js";

/** The methods that send a string out, whatever they are called on. */
export const WRITERS: ReadonlySet<string> = new Set(["write", "send", "sendall"]);

export function joinUnseenFiles(builder: ConstraintBuilder, solver: Solver): void {
  /** For each slot that such a file passes through: a string that is read from it or written to it. */
  const carried = new Map<number, number>();
  for (const { call, file, string } of [...solver.strings.unseenFiles, ...unseenWrites(solver)]) {
    if (!(solver.kinds(string) & STR)) continue;
    const reached = new Set([file]);
    for (const slot of reached) {
      const other = carried.get(slot);
      if (other !== undefined) {
        builder.prefer(call, string, other, Cost.Preference);
        continue;
      }
      // A file that is known has its own contents, and a `None` is shared by values with nothing else in common.
      if (!(solver.kinds(slot) & (UNKNOWN | INSTANCE)) || solver.op(slot) === Op.Unbound) continue;
      carried.set(slot, string);
      const op = solver.op(slot);
      if (isNarrowing(op)) reached.add(solver.subject(slot));
      else for (const source of solver.sourcesOf(slot)) reached.add(source);
    }
  }
}

function unseenWrites(solver: Solver): UnseenFile[] {
  const writes: UnseenFile[] = [];
  for (let call = 1; call < solver.writtenSlotCount; call++) {
    const method = solver.op(call) === Op.Call ? solver.callee(call) : 0;
    if (solver.op(method) !== Op.Attribute || !(solver.kinds(solver.subject(method)) & UNKNOWN)) continue;
    const [string] = solver.arguments(call);
    if (string !== undefined && WRITERS.has(solver.name(method)))
      writes.push({ call, file: solver.subject(method), string });
  }
  return writes;
}
