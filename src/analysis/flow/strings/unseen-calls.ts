// Where the solver loses sight of a string, what is known nearby still tips the balance.
import { guessedRow } from "../library/signatures.js";
import { Op, Role } from "../model/facts.js";
import { ObjectKind } from "../model/heap.js";
import { FUNCTION, PARTIAL, STR, UNKNOWN } from "../model/kinds.js";
import { MAX_SEARCHED_CLASSES } from "../model/limits.js";
import { TEXT_TERMINAL } from "../model/solution.js";
import type { Solver } from "../solving/state/solver.js";
import type { ConstraintBuilder } from "./constraint-builder.js";
import { Cost } from "./costs.js";
import { WRITERS } from "./unseen-files.js";

const RESULT_PLACE = -1;

export function addUnseenCalls(builder: ConstraintBuilder, solver: Solver): void {
  /** By a method's name and a place in its signature: a node that stands for that in all the project's classes. */
  const nodes = new Map<string, number>();
  const nodeFor = (method: number, place: number): number => {
    const key = `${solver.nameId(method)} ${place}`;
    let node = nodes.get(key);
    if (node !== undefined) return node;
    const strings = placesInMethods(solver, solver.nameId(method), place).flatMap((slot) => stringsOf(solver, slot));
    nodes.set(key, (node = strings.length === 0 ? 0 : builder.constraints.newNode()));
    for (const string of strings) builder.prefer(string, string, node, Cost.Hint);
    return node;
  };
  for (let slot = 1; slot < solver.writtenSlotCount; slot++) {
    preferTextIfLost(builder, solver, slot);
    const method = solver.op(slot) === Op.Call ? solver.callee(slot) : 0;
    if (solver.op(method) !== Op.Attribute || !(solver.kinds(method) & (UNKNOWN | PARTIAL))) continue;
    // A name that builtins have says little. But a project has its own stand-ins for files and sockets.
    if (guessedRow(solver.name(method)) !== undefined && !WRITERS.has(solver.name(method))) continue;
    if (!solver.classesByAttribute.has(solver.nameId(method))) continue;
    builder.prefer(slot, slot, nodeFor(method, RESULT_PLACE), Cost.Hint);
    solver.arguments(slot).forEach((argument, place) => {
      for (const string of stringsOf(solver, argument)) builder.prefer(slot, string, nodeFor(method, place), Cost.Hint);
    });
  }
}

/** The result, or one parameter after `self`, of each method of this name. */
function placesInMethods(solver: Solver, name: number, place: number): number[] {
  const owners = solver.classesByAttribute.get(name)!;
  return (owners.length > MAX_SEARCHED_CLASSES ? [] : owners)
    .flatMap(({ members }) => solver.objectsOf(members.get(name) ?? 0))
    .filter(
      (object) => solver.heap.valueKind(object) === FUNCTION && solver.heap.kindOf(object) !== ObjectKind.LibraryMethod,
    )
    .map((object) => solver.heap.functionSlot(object))
    .flatMap((fn) =>
      place === RESULT_PLACE
        ? solver.result(fn)
        : (solver.parameters(fn).filter((each) => solver.role(each) === Role.Positional)[place] ?? []),
    );
}

/** The value if it is a string, or what it carries if it is a file. */
function stringsOf(solver: Solver, slot: number): number[] {
  const [stream] = solver.objectsOfKind(slot, ObjectKind.Stream);
  return [slot, stream === undefined ? 0 : solver.heap.elements(stream)].filter((each) => solver.kinds(each) & STR);
}

/** Whoever reads what is stored in something unknown is converted as if that were text. */
function preferTextIfLost(builder: ConstraintBuilder, solver: Solver, slot: number): void {
  const op = solver.op(slot);
  const isStore = (op === Op.SetAttribute || op === Op.SetIndex) && solver.kinds(solver.subject(slot)) & UNKNOWN;
  const isSetattr =
    op === Op.Call && solver.op(solver.callee(slot)) === Op.Unbound && solver.name(solver.callee(slot)) === "setattr";
  const value = isStore ? solver.assignedValue(slot) : isSetattr ? (solver.arguments(slot)[2] ?? 0) : 0;
  if (solver.op(value) === Op.Call && solver.kinds(value) & STR) builder.prefer(slot, value, TEXT_TERMINAL, Cost.Hint);
}
