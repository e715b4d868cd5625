import type { Dialect } from "../../../cst/tree-index.js";
import { firstAtLeast } from "../../../source/positions.js";
import type { GraphArrays } from "./graph.js";

export interface SolvedModule {
  readonly path: string;
  readonly name: string;
  readonly dialect: Dialect;
  /** What is added to the module's own slot numbers. */
  readonly base: number;
  readonly end: number;
  /** The list of its Members. */
  readonly globals: number;
  readonly nodeSlots: Int32Array;
}

export interface SolvedClass {
  readonly qualifiedName: string;
  /** 0 for a class outside the project. */
  readonly slot: number;
  bases: number[];
  order: number[];
  readonly subclasses: number[];
  readonly missedMethods: string[];
  hasUnknownBase: boolean;
  isClassic: boolean;
  isRaised: boolean;
  isIterator: boolean;
  /** For a subclass of a builtin container or string: the slot that holds that. */
  contents: number;
}

/** Which of Python 2's `str` values become bytes. The others become text. */
export interface StringTypes {
  /** The StringFlag bits of each slot. */
  readonly flags: Uint8Array;
  /** The fields of all the constraints. */
  readonly constraints: Int32Array;
  /** For each node, the constraint that leads toward the reason for its type, or 0. */
  readonly reasons: Int32Array;
  /** The broken constraints at which a value is converted, in the order of their points. */
  readonly conversions: Int32Array;
  readonly points: Int32Array;
  /** The StringFlag bits of what is made at each of those. */
  readonly pointFlags: Uint8Array;
  readonly conflicts: readonly PinConflict[];
  readonly heldModes: readonly HeldMode[];
}

/** A call that opens a file, in a mode that is no literal of the call. */
export interface HeldMode {
  readonly call: number;
  readonly contents: number;
  /** Those that it is known to be at times, and whether it can be no other. */
  readonly modes: readonly string[];
  readonly isComplete: boolean;
  /** The slots of those literals, if they are all that it can be, and serve for nothing else. */
  readonly literals: readonly number[];
}

/** A pin's constraint, and one for the other type, with no place between them at which to convert. */
export interface PinConflict {
  readonly pin: number;
  readonly other: number;
}

export const enum StringFlag {
  Bytes = 1,
  /** As text, each character stands for one byte. */
  Latin1 = 2,
  Ascii = 4,
  /** Of a conversion: nothing but a string can work there. */
  IsString = 8,
  /** Of a `%`: the format itself is bytes. */
  MakesBytes = 16,
  /** Of a conversion into a `decode`: what reaches it is in a codec that only that call knows. */
  Encoded = 32,
  /** Of a slot or a conversion: strings of the other type pass through it too. */
  Shared = 64,
  /** Of text in UTF-8, or a conversion: bytes that are no UTF-8 must come through it. */
  Lossless = 128,
}

/** The two ends of the cut. In a constraint, they stand in the place of a slot for "is bytes" and "is text". */
export const BYTES_TERMINAL = -1;
export const TEXT_TERMINAL = -2;

/** A call or subscript that needs two strings of one type, and may get bytes and text. `second` may be a terminal. */
export interface Clash {
  /** The written slot of the operation. */
  readonly cause: number;
  readonly first: number;
  readonly second: number;
}

/** All that is known of a project's values. It is plain data, and its large arrays are shared between threads. */
export interface Solution {
  readonly arrays: GraphArrays<Int32Array>;
  readonly texts: readonly string[];
  readonly modules: readonly SolvedModule[];
  readonly classes: readonly SolvedClass[];
  readonly strings: StringTypes;
  /** For code that is solved as written, in the order of their causes. */
  readonly clashes: readonly Clash[];
}

/** Finds the module of a slot of the source. */
export class ModuleIndex<Module extends SolvedModule> {
  private readonly ends: number[];

  constructor(private readonly modules: readonly Module[]) {
    this.ends = modules.map((module) => module.end);
  }

  moduleOf(slot: number): Module {
    return this.modules[firstAtLeast(this.ends, slot + 1)]!;
  }
}
