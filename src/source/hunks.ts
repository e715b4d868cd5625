import { diffArrays } from "diff/lib/diff/array.js";
import { firstAtLeast, type TextEdit } from "./positions.js";

/** Lines that give way to others. Both keep their line feeds. */
interface LineChange {
  /** How many old lines come before it. */
  readonly line: number;
  readonly removed: string[];
  readonly added: string[];
}

const CONTEXT_LINES = 3;
/** The search for a shortest diff is quadratic in its length. Past this, a region is shown as replaced whole. */
const MAX_DIFF_LENGTH = 1000;

/** The hunks of a unified diff, from the edits that made it. As for git and patch, only a line feed ends a line. */
export function unifiedHunks(before: string, edits: readonly TextEdit[]): string {
  const starts = [0];
  for (let at = before.indexOf("\n"); at >= 0; at = before.indexOf("\n", at + 1)) starts.push(at + 1);
  const lineCount = starts.at(-1) === before.length ? starts.length - 1 : starts.length;
  const context = (from: number, to: number): string =>
    marked(" ", splitLines(before.slice(starts[from] ?? before.length, starts[to])));

  const changes = lineChanges(before, starts, edits);
  let hunks = "";
  let growth = 0;
  for (let next = 0; next < changes.length;) {
    const first = Math.max(0, changes[next]!.line - CONTEXT_LINES);
    const newFirst = first + growth;
    let line = first;
    let body = "";
    do {
      const change = changes[next++]!;
      body += context(line, change.line) + marked("-", change.removed) + marked("+", change.added);
      line = change.line + change.removed.length;
      growth += change.added.length - change.removed.length;
    } while (next < changes.length && changes[next]!.line - line <= 2 * CONTEXT_LINES);
    const end = Math.min(lineCount, line + CONTEXT_LINES);
    hunks += `@@ -${span(first, end)} +${span(newFirst, end + growth)} @@\n${body}${context(line, end)}`;
  }
  return hunks;
}

/** Compares only the runs of lines that edits touch. */
function lineChanges(before: string, starts: readonly number[], edits: readonly TextEdit[]): LineChange[] {
  const lineOf = (offset: number): number => firstAtLeast(starts, offset + 1) - 1;
  const changes: LineChange[] = [];
  for (let next = 0; next < edits.length;) {
    const first = lineOf(edits[next]!.start);
    let copied = starts[first]!;
    let after = "";
    let last: number;
    do {
      const edit = edits[next++]!;
      after += before.slice(copied, edit.start) + edit.text;
      copied = edit.end;
      last = lineOf(edit.end);
    } while (next < edits.length && lineOf(edits[next]!.start) <= last);
    const end = starts[last + 1];
    const oldLines = splitLines(before.slice(starts[first], end));
    compareRegion(first, oldLines, splitLines(after + before.slice(copied, end)), changes);
  }
  return changes;
}

function compareRegion(first: number, oldLines: string[], newLines: string[], changes: LineChange[]): void {
  let line = first;
  const record = (removed: readonly string[], added: readonly string[]): void => {
    let change = changes.at(-1);
    if (!change || change.line + change.removed.length < line)
      changes.push((change = { line, removed: [], added: [] }));
    for (const each of removed) change.removed.push(each);
    for (const each of added) change.added.push(each);
    line += removed.length;
  };
  const isOneLine = oldLines.length === 1 && newLines.length === 1 && oldLines[0] !== newLines[0];
  const parts = isOneLine ? undefined : diffArrays(oldLines, newLines, { maxEditLength: MAX_DIFF_LENGTH });
  if (!parts) record(oldLines, newLines);
  for (const part of parts ?? []) {
    if (part.removed) record(part.value, []);
    else if (part.added) record([], part.value);
    else line += part.count;
  }
}

function splitLines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function marked(mark: string, lines: readonly string[]): string {
  let text = "";
  for (const line of lines) text += mark + (line.endsWith("\n") ? line : `${line}\n\\ No newline at end of file\n`);
  return text;
}

function span(first: number, end: number): string {
  const count = end - first;
  return count === 1 ? `${first + 1}` : `${count === 0 ? first : first + 1},${count}`;
}
