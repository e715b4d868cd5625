// Which of Python 2's `str` values meet, and so must be of one sort, or be converted where they do.
import { BinaryFlag, Op, OPERATORS, Origin } from "../model/facts.js";
import { Cell, Edge, operandOfSite, Part, RESULT, siteOf, slotOfSite, Sort } from "../model/graph.js";
import { IntList } from "../model/int-list.js";
import {
  ANY_KIND,
  BYTEARRAY,
  BYTES,
  CONTAINER,
  DICT,
  FILE,
  LIST,
  NONE,
  STR,
  STRING,
  TUPLE,
  UNICODE,
  UNKNOWN,
  UNSEEN,
} from "../model/kinds.js";
import { DEEPEST_COMPARISON, MOST_COMPARED_OBJECTS, MOST_TUPLE_ITEMS } from "../model/limits.js";
import { BYTES_SIDE, LEANING, TEXT_SIDE } from "../solver/library-calls.js";
import type { Solver } from "../solver/solver.js";
import { LIKE } from "../solver/string-words.js";
import { INDEXED, ITERATED, MEASURED } from "../model/uses.js";

/** What it costs to part two values. A prefix `b` is the unit. */
export const enum Cost {
  Prefix = 1,
  /** To drop an `encode` or `decode` that only went between Python 2's two sorts of string. */
  Dropping = 3,
  Hint = 6,
  /** Between a value and what a test of its type lets through: the test is mended, and nothing is converted. */
  Test = 12,
  Leaning = 20,
  Mode = 25,
  Conversion = 40,
  /** A conversion that takes a line of its own. */
  Statement = 55,
  BinaryMode = 60,
  /** To print a list that has bytes in it. */
  PrefixShown = 70,
  /** A conversion of what may be no string at all. */
  RiskyConversion = 120,
  /** To read as UTF-8 what the code itself decodes in another way. */
  OtherCodec = 300,
  /** Nothing can be done there, so the code would be wrong. */
  Fault = 2000,
}

const PULLS: Readonly<Record<Origin, readonly [side: number, cost: Cost]>> = {
  [Origin.Literal]: [TEXT_SIDE, Cost.Prefix],
  [Origin.BinaryLiteral]: [BYTES_SIDE, Cost.Hint],
  [Origin.RawLiteral]: [BYTES_SIDE, Cost.Test],
  [Origin.ControlLiteral]: [BYTES_SIDE, Cost.Prefix],
  [Origin.WordsLiteral]: [TEXT_SIDE, Cost.Test],
  [Origin.Binary]: [BYTES_SIDE, Cost.Fault],
  [Origin.Data]: [BYTES_SIDE, Cost.Fault],
  [Origin.Ascii]: [BYTES_SIDE, Cost.Fault],
  [Origin.Text]: [TEXT_SIDE, Cost.Fault],
  [Origin.Character]: [TEXT_SIDE, Cost.Prefix],
  [Origin.TextFile]: [TEXT_SIDE, Cost.Mode],
  [Origin.BinaryFile]: [BYTES_SIDE, Cost.BinaryMode],
  [Origin.Buffer]: [TEXT_SIDE, Cost.Prefix],
  [Origin.Standard]: [TEXT_SIDE, Cost.Mode],
  [Origin.Pickle]: [BYTES_SIDE, Cost.Fault],
  [Origin.Encoded]: [BYTES_SIDE, Cost.Fault],
  [Origin.EncodedLiteral]: [BYTES_SIDE, Cost.Dropping],
  [Origin.CharacterLiteral]: [TEXT_SIDE, Cost.Prefix],
};

/** The fields of a link. The first value is the one that would be converted at the site. */
export const enum Link {
  From,
  To,
  Site,
  Cost,
  /** The link before it at a site of the same operation, or 0. */
  Earlier,
  Count,
}

/** Of a `%`, the operand that stands for its first field. */
export const FIRST_FIELD = 2;

export class Links {
  readonly list: IntList;
  /** The node of each `%` format itself. Such nodes are numbered after the slots. */
  readonly formats = new Map<number, number>();
  nodeCount: number;
  /** By slot: the last link at one of its sites. */
  private readonly lastLinks: Int32Array;
  private readonly junctions = new Set<number>();

