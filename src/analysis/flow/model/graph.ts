import type { Op } from "./facts.js";
import { countedAt, type IntList } from "./int-list.js";

/** The fields of one slot of the project. The first seven are those of `Field`, with operands renumbered. */
export const enum Cell {
  Op,
  A,
  B,
  C,
  Serial,
  /** For a slot that the solver derived from another, that slot, negated. */
  Line,
  Uses,
  Kinds,
  Objects,
  /** What the slot's operation has dealt with so far. */
  SeenKinds,
  SeenObjects,
  FirstOut,
  FirstIn,
  Count,
}

/** The fields of an edge, which is in two lists: of its source and of its target. */
export const enum Edge {
  From,
  /** Negated for an operation that only watches the source, to be worked out again when that changes. */
  To,
  NextOut,
  NextIn,
  /** The expression that could be converted here, or 0. */
  Site,
  Count,
}

/** What an object is, and its three fields. */
export const enum Sort {
  /** a: the Function slot. */
  Function,
  /** a: the Function slot, whose first parameter is taken. */
  Bound,
  Static,
  /** a: the class. b: 1 if it may also be of a subclass. */
  Class,
  Instance,
  /** a: the class whose ancestors are searched. */
  Super,
  /** a: the module. */
  Module,
  /** a: its dotted name. */
  Foreign,
  /** A method of the library. a: the receiver's slot. b: its name in the tables. c: the Attribute slot. */
  Method,
  /** a: getter. b: setter. */
  Property,
  /** a: elements. b: a dict's values that have no known key. c: all of a dict's values. */
  Container,
  /** a: the list of its items. */
  Tuple,
  /** a: contents. b: mode. c: the call that opened it. */
  Stream,
}

export const enum Part {
  Sort,
  Kind,
  A,
  B,
  C,
  /** The set that holds just this object. */
  Set,
  Count,
}

/** The operands of a site that are no argument. */
export const RECEIVER = 62;
export const RESULT = 63;
const OPERANDS_A_SITE = 64;

/** One operand of one operation of the source, as a number. 0 if it is too far down a list to be told. */
export function siteOf(slot: number, operand: number): number {
  return slot === 0 || operand >= OPERANDS_A_SITE ? 0 : slot * OPERANDS_A_SITE + operand;
}

export function slotOfSite(site: number): number {
  return site >>> 6;
}

export function operandOfSite(site: number): number {
  return site & (OPERANDS_A_SITE - 1);
}

export interface GraphArrays {
  readonly slots: IntList;
  readonly edges: IntList;
  readonly lists: IntList;
  readonly objects: IntList;
  /** Sorted lists of objects, each after its length. 0 is the empty one. */
  readonly sets: IntList;
}

/** The slots of a whole project, with their values and the edges between them. */
export class Graph implements GraphArrays {
  readonly slots: IntList;
  readonly edges: IntList;
  readonly lists: IntList;
  readonly objects: IntList;
  readonly sets: IntList;

  constructor(
    arrays: GraphArrays,
    readonly texts: readonly string[],
  ) {
    this.slots = arrays.slots;
    this.edges = arrays.edges;
    this.lists = arrays.lists;
    this.objects = arrays.objects;
    this.sets = arrays.sets;
  }

  get slotCount(): number {
    return this.slots.length / Cell.Count;
  }

  get(slot: number, cell: Cell): number {
    return this.slots.items[slot * Cell.Count + cell]!;
  }

  op(slot: number): Op {
    return this.get(slot, Cell.Op);
  }

  kinds(slot: number): number {
    return this.get(slot, Cell.Kinds);
  }

  has(slot: number, uses: number): boolean {
    return (this.get(slot, Cell.Uses) & uses) !== 0;
  }

  textAt(slot: number, cell: Cell): string {
    return this.texts[this.get(slot, cell)]!;
  }

  listAt(slot: number, cell: Cell): number[] {
    return countedAt(this.lists.items, this.get(slot, cell));
  }

  objectsOf(slot: number): number[] {
    return countedAt(this.sets.items, this.get(slot, Cell.Objects));
  }

  part(object: number, part: Part): number {
    return this.objects.items[object + part]!;
  }

  sort(object: number): Sort {
    return this.part(object, Part.Sort);
  }

  itemsOf(tuple: number): number[] {
    return countedAt(this.lists.items, this.part(tuple, Part.A));
  }

  edge(edge: number, field: Edge): number {
    return this.edges.items[edge + field]!;
  }

  /** The slots whose values flow into this one. */
  sourcesOf(slot: number): number[] {
    const sources: number[] = [];
    for (let edge = this.get(slot, Cell.FirstIn); edge !== 0; edge = this.edge(edge, Edge.NextIn)) {
      sources.push(this.edge(edge, Edge.From));
    }
    return sources;
  }

  /** The slot of the source code for which this one was made; 0 for one that belongs to no place. */
  rootOf(slot: number): number {
    let root = slot;
    while (root !== 0 && this.get(root, Cell.Line) <= 0) root = -this.get(root, Cell.Line);
    return root;
  }
}
