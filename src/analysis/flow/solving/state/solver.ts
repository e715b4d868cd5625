import { BUNDLED_LIBRARY, type Library } from "../../library/library.js";
import { pointAt, RESULT } from "../../model/conversion-points.js";
import { AttributeFlag, Authority, type NumberLiteral, Op, type Origin } from "../../model/facts.js";
import type { GraphArrays } from "../../model/graph.js";
import { ObjectKind } from "../../model/heap.js";
import { DICT, INFERRED, INT, INTEGRAL, NUMBER, ONLY_INSTANCES, UNKNOWN, UNSEEN } from "../../model/kinds.js";
import { MAX_DERIVATION_DEPTH } from "../../model/limits.js";
import type { ModuleIndex, SolvedClass, SolvedModule } from "../../model/solution.js";
import type { StringTable } from "../../model/string-table.js";
import { ESCAPED, MUST_BE_INTEGER, OBSERVED, PRESUMED, REREAD, STORED } from "../../model/uses.js";
import { StringRequirements } from "./string-requirements.js";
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
  /** What reading an attribute gives, by its name and how it is looked up. */
  readonly lookups: Map<number, number>;
  /** Its Class and Instance objects, exact and open, made when first needed. */
  readonly objects: number[];
  /** The classes of the project with which it shares a descendant. */
  relatives: LinkedClass[] | undefined;
}

/** Something to be done with each entry of the dicts that `source` is. The key 0 stands for those with no known key. */
export interface EntryCopy {
  readonly source: number;
  readonly copy: (key: number, value: number) => void;
  /** The slots of the entries that have been copied. */
  readonly done: Set<number>;
}

/** The operations that are evaluated again when their subject changes. The others only carry operands, or have none. */
const WATCHES_SUBJECT: ReadonlySet<Op> = new Set([
  Op.Attribute,
  Op.SetAttribute,
  Op.Call,
  Op.Index,
  Op.Slice,
  Op.SetIndex,
  Op.Add,
  Op.Contains,
  Op.Element,
  Op.Binary,
  Op.Unary,
  Op.Narrow,
  Op.NarrowClass,
  Op.Enter,
  Op.InstanceOf,
  Op.Decorate,
  Op.Rebind,
  Op.Bind,
  Op.ClassOf,
  Op.Super,
]);

/** The state of one solving, and the ways to add to it. What each operation does is in `../operations`. */
export class Solver extends Worklist {
  /** Whether the code is not going to change. No cut follows, so STR stands for a string of unknown type. */
  isAsWritten: boolean = false;
  library: Library = BUNDLED_LIBRARY;
  modules: LinkedModule[] = [];
  moduleIndex!: ModuleIndex<LinkedModule>;
  readonly modulesByPath = new Map<string, LinkedModule>();
  readonly classes: LinkedClass[] = [];
  readonly classesBySlot = new Map<number, LinkedClass>();
  readonly externalClasses = new Map<string, LinkedClass>();
  /** The slot of each thing outside the project, by its dotted name. */
  readonly externalSlots = new Map<string, number>();
  /** The classes that define or assign each name. */
  readonly classesByAttribute = new Map<number, LinkedClass[]>();
  /** For a dict: the slot of each literal key. */
  readonly entries = new Map<number, Map<number, number>>();
  /** For what `re.compile`, `Struct` or `array` has made: the slot of the pattern, format or type code. */
  readonly compiledFrom = new Map<number, number>();
  /** By stream and module: the contents of what is assigned to `sys.stdin` or `sys.stdout`, and of each mention. */
  readonly standardStreams = new Map<string, { assigned: number; mentioned: number[] }>();
  /** The value of each option of a command line, by its name. */
  readonly options = new Map<string, number>();
  /** The BoundMethod object of each Function slot. */
  readonly boundMethods = new Map<number, number>();
  /** The calls that a stub describes. */
  readonly stubCalls = new Set<number>();
  readonly declaredSlots: number[] = [];
  readonly wrapSlots: number[] = [];
  /** The parameters to which a decorator gives something else than the caller gave. */
  readonly replacedParameters = new Set<number>();
  /** The parameters that a decorator fills itself, and that callers' arguments pass by. */
  readonly suppliedParameters = new Set<number>();
  /** By Function slot: what its callers get, where a decorator converts its result. */
  readonly convertedResults = new Map<number, number>();
  readonly entryCopies: EntryCopy[] = [];
  /** Calls of decorated functions, which wait until those are known. */
  heldCalls: [call: number, fn: number, taken: number][] | undefined = [];
  readonly strings = new StringRequirements();
  /** The slots below this one stand for source code. */
  writtenSlotCount: number = 0;
  /** Operations that wait for the classes to be known. */
  private waiting: Set<number> | undefined = new Set();
  /** Slots whose value cannot be seen, while their use may still tell what it is. */
  private unseen: number[] | undefined = [];

  constructor(
    arrays: GraphArrays,
    private readonly table: StringTable,
    private readonly evaluateOperation: (solver: Solver, op: number) => void,
  ) {
    super(arrays, table.texts);
  }

  get knowsClasses(): boolean {
    return this.waiting === undefined;
  }

  protected evaluate(op: number): void {
    if (this.waiting && !(this.op(op) === Op.Attribute && this.attributeFlags(op) & AttributeFlag.Early)) {
      this.waiting.add(op);
    } else {
      this.evaluateOperation(this, op);
    }
  }

