import type { Cause, FindingPlace } from "../batch/causes.js";
import { counted } from "./safe-text.js";

const MAX_LISTED_PLACES = 10;

/** A line for each other place of a cause. A list that is too long for a person ends with how to get the rest. */
export function listOtherPlaces({ others }: Cause, lineFor: (place: FindingPlace, index: number) => string): string[] {
  const rest = others.length - MAX_LISTED_PLACES;
  // One more place takes no more room than saying that there is one.
  if (rest <= 1) return others.map(lineFor);
  return [
    ...others.slice(0, MAX_LISTED_PLACES).map(lineFor),
    `and ${counted(rest, "more place")}: --format json or html lists them all`,
  ];
}
