// What the strings of Python 3 code are, as it is written. The audit asks this where fixers ask for the cut.
import type { Module, Node } from "../../../cst/nodes.js";
import { firstAtLeast } from "../../../source/positions.js";
import { Op, Origin } from "../model/facts.js";
import { ObjectKind } from "../model/heap.js";
import { ANY_KIND, BYTEARRAY, BYTES, INT, NONE, STRING, UNICODE } from "../model/kinds.js";
import { BYTES_TERMINAL, type SolvedModule } from "../model/solution.js";
import type { ProjectView } from "./project-view.js";
import { nameOf, spellPlace } from "./steps.js";
import { slotsOf, type Trail, trailsTo } from "./value-sources.js";

/** A `byte` is an item of bytes, which is an int. */
export type StringType = "bytes" | "text" | "byte";

const TYPE_KINDS: Readonly<Record<StringType, number>> = { bytes: BYTES | BYTEARRAY, text: UNICODE, byte: INT };

/** What is surely no text in any codec. */
const RAW_ORIGINS: ReadonlySet<Origin> = new Set([
  Origin.Binary,
  Origin.Pickle,
  Origin.RawLiteral,
  Origin.BinaryLiteral,
]);

/** A place that makes a string. */
export interface StringSource {
  /** `path:line`, or empty for a constant of the library. */
  readonly place: string;
  /** "a literal", or the call in backticks. */
  readonly name: string;
  /** Undefined in another file. */
  readonly node: Node | undefined;
  /** Whether it makes packed numbers, a digest, a pickle or the like. */
  readonly isRaw: boolean;
  readonly isLiteral: boolean;
  /** Whether it is only a test of an unknown value's type. */
  readonly isTest: boolean;
  /** Whether the way from there rests on a guess at an attribute. */
  readonly isGuessed: boolean;
  /** What it is made from: the bytes that a byte is an item of, or the receiver of an `encode` or `decode`. */
  readonly input: StringValue | undefined;
  /** How many parameters, results and attributes it passes on the way. */
  readonly length: number;
}

/** A call or subscript that needs two strings of one type. */
export interface StringClash {
  readonly node: Node;
  /** What may be called: the dotted names of the library's functions, and the rows of methods, such as `str.split`. */
  readonly callees: readonly string[];
  readonly value: StringValue;
  /** What it has to match, or the one type that will do. */
  readonly other: StringValue | "bytes" | "text";
}

interface FoundSources {
  readonly sources: readonly StringSource[];
  readonly isWhole: boolean;
}

export class StringValue {
  constructor(
    private readonly strings: WrittenStrings,
    private readonly slots: readonly number[],
  ) {}

  /** The expression that gives it, if that is one of this file. */
  get node(): Node | undefined {
    const [slot = 0, other] = this.slots;
    return other === undefined && this.strings.view.isWritten(slot) ? this.strings.nodeOf(slot) : undefined;
  }

  /** Whether something that is no known string may be there too, None aside. */
  get isOpen(): boolean {
    return this.hasKinds(ANY_KIND & ~(BYTES | BYTEARRAY | UNICODE | NONE));
  }

  /** What looping over its containers gives. */
  get items(): StringValue {
    const { view } = this.strings;
    return new StringValue(
      this.strings,
      this.slots.flatMap((slot) => view.contentsOf(slot)),
    );
  }

  get isString(): boolean {
    return this.hasKinds(STRING | BYTEARRAY);
  }

  /** A quick test, which takes all the callers of a function together. */
  mayBe(type: StringType): boolean {
    return this.hasKinds(TYPE_KINDS[type]);
  }

  /** Nearest first. Empty if no such value gets here. */
  sourcesOf(type: StringType): readonly StringSource[] {
    return this.searchesFor(type).flatMap(({ sources }) => sources);
  }

  /** Whether the search for those sources met its limit, so that there may be more. */
  isPastLimit(type: StringType): boolean {
    return this.searchesFor(type).some(({ isWhole }) => !isWhole);
  }