  constructor(private readonly solver: Solver) {
    this.nodeCount = solver.slotCount;
    const { edges, ties } = solver;
    // Pages that are never written cost nothing, and growing costs a copy.
    this.list = new IntList(new Int32Array(edges.length));
    this.list.extend(Link.Count);
    this.lastLinks = new Int32Array(solver.slotCount);
    for (let at = 0; at < ties.length; at += 3) {
      this.join(ties.items[at]!, ties.items[at + 1]!, ties.items[at + 2]!);
      if (ties.items[at + 2]! > 0) this.joinItems(ties.items[at]!, ties.items[at + 1]!, DEEPEST_COMPARISON);
    }
    for (let slot = 1; slot < solver.slotCount; slot++) if (solver.op(slot) !== Op.Merge) this.addOperation(slot);
    const matters = this.findWhereSortMatters();
    for (let edge = Edge.Count; edge < edges.length; edge += Edge.Count) {
      const to = solver.edge(edge, Edge.To);
      if (to > 0) this.flow(solver.edge(edge, Edge.From), to, solver.edge(edge, Edge.Site), matters[to] === 1);
    }
  }

  /** The slots whose strings go on to be worked with. Text and bytes can share any other, such as a mere store. */
  private findWhereSortMatters(): Uint8Array {
    const { solver } = this;
    const matters = new Uint8Array(solver.slotCount);
    const pending = new IntList();
    const mark = (slot: number): void => {
      if (slot <= 0 || matters[slot] !== 0) return;
      matters[slot] = 1;
      pending.push(slot);
    };
    const { items, length } = this.list;
    for (let at = 0; at < length; at += Link.Count) {
      mark(items[at + Link.From]!);
      mark(items[at + Link.To]!);
    }
    for (let next = 0; next < pending.length; next++) {
      const first = solver.get(pending.items[next]!, Cell.FirstIn);
      for (let edge = first; edge !== 0; edge = solver.edge(edge, Edge.NextIn)) mark(solver.edge(edge, Edge.From));
    }
    return matters;
  }

  /** The node of a slot: itself if its sort is open, a side if that is fixed, and 0 if it is no string. */
  private nodeOf(slot: number): number {
    if (slot < 0 || slot >= this.solver.slotCount) return slot;
    const kinds = this.solver.kinds(slot);
    if (kinds & STR) return slot;
    if (kinds & UNICODE) return TEXT_SIDE;
    if (kinds & (BYTES | BYTEARRAY)) return BYTES_SIDE;
    return kinds & UNKNOWN && !(kinds & ANY_KIND & ~(UNSEEN | NONE)) ? slot : 0;
  }

  add(from: number, to: number, site: number, cost: Cost): void {
    if (from === 0 || to === 0 || from === to) return;
    const at = this.list.extend(Link.Count);
    const { items } = this.list;
    items[at + Link.From] = from;
    items[at + Link.To] = to;
    items[at + Link.Site] = site;
    items[at + Link.Cost] = cost;
  }

  private flow(from: number, to: number, site: number, matters: boolean): void {
    const kinds = this.solver.kinds(from);
    if (!(kinds & (STRING | UNKNOWN))) return;
    if (kinds & STR && (matters || operandOfSite(site) === RESULT)) return this.join(from, to, site);
    // Text and bytes that share a variable with a `str` only lean on it. Code that meets both tells them apart.
    if (kinds & STRING) return this.add(this.nodeOf(from), this.nodeOf(to), 0, Cost.Hint);
    if (this.solver.op(from) === Op.Parameter) this.add(this.nodeOf(from), this.nodeOf(to), 0, Cost.Hint);
  }

  private join(first: number, second: number, site: number): void {
    const { solver } = this;
    const from = this.nodeOf(first);
    const to = this.nodeOf(second);
    if (from === 0 || to === 0) return;
    const isRisky = first < solver.slotCount && (solver.kinds(first) & ANY_KIND & ~(STRING | UNSEEN)) !== 0;
    if (site === 0) this.add(from, to, 0, Cost.Fault);
    else if (site === LEANING) this.add(from, to, 0, Cost.Leaning);
    else if (this.isMereEncoding(first, site)) this.addAtSite(from, to, site, Cost.Dropping);
    else this.addAtSite(from, to, site, isRisky ? Cost.RiskyConversion : this.costAt(site));
  }