  protected admit(slot: number, kinds: number): number {
    if (this.op(slot) !== Op.Declared) return this.has(slot, OBSERVED) ? kinds & ~UNKNOWN : kinds;
    const isPin = this.authority(slot) === Authority.Pin;
    const pinnedNumber = isPin ? this.constantKinds(this.sample(slot)) & NUMBER : 0;
    const keptOut = kinds & (UNSEEN | (pinnedNumber && NUMBER & ~pinnedNumber));
    // An int can be taken for a float. What is only ever a float cannot be taken for an int, and is left with no type.
    if (keptOut & (UNSEEN | INTEGRAL)) this.schedule(slot);
    return kinds & ~keptOut & ~(isPin ? INFERRED : 0);
  }

  postpone(op: number): void {
    this.waiting!.add(op);
  }

  resumeWaiting(): void {
    for (const op of this.waiting!) this.schedule(op);
    this.waiting = undefined;
  }

  /** Held back until `releaseUnknowns`, by when it is known whether only an integer would do there. */
  addUnknown(slot: number): void {
    if (this.unseen) return void this.unseen.push(slot);
    if (!this.has(slot, MUST_BE_INTEGER)) return this.addKinds(slot, UNKNOWN);
    this.use(slot, PRESUMED);
    this.addKinds(slot, INT | INFERRED);
  }

  releaseUnknowns(): void {
    const unseen = this.unseen!;
    this.unseen = undefined;
    for (const slot of unseen) this.addUnknown(slot);
  }

  idOf(text: string): number {
    return this.table.idOf(text);
  }

  /** An operation that Python carries out unseen on behalf of `cause`. Its operands are as OPERANDS lists them. */
  derive(cause: number, op: Op, first: number, second: number = 0, third: number = 0): number {
    const slot = this.addSlot(cause, op, first, second, third);
    if (op === Op.Call && this.depthOf(cause) > MAX_DERIVATION_DEPTH) {
      this.addUnknown(slot);
    } else {
      this.watchOperands(slot);
      this.schedule(slot);
    }
    return slot;
  }

  watchOperands(slot: number): void {
    const op = this.op(slot);
    // A tuple need not be evaluated again, but a question about an item's uses has to find it.
    if (op === Op.Tuple) for (const item of this.tupleItems(slot)) this.watch(item, slot);
    if (!WATCHES_SUBJECT.has(op)) return;
    this.watch(this.subject(slot), slot);
    if (op === Op.Binary) this.watch(this.right(slot), slot);
    if (op === Op.NarrowClass) this.watch(this.testedClass(slot), slot);
  }

  /** `object.name(...args)`, for the instances among the object's values. */
  callSpecialMethod(cause: number, object: number, name: string, args: readonly number[]): number {
    const instances = this.derive(cause, Op.Narrow, object, ONLY_INSTANCES);
    const method = this.derive(cause, Op.Attribute, instances, this.idOf(name), AttributeFlag.Called);
    return this.derive(cause, Op.Call, method, this.list(args));
  }

  /** A call of code that cannot be seen may do anything with its arguments, and give anything. */
  callUnseen(call: number): void {
    this.letArgumentsEscape(call);
    this.addUnknown(call);
  }

  letArgumentsEscape(call: number): void {
    for (const argument of this.arguments(call)) this.use(this.argumentValue(argument), ESCAPED);
  }

  /** The conversion point of an operation's result, if the operation is written in the source. */
  resultPoint(op: number): number {
    return pointAt(this.isWritten(op) ? op : 0, RESULT);
  }

  constant(cause: number, kinds: number, detail?: Origin | NumberLiteral, textId: number = 0): number {
    const slot = this.addSlot(cause, Op.Constant, kinds, detail, textId);
    this.addKinds(slot, kinds);
    return slot;
  }

  /** A new slot that points to the object. */
  holding(cause: number, object: number): number {
    const slot = this.addSlot(cause);
    this.addObject(slot, object);
    return slot;
  }

  /** A new slot for what a container or an attribute holds. */
  store(cause: number): number {
    return this.use(this.addSlot(cause), STORED | REREAD);
  }

  /** A new object, whose contents are these very slots. */
  newContainer(cause: number, kind: number, elements: number, values: number = 0): number {
    const allValues = kind === DICT ? this.addSlot(cause) : 0;
    this.connect(values, allValues);
    return this.heap.newContainer(kind, elements, values, allValues);
  }

  /** A new slot with a new container, into which these flow. Only a dict has `values`. */
  filledContainer(cause: number, kind: number, elements: number, values?: number): number {
    const stored = (source: number): number => {
      const slot = this.store(cause);
      this.connect(source, slot);
      return slot;
    };
    const object = this.newContainer(cause, kind, stored(elements), values === undefined ? 0 : stored(values));
    return this.holding(cause, object);
  }

  moduleOf(slot: number): LinkedModule | undefined {
    const root = this.rootOf(slot);
    return root === 0 ? undefined : this.moduleIndex.moduleOf(root);
  }

  isPython3(slot: number): boolean {
    // The library's constants belong to no module.
    return (this.moduleOf(slot)?.dialect ?? (this.isAsWritten ? 3 : 2)) === 3;
  }

  /** The class of a Class, Instance or Super object. */
  classOf(object: number): LinkedClass {
    return this.classes[this.heap.classId(object)]!;
  }

  /** The classes of the instances that the slot points to. */
  instanceClasses(slot: number): LinkedClass[] {
    return this.objectsOfKind(slot, ObjectKind.Instance).map((instance) => this.classOf(instance));
  }

  private depthOf(slot: number): number {
    let depth = 0;
    for (let at = slot; at !== 0 && !this.isWritten(at); at = this.causeOf(at)) depth++;
    return depth;
  }
}
