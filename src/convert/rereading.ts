// What a later run would make of a file, if it took the file for Python 2 again.
import type { Fix } from "../engine/results.js";
import { STRING_TYPE_FIXERS } from "../fixers/text/index.js";

/** On code that is Python 3 already, these may find work, and change what it does. */
export const UNREPEATABLE_FIXERS: ReadonlySet<string> = new Set([
  ...STRING_TYPE_FIXERS,
  ..."division rounding number-spellings changed-calls evaluated-code code-templates doctests float-digits hasattr".split(
    " ",
  ),
]);

/**
 * These may find work there too, but only guard against what that code does not do: a list for a view, a key for None.
 */
export const GUARDING_FIXERS: ReadonlySet<string> = new Set(
  "range-and-zip dict-methods map-and-filter ordering old-attributes stop-iteration".split(" "),
);

/** A `__future__` line, or the files around it, decide what these do. */
const CONSTRING_TYPE_FIXERS = new Set(["print", "future-imports", "relative-imports", "shebang", "pins"]);
/** One more list does no harm. That of an `imap`, which may be endless, does. */
const COPYING_FIXERS = new Set(["range-and-zip", "dict-methods"]);

/** The fixes that all the fixers would make to a file, and those that this run makes. */
export interface Rereading {
  /** With the whole project in view. */
  readonly due: readonly Fix[];
  readonly made: readonly Fix[];
  /** To the file alone, as it is and as this run leaves it. */
  readonly before: readonly Fix[];
  readonly after: readonly Fix[];
}

/** Whether the later run would redo what is done, or with `mindsLoss` also overlook what is left. */
export function isMisread({ due, made, before, after }: Rereading, mindsLoss: boolean): boolean {
  const count = (fixes: readonly Fix[], name: string): number => fixes.filter(({ fixer }) => fixer === name).length;
  // What other files decide cannot be checked on this one alone.
  if (STRING_TYPE_FIXERS.some((name) => count(due, name) !== count(before, name))) return true;
  return [...new Set([...before, ...after].map(({ fixer }) => fixer))].some((name) => {
    const excess = count(after, name) - Math.max(0, count(before, name) - count(made, name));
    return !CONSTRING_TYPE_FIXERS.has(name) && (excess > 0 ? !COPYING_FIXERS.has(name) : excess < 0 && mindsLoss);
  });
}
