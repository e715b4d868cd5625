// Findings and errors, as they go to standard error.
import type { Colors } from "picocolors/types.js";
import type { FileResult } from "../batch/results.js";
import type { LineMap, Position } from "../source/positions.js";
import { safeText } from "./safe-text.js";
import { linesOf } from "./source-lines.js";

/** How much of a long line is shown on each side of the caret. */
const REACH = 80;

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

export function remarksOf({ file, findings, error }: FileResult, colors: Colors, showsLines: boolean): string {
  if (!error && findings.length === 0) return "";
  const path = safeText(file.path);
  const lines = showsLines || error ? linesOf(file.bytes) : undefined;
  if (error) {
    const { line, column = 1, message } = error;
    const place = line === undefined ? path : `${path}:${line}:${column}`;
    const said = message.split("\n").map(safeText).join("\n");
    return `${colors.bold(`${place}:`)} ${colors.red("error")} ${said}\n${line === undefined ? "" : excerpt(lines!, { line, column }, colors)}`;
  }
  return findings
    .map((finding) => {
      const heading = `${colors.bold(`${path}:${finding.line}:${finding.column}:`)} ${colors.yellow(safeText(finding.fixer))}`;
      return `${heading} ${safeText(finding.message)}\n${lines ? excerpt(lines, finding, colors) : ""}`;
    })
    .join("");
}
