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
  [Origin.Payload]: Content.Data,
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
  /** What is Latin-1 if it is text: the contents of a file that holds none, and the `str` of an object that packs itself. */
  readonly rawTexts: readonly number[];
  /** The contents of the files that were opened as if they might hold no text. */
  readonly binaryFiles: readonly number[];
  /** The values that the code tests for `unicode`. */
  readonly tested: readonly number[];
}

const ESCAPED_BYTES: ReadonlySet<Origin> = new Set([Origin.BinaryLiteral, Origin.RawLiteral]);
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
  private readonly contents: Uint8Array;
  /** The bytes that are surely no UTF-8. */
  private readonly isRaw: Uint8Array;
  private readonly isData: Uint8Array;
  /** 1 for the text that was bytes: it comes from a conversion, a file, or a literal of escaped bytes. */
  private readonly holdsData: Uint8Array;
  /** That text, joined where it meets. What goes into one such set must come out of it in the same codec. */
  private readonly carriers: UnionFind;
  /** By the node that stands for such a set: StringFlag.Latin1, StringFlag.Lossless or 0. */
  private readonly carrierCodecs = new Map<number, number>();
  /** Those sets in which some text takes the way of `unicode`. */
  private readonly testedCarriers: ReadonlySet<number>;
  /** The text that raw data flows to. */
  private readonly holdsRawData: Uint8Array;

  /** `conversions` are the constraints at which one is written. */
  constructor(
    private readonly graph: Graph,
    private readonly constraints: Constraints,
    private readonly cut: Cut,
    conversions: readonly number[],
    reach: Reach,
    { isRaw, isData, rawTexts, binaryFiles, tested }: DataMarks,
  ) {
    const regions = (this.regions = new UnionFind(constraints.nodeCount));
    const isWhole = (each: number): boolean => !cut.parts(each);
    for (let each = 1, { end } = constraints; each < end; each++)
      if (constraints.joinsValues(each) && isWhole(each)) regions.union(constraints.from(each), constraints.to(each));
    this.contents = new Uint8Array(constraints.nodeCount);
    for (let slot = 1, count = graph.slotCount; slot < count; slot++) this.noteContent(slot);
    const isSpelled = reach.from(
      reach.originsIn(SPELLED_BYTES).filter((slot) => cut.isBytes(slot) && !isFixedCharacter(graph, slot)),
      isWhole,
    );
    this.isRaw = isRaw.map((mark, node) => mark | isSpelled[node]!);
    this.isData = isData;

    const decodedFrom = (marks: Uint8Array): number[] =>
      conversions
        .filter((each) => !cut.isBytes(constraints.to(each)) && marks[constraints.from(each)])
        .map((each) => constraints.to(each))
        .filter((text) => text > 0);
    const asText = (nodes: readonly number[]): number[] => nodes.filter((node) => !cut.isBytes(node));
    const isSmall = (text: number): boolean => regions.sizeOf(text) <= MAX_STRINGS_PER_CODEC;
    const data = [...decodedFrom(isData), ...asText(binaryFiles)];
    const rawData = decodedFrom(this.isRaw);
    const escaped = asText(reach.originsIn(ESCAPED_BYTES));
    for (const text of data.filter(isSmall)) this.note(text, Content.Decoded);
    for (const text of [...rawData, ...asText(rawTexts)].filter(isSmall))
      this.contents[regions.find(text)] = Content.Binary;
    // What takes the way of `unicode` has to be real text. Raw data beside it is Latin-1 only where it flows.
    for (const text of asText(tested)) this.note(text, Content.NonAsciiText);

    const isSure = (each: number): boolean => isWhole(each) && constraints.cost(each) !== Cost.RiskyConversion;
    this.holdsRawData = reach.from([...rawData, ...asText(rawTexts)], isSure);
    const bytesAsText = [...data, ...rawData, ...asText(rawTexts), ...escaped];
    const mayBeNoText = reach.from(bytesAsText, isWhole);
    const decoded = conversions.map((each) => constraints.to(each)).filter((node) => node > 0);
    const textFiles = reach.originsIn(new Set([Origin.TextFile]));
    this.holdsData = reach.from([...bytesAsText, ...asText([...decoded, ...textFiles])], isWhole);
    const carriers = (this.carriers = new UnionFind(constraints.nodeCount));
    for (let each = 1, { end } = constraints; each < end; each++) {
      const [from, to] = [constraints.from(each), constraints.to(each)];
      if (this.holdsData[from] && this.holdsData[to] && isWhole(each)) carriers.union(from, to);
    }

    this.testedCarriers = new Set(tested.map((slot) => carriers.find(slot)));

    const holdsEscaped = reach.from(escaped, isWhole);
    const holdsLetters = reach.from(asText(reach.originsIn(new Set([Origin.NonAsciiLiteral]))), isWhole);
    const encoded = conversions.map((each) => constraints.from(each)).filter((node) => mayBeNoText[node]);
    const encodedTexts = new Set(encoded);
    for (const text of [
      ...encoded,
      ...asText(binaryFiles),
      ...decodedFrom(reach.fromOrigins(new Set([Origin.Payload]))),
    ]) {
      // A piece of data is cut out by its offsets in bytes.
      const isPiece = encodedTexts.has(text) && text < graph.slotCount && graph.op(text) === Op.Slice;
      const isRawText = this.holdsRawData[text] || ((isPiece || holdsEscaped[text]) && !holdsLetters[text]);
      const carrier = carriers.find(text);
      if (isRawText) this.carrierCodecs.set(carrier, StringFlag.Latin1);
      else if (!this.carrierCodecs.has(carrier)) this.carrierCodecs.set(carrier, StringFlag.Lossless);
    }
  }

  /** StringFlag.Ascii or StringFlag.Latin1, or for UTF-8 either StringFlag.Lossless or 0. */
  ofConversion(constraint: number): number {
    const from = this.constraints.from(constraint);
    const to = this.constraints.to(constraint);
    const decodes = !this.cut.isBytes(to);
    if (decodes && this.contentOf(from) === Content.Ascii) return StringFlag.Ascii;
    const text = decodes ? to : from;
    const content = this.contentOf(text);
    const standsForBytes = content & (Content.Binary | Content.Character) && !holdsWords(content);
    if ((decodes && this.isRaw[from]) || standsForBytes) return StringFlag.Latin1;
    const codec = this.codecOfCarrier(text);
    if (!decodes || this.isData[from]) return codec;
    return this.testedCarriers.has(this.carriers.find(text)) ? 0 : codec & StringFlag.Latin1;
  }

  /** The same for text. It is Latin-1 if each character stands for a byte, as one does that `chr` makes for a binary file. */
  ofText(slot: number): number {
    const content = this.contentOf(slot);
    const isWrittenByte = (content & Content.Character) !== 0 && (content & Content.BinaryMode) !== 0;
    const standsForBytes = !holdsWords(content) && (isWrittenByte || content & Content.Binary);
    return this.holdsRawData[slot] || standsForBytes ? StringFlag.Latin1 : this.codecOfCarrier(slot);
  }

  private codecOfCarrier(node: number): number {
    return (this.holdsData[node] && this.carrierCodecs.get(this.carriers.find(node))) || 0;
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

  private contentOf(node: number): number {
    return node > 0 ? this.contents[this.regions.find(node)]! : 0;
  }
}
