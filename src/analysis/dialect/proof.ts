import type { Module } from "../../cst/nodes.js";
import type { Dialect } from "../../cst/tree-index.js";
import { findTellingNames, type Analysis } from "./telling-names.js";

/** Why a file is taken for one dialect. */
export interface Proof {
  readonly dialect: Dialect;
  /** Strongest first: syntax that only this dialect parses, syntax that only it would write, a name that only it has. */
  readonly strength: "only" | "likely" | "name";
  /** What it is, to put in a sentence: "a print statement". */
  readonly construct: string;
  readonly offset: number;
}

/**
 * The strongest proof in a file's own text. `analyse` is called only if a telling name is spelled there, and is to
 * read the file as Python 2.
 */
export function findProof(tree: Module, analyse: () => Analysis): Proof | undefined {
  for (const strength of ["only", "likely"] as const) {
    const marks = tree.index.marks.filter((mark) => mark.strength === strength);
    // With the syntax of both, a port was begun by hand: only as Python 2 can the file be brought to compile.
    const mark = marks.find(({ dialect }) => dialect === 2) ?? marks[0];
    if (mark) return mark;
  }
  const [first, second] = findTellingNames(tree, analyse);
  // Names of both dialects prove neither: some of them lie in code that never runs.
  return second ? undefined : first;
}
