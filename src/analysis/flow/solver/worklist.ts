import { Op } from "../model/facts.js";
import { Cell, Edge, Graph, type GraphArrays, Part, type Sort } from "../model/graph.js";
import { IntList } from "../model/int-list.js";
import { PARTIAL, UNKNOWN } from "../model/kinds.js";
import { MOST_OBJECTS } from "../model/limits.js";
import type { StringTable } from "../model/string-table.js";
import { OBSERVED, QUEUED, withUses } from "../model/uses.js";

/** A graph that grows, and carries each change of a value along its edges. */
export abstract class Worklist extends Graph {
  /** Slots whose value has changed; negated, operations that are due. */
  private readonly queue = new IntList();
  private readonly merged = new Int32Array(2 * MOST_OBJECTS);

  constructor(
    arrays: GraphArrays,
    readonly strings: StringTable,
  ) {
    super(arrays, strings.texts);
  }

  protected abstract evaluate(op: number): void;

  set(slot: number, cell: Cell, value: number): void {
    this.slots.items[slot * Cell.Count + cell] = value;
  }

  use(slot: number, uses: number): void {
    if (slot !== 0) this.set(slot, Cell.Uses, withUses(this.get(slot, Cell.Uses), uses));
  }

  /** A new slot, made on behalf of `origin`. */
  addSlot(origin: number, op: Op = Op.Merge, a: number = 0, b: number = 0, c: number = 0): number {
    const start = this.slots.extend(Cell.Count);
    const cells = this.slots.items;
    cells[start + Cell.Op] = op;
    cells[start + Cell.A] = a;
    cells[start + Cell.B] = b;
    cells[start + Cell.C] = c;
    cells[start + Cell.Line] = -origin;
    return start / Cell.Count;
  }

  addObject(sort: Sort, kind: number, a: number, b: number = 0, c: number = 0): number {
    const object = this.objects.extend(Part.Count);
    const set = this.sets.extend(2);
    this.sets.items[set] = 1;
    this.sets.items[set + 1] = object;
    const parts = this.objects.items;
    parts[object + Part.Sort] = sort;
    parts[object + Part.Kind] = kind;
    parts[object + Part.A] = a;
    parts[object + Part.B] = b;
    parts[object + Part.C] = c;
    parts[object + Part.Set] = set;
    return object;
  }

  /** Lets the value of `from` flow into `to`, from now on. */
  connect(from: number, to: number, site: number = 0): void {
    if (from === 0 || to === 0 || from === to) return;
    const edge = this.addEdge(from, to);
    this.edges.items[edge + Edge.Site] = site;
    this.edges.items[edge + Edge.NextIn] = this.get(to, Cell.FirstIn);
    this.set(to, Cell.FirstIn, edge);
    this.give(to, this.kinds(from), this.get(from, Cell.Objects));
  }

  /** Has the operation worked out again whenever the slot changes. */
  watch(slot: number, op: number): void {
    if (slot !== 0) this.addEdge(slot, -op);
  }

  schedule(op: number): void {
    this.queue.push(-op);
  }

  giveObject(slot: number, object: number): void {
    this.give(slot, this.part(object, Part.Kind), this.part(object, Part.Set));
  }

  give(slot: number, kinds: number, objects: number = 0): void {
    const cells = this.slots.items;
    const at = slot * Cell.Count;
    const oldKinds = cells[at + Cell.Kinds]!;
    const oldObjects = cells[at + Cell.Objects]!;
    const uses = cells[at + Cell.Uses]!;
    let newKinds = oldKinds | (uses & OBSERVED ? kinds & ~UNKNOWN : kinds);
    let newObjects = oldObjects;
    if (objects !== 0 && objects !== oldObjects) {
      newObjects = oldObjects === 0 ? objects : this.unite(oldObjects, objects);
      if (newObjects < 0) {
        newKinds |= PARTIAL;
        newObjects = oldObjects;
      }
    }
    if (newKinds === oldKinds && newObjects === oldObjects) return;
    cells[at + Cell.Kinds] = newKinds;
    cells[at + Cell.Objects] = newObjects;
    if (uses & QUEUED || cells[at + Cell.FirstOut] === 0) return;
    cells[at + Cell.Uses] = uses | QUEUED;
    this.queue.push(slot);
  }

  /** Goes on until nothing changes. */
  drain(): void {
    const { queue } = this;
    for (let next = 0; next < queue.length; next++) {
      const slot = queue.items[next]!;
      if (slot < 0) {
        this.evaluate(-slot);
        continue;
      }
      this.set(slot, Cell.Uses, this.get(slot, Cell.Uses) & ~QUEUED);
      const kinds = this.kinds(slot);
      const objects = this.get(slot, Cell.Objects);
      for (let edge = this.get(slot, Cell.FirstOut); edge !== 0; edge = this.edge(edge, Edge.NextOut)) {
        const to = this.edge(edge, Edge.To);
        if (to > 0) this.give(to, kinds, objects);
        else this.evaluate(-to);
      }
    }
    queue.length = 0;
  }

  private addEdge(from: number, to: number): number {
    const edge = this.edges.extend(Edge.Count);
    const fields = this.edges.items;
    fields[edge + Edge.From] = from;
    fields[edge + Edge.To] = to;
    fields[edge + Edge.NextOut] = this.get(from, Cell.FirstOut);
    this.set(from, Cell.FirstOut, edge);
    return edge;
  }

  /** One of the two sets where it holds the other, and -1 where together they are too many. */
  private unite(first: number, second: number): number {
    const { merged } = this;
    const sets = this.sets.items;
    const firstEnd = first + sets[first]!;
    const secondEnd = second + sets[second]!;
    let left = first + 1;
    let right = second + 1;
    let count = 0;
    while (left <= firstEnd || right <= secondEnd) {
      const order = left > firstEnd ? 1 : right > secondEnd ? -1 : sets[left]! - sets[right]!;
      merged[count++] = order <= 0 ? sets[left]! : sets[right]!;
      if (order <= 0) left++;
      if (order >= 0) right++;
    }
    if (count === sets[first]) return first;
    if (count === sets[second]) return second;
    if (count > MOST_OBJECTS) return -1;
    const set = this.sets.extend(count + 1);
    const grown = this.sets.items;
    grown[set] = count;
    for (let index = 0; index < count; index++) grown[set + 1 + index] = merged[index]!;
    return set;
  }
}
