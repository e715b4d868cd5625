import type { TextEdit } from "./positions.js";

const FIRST_TWO_LINES = /^(?:\ufeff|\xef\xbb\xbf)?([^\r\n]*)(?:\r\n?|\n)?([^\r\n]*)/;
const CODING_LINE = /^[ \t\f]*#.*?coding[:=][ \t]*([-\w.]+)/;
const BLANK_OR_COMMENT = /^[ \t\f]*(#|$)/;

export interface CodingLine {
  /** As written. */
  readonly name: string;
  readonly line: 1 | 2;
  /** False below a line of code, where only Pythons before 2.7.12 looked. */
  readonly isHonoured: boolean;
}

/** The coding line (PEP 263) of a text or a byte string. */
export function findCodingLine(text: string): CodingLine | undefined {
  const [, first = "", second = ""] = FIRST_TWO_LINES.exec(text)!;
  const onFirst = CODING_LINE.exec(first)?.[1];
  if (onFirst) return { name: onFirst, line: 1, isHonoured: true };
  const onSecond = CODING_LINE.exec(second)?.[1];
  return onSecond ? { name: onSecond, line: 2, isHonoured: BLANK_OR_COMMENT.test(first) } : undefined;
}

/** Declares a coding, at the top or below a shebang, with the text's own line ending. */
export function codingLineEdit(text: string, name: string): TextEdit {
  const newline = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  const start = /^#![^\r\n]*(\r\n?|\n)/.exec(text)?.[0].length ?? 0;
  return { start, end: start, text: `# -*- coding: ${name} -*-${newline}` };
}
