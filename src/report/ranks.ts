// The words for ranks. The review page's script uses them too.
import type { Finding, Rank } from "../engine/results.js";
import { withCommas } from "../source/numerals.js";

export const RANK_LABELS: Readonly<Record<Rank, string>> = {
  "will-fail": "will fail",
  "may-fail": "may fail",
  check: "check",
};

/** "2 will fail", or "1 to check". */
export function countedRank(count: number, rank: Rank): string {
  return `${withCommas(count)} ${rank === "check" ? "to check" : RANK_LABELS[rank]}`;
}

/** For a format whose readers may show nothing but the message. */
export function messageWithRank({ rank, message }: Finding): string {
  return `${RANK_LABELS[rank].replace(/^./, (first) => first.toUpperCase())}: ${message}`;
}