  private searchesFor(type: StringType): FoundSources[] {
    const [{ strings }, kinds] = [this, TYPE_KINDS[type]];
    return this.slots.filter((slot) => strings.view.kinds(slot) & kinds).map((slot) => strings.search(slot, kinds));
  }

  private hasKinds(kinds: number): boolean {
    return this.slots.some((slot) => this.strings.view.kinds(slot) & kinds);
  }
}

export class WrittenStrings {
  private readonly module: SolvedModule;
  private readonly searches = new Map<string, FoundSources>();

  constructor(
    readonly view: ProjectView,
    member: number,
    private readonly tree: Module,
  ) {
    this.module = view.solution.modules[member]!;
  }

  valueOf(node: Node): StringValue {
    const slot = this.module.nodeSlots[node.serial]!;
    return new StringValue(this, slot === 0 ? [] : [slot + this.module.base]);
  }

  /** Those of this file at which bytes may meet text. */
  get clashes(): StringClash[] {
    const { clashes } = this.view.solution;
    const causes = this.view.clashCauses;
    const own = clashes.slice(firstAtLeast(causes, this.module.base + 1), firstAtLeast(causes, this.module.end));
    return own.map(({ cause, first, second }) => ({
      node: this.nodeOf(cause)!,
      callees: this.calleesOf(cause),
      value: new StringValue(this, [first]),
      other: second > 0 ? new StringValue(this, [second]) : second === BYTES_TERMINAL ? "bytes" : "text",
    }));
  }

  nodeOf(slot: number): Node | undefined {
    const isOwn = slot > this.module.base && slot < this.module.end;
    return isOwn ? this.tree.index.nodes[this.view.serial(slot)] : undefined;
  }

  search(slot: number, kinds: number): FoundSources {
    const key = `${slot} ${kinds}`;
    let found = this.searches.get(key);
    if (!found) {
      const { ends, isWhole } = trailsTo(this.view, slot, kinds);
      this.searches.set(key, (found = { sources: ends.map((end) => this.sourceAt(end)), isWhole }));
    }
    return found;
  }

  private sourceAt(end: Trail): StringSource {
    const { view } = this;
    const slots = slotsOf(end);
    // A constant of the library belongs to no place. Its first mention does.
    const root = slots.map((slot) => view.rootOf(slot)).find((slot) => slot !== 0) ?? 0;
    const place = view.placeOf(root);
    const isConstant = view.op(end.slot) === Op.Constant;
    const isTest = view.op(end.slot) === Op.Narrow;
    const input = isTest ? 0 : isConstant ? this.convertedBy(root) : view.subject(end.slot);
    return {
      place: place ? spellPlace(place) : "",
      name: isTest ? "a test of its type" : view.op(root) === Op.Constant ? "a literal" : nameOf(view, root),
      node: this.nodeOf(root),
      isRaw: isConstant && RAW_ORIGINS.has(view.stringOrigin(end.slot)),
      isLiteral: view.op(root) === Op.Constant,
      isTest,
      input: input === 0 ? undefined : new StringValue(this, [input]),
      isGuessed: end.isGuessed,
      length: slots.filter((slot) => [Op.Parameter, Op.Result, Op.Attribute].includes(view.op(slot))).length,
    };
  }

  /** What the call encodes or decodes, or 0. */
  private convertedBy(call: number): number {
    const { view } = this;
    if (view.op(call) !== Op.Call) return 0;
    const callee = view.callee(call);
    if (view.op(callee) === Op.Attribute && ["encode", "decode"].includes(view.name(callee)))
      return view.subject(callee);
    const [value, codec] = view.arguments(call);
    return codec !== undefined && this.calleesOf(call).includes("builtins.str") ? value! : 0;
  }

  private calleesOf(call: number): string[] {
    const { view } = this;
    const { heap } = view;
    const names = (view.op(call) === Op.Call ? view.objectsOf(view.callee(call)) : []).flatMap((object) => {
      if (heap.kindOf(object) === ObjectKind.LibraryMethod) return heap.methodRow(object);
      return heap.kindOf(object) === ObjectKind.External ? heap.externalName(object) : [];
    });
    return [...new Set(names)];
  }
}
