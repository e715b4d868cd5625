import { Op, Origin } from "../model/facts.js";
import { Cell } from "../model/graph.js";
import { STR, UNICODE } from "../model/kinds.js";
import { isLatin1, isUtf8OrAscii } from "../../language/codecs.js";
import { MOST_STRINGS_ALIKE } from "../model/limits.js";
import { SideFlag, type Sides } from "../model/solution.js";
import { BYTES_SIDE, TEXT_SIDE } from "../solver/library-calls.js";
import type { Solver } from "../solver/solver.js";
import { COUNTED } from "../model/uses.js";
import { Cost, Link, Links } from "./links.js";
import { Groups } from "./groups.js";
import { CutGraph, SINK, SOURCE } from "./min-cut.js";
import { reachedFrom, spread } from "./reach.js";

/** Decides which `str` values become bytes, so that the fewest conversions are needed between them and text. */
export function findSides(solver: Solver): Sides {
  if (solver.modules.every(({ dialect }) => dialect === 3))
    return { flags: new Uint8Array(0), crossings: new Int32Array(0) };
  const links = new Links(solver);
  const { items, length } = links.list;
  const isRaw = reachedFrom(RAW_ORIGINS, solver, links);
  weighDecodings(solver, links);
  keepCountedBytes(solver, links);
  const isBytes = partLinks(links, isRaw);

  const sameSide = new Groups(links.nodeCount);
  for (let at = 0; at < length; at += Link.Count) {
    const from = items[at + Link.From]!;
    const to = items[at + Link.To]!;
    if (from > 0 && to > 0 && isBytes(from) === isBytes(to)) sameSide.join(from, to);
  }
  const traits = traitsOfGroups(solver, links, sameSide);
  const traitsOf = (node: number): number => (node > 0 ? traits[sameSide.find(node)]! : 0);

  const isBinaryAt = (node: number): boolean =>
    isRaw[node] === 1 || (solver.op(node) === Op.Constant && solver.get(node, Cell.C) === Origin.Pickle);

  const crossings = new Map<number, number>();
  const cuts: number[] = [];
  const holdsRaw = new Uint8Array(links.nodeCount);
  for (let at = 0; at < length; at += Link.Count) {
    const from = items[at + Link.From]!;
    const to = items[at + Link.To]!;
    if (items[at + Link.Site] === 0 || isBytes(from) === isBytes(to)) continue;
    cuts.push(at);
    // Text that raw data has been decoded into must be encoded back in the same way, wherever it goes.
    if (!isBytes(from) || !isBinaryAt(from) || to <= 0) continue;
    if (sameSide.sizeOf(to) > MOST_STRINGS_ALIKE) holdsRaw[to] = 1;
    else traits[sameSide.find(to)] = Trait.Binary;
  }
  if (holdsRaw.includes(1)) spread(holdsRaw, solver, links, Cost.RiskyConversion);
  for (const at of cuts) {
    const from = items[at + Link.From]!;
    const to = items[at + Link.To]!;
    const site = items[at + Link.Site]!;
    const [bytes, text] = isBytes(from) ? [from, to] : [to, from];
    const isBinary =
      (isBytes(from) ? isBinaryAt(from) : holdsRaw[from]) ||
      (traitsOf(text) & (Trait.Binary | Trait.Character) && !(traitsOf(text) & Trait.Words));
    const isAscii = isBytes(from) && traitsOf(bytes) === Trait.Ascii;
    const isEncoded = items[at + Link.Cost] === Cost.OtherCodec;
    const flags =
      (isBytes(to) ? SideFlag.Bytes : 0) |
      (isEncoded ? SideFlag.Encoded : 0) |
      (isAscii ? SideFlag.Ascii : isBinary ? SideFlag.Latin1 : 0);
    crossings.set(site, (crossings.get(site) ?? 0) | flags | (to === BYTES_SIDE ? SideFlag.IsString : 0));
  }

  const flags = new Uint8Array(new SharedArrayBuffer(solver.slotCount));
  for (let slot = 1; slot < flags.length; slot++) {
    if (isBytes(slot)) flags[slot] = SideFlag.Bytes;
    else if (holdsRaw[slot] || isRawText(traitsOf(slot))) flags[slot] = SideFlag.Latin1;
  }
  for (const [slot, format] of links.formats) if (isBytes(format)) flags[slot]! |= SideFlag.MakesBytes;
  const sorted = [...crossings].sort((first, second) => first[0] - second[0]);
  return { flags, crossings: Int32Array.from(sorted.flat()) };
}
/** How much worse it is to hold raw data as text than any other bytes. */
const RAW_DATA_FACTOR = 4;

/** What is surely no text: packed numbers, digests, compressed data. */
const RAW_ORIGINS: ReadonlySet<Origin> = new Set([Origin.Binary]);
/** What is in an encoding that only the code's own `decode` can tell. */
const ENCODED_ORIGINS: ReadonlySet<Origin> = new Set([
  Origin.Binary,
  Origin.BinaryFile,
  Origin.BinaryLiteral,
  Origin.CharacterLiteral,
  Origin.Data,
  Origin.EncodedLiteral,
  Origin.Pickle,
  Origin.RawLiteral,
  Origin.Standard,
  Origin.TextFile,
]);

