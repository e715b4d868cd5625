import { Origin } from "../model/facts.js";
import { UNKNOWN } from "../model/kinds.js";
import { ESCAPED } from "../model/uses.js";
import type { Solver } from "../solving/state/solver.js";
import type { Constraints } from "./constraints.js";
import type { Reach } from "./reach.js";

const BINARY_LOOKING: ReadonlySet<Origin> = new Set([Origin.BinaryLiteral, Origin.ControlLiteral]);

/** In a project that packs bytes, a literal that is no text is most likely bytes. So is one of control codes that meets something unknown. */
export function findDoubtfulLiterals(solver: Solver, constraints: Constraints, reach: Reach): number[] {
  const literals = reach.originsIn(BINARY_LOOKING);
  if (literals.length === 0 || !solver.strings.packsBytes) return [];
  const isReached = reach.from(literals);
  const doubtful = literals.filter(
    (literal) => solver.has(literal, ESCAPED) || solver.stringOrigin(literal) === Origin.BinaryLiteral,
  );
  for (let each = 1, { end } = constraints; each < end; each++) {
    const ends = [constraints.from(each), constraints.to(each)];
    if (
      ends.some((node) => isReached[node]) &&
      ends.some((node) => node > 0 && node < solver.slotCount && solver.kinds(node) & UNKNOWN)
    )
      doubtful.push(constraints.valueOf(each));
  }
  return doubtful;
}
