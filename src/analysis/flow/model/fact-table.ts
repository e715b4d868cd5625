// The one file that knows how a fact lies in memory. Millions of them fit in a typed array, where objects would not.
import type { BinaryOperator } from "../../../cst/nodes.js";
import {
  type Authority,
  AUTHORITY_BITS,
  BinaryFlag,
  Op,
  Operand,
  OPERANDS,
  OPERATORS,
  type Origin,
  type Role,
} from "./facts.js";
import { countedAt, type IntList } from "./int-list.js";
import { withUses } from "./uses.js";

const enum Field {
  Op,
  First,
  Second,
  Third,
  /** The serial of the node that it stands for. */
  Serial,
  /** For a slot that the solver derived from another, that slot, negated. */
  Line,
  Uses,
  Count,
}

/** How many integers one fact takes. A table may keep more after each. */
export const FACT_SIZE: number = Field.Count;

const OPERAND_TYPES: readonly (readonly Operand[])[] = Object.values(OPERANDS).map((named) => Object.values(named));

/** How to renumber one module's facts, to join them to a project's. */
export interface Renumbering {
  readonly slotBase: number;
  readonly listBase: number;
  readonly texts: readonly number[];
}

/** Facts, with an accessor for each operand of each operation. Names that end in `Id` give a string's number. */
export class Facts {
  constructor(
    readonly slots: IntList,
    /** Lists of slots, each after its length. */
    readonly lists: IntList,
    readonly texts: readonly string[],
    private readonly stride: number,
  ) {}

  get slotCount(): number {
    return this.slots.length / this.stride;
  }

  op(slot: number): Op {
    return this.read(slot, Field.Op);
  }

  serial(slot: number): number {
    return this.read(slot, Field.Serial);
  }

  /** Only for a slot that `isWritten`. */
  line(slot: number): number {
    return this.read(slot, Field.Line);
  }

  /** Whether the slot stands for source code. The others stand for what Python does unseen. */
  isWritten(slot: number): boolean {
    return this.read(slot, Field.Line) > 0;
  }

  /** The slot from which the solver derived this one, or 0. */
  causeOf(slot: number): number {
    return Math.max(0, -this.read(slot, Field.Line));
  }

  /** The written slot from which this one derives; 0 for one that belongs to no place. */
  rootOf(slot: number): number {
    let root = slot;
    while (root !== 0 && !this.isWritten(root)) root = this.causeOf(root);
    return root;
  }

  uses(slot: number): number {
    return this.read(slot, Field.Uses);
  }

  has(slot: number, uses: number): boolean {
    return (this.read(slot, Field.Uses) & uses) !== 0;
  }

  /** The value that an operation works on: a callee, an object, a container, a left side, what is narrowed... */
  subject(slot: number): number {
    return this.read(slot, Field.First);
  }

  /** All three, in the order of OPERANDS, for a listing. */
  operands(slot: number): number[] {
    return [Field.First, Field.Second, Field.Third].map((field) => this.read(slot, field));
  }

  // Constant

  constantKinds(constant: number): number {
    return this.read(constant, Field.First);
  }

  stringOrigin(constant: number): Origin {
    return this.read(constant, Field.Second);
  }

  numberFlags(constant: number): number {
    return this.read(constant, Field.Second);
  }

  /** A string keeps its text only where a callee, a subscript or a format may need that. */
  constantTextId(constant: number): number {
    return this.read(constant, Field.Third);
  }

  // Function, Parameter and Result

  functionFlags(fn: number): number {
    return this.read(fn, Field.First);
  }

  parameters(fn: number): number[] {
    return this.readList(fn, Field.Second);
  }

  result(fn: number): number {
    return this.read(fn, Field.Third);
  }

  /** For `self` and `cls`, their class. */
  parameterDefault(parameter: number): number {
    return this.read(parameter, Field.First);
  }

  role(parameter: number): Role {
    return this.read(parameter, Field.Third);
  }

  // Class and Member

  bases(classSlot: number): number[] {
    return this.readList(classSlot, Field.Second);
  }

  members(classSlot: number): number[] {
    return this.readList(classSlot, Field.Third);
  }

