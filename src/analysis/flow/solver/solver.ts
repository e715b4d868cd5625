import { AttributeFlag, type NumberLiteral, Op, OPERANDS, Operand, type Origin } from "../model/facts.js";
import { Cell, type GraphArrays, Sort } from "../model/graph.js";
import { IntList } from "../model/int-list.js";
import { DICT, INFERRED, INT, UNKNOWN } from "../model/kinds.js";
import { DEEPEST_DERIVATION } from "../model/limits.js";
import type { ModuleIndex, SolvedClass, SolvedModule } from "../model/solution.js";
import type { StringTable } from "../model/string-table.js";
import { MUST_BE_INTEGER, PRESUMED, REREAD, STORED } from "../model/uses.js";
import { Worklist } from "./worklist.js";

export interface LinkedModule extends SolvedModule {
  readonly object: number;
  /** The Member of each global, by name. */
  readonly members: Map<number, number>;
  /** The Import slots of its `from ... import *`. */
  readonly starImports: number[];
  readonly exported: readonly string[] | undefined;
  /** The modules of the project that it imports, once that is asked. */
  imports?: LinkedModule[];
}

export interface LinkedClass {
  readonly id: number;
  readonly solved: SolvedClass;
  /** The value of each name in its body. */
  readonly members: Map<number, number>;
  /** What is assigned to each attribute of it or its instances. */
  readonly fields: Map<number, number>;
  /** What reading an attribute gives, by its name and the way that it is reached. */
  readonly views: Map<number, number>;
  /** Its Class and Instance objects, exact and open, made when first needed. */
  readonly objects: number[];
  /** The classes of the project with which it shares a descendant. */
  family: LinkedClass[] | undefined;
}

/** The state of one solving. The rules for each operation are in the files beside this one. */
export class Solver extends Worklist {
  modules: LinkedModule[] = [];
  moduleIndex!: ModuleIndex<LinkedModule>;
  readonly modulesByPath = new Map<string, LinkedModule>();
  readonly classes: LinkedClass[] = [];
  readonly classesBySlot = new Map<number, LinkedClass>();
  readonly foreignClasses = new Map<string, LinkedClass>();
  /** The slot of each thing outside the project, by its dotted name. */
  readonly foreignSlots = new Map<string, number>();
  /** The classes that define or assign each name. */
  readonly namesakes = new Map<number, LinkedClass[]>();
  /** For a dict: the slot of each literal key. */
  readonly keyed = new Map<number, Map<number, number>>();
  /** For what `re.compile`, `Struct` or `array` has made: the slot of the pattern, format or type code. */
  readonly compiledFrom = new Map<number, number>();
  /** By stream and module: the contents of what is assigned to `sys.stdin` or `sys.stdout`, and of each mention. */
  readonly standardStreams = new Map<string, { assigned: number; mentioned: number[] }>();
  /** The value of each option of a command line, by its name. */
  readonly options = new Map<string, number>();
  /** The Bound object of each Function slot. */
  readonly boundMethods = new Map<number, number>();
  /** Triples: two slots whose strings must be of one sort, text or bytes, and the site where the first could change. */
  readonly ties = new IntList();
  /** The site of each `decode`, and its codec if that is a literal. */
  readonly decodings = new Map<number, string | undefined>();
  /** How many slots stand for source code. */
  sourceSlots: number = 0;
  /** Operations that wait for the classes to be known. */
  private waiting: Set<number> | undefined = new Set();
  /** Slots whose value cannot be seen, while their use may still tell what it is. */
  unseen: number[] | undefined = [];

  constructor(
    arrays: GraphArrays,
    strings: StringTable,
    private readonly rules: (solver: Solver, op: number) => void,
  ) {
    super(arrays, strings);
  }

  get knowsClasses(): boolean {
    return this.waiting === undefined;
  }

  protected evaluate(op: number): void {
    if (this.waiting && !(this.op(op) === Op.Attribute && this.get(op, Cell.C) & AttributeFlag.Early)) {
      this.waiting.add(op);
    } else {
      this.rules(this, op);
    }
  }