  /** Containers are compared by their items. Those cannot be converted on the spot, so they only lean on each other. */
  private joinItems(first: number, second: number, depth: number): void {
    const { solver } = this;
    if (first <= 0 || second <= 0 || !(solver.kinds(first) & solver.kinds(second) & CONTAINER)) return;
    const others = solver.objectsOf(second).slice(0, MOST_COMPARED_OBJECTS);
    for (const object of solver.objectsOf(first).slice(0, MOST_COMPARED_OBJECTS)) {
      for (const other of others) {
        if (object === other || !(solver.part(object, Part.Kind) & solver.part(other, Part.Kind) & CONTAINER)) continue;
        const items = this.itemsIn(object);
        const otherItems = this.itemsIn(other);
        const isByPlace = solver.sort(object) === solver.sort(other);
        items.forEach((item, place) => {
          for (const otherItem of isByPlace ? otherItems.slice(place, place + 1) : otherItems) {
            if (this.isString(item) && this.isString(otherItem)) this.join(item, otherItem, LEANING);
            if (depth > 1) this.joinItems(item, otherItem, depth - 1);
          }
        });
      }
    }
  }

  private itemsIn(object: number): number[] {
    const { solver } = this;
    if (solver.sort(object) === Sort.Tuple) return solver.itemsOf(object);
    const elements = solver.part(object, Part.A);
    return solver.part(object, Part.Kind) === DICT ? [elements, solver.part(object, Part.C)] : [elements];
  }

  /** Whether the site is the result of an `encode` whose bytes are neither counted nor taken apart on the spot. */
  private isMereEncoding(source: number, site: number): boolean {
    const { solver } = this;
    if (operandOfSite(site) !== RESULT || source >= solver.slotCount || solver.op(source) !== Op.Constant) return false;
    return (
      solver.get(source, Cell.C) === Origin.Encoded && !solver.has(slotOfSite(site), MEASURED | INDEXED | ITERATED)
    );
  }

  /** A site is converted or not for all its callees alike, so their links meet in a node of its own. */
  private addAtSite(from: number, to: number, site: number, cost: number): void {
    const { items } = this.list;
    let first = this.lastLinks[slotOfSite(site)]!;
    while (first !== 0 && items[first + Link.Site] !== site) first = items[first + Link.Earlier]!;
    if (first === 0) {
      if (from === to) return;
      const at = this.list.length;
      this.add(from, to, site, cost);
      this.list.items[at + Link.Earlier] = this.lastLinks[slotOfSite(site)]!;
      this.lastLinks[slotOfSite(site)] = at;
      return;
    }
    const far = operandOfSite(site) === RESULT ? Link.From : Link.To;
    const other = far === Link.From ? from : to;
    let junction = this.list.items[first + far]!;
    if (junction === other) return;
    if (!this.junctions.has(junction)) {
      const earlier = junction;
      this.junctions.add((junction = this.list.items[first + far] = this.nodeCount++));
      this.add(earlier, junction, 0, this.costBeyond(earlier));
    }
    this.add(other, junction, 0, this.costBeyond(other));
  }

  /** Callees that disagree are more often a guess too many than a fault. */
  private costBeyond(node: number): number {
    return node < 0 ? Cost.Fault : Cost.RiskyConversion;
  }

  /** Of two conversions that serve alike, the one nearer to where the value enters or leaves is better. */
  private costAt(site: number): number {
    if (operandOfSite(site) !== RESULT) return Cost.Conversion;
    const op = this.solver.op(slotOfSite(site));
    return op === Op.Call ? Cost.Conversion - 2 : op === Op.Element ? Cost.Statement : Cost.Conversion;
  }

  private addOperation(slot: number): void {
    const { solver } = this;
    const a = solver.get(slot, Cell.A);
    const b = solver.get(slot, Cell.B);
    const written = slot < solver.sourceSlots ? slot : 0;
    switch (solver.op(slot)) {
      case Op.Constant:
        if (a & STR) this.pull(slot, PULLS[solver.get(slot, Cell.C) as Origin]);
        return;
      case Op.Narrow:
      case Op.NarrowClass:
        return this.addNarrowing(slot, a);
      case Op.Slice:
      case Op.Index:
      case Op.Element:
        // What is a file or a file's name is not looped over as the name.
        if (solver.op(slot) === Op.Element && solver.kinds(a) & FILE) return;
        if (solver.kinds(a) & (solver.op(slot) === Op.Slice ? STR | UNKNOWN : STR))
          this.join(a, slot, solver.op(slot) === Op.Slice ? siteOf(written, RESULT) : 0);
        return;
      case Op.Binary:
        return solver.kinds(slot) & (STRING | BYTEARRAY) ? this.addBinary(slot, written) : undefined;
      case Op.Compare:
        this.joinItems(a, b, DEEPEST_COMPARISON);
        if (solver.get(slot, Cell.C) === 0 && (this.isString(a) || this.isString(b))) this.join(a, b, siteOf(slot, 0));
        return;
      case Op.Contains:
        if (this.isString(a)) this.join(b, a, siteOf(slot, 0));
        for (const member of solver.kinds(a) & CONTAINER && this.isString(b) ? this.membersOf(a) : [])
          this.join(b, member, siteOf(slot, 0));
        return;
      case Op.Show:
        if (solver.kinds(a) & (STR | BYTEARRAY)) this.join(a, TEXT_SIDE, siteOf(slot, 0));
        this.leanOnText(a, true);
        // A print to a file of bytes has to become a write.
        for (const contents of this.membersOf(b)) this.add(this.nodeOf(contents), TEXT_SIDE, 0, Cost.RiskyConversion);
    }
  }