/** A `decode` that nothing from outside reaches can go. One that alone knows the codec of what reaches it must stay. */
function weighDecodings(solver: Solver, links: Links): void {
  if (solver.decodings.size === 0) return;
  const { items, length } = links.list;
  const isEncoded = reachedFrom(ENCODED_ORIGINS, solver, links);
  for (let at = 0; at < length; at += Link.Count) {
    const from = items[at + Link.From]!;
    const isDecoding = items[at + Link.To] === BYTES_SIDE && solver.decodings.has(items[at + Link.Site]!);
    if (!isDecoding || from <= 0 || items[at + Link.Site] === 0) continue;
    const codec = solver.decodings.get(items[at + Link.Site]!);
    const isUsual = codec !== undefined && isUtf8OrAscii(codec);
    if (isEncoded[from] && !isUsual) items[at + Link.Cost] = Cost.OtherCodec;
    else if (!isEncoded[from] && (isUsual || codec === undefined || isLatin1(codec)))
      items[at + Link.Cost] = Cost.Dropping;
  }
}

/** The `len` of what was encoded counts bytes, which that of the text would not. */
function keepCountedBytes(solver: Solver, links: Links): void {
  const isEncoded = reachedFrom(new Set([Origin.Encoded]), solver, links);
  for (let slot = 1; slot < solver.sourceSlots; slot++)
    if (isEncoded[slot] && solver.has(slot, COUNTED)) links.add(slot, BYTES_SIDE, 0, Cost.RiskyConversion);
}

/** Makes the cut, over just the part of the graph that some need for bytes can reach. */
function partLinks(links: Links, isRaw: Uint8Array): (node: number) => boolean {
  const { items, length } = links.list;
  const connected = new Groups(links.nodeCount);
  for (let at = 0; at < length; at += Link.Count) {
    if (items[at + Link.From]! > 0 && items[at + Link.To]! > 0)
      connected.join(items[at + Link.From]!, items[at + Link.To]!);
  }
  const isReached = new Uint8Array(links.nodeCount);
  for (let at = 0; at < length; at += Link.Count) {
    const from = items[at + Link.From]!;
    const to = items[at + Link.To]!;
    const needsBytes = (from === BYTES_SIDE || to === BYTES_SIDE) && items[at + Link.Cost]! > Cost.Hint;
    const decodes = to === BYTES_SIDE && items[at + Link.Site] !== 0;
    if ((needsBytes || decodes) && Math.max(from, to) > 0) isReached[connected.find(Math.max(from, to))] = 1;
  }
  const numbers = new Int32Array(links.nodeCount);
  let count = 2;
  for (let node = 1; node < links.nodeCount; node++) if (isReached[connected.find(node)]) numbers[node] = count++;

  const graph = new CutGraph(count, length / Link.Count);
  const numberOf = (node: number): number =>
    node === BYTES_SIDE ? SOURCE : node === TEXT_SIDE ? SINK : numbers[node]!;
  for (let at = 0; at < length; at += Link.Count) {
    const from = items[at + Link.From]!;
    const to = items[at + Link.To]!;
    if (Math.max(from, to) <= 0 || numbers[Math.max(from, to)] === 0) continue;
    const cost = items[at + Link.Cost]!;
    const decodesRawData = from > 0 && to > 0 && isRaw[from] && items[at + Link.Site] !== 0;
    graph.add(numberOf(from), numberOf(to), decodesRawData ? cost * RAW_DATA_FACTOR : cost, cost);
  }
  const staysWithSource = graph.part();
  return (node) => (node < 0 ? node === BYTES_SIDE : numbers[node] !== 0 && staysWithSource(numbers[node]!));
}

/** What is known of the strings of a group, as bits. */
const enum Trait {
  Binary = 1,
  Words = 2,
  Ascii = 4,
  Data = 8,
  Character = 16,
  BinaryMode = 32,
}

/** Whether each character of the group's text stands for a byte. What `chr` makes for a binary file is one. */
function isRawText(traits: number): boolean {
  const isWrittenByte = (traits & Trait.Character) !== 0 && (traits & Trait.BinaryMode) !== 0;
  return !(traits & Trait.Words) && (isWrittenByte || (traits & Trait.Binary) !== 0);
}

const TRAITS: Readonly<Partial<Record<Origin, number>>> = {
  [Origin.BinaryLiteral]: Trait.Binary,
  [Origin.RawLiteral]: Trait.Binary,
  [Origin.Binary]: Trait.Binary,
  [Origin.Character]: Trait.Character,
  [Origin.CharacterLiteral]: Trait.Binary,
  [Origin.Pickle]: Trait.Binary,
  [Origin.Encoded]: Trait.Data,
  [Origin.EncodedLiteral]: Trait.Data,
  [Origin.WordsLiteral]: Trait.Words,
  [Origin.Ascii]: Trait.Ascii,
  [Origin.Data]: Trait.Data,
  [Origin.BinaryFile]: Trait.Data | Trait.BinaryMode,
  [Origin.Buffer]: Trait.Data,
  [Origin.TextFile]: Trait.Data,
};

function traitsOfGroups(solver: Solver, links: Links, groups: Groups): Uint8Array {
  const traits = new Uint8Array(links.nodeCount);
  for (let slot = 1; slot < solver.slotCount; slot++) {
    if (solver.kinds(slot) & UNICODE) traits[groups.find(slot)]! |= Trait.Words;
    if (solver.op(slot) !== Op.Constant || !(solver.kinds(slot) & STR)) continue;
    traits[groups.find(slot)]! |= TRAITS[solver.get(slot, Cell.C) as Origin] ?? 0;
  }
  return traits;
}
