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
