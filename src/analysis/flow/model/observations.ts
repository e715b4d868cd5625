import { Field, Op } from "./facts.js";
import { maskOf, SCALAR } from "./kinds.js";
import type { Lowering } from "../lowering/lowering.js";
import type { Kind } from "./types.js";

/** One pair of kinds that met at an operator. */
export interface ObservedOperands {
  readonly left: Kind;
  readonly right: Kind;
  /** 0 where the count was not kept. */
  readonly count: number;
}

/** What a real run saw in one file, by the offset at which each operator, parameter or def begins. */
export interface Observations {
  readonly operands: ReadonlyMap<number, readonly ObservedOperands[]>;
  /** From a log that knows only lines. */
  readonly divisionsByLine: ReadonlyMap<number, readonly ObservedOperands[]>;
  /** The kinds of each parameter, and for a def those of its result. `bytes` is a `str` that held no text. */
  readonly values: ReadonlyMap<number, readonly Kind[]>;
  readonly passed: ReadonlyMap<number, boolean>;
}

/** Pairs of a slot and its kinds. Only plain values count: an object is of no use without its class or contents. */
export function observedSlots({ values }: Observations, lowering: Lowering): number[] {
  return lowering.input.tree.index.nodes.flatMap((node) => {
    const mask = node.kind === "arg" || node.kind === "FunctionDef" ? maskOf(values.get(node.start) ?? []) : 0;
    if (mask === 0 || mask & ~SCALAR) return [];
    const slot = lowering.nodeSlots[node.kind === "FunctionDef" ? node.args.serial : node.serial]!;
    return slot === 0 ? [] : [lowering.get(slot, Field.Op) === Op.Function ? lowering.get(slot, Field.A) : slot, mask];
  });
}