  memberValue(member: number): number {
    return this.read(member, Field.First);
  }

  // All that have a name: it comes first, or after the slot that it belongs to.

  nameId(slot: number): number {
    const place = OPERAND_TYPES[this.op(slot)]![0] === Operand.Text ? Field.First : Field.Second;
    return this.read(slot, place);
  }

  name(slot: number): string {
    return this.texts[this.nameId(slot)]!;
  }

  // Import

  /** Empty for a module outside the project. */
  importPath(importSlot: number): string {
    return this.texts[this.read(importSlot, Field.Second)]!;
  }

  /** `import a.b` binds `a`, which is one package up from what it imports. */
  packagesUp(importSlot: number): number {
    return this.read(importSlot, Field.Third);
  }

  // Attribute, Index and their assignments

  attributeFlags(attribute: number): number {
    return this.read(attribute, Field.Third);
  }

  /** Of a SetAttribute or SetIndex. 0 for `del`. */
  assignedValue(assignment: number): number {
    return this.read(assignment, Field.Third);
  }

  /** Of an Index or SetIndex. */
  key(subscript: number): number {
    return this.read(subscript, Field.Second);
  }

  /** Of an Index or Element: the place of the item, if the code spells that out, or NO_POSITION. */
  position(slot: number): number {
    return this.read(slot, this.op(slot) === Op.Index ? Field.Third : Field.Second);
  }

  skipsInstances(element: number): boolean {
    return this.read(element, Field.Third) === 1;
  }

  sliceStart(slice: number): number {
    return this.read(slice, Field.Second);
  }

  sliceEnd(slice: number): number {
    return this.read(slice, Field.Third);
  }

  /** Of an Add or Contains. */
  item(slot: number): number {
    return this.read(slot, Field.Second);
  }

  // Call

  callee(call: number): number {
    return this.read(call, Field.First);
  }

  /** Among them may be Keyword, Star and DoubleStar slots. */
  arguments(call: number): number[] {
    return this.readList(call, Field.Second);
  }

  /** The number of the list of its arguments, for another call to share. */
  argumentList(call: number): number {
    return this.read(call, Field.Second);
  }

  argumentValue(argument: number): number {
    const op = this.op(argument);
    return op === Op.Keyword || op === Op.Star || op === Op.DoubleStar ? this.subject(argument) : argument;
  }

  // Binary and Compare

  left(slot: number): number {
    return this.read(slot, Field.First);
  }

  right(slot: number): number {
    return this.read(slot, Field.Second);
  }

  operator(binary: number): BinaryOperator {
    return OPERATORS[this.read(binary, Field.Third) & BinaryFlag.Operator]!;
  }

  hasBinaryFlag(binary: number, flag: BinaryFlag): boolean {
    return (this.read(binary, Field.Third) & flag) !== 0;
  }

  /** Of a Compare or Contains: its place in a chain of comparisons. */
  comparator(slot: number): number {
    return this.read(slot, Field.Third);
  }

  // Container and Tuple

  containerKind(container: number): number {
    return this.read(container, Field.First);
  }

  containerElements(container: number): number {
    return this.read(container, Field.Second);
  }

  /** Of a dict. */
  containerValues(container: number): number {
    return this.read(container, Field.Third);
  }

  tupleItems(tuple: number): number[] {
    return this.readList(tuple, Field.First);
  }

  tupleItemList(tuple: number): number {
    return this.read(tuple, Field.First);
  }

  // Narrow and NarrowClass

  /** If they leave out "unknown", a test has shown the value to be of them. */
  allowedKinds(narrow: number): number {
    return this.read(narrow, Field.Second);
  }

  testedClass(narrowClass: number): number {
    return this.read(narrowClass, Field.Second);
  }

  testHolds(narrowClass: number): boolean {
    return this.read(narrowClass, Field.Third) === 1;
  }

  // Property, Decorate, Wrap, Rebind and Bind

  propertyGetter(property: number): number {
    return this.read(property, Field.First);
  }

  propertySetter(property: number): number {
    return this.read(property, Field.Second);
  }

