// Gathers the constraints of a solved project: from what its calls require, from its operations, and from its edges.
import { operandOfPoint, pointAt, RESULT, slotOfPoint } from "../model/conversion-points.js";
import { isNarrowing, Op } from "../model/facts.js";
import { EDGE_SIZE, type Graph } from "../model/graph.js";
import { ObjectKind } from "../model/heap.js";
import { IntList } from "../model/int-list.js";
import { NUMBER, STR, STRING, UNICODE, UNKNOWN } from "../model/kinds.js";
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
import { findPassThroughs } from "./pass-throughs.js";
import { addUnicodeOperands, keepUnicodeForTests } from "./real-unicode.js";
import { addSpellings, addTextMethods } from "./text-methods.js";
import { addTypeTests } from "./type-tests.js";
import { addUnseenCalls } from "./unseen-calls.js";
import { joinUnseenFiles } from "./unseen-files.js";

export function collectConstraints(solver: Solver): { builder: ConstraintBuilder; heldModes: HeldMode[] } {
  addLateRequirements(solver);
  const builder = new ConstraintBuilder(solver);
  solver.strings.forEach(({ cause, first, second, point, isSoft }) => {
    if (isSoft) builder.prefer(cause, first, second, Cost.Preference);
    else builder.require(cause, first, second, point);
    if (point !== 0) builder.preferSameItems(cause, first, second);
  });
  for (let slot = 1, count = solver.slotCount; slot < count; slot++) {
    addOperationConstraints(builder, slot);
    if (isTest(solver, slot) && !solver.isWritten(slot)) addNarrowing(builder, slot, Need.OneType);
  }
  const textResults = addTextMethods(builder, solver);
  addSpellings(builder, solver);
  joinUnseenFiles(builder, solver);
  addUnseenCalls(builder, solver);
  addTypeTests(builder, solver);
  const lost = pairLostContainers(solver);
  const heldModes = addFileConstraints(builder, solver, lost);
  addUnicodeOperands(builder);
  const passThroughs = findPassThroughs(solver, builder.constraints);
  const needs = findNeeds(builder, lost);
  const boundaries = findBoundaries(solver, textResults);
  for (let edge = EDGE_SIZE; edge < solver.edgeEnd; edge += EDGE_SIZE) {
    const [source, target] = [solver.source(edge), solver.target(edge)];
    if (target === 0 || textResults.has(target)) continue;
    const point = solver.conversionPoint(edge);
    const call = slotOfPoint(point);
    if (solver.op(target) === Op.Parameter && passThroughs.has(target)) {
      if (solver.kinds(source) & STR) builder.flow(call, source, call, point);
    } else if (solver.op(source) !== Op.Result || !passThroughs.has(source)) {
      addFlow(builder, edge, needs, boundaries);
    }
  }
  for (let slot = 1; slot < solver.writtenSlotCount; slot++)
    if (passesOn(builder, slot)) addNarrowing(builder, slot, needs[slot]!);
  keepUnicodeForTests(builder);
  return { builder, heldModes };
}

/** What calls need that could not be told until all values were known. */
function addLateRequirements(solver: Solver): void {
  for (const { call, value, point } of solver.strings.packedValues)
    if (!(solver.kinds(value) & NUMBER)) solver.strings.requireBytes(call, value, point);
  for (const { call, owner, value, point } of solver.strings.constructions)
    for (const object of solver.objectsOfKind(owner, ObjectKind.Class))
      solver.strings.requireSameStringType(call, value, stringOfClass(solver, solver.classOf(object)), point);
}

/** What becomes of the strings of a slot. */
const enum Need {
  /** They are only stored or passed on, so text and bytes can share it. */
  None,
  /** They can share it too: the code tests which it has. */
  EitherType,
  /** The same, where the test leads to an `encode`. */
  EncodedIfText,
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
  for (const need of [Need.EitherType, Need.EncodedIfText]) {
    for (const [slot, encodesText] of builder.toldApart)
      if (encodesText === (need === Need.EncodedIfText)) mark(graph.subject(slot), need);
    spreadBack();
  }
  return needs;
}

/** Whether the slot is what a test lets through that does not tell `str` from `unicode`. */
function passesOn({ graph, toldApart }: ConstraintBuilder, slot: number): boolean {
  return isTest(graph, slot) && graph.isWritten(slot) && !toldApart.has(slot);
}

function isTest(graph: Graph, slot: number): boolean {
  const op = graph.op(slot);
  // What passes a test for a subclass of `str` is of that class's type, whatever else is tested.
  const isOwnClass = op === Op.NarrowClass && graph.firstEdgeIn(slot) !== 0;
  return isNarrowing(op) && !isOwnClass && (graph.kinds(slot) & STR) !== 0;
}

function addNarrowing(builder: ConstraintBuilder, slot: number, need: Need): void {
  const { graph } = builder;
  const tested = graph.subject(slot);
  const isGuess = !graph.isWritten(slot) && (graph.kinds(tested) & (STRING | UNKNOWN)) === UNKNOWN;
  // Most strings are text, so that is what an unknown one is taken for, even against an `encode`.
  if (isGuess) builder.prefer(slot, slot, TEXT_TERMINAL, Cost.Hint);
  // A test may show that what is otherwise known as `unicode` can be a `str`.
  if ((graph.kinds(tested) & (STR | UNICODE)) === UNICODE) builder.prefer(slot, tested, slot, Cost.TypeTest);
  else if (need === Need.EitherType || need === Need.EncodedIfText)
    builder.flowIfBytes(slot, tested, slot, 0, need === Need.EncodedIfText);
  else builder.flow(slot, tested, slot);
}

/** An attribute can be converted where it is read, but not where it is imported or updated. */
function pointOf(graph: Graph, edge: number, need: Need): number {
  const target = graph.target(edge);
  const given = graph.conversionPoint(edge);
  if (graph.op(target) !== Op.Attribute) return given;
  return graph.has(target, CONVERTIBLE) && (given !== 0 || need === Need.OneType) ? pointAt(target, RESULT) : 0;
}

function addFlow(builder: ConstraintBuilder, edge: number, needs: Uint8Array, boundaries: ReadonlySet<number>): void {
  const { graph } = builder;
  const source = graph.source(edge);
  const kinds = graph.kinds(source);
  if (!(kinds & (STRING | UNKNOWN))) return;
  const target = graph.target(edge);
  const need = needs[target]!;
  const point = pointOf(graph, edge, need);
  const cause = slotOfPoint(point) || target;
  const outside = (slot: number, op: Op): number =>
    graph.op(slot) === op && boundaries.has(slot) ? builder.boundaryOf(slot) : slot;
  if (need === Need.EitherType || need === Need.EncodedIfText) {
    if (kinds & STR) builder.flowIfBytes(cause, source, target, point, need === Need.EncodedIfText);
  } else if (kinds & STR && (need === Need.OneType || operandOfPoint(point) === RESULT)) {
    builder.flow(cause, outside(source, Op.Result), outside(target, Op.Parameter), point);
  } else if (kinds & STRING || graph.op(source) === Op.Parameter || need === Need.OneType) {
    // Text and bytes that share a variable with a `str` are only a hint. Code that meets both tells them apart.
    builder.prefer(cause, source, target, Cost.Hint);
  }
}
