import { Op, Origin } from "../facts.js";
import { Cell } from "../graph.js";
import { STR, UNICODE } from "../kinds.js";
import { SideFlag, type Sides } from "../solution.js";
import { BYTES_SIDE, TEXT_SIDE } from "../solver/library-calls.js";
import type { Solver } from "../solver/solver.js";
import { Cost, Link, Links } from "./links.js";
import { CutGraph, SINK, SOURCE } from "./min-cut.js";

class Groups {
  private readonly parents: Int32Array;

  constructor(size: number) {
    this.parents = new Int32Array(size);
  }

  find(node: number): number {
    const { parents } = this;
    while (parents[node] !== 0) node = parents[node] = parents[parents[node]!] || parents[node]!;
    return node;
  }

  join(first: number, second: number): void {
    const [left, right] = [this.find(first), this.find(second)];
    if (left !== right) this.parents[Math.max(left, right)] = Math.min(left, right);
  }
}

/** Decides which `str` values become bytes, so that the fewest conversions are needed between them and text. */
export function findSides(solver: Solver): Sides {
  if (solver.modules.every(({ dialect }) => dialect === 3))
    return { flags: new Uint8Array(0), crossings: new Int32Array(0) };
  const links = new Links(solver);
  const { items, length } = links.list;
  const isBytes = partLinks(links);

  const sameSide = new Groups(links.nodeCount);
  for (let at = 0; at < length; at += Link.Count) {
    const [from, to] = [items[at + Link.From]!, items[at + Link.To]!];
    if (from > 0 && to > 0 && isBytes(from) === isBytes(to)) sameSide.join(from, to);
  }
  const traits = traitsOfGroups(solver, links, sameSide);
  const traitsOf = (node: number): number => (node > 0 ? traits[sameSide.find(node)]! : 0);

  const crossings = new Map<number, number>();
  const agreed = new Set<number>();
  for (let at = 0; at < length; at += Link.Count) {
    const [from, to, site] = [items[at + Link.From]!, items[at + Link.To]!, items[at + Link.Site]!];
    if (site === 0 || isBytes(from) === isBytes(to)) continue;
    const [bytes, text] = isBytes(from) ? [from, to] : [to, from];
    const isRaw = isBytes(from) && (traitsOf(bytes) & (Trait.Binary | Trait.Words)) === Trait.Binary;
    const isBinary = isRaw || (traitsOf(text) & (Trait.Binary | Trait.Words)) === Trait.Binary;
    const isAscii = isBytes(from) && traitsOf(bytes) === Trait.Ascii;
    if (isBinary && text > 0) traits[sameSide.find(text)]! |= Trait.Binary;
    const flags = (isBytes(to) ? SideFlag.Bytes : 0) | (isAscii ? SideFlag.Ascii : isBinary ? SideFlag.Latin1 : 0);
    crossings.set(site, (crossings.get(site) ?? 0) | flags | (to === BYTES_SIDE ? SideFlag.IsString : 0));
  }
  for (let at = 0; at < length; at += Link.Count) {
    const site = items[at + Link.Site]!;
    // Where one of several callees takes the value as it is, a conversion would only move the fault.
    if (site !== 0 && crossings.has(site) && isBytes(items[at + Link.From]!) === isBytes(items[at + Link.To]!))
      agreed.add(site);
  }

  const flags = new Uint8Array(new SharedArrayBuffer(solver.slotCount));
  for (let slot = 1; slot < flags.length; slot++) {
    if (isBytes(slot)) flags[slot] = SideFlag.Bytes;
    else if (traitsOf(slot) === Trait.Binary || traitsOf(slot) === (Trait.Binary | Trait.Data))
      flags[slot] = SideFlag.Latin1;
  }
  for (const [slot, format] of links.formats) if (isBytes(format)) flags[slot]! |= SideFlag.MakesBytes;
  const sorted = [...crossings].filter(([site]) => !agreed.has(site)).sort((first, second) => first[0] - second[0]);
  return { flags, crossings: Int32Array.from(sorted.flat()) };
}

/** Makes the cut, over just the part of the graph that some need for bytes can reach. */
function partLinks(links: Links): (node: number) => boolean {
  const { items, length } = links.list;
  const connected = new Groups(links.nodeCount);
  for (let at = 0; at < length; at += Link.Count) {
    if (items[at + Link.From]! > 0 && items[at + Link.To]! > 0)
      connected.join(items[at + Link.From]!, items[at + Link.To]!);
  }
  const isReached = new Uint8Array(links.nodeCount);
  for (let at = 0; at < length; at += Link.Count) {
    const [from, to] = [items[at + Link.From]!, items[at + Link.To]!];
    const needsBytes = (from === BYTES_SIDE || to === BYTES_SIDE) && items[at + Link.Cost]! > Cost.Hint;
    if (needsBytes && Math.max(from, to) > 0) isReached[connected.find(Math.max(from, to))] = 1;
  }
  const numbers = new Int32Array(links.nodeCount);
  let count = 2;
  for (let node = 1; node < links.nodeCount; node++) if (isReached[connected.find(node)]) numbers[node] = count++;

  const graph = new CutGraph(count);
  const numberOf = (node: number): number =>
    node === BYTES_SIDE ? SOURCE : node === TEXT_SIDE ? SINK : numbers[node]!;
  for (let at = 0; at < length; at += Link.Count) {
    const [from, to] = [items[at + Link.From]!, items[at + Link.To]!];
    if (Math.max(from, to) > 0 && numbers[Math.max(from, to)] !== 0)
      graph.add(numberOf(from), numberOf(to), items[at + Link.Cost]!);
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
}

const TRAITS: Readonly<Partial<Record<Origin, Trait>>> = {
  [Origin.BinaryLiteral]: Trait.Binary,
  [Origin.Binary]: Trait.Binary,
  [Origin.Character]: Trait.Binary,
  [Origin.WordsLiteral]: Trait.Words,
  [Origin.Ascii]: Trait.Ascii,
  [Origin.Data]: Trait.Data,
  [Origin.BinaryFile]: Trait.Data,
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
