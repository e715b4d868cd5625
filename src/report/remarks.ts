// Findings and errors, as they go to standard error.
import type { Colors } from "picocolors/types.js";
import { type Cause, causesOf, type FindingPlace } from "../batch/causes.js";
import type { FileError, InputFile, RunResult } from "../batch/results.js";
import type { Rank } from "../engine/results.js";
import type { LineMap, Position } from "../source/positions.js";
import { listOtherPlaces } from "./other-places.js";
import { RANK_LABELS } from "./ranks.js";
import { safeText } from "./safe-text.js";
import { linesOf } from "./source-lines.js";

/** How much of a long line is shown on each side of the caret. */
const REACH = 80;

const RANK_COLORS = { "will-fail": "red", "may-fail": "yellow", check: "cyan" } as const satisfies Record<Rank, string>;

export interface RemarkStyle {
  readonly colors: Colors;
  /** Whether a finding comes with its line of source. */
  readonly showsLines: boolean;
  /** Whether the files have been written, so that a place may have moved. */
  readonly isWritten: boolean;
}

export function excerpt(lines: LineMap, { line, column }: Position, colors: Colors): string {
  const characters = [...lines.textOf(line).slice(0, 2 * (column + REACH))];
  const shown = (from: number, to: number): string =>
    safeText(characters.slice(Math.max(0, from), to).join("")).replaceAll("\t", "    ");
  const before = shown(column - 1 - REACH, column - 1);
  const gutter = " ".repeat(String(line).length);
  return (
    `${colors.dim(`  ${line} |`)} ${before}${shown(column - 1, column - 1 + REACH)}\n` +
    `${colors.dim(`  ${gutter} |`)} ${" ".repeat([...before].length)}${colors.yellow("^")}\n`
  );
}

/** The errors, and then the findings, worst first. */
export function remarksOf(run: RunResult, style: RemarkStyle): string {
  const { colors, showsLines } = style;
  const lines = new Map<InputFile, LineMap>();
  const sourceAt = (place: FindingPlace): string => {
    if (!lines.has(place.file)) lines.set(place.file, linesOf(place.file.bytes));
    return excerpt(lines.get(place.file)!, place, colors);
  };
  const errors = run.files.map(({ file, error }) => (error ? errorRemark(file, error, colors) : ""));
  const findings = causesOf(run).map(
    (cause) => headLine(cause.head, style) + (showsLines ? sourceAt(cause.head) : "") + otherLines(cause, style),
  );
  return [...errors, ...findings].join("");
}

function errorRemark(file: InputFile, { line, column = 1, message }: FileError, colors: Colors): string {
  const place = safeText(line === undefined ? file.path : `${file.path}:${line}:${column}`);
  const said = message.split("\n").map(safeText).join("\n");
  const source = line === undefined ? "" : excerpt(linesOf(file.bytes), { line, column }, colors);
  return `${colors.bold(`${place}:`)} ${colors.red("error")} ${said}\n${source}`;
}

/** The rank comes last, since programs read what is before it. */
function headLine(head: FindingPlace, { colors, isWritten }: RemarkStyle): string {
  const paint = colors[RANK_COLORS[head.rank]];
  const said = `${paint(safeText(head.fixer))} ${safeText(head.message)} ${paint(`[${RANK_LABELS[head.rank]}]`)}`;
  return `${colors.bold(`${addressOf(head)}:`)} ${said}${isWritten ? moveOf(head) : ""}\n`;
}

/** Each says only what the head does not. */
function otherLines(cause: Cause, { colors, isWritten }: RemarkStyle): string {
  const { head } = cause;
  const lines = listOtherPlaces(cause, (place) => {
    const said = place.message === head.message ? "" : safeText(`: ${place.fixer} ${place.message}`);
    const rank = place.rank === head.rank ? "" : ` ${colors[RANK_COLORS[place.rank]](`[${RANK_LABELS[place.rank]}]`)}`;
    return `also ${addressOf(place)}${said}${rank}${isWritten ? moveOf(place) : ""}`;
  });
  return lines.map((line) => `    ${line}\n`).join("");
}

function addressOf({ file, line, column }: FindingPlace): string {
  return `${safeText(file.path)}:${line}:${column}`;
}

function moveOf({ file, line, newLine }: FindingPlace): string {
  return newLine === line ? "" : ` (now ${safeText(file.path)}:${newLine})`;
}
