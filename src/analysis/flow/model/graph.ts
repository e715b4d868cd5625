import { FACT_SIZE, Facts } from "./fact-table.js";
import { Op } from "./facts.js";
import { Heap, type ObjectKind } from "./heap.js";
import { countedAt, type IntList } from "./int-list.js";

/** What a project's graph keeps of each slot, after its fact. Only `Graph` and `Worklist` touch these. */
export const enum State {
  Kinds,
  /** Its points-to set. */
  Objects,
  /** What its operation has dealt with so far. */
  SeenKinds,
  SeenObjects,
  FirstOut,
  FirstIn,
  Count,
}

/** The fields of an edge, which is in two lists: of its source and of its target. */
export const enum Edge {
  Source,
  /** Negated for an operation that only watches the source, to be evaluated again when that changes. */
  Target,
  NextOut,
  NextIn,
  ConversionPoint,
  Count,
}

/** How many integers one slot of a project takes. */
export const SLOT_SIZE: number = FACT_SIZE + State.Count;

export interface GraphArrays<Items = IntList> {
  readonly slots: Items;
  readonly edges: Items;
  readonly lists: Items;
  readonly objects: Items;
  /** Points-to sets: sorted lists of objects, each after its length. 0 is the empty one. */
  readonly sets: Items;
}

/** The facts of a whole project, with their values and the edges along which those flow. */
export class Graph extends Facts {
  readonly heap: Heap;
  protected readonly edges: IntList;
  protected readonly sets: IntList;

  constructor(
    readonly arrays: GraphArrays,
    texts: readonly string[],
  ) {
    super(arrays.slots, arrays.lists, texts, SLOT_SIZE);
    this.edges = arrays.edges;
    this.sets = arrays.sets;
    this.heap = new Heap(arrays.objects, arrays.sets, arrays.lists, texts);
  }

  /** The bits of kinds.ts. */
  kinds(slot: number): number {
    return this.state(slot, State.Kinds);
  }

  /** The number of its points-to set. */
  objectSet(slot: number): number {
    return this.state(slot, State.Objects);
  }

  objectsOf(slot: number): number[] {
    return countedAt(this.sets.items, this.objectSet(slot));
  }

  objectsOfKind(slot: number, kind: ObjectKind): number[] {
    return this.objectsOf(slot).filter((object) => this.heap.kindOf(object) === kind);
  }

  /** The slots of what looping over the value's tuples, containers and files gives. */
  contentsOf(slot: number): number[] {
    return this.objectsOf(slot).flatMap((object) => this.heap.contentsOf(object));
  }

  /** The slots whose values flow into this one. */
  sourcesOf(slot: number): number[] {
    const sources: number[] = [];
    for (let edge = this.firstEdgeIn(slot); edge !== 0; edge = this.nextEdgeIn(edge)) sources.push(this.source(edge));
    return sources;
  }

  /** The text of a string literal, if the slot holds just that. */
  literalText(slot: number): string | undefined {
    if (slot !== 0 && this.op(slot) === Op.Merge) {
      const [only, other] = this.sourcesOf(slot);
      if (only !== undefined && other === undefined) slot = only;
    }
    const text = this.op(slot) === Op.Constant ? this.constantTextId(slot) : 0;
    return text === 0 ? undefined : this.texts[text];
  }

  /** The call in the source whose arguments this one passes on as they stand, or 0. */
  writtenCall(call: number): number {
    const root = this.rootOf(call);
    return this.op(root) === Op.Call && this.argumentList(root) === this.argumentList(call) ? root : 0;
  }

  // Edges. Each list of them ends in 0.

  /** Edges are numbered from EDGE_SIZE up to this, in steps of EDGE_SIZE. */
  get edgeEnd(): number {
    return this.edges.length;
  }

  firstEdgeIn(slot: number): number {
    return this.state(slot, State.FirstIn);
  }

  nextEdgeIn(edge: number): number {
    return this.edges.items[edge + Edge.NextIn]!;
  }

  firstEdgeOut(slot: number): number {
    return this.state(slot, State.FirstOut);
  }

  nextEdgeOut(edge: number): number {
    return this.edges.items[edge + Edge.NextOut]!;
  }

  source(edge: number): number {
    return this.edges.items[edge + Edge.Source]!;
  }

  /** The slot into which the value flows, or 0 for an edge to a watcher. */
  target(edge: number): number {
    return Math.max(0, this.edges.items[edge + Edge.Target]!);
  }

  /** The operation that has the source as an operand, or 0 for an edge along which the value flows. */
  watcher(edge: number): number {
    return Math.max(0, -this.edges.items[edge + Edge.Target]!);
  }

  conversionPoint(edge: number): number {
    return this.edges.items[edge + Edge.ConversionPoint]!;
  }

  protected state(slot: number, field: State): number {
    return this.slots.items[slot * SLOT_SIZE + FACT_SIZE + field]!;
  }
}

export const EDGE_SIZE: number = Edge.Count;
