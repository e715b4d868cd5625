// From "these two slots must have one string type" to a constraint: which nodes it joins, and at what cost.
import { operandOfPoint, pointAt, RESULT, slotOfPoint } from "../model/conversion-points.js";
import { Op, Origin } from "../model/facts.js";
import { EDGE_SIZE } from "../model/graph.js";
import { ObjectKind } from "../model/heap.js";
import {
  ANY_KIND,
  BYTEARRAY,
  BYTES,
  CONTAINER,
  DICT,
  NONE,
  STR,
  STRING,
  UNICODE,
  UNKNOWN,
  UNSEEN,
} from "../model/kinds.js";
import { MAX_COMPARED_OBJECTS, MAX_COMPARISON_DEPTH } from "../model/limits.js";
import { BYTES_TERMINAL, TEXT_TERMINAL } from "../model/solution.js";
import { INDEXED, ITERATED, MEASURED } from "../model/uses.js";
import type { Solver } from "../solving/state/solver.js";
import { Constraints } from "./constraints.js";
import { Cost } from "./costs.js";

/** What it costs to convert the value of each operation, where that is not the usual. */
const RESULT_COSTS: Readonly<Partial<Record<Op, Cost>>> = {
  [Op.Call]: Cost.ResultConversion,
  [Op.Attribute]: Cost.AttributeConversion,
  [Op.Element]: Cost.Statement,
};

export class ConstraintBuilder {
  readonly constraints: Constraints;
  /** The node of each `%` format itself, by the slot of its result. */
  readonly formats = new Map<number, number>();
  /** What only bytes get to, since the code has another way for text. Each is true if that way encodes it. */
  readonly toldApart = new Map<number, boolean>();
  /** For the node of each boundary: the constraint that joins it to its parameter or result. */
  readonly boundaryConstraints = new Map<number, number>();
  /** For each junction: the constraint at its point. */
  readonly junctions = new Map<number, number>();
  /** The constraints at whose point real `unicode` may be an operand. */
  readonly unicodeOperands: number[] = [];
  /** The nodes that those operands meet. */
  readonly meetsUnicode: { readonly cause: number; readonly node: number }[] = [];
  /** The contents of the files that are known to be no text. */
  readonly rawFiles: number[] = [];
  private readonly slotCount: number;
  /** The constraint at each conversion point. */
  private readonly byPoint = new Map<number, number>();
  private readonly resultBehind = new Map<number, number>();
  private readonly boundaries = new Map<number, number>();

  constructor(readonly graph: Solver) {
    this.slotCount = graph.slotCount;
    this.constraints = Constraints.over(this.slotCount, graph.edgeEnd / EDGE_SIZE);
  }

  /** The code is wrong unless the two have one type, or `first` is converted at `point`. */
  require(cause: number, first: number, second: number, point: number = 0): void {
    const from = this.nodeOf(first);
    const to = this.nodeOf(second);
    if (from === 0 || to === 0) return;
    const isEntry = this.boundaryConstraints.has(to) && !this.resultBehind.has(to);
    if (point === 0) this.constraints.add(cause, from, to, isEntry ? Cost.RiskyConversion : Cost.Fault);
    else this.addAtPoint(cause, from, to, point, this.conversionCost(this.resultBehind.get(first) ?? first, point));
  }

  /** The same, where the value of `source` becomes that of `target`, or part of it. */
  flow(cause: number, source: number, target: number, point: number = 0): void {
    const { constraints } = this;
    const first = constraints.end;
    this.require(cause, source, target, point);
    for (let added = first; added < constraints.end; added++) constraints.markAsFlow(added);
  }

  /** The same, where `target` may be bytes although `source` is text. */
  flowIfBytes(cause: number, source: number, target: number, point: number = 0, encodesText: boolean = false): void {
    const { constraints } = this;
    const first = constraints.end;
    this.flow(cause, source, target, point);
    if (constraints.end > first) constraints.markAsOneWay(constraints.end - 1, encodesText);
  }

  /**
   * A node of its own for what callers give a parameter, or get of a result. The function can convert between that and
   * the slot, for all callers at once.
   */
  boundaryOf(slot: number): number {
    const { constraints, graph } = this;
    let node = this.boundaries.get(slot);
    if (node !== undefined) return node;
    this.boundaries.set(slot, (node = constraints.newNode()));
    const [from, to] = graph.op(slot) === Op.Parameter ? [node, slot] : [slot, node];
    if (to === node) this.resultBehind.set(node, slot);
    const constraint = constraints.add(slot, from, to, Cost.Boundary, pointAt(slot, RESULT));
    constraints.markAsFlow(constraint);
    this.boundaryConstraints.set(node, constraint);
    return node;
  }

  /** A soft constraint: nothing is converted if it is broken. */
  prefer(cause: number, first: number, second: number, cost: Cost): void {
    this.constraints.add(cause, this.nodeOf(first), this.nodeOf(second), cost);
  }

