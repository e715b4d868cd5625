import type { Expression, Module, Node, Statement } from "../../../cst/nodes.js";
import type { Dialect } from "../../../cst/tree-index.js";
import { LineMap } from "../../../source/positions.js";
import { guardedFor } from "../../guards/guarded-code.js";
import type { ModuleNames } from "../../modules/module-names.js";
import type { Binding, Scopes } from "../../scopes/scope.js";
import { Declarations } from "../declarations/declarations.js";
import { FACT_SIZE, Facts } from "../model/fact-table.js";
import { Op } from "../model/facts.js";
import { IntList, sharedInts } from "../model/int-list.js";
import { StringTable } from "../model/string-table.js";
import { Frame, type Variable } from "./frame.js";

export interface ModuleInput {
  readonly path: string;
  /** The default is 2, in which `str` and `bytes` are one. */
  readonly dialect?: Dialect;
  readonly tree: Module;
  readonly scopes: Scopes;
  readonly names: ModuleNames;
  /** For code within a notebook or a docstring: the line of its file on which an offset lies. */
  readonly hostLineOf?: ((offset: number) => number) | undefined;
}

/** Where lowering goes on for the parts of a node. Statements and expressions hold each other, and files need not. */
export interface Descent {
  expression(lowering: Lowering, node: Expression): number;
  block(lowering: Lowering, block: readonly Statement[]): void;
}

const MANGLED_NAME = /^_[A-Za-z]\w*?(__\w+)(?<!__)$/;

/** Each module in turn is lowered into these, and copied out: growing new ones took a tenth of the time. */
const WORKING_LISTS = { slots: new IntList(), edges: new IntList(), lists: new IntList() };

/** The facts of one module as they are written, and where in the module the writing is. */
export class Lowering extends Facts {
  readonly edges: IntList = WORKING_LISTS.edges;
  private readonly strings: StringTable;
  readonly nodeSlots: Int32Array;
  readonly variables = new Map<Binding, Variable>();
  readonly unbound = new Map<string, number>();
  readonly futures = new Set<string>();
  readonly declarations: Declarations;
  frame: Frame;
  /** How deep in an expression the lowering is. */
  depth = 0;
  private readonly lines: LineMap;
  private currentLine = 1;
  private hostLine: number | undefined = undefined;
  private lineStart = 0;
  private lineEnd = 0;

  constructor(
    readonly input: ModuleInput,
    private readonly descent: Descent,
  ) {
    const strings = new StringTable();
    super(WORKING_LISTS.slots, WORKING_LISTS.lists, strings.texts, FACT_SIZE);
    this.strings = strings;
    const { nodes, text } = input.tree.index;
    for (const list of [this.slots, this.edges, this.lists]) list.length = 0;
    this.addFact(Op.Merge, 0, 0, 0, 0, 0);
    this.lists.push(0);
    this.nodeSlots = sharedInts(nodes.length);
    this.lines = new LineMap(text);
    this.declarations = new Declarations(input);
    this.frame = new Frame(input.scopes.module, undefined);
  }

  /** Adds a fact for the node. Its operands are as OPERANDS lists them. */
  emit(op: Op, node: Node, first: number = 0, second: number = 0, third: number = 0): number {
    return this.addFact(op, first, second, third, node.serial, this.lineAt(node.start));
  }

  /** The same, for a fact that is written elsewhere than its node, as in a comment. */
  emitAt(offset: number, op: Op, node: Node, first: number = 0, second: number = 0, third: number = 0): number {
    return this.addFact(op, first, second, third, node.serial, this.lineAt(offset));
  }

  /** Lowers an expression, and gives the slot of its value. */
  expression(node: Expression): number {
    return this.descent.expression(this, node);
  }

  /** The same, noting what is done with the value. 0 for a part that is left out. */
  usedExpression(node: Expression | null, uses: number): number {
    return node ? this.use(this.expression(node), uses) : 0;
  }

  block(block: readonly Statement[]): void {
    this.descent.block(this, block);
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

  flow(from: number, to: number): void {
    if (from === 0 || from === to) return;
    this.edges.push(from);
    this.edges.push(to);
  }

  text(text: string): number {
    return this.strings.idOf(text);
  }

  /** `_Tag__size`, as outsiders spell a private name, is the `__size` of the class's own code. */
  attributeName(name: string): number {
    return this.text(name[0] === "_" ? (MANGLED_NAME.exec(name)?.[1] ?? name) : name);
  }

  private lineAt(offset: number): number {
    if (offset < this.lineStart || offset >= this.lineEnd) {
      const isNext = offset >= this.lineEnd && offset < this.lines.startOf(this.currentLine + 2) && this.lineEnd > 0;
      this.currentLine = isNext ? this.currentLine + 1 : this.lines.lineOf(offset);
      this.lineStart = this.lines.startOf(this.currentLine);
      this.lineEnd = this.lines.startOf(this.currentLine + 1);
      this.hostLine = this.input.hostLineOf?.(offset);
    }
    return this.hostLine ?? this.currentLine;
  }
}