  postpone(op: number): void {
    this.waiting!.add(op);
  }

  resumeWaiting(): void {
    for (const op of this.waiting!) this.schedule(op);
    this.waiting = undefined;
  }

  giveUnknown(slot: number): void {
    if (this.unseen) return void this.unseen.push(slot);
    if (!this.has(slot, MUST_BE_INTEGER)) return this.give(slot, UNKNOWN);
    this.use(slot, PRESUMED);
    this.give(slot, INT | INFERRED);
  }

  /** An operation that Python carries out unseen on behalf of `origin`. */
  derive(origin: number, op: Op, a: number, b: number = 0, c: number = 0): number {
    const slot = this.addSlot(origin, op, a, b, c);
    if (op === Op.Call && this.depthOf(origin) > DEEPEST_DERIVATION) {
      this.giveUnknown(slot);
    } else {
      this.watchOperands(slot);
      this.schedule(slot);
    }
    return slot;
  }

  watchOperands(slot: number): void {
    const op = this.op(slot);
    if (op === Op.Tuple) for (const item of this.listAt(slot, Cell.B)) this.watch(item, slot);
    if (UNWATCHED.has(op) || OPERANDS[op][0] !== Operand.Slot) return;
    this.watch(this.get(slot, Cell.A), slot);
    if (op === Op.Binary || op === Op.NarrowClass) this.watch(this.get(slot, Cell.B), slot);
  }

  /** `object.name(...arguments)`. */
  callMethod(origin: number, object: number, name: string, args: readonly number[]): number {
    const method = this.derive(origin, Op.Attribute, object, this.strings.idOf(name), AttributeFlag.Called);
    return this.derive(origin, Op.Call, method, this.list(args));
  }

  constant(origin: number, kinds: number, made?: Origin | NumberLiteral, text: number = 0): number {
    const slot = this.addSlot(origin, Op.Constant, kinds, text, made);
    this.give(slot, kinds);
    return slot;
  }

  holding(origin: number, object: number): number {
    const slot = this.addSlot(origin);
    this.giveObject(slot, object);
    return slot;
  }

  /** A slot for what a container or an attribute holds. */
  store(origin: number): number {
    const slot = this.addSlot(origin);
    this.use(slot, STORED | REREAD);
    return slot;
  }

  container(origin: number, kind: number, elements: number, values: number = 0): number {
    const allValues = kind === DICT ? this.addSlot(origin) : 0;
    this.connect(values, allValues);
    return this.addObject(Sort.Container, kind, elements, values, allValues);
  }

  list(slots: readonly number[]): number {
    return slots.length === 0 ? 0 : this.lists.pushCounted(slots);
  }

  tie(first: number, second: number, site: number = 0): void {
    if (first === 0 || second === 0) return;
    this.ties.push(first);
    this.ties.push(second);
    this.ties.push(site);
  }

  moduleOf(slot: number): LinkedModule | undefined {
    const root = this.rootOf(slot);
    return root === 0 ? undefined : this.moduleIndex.moduleOf(root);
  }

  /** The text of a string literal, if the slot holds just that. */
  literalText(slot: number): string | undefined {
    if (slot !== 0 && this.op(slot) === Op.Merge) {
      const [only, other] = this.sourcesOf(slot);
      if (only !== undefined && other === undefined) slot = only;
    }
    return this.op(slot) === Op.Constant && this.get(slot, Cell.B) !== 0 ? this.textAt(slot, Cell.B) : undefined;
  }

  private depthOf(slot: number): number {
    let depth = 0;
    for (let at = slot; at !== 0 && this.get(at, Cell.Line) <= 0; at = -this.get(at, Cell.Line)) depth++;
    return depth;
  }
}

/** Operations that only carry their operands, for another to read. */
const UNWATCHED: ReadonlySet<Op> = new Set([
  Op.Parameter,
  Op.Function,
  Op.Member,
  Op.ImportAll,
  Op.Keyword,
  Op.Star,
  Op.DoubleStar,
  Op.Container,
  Op.Property,
  Op.Compare,
  Op.Show,
]);