  /** Containers are compared by their items. Those cannot be converted on the spot, so the constraints are soft; but one conversion elsewhere is worth it. */
  preferSameItems(cause: number, first: number, second: number, depth: number = MAX_COMPARISON_DEPTH): void {
    const { graph } = this;
    if (first <= 0 || second <= 0 || !(graph.kinds(first) & graph.kinds(second) & CONTAINER)) return;
    for (const [item, other] of this.pairedItems(first, second, CONTAINER)) {
      if (item === other) continue;
      if (this.isString(item) && this.isString(other)) this.prefer(cause, item, other, Cost.Statement);
      if (depth > 1) this.preferSameItems(cause, item, other, depth - 1);
    }
  }

  /** The items that stand in the same place in two values. `kinds` are those of the containers to look into. */
  pairedItems(first: number, second: number, kinds: number): [number, number][] {
    const { graph } = this;
    const { heap } = graph;
    const pairs: [number, number][] = [];
    const mayHoldStrings = (object: number): boolean =>
      (heap.valueKind(object) & kinds) !== 0 &&
      this.comparedItems(object).some((item) => graph.kinds(item) & (STRING | kinds));
    const others = graph.objectsOf(second).filter(mayHoldStrings);
    const objects = graph.objectsOf(first).filter(mayHoldStrings);
    for (const [index, object] of objects.entries()) {
      // Those beyond the first few are paired with one on the other side, which joins them to the rest.
      for (const other of index === 0
        ? others
        : others.slice(0, index < MAX_COMPARED_OBJECTS ? MAX_COMPARED_OBJECTS : 1)) {
        if (!(heap.valueKind(object) & heap.valueKind(other) & kinds)) continue;
        const otherItems = this.comparedItems(other);
        const isByPlace = heap.kindOf(object) === heap.kindOf(other);
        this.comparedItems(object).forEach((item, place) => {
          for (const otherItem of isByPlace ? otherItems.slice(place, place + 1) : otherItems)
            pairs.push([item, otherItem]);
        });
      }
    }
    return pairs;
  }

  isString(slot: number): boolean {
    return (this.graph.kinds(slot) & STRING) !== 0;
  }

  /** The slot itself if its string type is open, a terminal if that is fixed, and 0 if it is no string. */
  private nodeOf(slot: number): number {
    if (slot < 0 || slot >= this.slotCount) return slot;
    const kinds = this.graph.kinds(slot);
    if (kinds & STR) return slot;
    if (kinds & UNICODE) return TEXT_TERMINAL;
    if (kinds & (BYTES | BYTEARRAY)) return BYTES_TERMINAL;
    return kinds & UNKNOWN && !(kinds & ANY_KIND & ~(UNSEEN | NONE)) ? slot : 0;
  }

  private comparedItems(object: number): number[] {
    const { heap } = this.graph;
    if (heap.kindOf(object) === ObjectKind.Tuple) return heap.items(object);
    return heap.valueKind(object) === DICT ? [heap.elements(object), heap.allValues(object)] : [heap.elements(object)];
  }

  private conversionCost(value: number, point: number): Cost {
    const { graph } = this;
    const isSlot = value > 0 && value < this.slotCount;
    if (isSlot && this.isMereEncoding(value, point)) return Cost.Dropping;
    if (isSlot && graph.kinds(value) & ANY_KIND & ~(STRING | UNSEEN)) return Cost.RiskyConversion;
    const op = operandOfPoint(point) === RESULT ? graph.op(slotOfPoint(point)) : undefined;
    return (op !== undefined && RESULT_COSTS[op]) || Cost.Conversion;
  }

  /** Whether the point is the result of an `encode` whose bytes are neither counted nor taken apart on the spot. */
  private isMereEncoding(value: number, point: number): boolean {
    const { graph } = this;
    if (operandOfPoint(point) !== RESULT || graph.op(value) !== Op.Constant) return false;
    return (
      graph.stringOrigin(value) === Origin.Encoded && !graph.has(slotOfPoint(point), MEASURED | INDEXED | ITERATED)
    );
  }

  /**
   * A point is converted or not for all its callees alike, so their constraints meet in a junction: a node of its own.
   */
  private addAtPoint(cause: number, from: number, to: number, point: number, cost: Cost): void {
    const { constraints } = this;
    const first = this.byPoint.get(point);
    if (first === undefined) {
      if (from !== to) this.byPoint.set(point, constraints.add(cause, from, to, cost, point));
      return;
    }
    const isResult = operandOfPoint(point) === RESULT;
    const callee = isResult ? from : to;
    let junction = isResult ? constraints.from(first) : constraints.to(first);
    if (junction === callee) return;
    if (!this.junctions.has(junction)) {
      const earlier = junction;
      this.junctions.set((junction = constraints.newNode()), first);
      if (isResult) constraints.setFrom(first, junction);
      else constraints.setTo(first, junction);
      this.addToJunction(constraints.cause(first), earlier, junction, isResult);
    }
    this.addToJunction(cause, callee, junction, isResult);
  }

  /** Callees that disagree are more often a guess too many than a fault. */
  private addToJunction(cause: number, callee: number, junction: number, isResult: boolean): void {
    const cost = callee < 0 ? Cost.Fault : Cost.RiskyConversion;
    if (isResult) this.constraints.add(cause, callee, junction, cost);
    else this.constraints.add(cause, junction, callee, cost);
  }
}
