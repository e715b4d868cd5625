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

/** The dialect of each file of a project, from what `provedDialect` gives for each. */
export function decideDialects(proved: readonly (Dialect | undefined)[], from: "auto" | Dialect): DialectDecision[] {
  let unproved: DialectDecision;
  if (from !== "auto") unproved = { dialect: from, basis: "given" };
  else if (!proved.includes(2)) unproved = { dialect: 3, basis: "assumed" };
  else unproved = { dialect: 2, basis: proved.includes(3) ? "unsure" : "assumed" };
  return proved.map((dialect) => (dialect ? { dialect, basis: "proved" } : unproved));
}
