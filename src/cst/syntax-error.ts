import { LineMap } from "../source/positions.js";

/** How much of a long line is shown on each side of the caret. */
const EXCERPT_REACH = 80;

/** Source that is not Python of any version from 1.5 to 3.14, or that is past a limit. */
export class PythonSyntaxError extends Error {
  override readonly name: string = "PythonSyntaxError";
  readonly line: number;
  readonly column: number;
  /** The line, and under it a caret at the column. */
  readonly excerpt: string;

  constructor(
    /** What is wrong or was expected, without the place. */
    readonly reason: string,
    text: string,
    readonly offset: number,
    readonly path: string = "<source>",
  ) {
    const lines = new LineMap(text);
    const { line, column } = lines.positionOf(offset);
    const from = Math.max(lines.startOf(line), offset - EXCERPT_REACH);
    const shown = text.slice(from, Math.min(lines.endOf(line), offset + EXCERPT_REACH));
    const excerpt = `${shown}\n${text.slice(from, offset).replace(/[^\t]/gu, " ")}^`;
    super(`${path}:${line}:${column}: ${reason}\n${excerpt}`);
    this.line = line;
    this.column = column;
    this.excerpt = excerpt;
  }
}
