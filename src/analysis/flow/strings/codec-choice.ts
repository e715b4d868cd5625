// Once the cut is made: in which codec each conversion is written, and in which text holds its bytes.
import { Op, Origin } from "../model/facts.js";
import type { Graph } from "../model/graph.js";
import { STR, UNICODE } from "../model/kinds.js";
import { MAX_STRINGS_PER_CODEC } from "../model/limits.js";
import { StringFlag } from "../model/solution.js";
import type { Constraints } from "./constraints.js";
import { Cost } from "./costs.js";
import type { Cut } from "./cut.js";
import type { Reach } from "./reach.js";
import { UnionFind } from "./union-find.js";

/** What is among the strings of one region, as bits. A region is the nodes that unbroken constraints connect. */
const enum Content {
  Binary = 1,
  NonAsciiText = 2,
  Ascii = 4,
  Data = 8,
  Character = 16,
  BinaryMode = 32,
}

const CONTENTS: Readonly<Partial<Record<Origin, number>>> = {
  [Origin.BinaryLiteral]: Content.Binary,
  [Origin.RawLiteral]: Content.Binary,
  [Origin.Binary]: Content.Binary,
  [Origin.Character]: Content.Character,
  [Origin.CharacterLiteral]: Content.Binary,
  [Origin.Pickle]: Content.Binary,
  [Origin.Encoded]: Content.Data,
  [Origin.EncodedLiteral]: Content.Data,
  [Origin.NonAsciiLiteral]: Content.NonAsciiText,
  [Origin.Ascii]: Content.Ascii,
  [Origin.Data]: Content.Data,
  [Origin.DeclaredBytes]: Content.Data,
  [Origin.BinaryFile]: Content.Data | Content.BinaryMode,
  [Origin.Buffer]: Content.Data,
  [Origin.TextFile]: Content.Data,
};

/** The codec is UTF-8, but for raw data that is held as text: Latin-1 gives the same bytes back. */
export class CodecChoice {
  private readonly regions: UnionFind;
  /** By the node that stands for a region. */
  private readonly contents: Uint8Array;
  /** The text that raw data flows to, in regions too large to take one codec. */
  private readonly holdsRawData: Uint8Array;

  /** `isRaw` marks the nodes that raw data reaches, and `conversions` are the broken constraints that have a point. */
  constructor(
    private readonly graph: Graph,
    private readonly constraints: Constraints,
    private readonly cut: Cut,
    private readonly isRaw: Uint8Array,
    conversions: readonly number[],
    reach: Reach,
  ) {
    this.regions = new UnionFind(constraints.nodeCount);
    for (let each = 1, { end } = constraints; each < end; each++)
      if (constraints.joinsValues(each) && !cut.isBroken(each))
        this.regions.union(constraints.from(each), constraints.to(each));
    this.contents = new Uint8Array(constraints.nodeCount);
    for (let slot = 1, count = graph.slotCount; slot < count; slot++) this.noteContent(slot);

    // Text that raw data has been decoded into must be encoded back in the same way, wherever it goes.
    const decodedRawData = conversions
      .filter((each) => cut.isBytes(constraints.from(each)) && this.isRawData(constraints.from(each)))
      .map((each) => constraints.to(each))
      .filter((text) => text > 0);
    const inLargeRegions: number[] = [];
    for (const text of decodedRawData) {
      if (this.regions.sizeOf(text) > MAX_STRINGS_PER_CODEC) inLargeRegions.push(text);
      else this.contents[this.regions.find(text)] = Content.Binary;
    }
    this.holdsRawData = reach.from(inLargeRegions, (each) => constraints.cost(each) !== Cost.RiskyConversion);
  }

  /** StringFlag.Ascii or StringFlag.Latin1, or 0 for UTF-8. */
  ofConversion(constraint: number): number {
    const from = this.constraints.from(constraint);
    const decodes = this.cut.isBytes(from);
    if (decodes && this.contentOf(from) === Content.Ascii) return StringFlag.Ascii;
    const text = this.contentOf(decodes ? this.constraints.to(constraint) : from);
    const standsForBytes = text & (Content.Binary | Content.Character) && !(text & Content.NonAsciiText);
    return (decodes ? this.isRawData(from) : this.holdsRawData[from]) || standsForBytes ? StringFlag.Latin1 : 0;
  }

  /** Whether each character of this text stands for a byte. What `chr` makes for a binary file does. */
  isLatin1(slot: number): boolean {
    if (this.holdsRawData[slot]) return true;
    const content = this.contentOf(slot);
    const isWrittenByte = (content & Content.Character) !== 0 && (content & Content.BinaryMode) !== 0;
    return !(content & Content.NonAsciiText) && (isWrittenByte || (content & Content.Binary) !== 0);
  }

  private noteContent(slot: number): void {
    const { graph, contents, regions } = this;
    const kinds = graph.kinds(slot);
    if (kinds & UNICODE) contents[regions.find(slot)]! |= Content.NonAsciiText;
    if (kinds & STR && graph.op(slot) === Op.Constant)
      contents[regions.find(slot)]! |= CONTENTS[graph.stringOrigin(slot)] ?? 0;
  }

  private isRawData(node: number): boolean {
    const { graph } = this;
    if (node <= 0) return false;
    const isConstant = node < graph.slotCount && graph.op(node) === Op.Constant;
    return this.isRaw[node] === 1 || (isConstant && graph.stringOrigin(node) === Origin.Pickle);
  }

  private contentOf(node: number): number {
    return node > 0 ? this.contents[this.regions.find(node)]! : 0;
  }
}
