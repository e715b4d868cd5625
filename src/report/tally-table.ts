import type { Colors } from "picocolors/types.js";
import { causesOf } from "../batch/causes.js";
import type { RunResult } from "../batch/results.js";
import type { Fix, Rank } from "../engine/results.js";
import { RANK_LABELS } from "./ranks.js";
import { safeText } from "./safe-text.js";

type Column = Fix["confidence"] | Rank;

const HEADINGS: Readonly<Record<Column, string>> = { certain: "certain", inferred: "inferred", ...RANK_LABELS };
const CELL_WIDTH = 11;

/** The lines of the summary's table: each fixer's fixes and findings, busiest first. None if there are none. */
export function tallyTable(run: RunResult, title: string, columns: readonly Column[], colors: Colors): string[] {
  const tallies = new Map<string, number[]>();
  const count = (fixer: string, column: Column): void => {
    if (!tallies.has(fixer)) tallies.set(fixer, Array<number>(columns.length).fill(0));
    tallies.get(fixer)![columns.indexOf(column)]!++;
  };
  for (const { fixes } of run.files) for (const { fixer, confidence } of fixes) count(fixer, confidence);
  for (const { head } of causesOf(run)) count(head.fixer, head.rank);
  if (tallies.size === 0) return [];

  const total = (cells: readonly number[]): number => cells.reduce((sum, cell) => sum + cell);
  const rows = [...tallies].sort(
    ([name, cells], [other, others]) => total(others) - total(cells) || (name < other ? -1 : 1),
  );
  const width = Math.max(title.length, ...rows.map(([name]) => name.length));
  const row = (name: string, cells: readonly (string | number)[]): string =>
    `  ${safeText(name).padEnd(width)}${cells.map((cell) => String(cell || "").padStart(CELL_WIDTH)).join("")}`.trimEnd();
  const headings = columns.map((column) => HEADINGS[column]);
  return ["", colors.dim(row(title, headings)), ...rows.map(([name, cells]) => row(name, cells)), ""];
}
