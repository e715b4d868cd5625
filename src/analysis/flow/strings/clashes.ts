import { BYTEARRAY, BYTES, UNICODE } from "../model/kinds.js";
import { BYTES_TERMINAL, type Clash } from "../model/solution.js";
import type { Solver } from "../solving/state/solver.js";

const BINARY = BYTES | BYTEARRAY;

/** The requirements that the strings of Python 3 code may break, since no conversion is going to be written. */
export function findClashes(solver: Solver): Clash[] {
  const kindsOf = (node: number): number => (node > 0 ? solver.kinds(node) : node === BYTES_TERMINAL ? BYTES : UNICODE);
  const clashes: Clash[] = [];
  solver.strings.forEach(({ cause, first, second, isSoft }) => {
    const [one, other] = [kindsOf(first), kindsOf(second)];
    if (!isSoft && ((one & BINARY && other & UNICODE) || (one & UNICODE && other & BINARY)))
      clashes.push({ cause: solver.rootOf(cause), first, second });
  });
  return clashes.sort((one, other) => one.cause - other.cause);
}
