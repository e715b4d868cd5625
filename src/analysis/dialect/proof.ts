import type { Dialect } from "../../cst/tree-index.js";

/** Something in a file that speaks for a dialect. */
export interface Sign {
  /** What it is, to put in a sentence: "a print statement". */
  readonly construct: string;
  readonly offset: number;
}

/** Why a file is taken for one dialect. */
export interface Proof extends Sign {
  readonly dialect: Dialect;
  /** Strongest first: syntax that only this dialect parses, syntax that only it would write, a name that only it has. */
  readonly strength: "only" | "likely" | "name";
  /** Whether the other dialect cannot even import the file. A name within a function fails only if that is called. */
  readonly stopsImport: boolean;
}
