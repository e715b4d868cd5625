// Gives each node its string type, so that the constraints that are broken cost the least.
import { BYTES_TERMINAL, TEXT_TERMINAL } from "../model/solution.js";
import type { Constraints } from "./constraints.js";
import { Cost, RAW_DATA_FACTOR } from "./costs.js";
import { CutGraph, SINK, SOURCE } from "./min-cut.js";
import { UnionFind } from "./union-find.js";

export class Cut {
  constructor(
    private readonly constraints: Constraints,
    /** 1 for each node that is bytes. */
    private readonly bytes: Uint8Array,
    private readonly numbers: Int32Array,
    private readonly costOfText: (constraint: number) => number,
  ) {}

  /** Whether the node is connected to some need for bytes, so that its type was in question. */
  isContested(node: number): boolean {
    return node > 0 && this.numbers[node] !== 0;
  }

  isBytes(node: number): boolean {
    return node < 0 ? node === BYTES_TERMINAL : this.bytes[node] === 1;
  }

  /** Whether its two nodes have different types. */
  parts(constraint: number): boolean {
    return this.isBytes(this.constraints.from(constraint)) !== this.isBytes(this.constraints.to(constraint));
  }

  isBroken(constraint: number): boolean {
    const { constraints } = this;
    if (!this.parts(constraint)) return false;
    return this.isBytes(constraints.from(constraint)) || this.costOfText(constraint) > 0;
  }
}

/** 1 for each node that such strings reach. */
export interface Arrivals {
  /** What is surely no text. */
  readonly isRaw: Uint8Array;
  /** Any bytes from outside. */
  readonly isData: Uint8Array;
  readonly isFromTextFile: Uint8Array;
}

/** What it costs that a constraint's `from` is text, and its `to` bytes. */
function costOfTextAt(constraints: Constraints, each: number, { isRaw, isData, isFromTextFile }: Arrivals): number {
  const cost = constraints.cost(each);
  const from = constraints.from(each);
  if (!constraints.isOneWay(each)) return constraints.keepsUnicode(each) ? Math.max(cost, Cost.TypeHint) : cost;
  // A `str` passed by an `encode` as it was. So it stays text, and the `encode` goes, unless bytes are needed.
  const least = constraints.encodesText(each) ? Cost.Hint : 0;
  if (constraints.keepsUnicode(each)) return least;
  // Data that is held as text must not take the way of `unicode`: only the code's other way knows its codec.
  if ((constraints.encodesText(each) ? isRaw : isData)[from]) return Math.min(cost, Cost.OtherCodec);
  // That is worth a file's mode too.
  return isFromTextFile[from] ? Cost.Docstring : least;
}

/** The type of a `doubtful` node is in question even if nothing needs bytes. A node that could go either way is text. */
export function cutConstraints(constraints: Constraints, arrivals: Arrivals, doubtful: readonly number[]): Cut {
  const { end, nodeCount } = constraints;
  const { isRaw } = arrivals;
  const { numbers, count } = numberContestedNodes(constraints, doubtful);
  const numberOf = (node: number): number =>
    node === BYTES_TERMINAL ? SOURCE : node === TEXT_TERMINAL ? SINK : numbers[node]!;
  const costOfText = (each: number): number => costOfTextAt(constraints, each, arrivals);
  const graph = new CutGraph(count, end);
  for (let each = 1; each < end; each++) {
    const from = constraints.from(each);
    const to = constraints.to(each);
    const value = constraints.valueOf(each);
    if (value <= 0 || numbers[value] === 0) continue;
    const cost = constraints.cost(each);
    const decodesRawData = from > 0 && to > 0 && isRaw[from] && constraints.point(each) !== 0;
    graph.add(numberOf(from), numberOf(to), decodesRawData ? cost * RAW_DATA_FACTOR : cost, costOfText(each));
  }
  const staysWithSource = graph.minimumCut();
  const bytes = new Uint8Array(nodeCount);
  for (let node = 1; node < nodeCount; node++)
    if (numbers[node] !== 0 && staysWithSource(numbers[node]!)) bytes[node] = 1;
  return new Cut(constraints, bytes, numbers, costOfText);
}

/**
 * Numbers the nodes that are connected to some real need for bytes. The rest, which are most, stay text without a cut.
 */
function numberContestedNodes(
  constraints: Constraints,
  doubtful: readonly number[],
): { numbers: Int32Array; count: number } {
  const { end, nodeCount } = constraints;
  const components = new UnionFind(nodeCount);
  for (let each = 1; each < end; each++)
    if (constraints.joinsValues(each)) components.union(constraints.from(each), constraints.to(each));
  const isContested = new Uint8Array(nodeCount);
  for (let each = 1; each < end; each++) {
    const from = constraints.from(each);
    const to = constraints.to(each);
    const needsBytes = (from === BYTES_TERMINAL || to === BYTES_TERMINAL) && constraints.cost(each) > Cost.Hint;
    const decodes = to === BYTES_TERMINAL && constraints.point(each) !== 0;
    const value = constraints.valueOf(each);
    if ((needsBytes || decodes) && value > 0) isContested[components.find(value)] = 1;
  }
  for (const node of doubtful) isContested[components.find(node)] = 1;
  const numbers = new Int32Array(nodeCount);
  let count = SINK + 1;
  for (let node = 1; node < nodeCount; node++) if (isContested[components.find(node)]) numbers[node] = count++;
  return { numbers, count };
}
