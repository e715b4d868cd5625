// The constraints that follow from an operation itself, whatever flows into it.
import { FIRST_FIELD, pointAt, RESULT } from "../model/conversion-points.js";
import { BinaryFlag, Op, Origin } from "../model/facts.js";
import type { Graph } from "../model/graph.js";
import {
  ANY_KIND,
  BYTEARRAY,
  CONTAINER,
  DICT,
  FILE,
  LIST,
  STR,
  STRING,
  TUPLE,
  UNKNOWN,
  UNSEEN,
} from "../model/kinds.js";
import { MAX_TUPLE_ITEMS } from "../model/limits.js";
import { BYTES_TERMINAL, TEXT_TERMINAL } from "../model/solution.js";
import type { ConstraintBuilder } from "./constraint-builder.js";
import { Cost, ORIGIN_COSTS } from "./costs.js";
import { addDeclaration } from "./declared-constraints.js";

export function addOperationConstraints(builder: ConstraintBuilder, slot: number): void {
  switch (builder.graph.op(slot)) {
    case Op.Constant:
      return addOrigin(builder, slot);
    case Op.Slice:
      return addSlice(builder, slot);
    case Op.Index:
    case Op.Element:
      return addCharacter(builder, slot);
    case Op.Binary:
      return addBinary(builder, slot);
    case Op.Compare:
      return addComparison(builder, slot);
    case Op.Contains:
      return addMembership(builder, slot);
    case Op.Show:
      return addShowing(builder, slot);
    case Op.RefuseUnicode:
      return builder.require(slot, builder.graph.subject(slot), BYTES_TERMINAL);
    case Op.Declared:
      return addDeclaration(builder, slot);
  }
}

/** The slot, if a conversion can be written there, or else 0. */
function written({ graph }: ConstraintBuilder, slot: number): number {
  return graph.isWritten(slot) ? slot : 0;
}

function addOrigin({ graph, constraints }: ConstraintBuilder, constant: number): void {
  if (!(graph.constantKinds(constant) & STR)) return;
  const [terminal, cost] = ORIGIN_COSTS[graph.stringOrigin(constant)];
  constraints.add(constant, constant, terminal, cost);
}

function addSlice(builder: ConstraintBuilder, slot: number): void {
  const string = builder.graph.subject(slot);
  if (builder.graph.kinds(string) & (STR | UNKNOWN))
    builder.flow(slot, string, slot, pointAt(written(builder, slot), RESULT));
}

/** An item of a string is a string of its type. The fixer `byte-items` keeps that true for bytes. */
function addCharacter(builder: ConstraintBuilder, slot: number): void {
  const { graph } = builder;
  const kinds = graph.kinds(graph.subject(slot));
  // What is a file or a file's name is not looped over as the name.
  const isFile = graph.op(slot) === Op.Element && kinds & FILE;
  if (kinds & STR && !isFile) builder.flow(slot, graph.subject(slot), slot);
}

function addBinary(builder: ConstraintBuilder, slot: number): void {
  const { graph } = builder;
  if (!(graph.kinds(slot) & (STRING | BYTEARRAY))) return;
  const [left, right] = [graph.left(slot), graph.right(slot)];
  const operator = graph.operator(slot);
  // The target and the result of `+=` are no expressions to wrap.
  const whole = graph.hasBinaryFlag(slot, BinaryFlag.InPlace) ? 0 : written(builder, slot);
  if (operator === "+") {
    builder.flow(slot, left, slot, pointAt(whole, 0));
    builder.flow(slot, right, slot, pointAt(written(builder, slot), 1));
    // Data is being put together, so an `encode` beside the literal is meant.
    if (isRawLiteral(graph, left) || isRawLiteral(graph, right))
      builder.prefer(slot, slot, BYTES_TERMINAL, Cost.RiskyConversion);
  } else if (operator === "*") {
    builder.flow(slot, builder.isString(left) ? left : right, slot, pointAt(whole, RESULT));
  } else if (operator === "%") {
    addFormat(builder, slot, whole);
  }
}

function isRawLiteral(graph: Graph, slot: number): boolean {
  return (
    graph.op(slot) === Op.Constant && (graph.kinds(slot) & STR) !== 0 && graph.stringOrigin(slot) === Origin.RawLiteral
  );
}

