import { firstAtLeast, type Range } from "../../source/positions.js";
import type { Module, Node } from "../nodes.js";
import { type Change, ChangeError } from "./changes.js";

/** How a splice belongs to its node. That decides whether it comes along when the node is printed in a hole. */
export const enum Layer {
  /** Next to the node: it stays behind. */
  Beside,
  /** In the node's place: everything within the node is left to its text. */
  Instead,
  /** Within the node. */
  Inside,
}
const LAYERS = 3;

/** A range of the original text, and what is printed for it. */
export interface Splice extends Range {
  readonly owner: Node;
  readonly layer: Layer;
  /** Among insertions at one offset, the lowest comes first. */
  readonly order: number;
  readonly changes: readonly Change[];
  text(): string;
}

/** The `order` of an insertion after its owner: inner nodes close first, and before anything opens. */
export function orderAfter(owner: Node): number {
  return -owner.serial - 1;
}

function keyOf(serial: number, layer: Layer): number {
  return serial * LAYERS + layer;
}

/** A file's splices, kept in tree order, so that those of a subtree are one run. */
export class Splices {
  private readonly sorted: Splice[];
  private readonly keys: number[];

  constructor(
    private readonly tree: Module,
    splices: readonly Splice[],
  ) {
    this.sorted = splices.toSorted(
      (first, second) => first.owner.serial - second.owner.serial || first.layer - second.layer,
    );
    this.keys = this.sorted.map((splice) => keyOf(splice.owner.serial, splice.layer));
  }

  /** The outermost splices within the node, in the order of the text. */
  within(node: Node): Splice[] {
    const found: Splice[] = [];
    const end = this.indexAfter(node);
    let index = firstAtLeast(this.keys, keyOf(node.serial, Layer.Inside));
    while (index < end) {
      const splice = this.sorted[index]!;
      found.push(splice);
      index = splice.layer === Layer.Instead ? this.indexAfter(splice.owner) : index + 1;
    }
    return outermost(found);
  }

  private indexAfter(node: Node): number {
    return firstAtLeast(this.keys, keyOf(this.tree.index.lasts[node.serial]! + 1, Layer.Beside));
  }
}

function compareInText(first: Splice, second: Splice): number {
  const isFirstEmpty = first.start === first.end;
  if (first.start !== second.start) return first.start - second.start;
  if (isFirstEmpty !== (second.start === second.end)) return isFirstEmpty ? -1 : 1;
  return isFirstEmpty ? first.order - second.order : second.end - first.end;
}

function outermost(splices: Splice[]): Splice[] {
  const kept: Splice[] = [];
  for (const splice of splices.sort(compareInText)) {
    const last = kept.at(-1);
    if (!last || splice.start >= last.end) kept.push(splice);
    else if (splice.end > last.end)
      throw new ChangeError("edit overlapping text", [...last.changes, ...splice.changes]);
  }
  return kept;
}
