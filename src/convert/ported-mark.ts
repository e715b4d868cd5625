// The comment that keeps a converted file from being converted again while its project is still Python 2.
import { portedMarkOf } from "../analysis/dialect/index.js";
import type { Module } from "../cst/nodes.js";
import type { FixedFile } from "../engine/fix-file.js";
import { applyEdits, LineMap, type TextEdit } from "../source/positions.js";
import { DIALECT } from "./doubts.js";

/** It goes at the end, where it moves no line. */
export function withMark(text: string, fixed: FixedFile, mark: string): FixedFile {
  const newline = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  const addition = /[\r\n]$/.test(fixed.output) ? mark + newline : newline + mark;
  const message = "Mark the file as ported, since a later run would take it for Python 2";
  return withEdit(text, fixed, { start: text.length, end: text.length, text: addition }, message);
}

export function withoutMark(tree: Module, fixed: FixedFile): FixedFile {
  const { text } = tree.index;
  const mark = portedMarkOf(tree)!;
  const before = /(?:\r\n?|\n)?[ \t]*$/.exec(text.slice(Math.max(0, mark.start - 200), mark.start))![0];
  const isOverwritten = fixed.edits.some(({ start, end }) => start < mark.end && end > mark.start - before.length);
  const edit = { start: mark.start - before.length, end: mark.end, text: "" };
  return isOverwritten ? fixed : withEdit(text, fixed, edit, "Remove the mark: no Python 2 is left in the project");
}

function withEdit(text: string, fixed: FixedFile, edit: TextEdit, message: string): FixedFile {
  const edits = [...fixed.edits, edit].sort((first, second) => first.start - second.start);
  const line = new LineMap(text).lineOf(Math.max(0, edit.end - 1));
  const fix = { fixer: DIALECT, key: `${DIALECT}:mark`, line, column: 1, message, together: undefined };
  return {
    ...fixed,
    edits,
    output: applyEdits(text, edits),
    fixes: [...fixed.fixes, { ...fix, confidence: "certain", lines: [line, line] }],
  };
}