  /** Bytes in a container that is printed would show their prefix. */
  private leanOnText(container: number, isOutermost: boolean): void {
    if (!(this.solver.kinds(container) & (LIST | TUPLE))) return;
    for (const member of this.membersOf(container).slice(0, MOST_TUPLE_ITEMS)) {
      if (this.solver.kinds(member) & STR) this.add(member, TEXT_SIDE, 0, Cost.PrefixShown);
      if (isOutermost) this.leanOnText(member, false);
    }
  }

  private isString(slot: number): boolean {
    return (this.solver.kinds(slot) & STRING) !== 0;
  }

  private pull(slot: number, pull: readonly [side: number, cost: Cost]): void {
    this.add(slot, pull[0], 0, pull[1]);
  }

  private membersOf(container: number): number[] {
    const { solver } = this;
    return solver.objectsOf(container).flatMap((object) => {
      const sort = solver.sort(object);
      if (sort === Sort.Tuple) return solver.itemsOf(object);
      return sort === Sort.Container || sort === Sort.Stream ? [solver.part(object, Part.A)] : [];
    });
  }

  private addNarrowing(slot: number, source: number): void {
    const { solver } = this;
    if (!(solver.kinds(slot) & STR)) return;
    const allowed = solver.op(slot) === Op.Narrow ? solver.get(slot, Cell.C) : LIKE;
    if (allowed & UNICODE) this.join(source, slot, 0);
    else this.add(this.nodeOf(source), slot, 0, Cost.Test);
  }

  private addBinary(slot: number, written: number): void {
    const { solver } = this;
    const left = solver.get(slot, Cell.A);
    const right = solver.get(slot, Cell.B);
    const operator = OPERATORS[solver.get(slot, Cell.C) & BinaryFlag.Operator];
    const isInPlace = (solver.get(slot, Cell.C) & BinaryFlag.InPlace) !== 0;
    if (operator === "+") {
      this.join(left, slot, isInPlace ? 0 : siteOf(written, 0));
      this.join(right, slot, siteOf(written, 1));
    } else if (operator === "*") {
      this.join(solver.kinds(left) & STRING ? left : right, slot, siteOf(isInPlace ? 0 : written, RESULT));
    } else if (operator === "%") {
      this.addFormat(slot, isInPlace ? 0 : written, left, right);
    }
  }

  private addFormat(slot: number, written: number, left: number, right: number): void {
    const { solver } = this;
    const format = this.nodeCount++;
    this.formats.set(slot, format);
    this.join(format, slot, siteOf(written, RESULT));
    this.join(left, format, 0);
    const letters = solver.op(left) === Op.Constant ? solver.textAt(left, Cell.B).split("%").slice(1) : [];
    const isTuple = solver.op(right) === Op.Tuple;
    // The items of a tuple that is made elsewhere cannot be converted here.
    const holdsFields = !isTuple && solver.kinds(right) & TUPLE && letters.length > 1;
    for (const item of holdsFields ? this.membersOf(right) : [])
      if (solver.kinds(item) & STR) this.add(item, format, 0, Cost.RiskyConversion);
    (isTuple ? solver.listAt(right, Cell.B) : [right]).forEach((value, index) => {
      const letter = letters[index] ?? "s";
      const kinds = solver.kinds(value) & ANY_KIND;
      if (letter !== "s" && letter !== "r" && letter !== "c") return;
      if (letter !== "r" && kinds & STRING)
        this.join(value, format, siteOf(written, isTuple ? FIRST_FIELD + index : 1));
      // Bytes can be formatted only with bytes and numbers.
      if (letter === "s" && kinds & ~STRING)
        this.add(format, TEXT_SIDE, 0, kinds & ~(STRING | UNSEEN) ? Cost.Fault : Cost.Mode * 2);
    });
  }
}
