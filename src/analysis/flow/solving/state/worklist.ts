import { FACT_SIZE } from "../../model/fact-table.js";
import { Op } from "../../model/facts.js";
import { Edge, Graph, type GraphArrays, SLOT_SIZE, State } from "../../model/graph.js";
import { countedAt, IntList } from "../../model/int-list.js";
import { ANY_KIND, PARTIAL, SCALAR } from "../../model/kinds.js";
import { MAX_OBJECTS } from "../../model/limits.js";
import { DECLARED, OBSERVED } from "../../model/uses.js";

/** What an operation's subject has gained since the operation was last evaluated. */
export interface Delta {
  readonly op: number;
  readonly subject: number;
  readonly kinds: number;
  readonly objects: readonly number[];
}

const NO_OBJECTS: readonly number[] = [];

/** A graph that grows, and propagates each change of a value along its edges. Values only ever gain. */
export abstract class Worklist extends Graph {
  /** Slots whose value has changed; negated, operations that are due. */
  private readonly queue = new IntList();
  private isQueued: Uint8Array;
  private readonly merged = new Int32Array(2 * MAX_OBJECTS);

  constructor(arrays: GraphArrays, texts: readonly string[]) {
    super(arrays, texts);
    this.isQueued = new Uint8Array(Math.ceil(arrays.slots.items.length / SLOT_SIZE));
  }

  protected abstract evaluate(op: number): void;

  /** Which of these kinds may enter a slot whose type was observed or declared. */
  protected abstract admit(slot: number, kinds: number): number;

  /** A new slot, made on behalf of `cause`. */
  addSlot(cause: number, op: Op = Op.Merge, first: number = 0, second: number = 0, third: number = 0): number {
    const slot = this.addFact(op, first, second, third, 0, -cause);
    if (slot >= this.isQueued.length) {
      const larger = new Uint8Array(2 * slot);
      larger.set(this.isQueued);
      this.isQueued = larger;
    }
    return slot;
  }

  /** Lets the value of `source` flow into `target`, from now on. */
  connect(source: number, target: number, conversionPoint: number = 0): void {
    if (source === 0 || target === 0 || source === target) return;
    const edge = this.addEdge(source, target);
    this.edges.items[edge + Edge.ConversionPoint] = conversionPoint;
    this.edges.items[edge + Edge.NextIn] = this.firstEdgeIn(target);
    this.setState(target, State.FirstIn, edge);
    this.addKinds(target, this.kinds(source), this.objectSet(source));
  }

  /** Has the operation evaluated again whenever the slot changes. */
  watch(slot: number, op: number): void {
    if (slot !== 0) this.addEdge(slot, -op);
  }

  schedule(op: number): void {
    this.queue.push(-op);
  }

  addObject(slot: number, object: number): void {
    this.addKinds(slot, this.heap.valueKind(object), this.heap.singleton(object));
  }

  addKinds(slot: number, kinds: number, objectSet: number = 0): void {
    const cells = this.slots.items;
    const at = slot * SLOT_SIZE + FACT_SIZE;
    const oldKinds = cells[at + State.Kinds]!;
    const oldObjects = cells[at + State.Objects]!;
    if (this.has(slot, OBSERVED | DECLARED)) {
      kinds = this.admit(slot, kinds);
      if (!(kinds & ANY_KIND & ~SCALAR)) objectSet = 0;
    }
    let newKinds = oldKinds | kinds;
    let newObjects = oldObjects;
    if (objectSet !== 0 && objectSet !== oldObjects) {
      newObjects = oldObjects === 0 ? objectSet : this.unite(oldObjects, objectSet);
      if (newObjects < 0) {
        newKinds |= PARTIAL;
        newObjects = oldObjects;
      }
    }
    if (newKinds === oldKinds && newObjects === oldObjects) return;
    cells[at + State.Kinds] = newKinds;
    cells[at + State.Objects] = newObjects;
    if (cells[at + State.FirstOut] === 0 || this.isQueued[slot] === 1) return;
    this.isQueued[slot] = 1;
    this.queue.push(slot);
  }

  /** Goes on until nothing changes. */
  propagate(): void {
    const { queue } = this;
    for (let next = 0; next < queue.length; next++) {
      const slot = queue.items[next]!;
      if (slot < 0) {
        this.evaluate(-slot);
        continue;
      }
      this.isQueued[slot] = 0;
      const kinds = this.kinds(slot);
      const objects = this.objectSet(slot);
      for (let edge = this.firstEdgeOut(slot); edge !== 0; edge = this.nextEdgeOut(edge)) {
        const target = this.edges.items[edge + Edge.Target]!;
        if (target > 0) this.addKinds(target, kinds, objects);
        else this.evaluate(-target);
      }
    }
    queue.length = 0;
  }

  /** Undefined if the subject has gained nothing. Each kind and each object is handed out once. */
  takeDelta(op: number): Delta | undefined {
    const subject = this.subject(op);
    const kinds = this.kinds(subject) & ~this.state(op, State.SeenKinds);
    const set = this.objectSet(subject);
    const seen = this.state(op, State.SeenObjects);
    if (kinds === 0 && set === seen) return undefined;
    this.setState(op, State.SeenKinds, this.kinds(subject));
    this.setState(op, State.SeenObjects, set);
    if (set === seen) return { op, subject, kinds, objects: NO_OBJECTS };

    const sets = this.sets.items;
    if (seen === 0) return { op, subject, kinds, objects: countedAt(sets, set) };
    const objects: number[] = [];
    const seenEnd = seen + sets[seen]!;
    for (let at = set + 1, old = seen + 1, end = set + sets[set]!; at <= end; at++) {
      if (old <= seenEnd && sets[old] === sets[at]) old++;
      else objects.push(sets[at]!);
    }
    return { op, subject, kinds, objects };
  }

  /** Has the next delta hold all the subject's objects again. */
  forgetObjects(op: number): void {
    this.setState(op, State.SeenObjects, 0);
  }

  /** For an operation that takes no deltas: true the first time that it is asked with this bit. */
  isFirstTime(op: number, step: number): boolean {
    const done = this.state(op, State.SeenKinds);
    this.setState(op, State.SeenKinds, done | step);
    return (done & step) === 0;
  }

  private setState(slot: number, field: State, value: number): void {
    this.slots.items[slot * SLOT_SIZE + FACT_SIZE + field] = value;
  }

  private addEdge(source: number, target: number): number {
    const edge = this.edges.extend(Edge.Count);
    const fields = this.edges.items;
    fields[edge + Edge.Source] = source;
    fields[edge + Edge.Target] = target;
    fields[edge + Edge.NextOut] = this.firstEdgeOut(source);
    this.setState(source, State.FirstOut, edge);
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
    if (count > MAX_OBJECTS) return -1;
    const set = this.sets.extend(count + 1);
    const grown = this.sets.items;
    grown[set] = count;
    for (let index = 0; index < count; index++) grown[set + 1 + index] = merged[index]!;
    return set;
  }
}
