import type { Use } from "./types.js";

// What is done with a value, as the bits of one integer. These run backward, from a value to its sources.

export const ITERATED = 1 << 0;
export const REITERATED = 1 << 1;
export const ADVANCED = 1 << 2;
export const MEASURED = 1 << 3;
export const TRUTH_TESTED = 1 << 4;
export const INDEXED = 1 << 5;
export const MUTATED = 1 << 6;
export const OPERATED = 1 << 7;
export const SHOWN = 1 << 8;
export const HASHED = 1 << 9;
export const ORDERED = 1 << 10;
export const INTEGER = 1 << 11;
export const STORED = 1 << 12;
export const RETURNED = 1 << 13;
export const ESCAPED = 1 << 14;
/** Returned from any function, whoever can call it. */
export const HANDED_BACK = 1 << 15;
export const RAISED = 1 << 16;
export const ANY_USE = (1 << 17) - 1;

// These marks stay on their slot.

/** One value in the slot can be read many times: in a loop, or from an attribute, container or outer scope. */
export const REREAD = 1 << 17;
/** A parameter that some call gives a value. */
export const REACHED = 1 << 18;
/** A global that another module reads. */
export const IMPORTED = 1 << 19;
/** A run has shown its kinds, which stand in for whatever is unknown. */
export const OBSERVED = 1 << 20;
/** Something unknown reached it, and was taken for an integer because of how it is used. */
export const PRESUMED = 1 << 21;
/** Its value flows, as it is or through arithmetic, to where only an integer will do. */
export const MUST_BE_INTEGER = 1 << 22;
/** A Declared slot, or a constant of its sample. */
export const DECLARED = 1 << 23;
/** An attribute that has been looked up by its name alone. */
export const GUESSED = 1 << 24;

/** Given to the builtin `next`. */
export const GIVEN_TO_NEXT = 1 << 25;

/** An assignment to a target, whose value could be converted there. */
export const CONVERTIBLE = 1 << 26;

/** A string that ends in white space other than a blank, and a format that ends in `%s`. */
export const ENDS_LINE = 1 << 27;
export const ENDS_IN_FIELD = 1 << 28;
/** Given to `len`. */
export const COUNTED = 1 << 29;
/** Given to `re` as a pattern. */
export const PATTERN = 1 << 30;
/** A class with a decorator or a metaclass. */
export const DECORATED = 1 << 31;

export const USE_BITS: Readonly<Record<Use, number>> = {
  iterated: ITERATED,
  reiterated: REITERATED,
  advanced: ADVANCED,
  measured: MEASURED,
  "truth-tested": TRUTH_TESTED,
  indexed: INDEXED,
  mutated: MUTATED,
  operated: OPERATED,
  shown: SHOWN,
  hashed: HASHED,
  ordered: ORDERED,
  integer: INTEGER,
  stored: STORED,
  returned: RETURNED,
  escaped: ESCAPED,
};

const USES = Object.keys(USE_BITS) as Use[];

export function usesIn(mask: number): Set<Use> {
  return new Set(USES.filter((use) => mask & USE_BITS[use]));
}

/** `before` and `more` together. To be iterated at a second place is to be reiterated. */
export function withUses(before: number, more: number): number {
  return before | more | (before & more & ITERATED ? REITERATED : 0);
}
