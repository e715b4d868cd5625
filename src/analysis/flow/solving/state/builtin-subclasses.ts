// An instance of a subclass of `dict`, `list`, `str` or `file` is also such a container, string or file.
import { Origin } from "../../model/facts.js";
import { DICT, INFERRED, LIST, SET, STR, UNICODE } from "../../model/kinds.js";
import { ancestorsOf, isOfProject } from "./hierarchy.js";
import type { LinkedClass, Solver } from "./solver.js";

const NEW_CONTENTS: Readonly<Record<string, (solver: Solver, cause: number) => number>> = {
  dict: (solver, cause) => solver.filledContainer(cause, DICT, 0, 0),
  list: (solver, cause) => solver.filledContainer(cause, LIST, 0),
  set: (solver, cause) => solver.filledContainer(cause, SET, 0),
  str: (solver, cause) => solver.constant(cause, STR | INFERRED, Origin.Subclass),
  unicode: (solver, cause) => solver.constant(cause, UNICODE),
  // A subclass of `file` becomes one of `io.FileIO`.
  file: (solver, cause) => newStream(solver, cause, Origin.Data),
  buffer: (solver, cause) => newStream(solver, cause, Origin.Buffer),
};

function newStream(solver: Solver, cause: number, origin: Origin): number {
  return solver.holding(cause, solver.heap.newStream(solver.constant(cause, STR, origin), solver.idOf(""), cause));
}

/**
 * The slot of what an instance is as the `builtin` behind `base`. All the classes below the one that names that base
 * share it.
 */
export function builtinPartOf(solver: Solver, linked: LinkedClass, base: LinkedClass, builtin: string): number {
  const isBelowBase = (each: LinkedClass): boolean => isOfProject(each) && each.solved.order.includes(base.id);
  const { solved } = ancestorsOf(solver, linked).findLast(isBelowBase) ?? linked;
  const isText = builtin === "str" && solver.isAsWritten && solver.isPython3(solved.slot);
  const isBuffer = base.solved.qualifiedName === "StringIO.StringIO";
  return (solved.contents ||= NEW_CONTENTS[isText ? "unicode" : isBuffer ? "buffer" : builtin]!(solver, solved.slot));
}

/** The class `str`, if this one descends from it. */
export function strBaseOf(solver: Solver, linked: LinkedClass): LinkedClass | undefined {
  const base = solver.externalClasses.get("builtins.str");
  return base && linked.solved.order.includes(base.id) ? base : undefined;
}

/** For a subclass of Python 2's `str`: the string that its instances are. 0 for any other class. */
export function stringOfClass(solver: Solver, linked: LinkedClass): number {
  const base = strBaseOf(solver, linked);
  const isOne = base && isOfProject(linked);
  return isOne && !solver.isPython3(linked.solved.slot) ? builtinPartOf(solver, linked, base, "str") : 0;
}
