import type { Dialect } from "../../cst/tree-index.js";
import type { Proof } from "./proof.js";

export interface DialectDecision {
  readonly dialect: Dialect;
  readonly basis: "proved" | "given" | "assumed" | "unsure";
}

/** What a proof counts for under `--from`, which yields only to syntax that the given dialect cannot parse. */
export function provedDialect(proof: Proof | undefined, from: "auto" | Dialect): Dialect | undefined {
  return from === "auto" || proof?.dialect === from || proof?.strength === "only" ? proof?.dialect : undefined;
}

/** Among so many files of Python 2, one name of Python 3 is a slip in code that never runs, and no port. */
const FILES_A_STRAY_NAME = 50;

/** The dialect of each file of a project, from what `provedDialect` gives for each. `named` are proved 3 by a name alone. */
export function decideDialects(
  proved: readonly (Dialect | undefined)[],
  from: "auto" | Dialect,
  named: number = 0,
): DialectDecision[] {
  const count = (dialect: Dialect): number => proved.filter((each) => each === dialect).length;
  const isHalfPorted = count(3) > named || named * FILES_A_STRAY_NAME > count(2);
  let unproved: DialectDecision;
  if (from !== "auto") unproved = { dialect: from, basis: "given" };
  else if (!proved.includes(2)) unproved = { dialect: 3, basis: "assumed" };
  else unproved = { dialect: 2, basis: isHalfPorted ? "unsure" : "assumed" };
  return proved.map((dialect) => (dialect ? { dialect, basis: "proved" } : unproved));
}
