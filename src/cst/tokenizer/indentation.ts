import { CONSTRUCTS } from "../constructs.js";
import { MAX_INDENT_DEPTH } from "../limits.js";
import { TokenKind } from "../tokens.js";
import { Char, isLineBreak } from "./characters.js";
import type { Scanner } from "./scanner.js";
import { isEndOfCode, skipComment, skipContinuation } from "./trivia.js";

const TAB_WIDTH = 8;

/** Turns the starts of logical lines into Indent and Dedent tokens. */
export class Indentation {
  /** The column of each open block. */
  private readonly columns = [0];
  /** The same with a tab as one column. Python 3 refuses a file whose blocks differ between the two. */
  private readonly narrowColumns = [0];

  constructor(private readonly scanner: Scanner) {}

  /** Skips blank lines and comments from `start`, and gives the offset of the next logical line's first token. */
  startLine(start: number): number {
    const { scanner } = this;
    const { chars } = scanner;
    let column = 0;
    let narrowColumn = 0;
    let isContinued = false;
    for (let offset = start; ;) {
      const blanksStart = offset;
      while (chars[offset] === Char.Space) offset++;
      if (!isContinued) {
        column += offset - blanksStart;
        narrowColumn += offset - blanksStart;
      }
      const char = chars[offset]!;
      if (char === Char.Tab) {
        if (!isContinued) {
          column += TAB_WIDTH - (column % TAB_WIDTH);
          narrowColumn++;
        }
        offset++;
      } else if (isLineBreak(char) || char === Char.FormFeed) {
        isContinued &&= char === Char.FormFeed;
        if (!isContinued) column = narrowColumn = 0;
        offset++;
      } else if (char === Char.Hash) {
        offset = skipComment(scanner, offset);
      } else if (char === Char.Backslash) {
        // What follows a continuation is no indentation, unless there was none before it.
        isContinued = column > 0;
        offset = skipContinuation(scanner, offset);
      } else {
        if (char > Char.ControlZ || !isEndOfCode(scanner, offset)) this.moveTo(column, narrowColumn, offset);
        return offset;
      }
    }
  }

  closeAll(offset: number): void {
    this.moveTo(0, 0, offset);
  }

  private moveTo(column: number, narrowColumn: number, offset: number): void {
    const { scanner, columns, narrowColumns } = this;
    let depth = columns.length - 1;
    if (column > columns[depth]!) {
      if (depth === MAX_INDENT_DEPTH) scanner.fail(`blocks are nested more than ${MAX_INDENT_DEPTH} deep`, offset);
      if (narrowColumn <= narrowColumns[depth]!) scanner.mark(CONSTRUCTS.inconsistentTabs, offset);
      columns.push(column);
      narrowColumns.push(narrowColumn);
      scanner.push(TokenKind.Indent, offset, offset, 0);
      return;
    }
    for (; column < columns[depth]!; depth--) {
      if (column > columns[depth - 1]!) scanner.fail("expected the indentation of an enclosing block", offset);
      columns.pop();
      narrowColumns.pop();
      scanner.push(TokenKind.Dedent, offset, offset, 0);
    }
    if (narrowColumn !== narrowColumns[depth]) scanner.mark(CONSTRUCTS.inconsistentTabs, offset);
  }
}
