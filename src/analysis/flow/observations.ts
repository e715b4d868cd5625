import { Field, Op } from "./facts.js";
import { maskOf, SCALAR } from "./kinds.js";
import type { Lowering } from "./lowering/lowering.js";
import type { Kind } from "./types.js";

/** One pair of kinds that met at an operator. */
export interface ObservedOperands {
  readonly left: Kind;
  readonly right: Kind;
  /** 0 where the count was not kept. */
  readonly count: number;
}

/** What a real run saw in one file, by the serials of its nodes. */
export interface Observations {
  readonly operands: ReadonlyMap<number, readonly ObservedOperands[]>;
  /** The kinds of each parameter, and for a def those of its result. `bytes` is a `str` that held no text. */
  readonly values: ReadonlyMap<number, readonly Kind[]>;
}

/** Pairs of a slot and its kinds. Only plain values count: an object is of no use without its class or contents. */
export function observedSlots({ values }: Observations, lowering: Lowering): number[] {
  const { nodes } = lowering.input.tree.index;
  return [...values].flatMap(([serial, kinds]) => {
    const node = nodes[serial]!;
    const defined = node.kind === "FunctionDef" ? lowering.nodeSlots[node.args.serial]! : 0;
    const slot =
      lowering.get(defined, Field.Op) === Op.Function ? lowering.get(defined, Field.A) : lowering.nodeSlots[serial]!;
    const mask = maskOf(kinds);
    return slot === 0 || mask & ~SCALAR ? [] : [slot, mask];
  });
}
