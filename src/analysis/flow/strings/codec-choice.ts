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
  Unicode = 64,
  /** Bytes from outside are decoded into it by a new conversion. */
  Decoded = 128,
  /** Such bytes are encoded again, or go through a file that was binary. */
  GoesBack = 256,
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

/**
 * Whether the region's text must be right as text. Python 2 mixed a `str` with `unicode` only if it was ASCII, so that
 * yields to data that has to be decoded.
 */
function holdsWords(content: number): boolean {
  return (content & Content.NonAsciiText) !== 0 || (content & (Content.Unicode | Content.Decoded)) === Content.Unicode;
}

/** Where the strings get to that need not be UTF-8. */
export interface DataMarks {
  /** 1 for each node that raw data reaches, and for each that any bytes from outside do. */
  readonly isRaw: Uint8Array;
  readonly isData: Uint8Array;
  /** The contents of the files that are surely no text, and of those that were opened as if they might not be. */
  readonly rawFiles: readonly number[];
  readonly binaryFiles: readonly number[];
}

/** What is no UTF-8 if it is bytes. */
const SPELLED_BYTES: ReadonlySet<Origin> = new Set([Origin.BinaryLiteral, Origin.Character, Origin.CharacterLiteral]);

/** `chr(13)`, which is mostly a control code among text. */
function isFixedCharacter(graph: Graph, origin: number): boolean {
  const call = graph.rootOf(origin);
  return graph.op(call) === Op.Call && graph.arguments(call).every((code) => graph.op(code) === Op.Constant);
}

/**
 * The codec is UTF-8, but for raw data that is held as text: Latin-1 gives the same bytes back, at the same offsets.
 * Other data that has to come back as it was is UTF-8 with `surrogateescape`.
 */
export class CodecChoice {
  private readonly regions: UnionFind;
  /** By the node that stands for a region. */
  private readonly contents: Uint16Array;
  /** The bytes that are surely no UTF-8. */
  private readonly isRaw: Uint8Array;
  private readonly isData: Uint8Array;
  /** The text that raw data flows to: from a file, or in regions too large to take one codec. */
  private readonly holdsRawData: Uint8Array;
  /** The text that any bytes from outside are decoded into. */
  private readonly holdsData: Uint8Array;

  /** `conversions` are the constraints at which one is written. */
  constructor(
    private readonly graph: Graph,
    private readonly constraints: Constraints,
    private readonly cut: Cut,
    conversions: readonly number[],
    reach: Reach,
    { isRaw, isData, rawFiles, binaryFiles }: DataMarks,
  ) {
    const regions = (this.regions = new UnionFind(constraints.nodeCount));
    const isWhole = (each: number): boolean => !cut.parts(each);
    for (let each = 1, { end } = constraints; each < end; each++)
      if (constraints.joinsValues(each) && isWhole(each)) regions.union(constraints.from(each), constraints.to(each));
    this.contents = new Uint16Array(constraints.nodeCount);
    for (let slot = 1, count = graph.slotCount; slot < count; slot++) this.noteContent(slot);
    const isSpelled = reach.from(
      reach.originsIn(SPELLED_BYTES).filter((slot) => cut.isBytes(slot) && !isFixedCharacter(graph, slot)),
      isWhole,
    );
    this.isRaw = isRaw.map((mark, node) => mark | isSpelled[node]!);
    this.isData = isData;

    const decodedFrom = (isSource: (node: number) => boolean): number[] =>
      conversions
        .filter((each) => !cut.isBytes(constraints.to(each)) && isSource(constraints.from(each)))
        .map((each) => constraints.to(each))
        .filter((text) => text > 0);
    const isSmall = (text: number): boolean => regions.sizeOf(text) <= MAX_STRINGS_PER_CODEC;
    const textFiles = (files: readonly number[]): number[] => files.filter((contents) => !cut.isBytes(contents));

    const decodedData = [...decodedFrom((node) => isData[node] === 1), ...textFiles(binaryFiles)];
    this.holdsData = reach.from(decodedData, isWhole);
    for (const text of decodedData.filter(isSmall)) this.note(text, Content.Decoded);
    for (const text of conversions.map((each) => constraints.from(each)).filter((node) => this.holdsData[node])) {
      // A piece of data is cut out by its offsets in bytes.
      const isPiece = text < graph.slotCount && graph.op(text) === Op.Slice && isSmall(text);
      this.note(text, isPiece ? Content.Binary : Content.GoesBack);
    }
    for (const contents of textFiles(binaryFiles)) this.note(contents, Content.GoesBack);

    // Text that raw data has been decoded into must be encoded back in the same way, wherever it goes.
    const decodedRawData = decodedFrom((node) => this.isRawData(node));
    for (const text of decodedRawData.filter(isSmall)) this.contents[regions.find(text)] = Content.Binary;
    this.holdsRawData = reach.from(
      [...decodedRawData.filter((text) => !isSmall(text)), ...textFiles(rawFiles)],
      (each) => isWhole(each) && constraints.cost(each) !== Cost.RiskyConversion,
    );
  }

  /** StringFlag.Ascii or StringFlag.Latin1, or for UTF-8 either StringFlag.Lossless or 0. */
  ofConversion(constraint: number): number {
    const from = this.constraints.from(constraint);
    const to = this.constraints.to(constraint);
    const decodes = !this.cut.isBytes(to);
    if (decodes && this.contentOf(from) === Content.Ascii) return StringFlag.Ascii;
    const text = this.contentOf(decodes ? to : from);
    const standsForBytes = text & (Content.Binary | Content.Character) && !holdsWords(text);
    if ((decodes ? this.isRawData(from) : this.holdsRawData[from]) || standsForBytes) return StringFlag.Latin1;
    return (decodes ? this.isData[from] && text & Content.GoesBack : this.holdsData[from]) ? StringFlag.Lossless : 0;
  }

  /** The same for text. It is Latin-1 if each character stands for a byte, as one does that `chr` makes for a binary file. */
  ofText(slot: number): number {
    if (this.holdsRawData[slot]) return StringFlag.Latin1;
    const content = this.contentOf(slot);
    const isWrittenByte = (content & Content.Character) !== 0 && (content & Content.BinaryMode) !== 0;
    if (!holdsWords(content) && (isWrittenByte || content & Content.Binary)) return StringFlag.Latin1;
    return this.holdsData[slot] && content & Content.GoesBack ? StringFlag.Lossless : 0;
  }

  private note(node: number, content: Content): void {
    this.contents[this.regions.find(node)]! |= content;
  }

  private noteContent(slot: number): void {
    const { graph, contents, regions } = this;
    const kinds = graph.kinds(slot);
    if (kinds & UNICODE) contents[regions.find(slot)]! |= Content.Unicode;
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
