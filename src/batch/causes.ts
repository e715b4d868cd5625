// One cause gives one finding. Every report but the JSON's `files` shows a run's findings as they are grouped here.
import { type Finding, type Rank, RANKS } from "../engine/results.js";
import type { InputFile, RunResult } from "./results.js";

export interface FindingPlace extends Finding {
  readonly file: InputFile;
}

export interface Cause {
  /** The first of its worst places. It gives the whole its rank. */
  readonly head: FindingPlace;
  /** In the order of their paths and lines. */
  readonly others: readonly FindingPlace[];
}

/** Worst first, and then in the order of their heads. */
export function causesOf({ files }: Pick<RunResult, "files">): Cause[] {
  const places = files.flatMap(({ file, findings }) => findings.map((finding) => ({ ...finding, file })));
  const keyOf = (place: FindingPlace): string | FindingPlace => place.cause ?? place;
  const pending = new Map<string | FindingPlace, FindingPlace[]>();
  for (const place of places) if (!pending.get(keyOf(place))?.push(place)) pending.set(keyOf(place), [place]);
  return RANKS.flatMap((rank) => places.filter((place) => place.rank === rank)).flatMap((head) => {
    const all = pending.get(keyOf(head));
    pending.delete(keyOf(head));
    return all ? { head, others: all.filter((place) => place !== head) } : [];
  });
}

export function countByRank(causes: readonly Cause[]): Record<Rank, number> {
  const counts = { "will-fail": 0, "may-fail": 0, check: 0 };
  for (const { head } of causes) counts[head.rank]++;
  return counts;
}