  decoratedMethod(decorate: number): number {
    return this.read(decorate, Field.Second);
  }

  wrappedFunction(wrap: number): number {
    return this.read(wrap, Field.Second);
  }

  isClassMethod(rebind: number): boolean {
    return this.read(rebind, Field.Second) === 1;
  }

  /** What is assigned to the attribute, which a property's setter gets. */
  assignedToMember(bind: number): number {
    return this.read(bind, Field.Second);
  }

  isThroughInstance(bind: number): boolean {
    return this.read(bind, Field.Third) === 1;
  }

  // Show

  /** 0 for standard output. */
  shownTo(show: number): number {
    return this.read(show, Field.Second);
  }

  isReturned(show: number): boolean {
    return this.read(show, Field.Third) === 1;
  }

  // Declared

  sample(declared: number): number {
    return this.read(declared, Field.Second);
  }

  authority(declared: number): Authority {
    return this.read(declared, Field.Third) & ((1 << AUTHORITY_BITS) - 1);
  }

  /** Which of its module's pins it stands for. */
  pinIndex(declared: number): number {
    return this.read(declared, Field.Third) >> AUTHORITY_BITS;
  }

  // Writing

  use(slot: number, uses: number): number {
    if (slot !== 0) this.write(slot, Field.Uses, withUses(this.read(slot, Field.Uses), uses));
    return slot;
  }

  list(slots: readonly number[]): number {
    return slots.length === 0 ? 0 : this.lists.pushCounted(slots);
  }

  setConstant(constant: number, kinds: number, originOrNumberFlags: number): void {
    this.write(constant, Field.First, kinds);
    this.write(constant, Field.Second, originOrNumberFlags);
  }

  setConstantTextId(constant: number, text: number): void {
    this.write(constant, Field.Third, text);
  }

  setFunctionFlags(fn: number, flags: number): void {
    this.write(fn, Field.First, flags);
  }

  setSignature(fn: number, parameters: readonly number[], result: number): void {
    this.write(fn, Field.Second, this.list(parameters));
    this.write(fn, Field.Third, result);
  }

  setMembers(classSlot: number, members: readonly number[]): void {
    this.write(classSlot, Field.Third, this.list(members));
  }

  /** Adds one module's facts, but for its slot 0. */
  append(facts: Int32Array, { slotBase, listBase, texts }: Renumbering): void {
    const { stride } = this;
    let to = this.slots.extend((facts.length / Field.Count - 1) * stride);
    const { items } = this.slots;
    for (let from = Field.Count; from < facts.length; from += Field.Count, to += stride) {
      const types = OPERAND_TYPES[(items[to + Field.Op] = facts[from + Field.Op]!)]!;
      for (let place = 0; place < types.length; place++) {
        const value = facts[from + Field.First + place]!;
        if (value === 0) continue;
        const type = types[place]!;
        const shift = type === Operand.Slot ? slotBase : type === Operand.List ? listBase : 0;
        items[to + Field.First + place] = type === Operand.Text ? texts[value]! : value + shift;
      }
      items[to + Field.Serial] = facts[from + Field.Serial]!;
      items[to + Field.Line] = facts[from + Field.Line]!;
      items[to + Field.Uses] = facts[from + Field.Uses]!;
    }
  }

  /** `line` is the negated cause for a derived slot. */
  protected addFact(op: Op, first: number, second: number, third: number, serial: number, line: number): number {
    const start = this.slots.extend(this.stride);
    const { items } = this.slots;
    items[start + Field.Op] = op;
    items[start + Field.First] = first;
    items[start + Field.Second] = second;
    items[start + Field.Third] = third;
    items[start + Field.Serial] = serial;
    items[start + Field.Line] = line;
    items[start + Field.Uses] = 0;
    return start / this.stride;
  }

  private read(slot: number, field: Field): number {
    return this.slots.items[slot * this.stride + field]!;
  }

  private readList(slot: number, field: Field): number[] {
    return countedAt(this.lists.items, this.read(slot, field));
  }

  private write(slot: number, field: Field, value: number): void {
    this.slots.items[slot * this.stride + field] = value;
  }
}
