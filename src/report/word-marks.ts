import { diffArrays } from "diff/lib/diff/array.js";

/** A stretch of a line, and whether it differs from the other side. */
export type Stretch = readonly [text: string, isChanged: boolean];

const WORD = /\w+|\s+|[^]/gu;
const MAX_CHANGED_WORDS = 60;

/** The two lines, cut where they differ. */
export function markWords(before: string, after: string): [Stretch[], Stretch[]] {
  const parts = diffArrays(before.match(WORD) ?? [], after.match(WORD) ?? [], { maxEditLength: MAX_CHANGED_WORDS });
  if (!parts) return [[[before, false]], [[after, false]]];
  const side = (other: "added" | "removed"): Stretch[] =>
    parts.filter((part) => !part[other]).map((part) => [part.value.join(""), part.added || part.removed]);
  return [side("added"), side("removed")];
}
