import type { Module, Node } from "../../../cst/nodes.js";
import { LineMap } from "../../../source/positions.js";
import { guardedFor } from "../../guards/guarded-code.js";
import type { ModuleNames } from "../../modules/module-names.js";
import type { Binding, Scopes } from "../../scopes/scope.js";
import { Field, Op } from "../model/facts.js";
import { IntList, sharedInts } from "../model/int-list.js";
import { StringTable } from "../model/string-table.js";
import { withUses } from "../model/uses.js";
import { Frame, type Variable } from "./frame.js";

export interface ModuleInput {
  readonly path: string;
  readonly tree: Module;
  readonly scopes: Scopes;
  readonly names: ModuleNames;
}

/** Each module in turn is lowered into these, and copied out: growing new ones took a tenth of the time. */
const WORKING_LISTS = { slots: new IntList(), edges: new IntList(), lists: new IntList() };

/** The facts of one module as they are written, and where in the module the writing is. */
export class Lowering {
  readonly slots: IntList = WORKING_LISTS.slots;
  readonly edges: IntList = WORKING_LISTS.edges;
  readonly lists: IntList = WORKING_LISTS.lists;
  readonly strings = new StringTable();
  readonly nodeSlots: Int32Array;
  readonly variables = new Map<Binding, Variable>();
  readonly unbound = new Map<string, number>();
  readonly futures = new Set<string>();
  frame: Frame;
  /** How deep in an expression the lowering is. */
  depth = 0;
  private readonly lines: LineMap;
  private line = 1;
  private lineStart = 0;
  private lineEnd = 0;

  constructor(readonly input: ModuleInput) {
    const { nodes, text } = input.tree.index;
    for (const list of [this.slots, this.edges, this.lists]) list.length = 0;
    this.slots.items.fill(0, 0, this.slots.extend(Field.Count) + Field.Count);
    this.lists.push(0);
    this.nodeSlots = sharedInts(nodes.length);
    this.lines = new LineMap(text);
    this.frame = new Frame(input.scopes.module, undefined);
  }

  get nextSlot(): number {
    return this.slots.length / Field.Count;
  }

  emit(op: Op, node: Node, a = 0, b = 0, c = 0): number {
    const start = this.slots.extend(Field.Count);
    const fields = this.slots.items;
    fields[start + Field.Op] = op;
    fields[start + Field.A] = a;
    fields[start + Field.B] = b;
    fields[start + Field.C] = c;
    fields[start + Field.Serial] = node.serial;
    fields[start + Field.Line] = this.lineAt(node.start);
    fields[start + Field.Uses] = 0;
    return start / Field.Count;
  }

  /** Whether only Python 2 runs the node. What such code gives its variables and returns is kept from the rest. */
  isDead(node: Node): boolean {
    return guardedFor(this.input, node) === 2;
  }

  constant(node: Node, kinds: number): number {
    return this.emit(Op.Constant, node, kinds);
  }

  /** A slot that holds the values of all of these. */
  union(node: Node, sources: readonly number[]): number {
    if (sources.length === 1) return sources[0]!;
    const merged = this.emit(Op.Merge, node);
    for (const source of sources) this.flow(source, merged);
    return merged;
  }

  get(slot: number, field: Field): number {
    return this.slots.items[slot * Field.Count + field]!;
  }

  set(slot: number, field: Field, value: number): void {
    this.slots.items[slot * Field.Count + field] = value;
  }

  use(slot: number, uses: number): number {
    if (slot !== 0) this.set(slot, Field.Uses, withUses(this.get(slot, Field.Uses), uses));
    return slot;
  }

  flow(from: number, to: number): void {
    if (from === 0 || from === to) return;
    this.edges.push(from);
    this.edges.push(to);
  }

  list(slots: readonly number[]): number {
    return slots.length === 0 ? 0 : this.lists.pushCounted(slots);
  }

  text(text: string): number {
    return this.strings.idOf(text);
  }

  private lineAt(offset: number): number {
    if (offset < this.lineStart || offset >= this.lineEnd) {
      const isNext = offset >= this.lineEnd && offset < this.lines.startOf(this.line + 2) && this.lineEnd > 0;
      this.line = isNext ? this.line + 1 : this.lines.lineOf(offset);
      this.lineStart = this.lines.startOf(this.line);
      this.lineEnd = this.lines.startOf(this.line + 1);
    }
    return this.line;
  }
}