function addFormat(builder: ConstraintBuilder, slot: number, whole: number): void {
  const { graph } = builder;
  const [left, right] = [graph.left(slot), graph.right(slot)];
  const format = builder.constraints.newNode();
  builder.formats.set(slot, format);
  builder.flow(slot, format, slot, pointAt(whole, RESULT));
  builder.flow(slot, left, format);
  const letters = graph.op(left) === Op.Constant ? graph.texts[graph.constantTextId(left)]!.split("%").slice(1) : [];
  if (letters.some((letter) => letter.startsWith("("))) return addNamedFields(builder, slot, format, letters);
  const isTuple = graph.op(right) === Op.Tuple;
  // The items of a tuple that is made elsewhere cannot be converted here.
  const holdsFields = !isTuple && graph.kinds(right) & TUPLE && letters.length > 1;
  for (const item of holdsFields ? graph.contentsOf(right) : [])
    if (graph.kinds(item) & STR) builder.prefer(slot, item, format, Cost.RiskyConversion);
  (isTuple ? graph.tupleItems(right) : [right]).forEach((value, index) => {
    const letter = letters[index] ?? "s";
    const kinds = graph.kinds(value) & ANY_KIND;
    if ((letter === "s" || letter === "c") && kinds & STRING)
      builder.flow(slot, value, format, pointAt(whole, isTuple ? FIRST_FIELD + index : 1));
    if (letter === "r" && kinds & STR) builder.prefer(slot, value, TEXT_TERMINAL, Cost.Hint);
    // A `%s` of bytes takes nothing but bytes. What is unknown may be those, so a helper serves it better than text.
    const takesHelper = whole !== 0 && graph.op(left) === Op.Constant && (isTuple || letters.length === 1);
    const costOfBytes = kinds & ~(STRING | UNSEEN) ? Cost.Fault : takesHelper ? Cost.Hint : Cost.UnknownField;
    if (letter === "s" && kinds & ~STRING) builder.prefer(slot, format, TEXT_TERMINAL, costOfBytes);
  });
}

/** The fields of bytes are looked up by keys that are bytes. Neither keys nor values can be converted at the `%`. */
function addNamedFields(builder: ConstraintBuilder, slot: number, format: number, fields: readonly string[]): void {
  const { graph } = builder;
  const mapping = graph.right(slot);
  if (graph.kinds(mapping) & ANY_KIND & ~DICT) builder.prefer(slot, format, TEXT_TERMINAL, Cost.Fault);
  for (const dict of graph.objectsOf(mapping).filter((object) => graph.heap.valueKind(object) === DICT)) {
    builder.require(slot, graph.heap.elements(dict), format);
    for (const field of fields.filter((each) => /\)[sc]$/.test(each))) {
      const value = graph.entries.get(dict)?.get(graph.idOf(field.slice(1, -2))) ?? graph.heap.unkeyedValues(dict);
      if (graph.kinds(value) & STR) builder.flow(slot, value, format);
      const others = field.endsWith("s") ? graph.kinds(value) & ANY_KIND & ~STR : 0;
      if (others) builder.prefer(slot, format, TEXT_TERMINAL, others & ~UNSEEN ? Cost.Fault : Cost.UnknownField);
    }
  }
}

function addComparison(builder: ConstraintBuilder, slot: number): void {
  const { graph } = builder;
  const [left, right] = [graph.left(slot), graph.right(slot)];
  builder.preferSameItems(slot, left, right);
  if (!builder.isString(left) && !builder.isString(right)) return;
  for (const [one, other] of [
    [left, right],
    [right, left],
  ] as const)
    // Most strings are text, so an `encode` that nothing else needs would make the two unequal.
    if ((graph.kinds(other) & ANY_KIND) === UNKNOWN && graph.op(one) === Op.Call)
      builder.prefer(slot, one, TEXT_TERMINAL, Cost.Hint);
  // The middle of a chain is compared both ways, so a conversion there would serve only one.
  builder.require(slot, left, right, pointAt(graph.comparator(slot) === 0 ? slot : 0, 0));
}

function addMembership(builder: ConstraintBuilder, slot: number): void {
  const { graph } = builder;
  const [container, item] = [graph.subject(slot), graph.item(slot)];
  if (builder.isString(container)) builder.require(slot, item, container, pointAt(slot, 0));
  for (const member of graph.kinds(container) & CONTAINER && builder.isString(item) ? graph.contentsOf(container) : [])
    builder.require(slot, item, member, pointAt(slot, 0));
}

function addShowing(builder: ConstraintBuilder, slot: number): void {
  const { graph } = builder;
  const value = graph.subject(slot);
  if (graph.isReturned(slot)) return;
  if (graph.kinds(value) & (STR | BYTEARRAY)) builder.require(slot, value, TEXT_TERMINAL, pointAt(slot, 0));
  preferTextItems(builder, slot, value, true);
  // A print to a file of bytes has to become a write.
  for (const contents of graph.contentsOf(graph.shownTo(slot)))
    builder.prefer(slot, contents, TEXT_TERMINAL, Cost.RiskyConversion);
}

/** Bytes in a container that is printed would show their prefix. */
function preferTextItems(builder: ConstraintBuilder, show: number, container: number, isOutermost: boolean): void {
  const { graph } = builder;
  if (!(graph.kinds(container) & (LIST | TUPLE))) return;
  for (const item of graph.contentsOf(container).slice(0, MAX_TUPLE_ITEMS)) {
    if (graph.kinds(item) & STR) builder.prefer(show, item, TEXT_TERMINAL, Cost.PrefixShown);
    if (isOutermost) preferTextItems(builder, show, item, false);
  }
}
