import type { Tokens } from "./tokens.js";

export type Dialect = 2 | 3;

/** A construct that tells which Python a file is written for. */
export interface DialectMark {
  readonly dialect: Dialect;
  /** `only`: no Python of the other dialect compiles it. `likely`: both do, but only one would write it. */
  readonly strength: "only" | "likely";
  /** What it is, to put in a sentence: "a print statement". */
  readonly construct: string;
  readonly offset: number;
}

/**
 * What the parser knows of a file beyond its nodes. The arrays are indexed by a node's `serial`. The type of the
 * nodes is a parameter because one of them, the Module, holds the index.
 */
export interface TreeIndex<Node> {
  readonly text: string;
  readonly tokens: Tokens;
  /** Every node, so that a walk is a loop and no depth of nesting can exhaust the stack. */
  readonly nodes: readonly Node[];
  /** The serial of each node's parent; -1 for the Module. */
  readonly parents: Int32Array;
  /** The serial of each node's last descendant, or its own: a subtree is one run of `nodes`. */
  readonly lasts: Int32Array;
  /** The first mark of each construct. */
  readonly marks: readonly DialectMark[];
}
