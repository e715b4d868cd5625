// Gathers the constraints of a solved project: from what its calls require, from its operations, and from its edges.
import { operandOfPoint, pointAt, RESULT, slotOfPoint } from "../model/conversion-points.js";
import { Op } from "../model/facts.js";
import { EDGE_SIZE, type Graph } from "../model/graph.js";
import { ObjectKind } from "../model/heap.js";
import { IntList } from "../model/int-list.js";
import { ANY_KIND, BYTEARRAY, STR, STRING, UNICODE, UNKNOWN } from "../model/kinds.js";
import { type HeldMode, TEXT_TERMINAL } from "../model/solution.js";
import { CONVERTIBLE } from "../model/uses.js";
import { stringOfClass } from "../solving/state/builtin-subclasses.js";
import type { Solver } from "../solving/state/solver.js";
import { findBoundaries } from "./boundaries.js";
import { ConstraintBuilder } from "./constraint-builder.js";
import { Cost } from "./costs.js";
import { addFileConstraints } from "./files.js";
import { type LostString, pairLostContainers } from "./lost-containers.js";
import { addOperationConstraints } from "./operation-constraints.js";
import { addTypeTests } from "./type-tests.js";
import { joinUnseenFiles } from "./unseen-files.js";

export function collectConstraints(solver: Solver): { builder: ConstraintBuilder; heldModes: HeldMode[] } {
  requireConstructedStrings(solver);
  const builder = new ConstraintBuilder(solver);
  solver.strings.forEach(({ cause, first, second, point, isSoft }) => {
    if (isSoft) builder.prefer(cause, first, second, Cost.Preference);
    else builder.require(cause, first, second, point);
    if (point !== 0) builder.preferSameItems(cause, first, second);
  });
  for (let slot = 1, count = solver.slotCount; slot < count; slot++) addOperationConstraints(builder, slot);
  addSpellings(builder, solver);
  joinUnseenFiles(builder, solver);
  addTypeTests(builder, solver);
  const lost = pairLostContainers(solver);
  const heldModes = addFileConstraints(builder, solver, lost);
  const needs = findNeeds(builder, lost);
  const convertible = findBoundaries(solver);
  for (let edge = EDGE_SIZE; edge < solver.edgeEnd; edge += EDGE_SIZE) {
    const target = solver.target(edge);
    if (target !== 0) addFlow(builder, edge, needs[target]!, convertible);
  }
  for (let slot = 1, count = solver.slotCount; slot < count; slot++) {
    if (!passesOn(builder, slot)) continue;
    const tested = solver.subject(slot);
    // A test may show that what is otherwise known as `unicode` can be a `str`.
    if (solver.kinds(tested) & UNICODE && !(solver.kinds(tested) & STR))
      builder.prefer(slot, tested, slot, Cost.TypeTest);
    else if (needs[slot] === Need.EitherType) builder.flowIfBytes(slot, tested, slot);
    else builder.flow(slot, tested, slot);
  }
  return { builder, heldModes };
}

function requireConstructedStrings(solver: Solver): void {
  for (const { call, owner, value, point } of solver.strings.constructions)
    for (const object of solver.objectsOfKind(owner, ObjectKind.Class))
      solver.strings.requireSameStringType(call, value, stringOfClass(solver, solver.classOf(object)), point);
}

/** `str` of a `str` is that string, of either type. Of anything else it is text, unless a helper takes its place. */
function addSpellings(builder: ConstraintBuilder, solver: Solver): void {
  for (const { call, value, result, point } of solver.strings.spellings) {
    const kinds = solver.kinds(value) & ANY_KIND;
    if (kinds & (STR | BYTEARRAY)) builder.flow(call, value, result, point);
    if (kinds !== STR && kinds !== BYTEARRAY)
      builder.prefer(call, result, TEXT_TERMINAL, kinds & STR && point !== 0 ? Cost.Conversion : Cost.Fault);
  }
}

/** What becomes of the strings of a slot. */
const enum Need {
  /** They are only stored or passed on, so text and bytes can share it. */
  None,
  /** They can share it too: the code tests which it has. */
  EitherType,
  /** They are worked with. */
  OneType,
}

/** Joins each of the `lost` strings to its counterpart, where that has a need. */
function findNeeds(builder: ConstraintBuilder, lost: readonly LostString[]): Uint8Array {
  const { graph, constraints } = builder;
  const needs = new Uint8Array(graph.slotCount);
  const pending = new IntList();
  const mark = (node: number, need: Need): void => {
    if (node <= 0 || node >= needs.length || needs[node] !== Need.None) return;
    needs[node] = need;
    pending.push(node);
  };
  let next = 0;
  const spreadBack = (): void => {
    for (; next < pending.length; next++) {
      const slot = pending.items[next]!;
      for (let edge = graph.firstEdgeIn(slot); edge !== 0; edge = graph.nextEdgeIn(edge))
        mark(graph.source(edge), needs[slot]!);
      if (passesOn(builder, slot)) mark(graph.subject(slot), needs[slot]!);
    }
  };
  for (let each = 1, { end } = constraints; each < end; each++) {
    if (constraints.isOneWay(each)) continue;
    mark(constraints.from(each), Need.OneType);
    mark(constraints.to(each), Need.OneType);
  }
  spreadBack();
  for (const { string, kept } of lost) {
    if (needs[kept] !== Need.OneType) continue;
    builder.prefer(string, string, kept, Cost.Preference);
    mark(string, Need.OneType);
  }
  spreadBack();
  for (const slot of builder.toldApart) mark(graph.subject(slot), Need.EitherType);
  spreadBack();
  return needs;
}

/** Whether the slot is what a test lets through that does not tell `str` from `unicode`. */
function passesOn({ graph, toldApart }: ConstraintBuilder, slot: number): boolean {
  const op = graph.op(slot);
  return (op === Op.NarrowClass || op === Op.Narrow) && (graph.kinds(slot) & STR) !== 0 && !toldApart.has(slot);
}

/** An attribute can be converted where it is read, but not where it is imported or updated. */
function pointOf(graph: Graph, edge: number, need: Need): number {
  const target = graph.target(edge);
  const given = graph.conversionPoint(edge);
  if (graph.op(target) !== Op.Attribute) return given;
  return graph.has(target, CONVERTIBLE) && (given !== 0 || need === Need.OneType) ? pointAt(target, RESULT) : 0;
}

function addFlow(builder: ConstraintBuilder, edge: number, need: Need, convertible: ReadonlySet<number>): void {
  const { graph } = builder;
  const source = graph.source(edge);
  const kinds = graph.kinds(source);
  if (!(kinds & (STRING | UNKNOWN))) return;
  const target = graph.target(edge);
  const point = pointOf(graph, edge, need);
  const cause = slotOfPoint(point) || target;
  const outside = (slot: number, op: Op): number =>
    graph.op(slot) === op && convertible.has(slot) && graph.kinds(slot) & STR ? builder.boundaryOf(slot) : slot;
  if (need === Need.EitherType && kinds & STR) builder.flowIfBytes(cause, source, target, point);
  else if (kinds & STR && (need === Need.OneType || operandOfPoint(point) === RESULT))
    builder.flow(cause, outside(source, Op.Result), outside(target, Op.Parameter), point);
  else if (need === Need.EitherType) return;
  // Text and bytes that share a variable with a `str` are only a hint. Code that meets both tells them apart.
  else if (kinds & STRING || graph.op(source) === Op.Parameter || need === Need.OneType)
    builder.prefer(cause, source, target, Cost.Hint);
}
