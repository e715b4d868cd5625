import type { Check } from "./check.js";
import { CONTRADICTION_CHECKS } from "./contradictions/index.js";
import { LEFTOVER_CHECKS } from "./leftovers/index.js";
import { LIBRARY_CHECKS } from "./library/index.js";
import { REFUSAL_CHECKS } from "./refusals/index.js";
import { STRING_CHECKS } from "./strings/index.js";
import { UNCONVERTED_CHECKS } from "./unconverted/index.js";

export const CHECKS: readonly Check[] = [
  ...LEFTOVER_CHECKS,
  ...STRING_CHECKS,
  ...CONTRADICTION_CHECKS,
  ...REFUSAL_CHECKS,
  ...LIBRARY_CHECKS,
  ...UNCONVERTED_CHECKS,
];

export function readsText({ texts }: Check, path: string): boolean {
  return texts?.suffixes.some((suffix) => path.toLowerCase().endsWith(suffix)) ?? false;
}

/** Whether some check reads a file of this name, though it is no Python. */
export function isAuditedText(path: string): boolean {
  return CHECKS.some((check) => readsText(check, path));
}
