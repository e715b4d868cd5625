// The findings about a file's dialect, rather than about one place in it.
import { type Draft, messageOf, type Remark } from "../engine/draft.js";
import type { FixedFile } from "../engine/fix-file.js";
import type { Fix, Finding } from "../engine/results.js";
import { LineMap, type Range } from "../source/positions.js";
import { GUARDING_FIXERS, UNREPEATABLE_FIXERS } from "./rereading.js";

/** What reports call these findings, and the mark. No fixer makes them, since they are about all that the fixers do. */
export const DIALECT = "dialect";

/** They suit code for either Python, and so say nothing of which a file is. */
const NEUTRAL_FIXERS = new Set(["future-imports", "lambda-defaults", "pins"]);

/** Whether the fixes do more than tidy. */
export function hasWorkLeft(fixes: readonly Fix[]): boolean {
  return fixes.some(({ fixer }) => !NEUTRAL_FIXERS.has(fixer));
}

export function remarkAt(place: Range, message: string, fixer: string = DIALECT): Remark {
  return { fixer, place, message, key: `${fixer}:doubt:${place.start}`, choices: [] };
}

export function placeOf(text: string, { line, column }: Fix | Finding): Range {
  const start = new LineMap(text).startOf(line) + column - 1;
  return { start, end: start };
}

/**
 * For a file that is only assumed to be Python 2. Any fix that converted code never needs shows that it is. Without
 * one, it may have been converted before the Python 2 files joined it.
 */
export function doubtAboutAssumed(made: readonly Draft[]): Remark[] {
  const isUnrepeatable = ({ fixer }: Draft): boolean => UNREPEATABLE_FIXERS.has(fixer.name);
  const first = made.find(isUnrepeatable);
  const isTelling = (draft: Draft): boolean =>
    draft.details.suitsBoth ??
    (mendsSureFailure(draft) ||
      !(isUnrepeatable(draft) || GUARDING_FIXERS.has(draft.fixer.name) || NEUTRAL_FIXERS.has(draft.fixer.name)));
  if (!first || made.some(isTelling)) return [];
  const message =
    "nothing in this file proves that it is Python 2: it was taken for that, like the files that it works with. " +
    `If it was ported before, undo its changes, from this one on: ${lowerFirst(messageOf(first))}`;
  return [{ ...remarkAt(first.place, message), cause: "assumed to be Python 2" }];
}

/** Ported code takes no `ord` of an item of bytes, and gives no standard stream to what needs bytes. */
function mendsSureFailure({ fixer, visited, changes: [first] }: Draft): boolean {
  if (fixer.name === "files") return visited.kind === "Attribute";
  return fixer.name === "byte-items" && visited.kind === "Subscript" && first?.node?.kind === "Call";
}

/** For a file that is read as 3 for want of any proof: the first place where each fixer would have Python 2 differ. */
export function differencesFrom(
  text: string,
  asPython2: FixedFile,
  made: readonly Draft[],
  said: readonly Remark[],
): Remark[] {
  const seen = new Set([...made.map(({ fixer }) => fixer.name), ...said.map(({ fixer }) => fixer)]);
  return [...asPython2.fixes, ...asPython2.findings.filter(isLostName)].flatMap((due) => {
    if (seen.has(due.fixer) || !tellsDialects(due)) return [];
    seen.add(due.fixer);
    const message =
      "nothing shows which Python this file is, and the two differ here. It was read as 3; say which it is with --from. " +
      `For Python 2: ${lowerFirst(due.message)}`;
    return { ...remarkAt(placeOf(text, due), message, due.fixer), cause: `read as Python 3: ${due.fixer}` };
  });
}

function isLostName({ fixer }: Finding): boolean {
  return fixer === "moved-modules" || fixer === "moved-names";
}

/** A guard against what Python 2 allowed would be asked of most Python 3 code too. */
function tellsDialects({ fixer }: Fix | Finding): boolean {
  return !NEUTRAL_FIXERS.has(fixer) && !GUARDING_FIXERS.has(fixer) && fixer !== "relative-imports";
}

function lowerFirst(sentence: string): string {
  return sentence.charAt(0).toLowerCase() + sentence.slice(1);
}
