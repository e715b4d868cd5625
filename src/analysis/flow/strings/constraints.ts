import { IntList, sharedInts } from "../model/int-list.js";
import type { Cost } from "./costs.js";

const enum Field {
  From,
  To,
  Point,
  Cost,
  Cause,
  Flags,
  Count,
}

const enum Flag {
  Flow = 1,
  OneWay = 2,
  EncodesText = 4,
  KeepsUnicode = 8,
}

/**
 * Constraints, numbered from 1. Each says that two nodes have the same string type, and what it costs if they do not.
 * A node is a slot, one of the two terminals, or a node of this graph's own, numbered after the slots.
 */
export class Constraints {
  constructor(
    readonly fields: IntList,
    public nodeCount: number,
  ) {}

  /** An empty graph. Pages that are never written cost nothing, and growing costs a copy, so `room` can be ample. */
  static over(slotCount: number, room: number): Constraints {
    const fields = new IntList(sharedInts(room * Field.Count));
    fields.extend(Field.Count);
    return new Constraints(fields, slotCount);
  }

  /** One more than the last constraint. */
  get end(): number {
    return this.fields.length / Field.Count;
  }

  newNode(): number {
    return this.nodeCount++;
  }

  /** Gives 0, and adds nothing, if either node is 0 or the two are one. */
  add(cause: number, from: number, to: number, cost: Cost, point: number = 0): number {
    if (from === 0 || to === 0 || from === to) return 0;
    const at = this.fields.extend(Field.Count);
    const { items } = this.fields;
    items[at + Field.From] = from;
    items[at + Field.To] = to;
    items[at + Field.Point] = point;
    items[at + Field.Cost] = cost;
    items[at + Field.Cause] = cause;
    return at / Field.Count;
  }

  /** The value that flows, and that would be converted. */
  from(constraint: number): number {
    return this.fields.items[constraint * Field.Count + Field.From]!;
  }

  to(constraint: number): number {
    return this.fields.items[constraint * Field.Count + Field.To]!;
  }

  /** Where a conversion is written if the constraint is broken, or 0. */
  point(constraint: number): number {
    return this.fields.items[constraint * Field.Count + Field.Point]!;
  }

  cost(constraint: number): Cost {
    return this.fields.items[constraint * Field.Count + Field.Cost]!;
  }

  /** The slot of the operation that gave rise to it. */
  cause(constraint: number): number {
    return this.fields.items[constraint * Field.Count + Field.Cause]!;
  }

  /** Whether neither of its nodes is a terminal. */
  joinsValues(constraint: number): boolean {
    return this.from(constraint) > 0 && this.to(constraint) > 0;
  }

  /** Whether the value of `from` becomes that of `to`, or part of it. Other constraints join values that only meet. */
  isFlow(constraint: number): boolean {
    return (this.fields.items[constraint * Field.Count + Field.Flags]! & Flag.Flow) !== 0;
  }

  /** Whether it only says that `to` is bytes if `from` is: text has another way to go. */
  isOneWay(constraint: number): boolean {
    return (this.fields.items[constraint * Field.Count + Field.Flags]! & Flag.OneWay) !== 0;
  }

  /** Of a one-way constraint: whether the other way just encodes the text, and so gives back whatever was decoded. */
  encodesText(constraint: number): boolean {
    return (this.fields.items[constraint * Field.Count + Field.Flags]! & Flag.EncodesText) !== 0;
  }

  /** Whether real `unicode` passes along it to a test of its type, and so must not be encoded on the way. */
  keepsUnicode(constraint: number): boolean {
    return (this.fields.items[constraint * Field.Count + Field.Flags]! & Flag.KeepsUnicode) !== 0;
  }

  /** Of a constraint with a terminal: its other node. */
  valueOf(constraint: number): number {
    return Math.max(this.from(constraint), this.to(constraint));
  }

  /** Of a constraint between a node and a terminal: the terminal. */
  terminalOf(constraint: number): number {
    return Math.min(this.from(constraint), this.to(constraint));
  }

  otherEnd(constraint: number, node: number): number {
    return this.from(constraint) === node ? this.to(constraint) : this.from(constraint);
  }

  markAsFlow(constraint: number): void {
    this.fields.items[constraint * Field.Count + Field.Flags]! |= Flag.Flow;
  }

  markAsOneWay(constraint: number, encodesText: boolean): void {
    this.fields.items[constraint * Field.Count + Field.Flags]! |= Flag.OneWay | (encodesText ? Flag.EncodesText : 0);
  }

  markAsKeepingUnicode(constraint: number): void {
    this.fields.items[constraint * Field.Count + Field.Flags]! |= Flag.KeepsUnicode;
  }

  setFrom(constraint: number, node: number): void {
    this.fields.items[constraint * Field.Count + Field.From] = node;
  }

  setTo(constraint: number, node: number): void {
    this.fields.items[constraint * Field.Count + Field.To] = node;
  }

  setCost(constraint: number, cost: Cost): void {
    this.fields.items[constraint * Field.Count + Field.Cost] = cost;
  }
}
