import type { Dialect } from "../../../cst/tree-index.js";
import { firstAtLeast } from "../../../source/positions.js";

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

/** Where text and bytes part. */
export interface Sides {
  /** By slot: SideFlag. */
  readonly flags: Uint8Array;
  /** Pairs of a site and the SideFlag of what is made there, in the order of the sites. */
  readonly crossings: Int32Array;
}

export const enum SideFlag {
  Bytes = 1,
  /** As text, each character stands for one byte. */
  Latin1 = 2,
  Ascii = 4,
  /** Of a crossing: nothing but a string can work there. */
  IsString = 8,
  /** Of a `%`: the format itself is bytes. */
  MakesBytes = 16,
  /** Of a crossing into a `decode`: what reaches it is in a codec that only that call knows. */
  Encoded = 32,
}

/** All that is known of a project's values. It is plain data, and its large arrays are shared between threads. */
export interface Solution {
  readonly arrays: Readonly<Record<"slots" | "edges" | "lists" | "objects" | "sets", Int32Array>>;
  readonly texts: readonly string[];
  readonly modules: readonly SolvedModule[];
  readonly classes: readonly SolvedClass[];
  readonly sides: Sides;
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
