import { firstAtLeast, LineMap, type Range } from "../../source/positions.js";
import type { Module, Node } from "../nodes.js";
import { tokenBefore, tokenFrom, TokenKind, type Tokens } from "../tokens.js";

/** Where things lie in a parsed file: parentheses, brackets, comments, and physical and logical lines. */
export class Geometry {
  readonly text: string;
  readonly tokens: Tokens;
  private lineMap: LineMap | undefined;
  private newlineTokens: number[] | undefined;
  private depths: Int32Array | undefined;

  /** `erased` are the starts of comments that are to be taken for gone. */
  constructor(
    readonly tree: Module,
    private readonly erased?: ReadonlySet<number>,
  ) {
    this.text = tree.index.text;
    this.tokens = tree.index.tokens;
  }

  get lines(): LineMap {
    return (this.lineMap ??= new LineMap(this.text));
  }

  tokenRange(index: number): Range {
    return { start: this.tokens.starts[index]!, end: this.tokens.ends[index]! };
  }

  /** The token that begins at or after the offset. */
  after(offset: number): Range {
    return this.tokenRange(tokenFrom(this.tokens, offset));
  }

  /** The last token that begins before the offset. */
  before(offset: number): Range {
    const index = tokenBefore(this.tokens, offset);
    return index < 0 ? { start: 0, end: 0 } : this.tokenRange(index);
  }

  slice(range: Range): string {
    return this.text.slice(range.start, range.end);
  }

  /** The node with its grouping parentheses, or with the innermost `pairs` of them. */
  outerRange(node: Node, pairs: number = "parens" in node ? node.parens : 0): Range {
    if (pairs === 0) return node;
    return {
      start: this.tokens.starts[tokenFrom(this.tokens, node.start) - pairs]!,
      end: this.tokens.ends[tokenBefore(this.tokens, node.end) + pairs]!,
    };
  }

  /** The comments that begin in the range. */
  commentsIn(start: number, end: number): Range[] {
    const { commentStarts, commentEnds } = this.tokens;
    const comments: Range[] = [];
    for (let index = firstAtLeast(commentStarts, start); commentStarts[index]! < end; index++) {
      if (!this.erased?.has(commentStarts[index]!))
        comments.push({ start: commentStarts[index]!, end: commentEnds[index]! });
    }
    return comments;
  }

  /** Where the offset's physical line begins, after a byte-order mark. */
  lineStart(offset: number): number {
    const start = this.lines.startOf(this.lines.lineOf(offset));
    return start === 0 && this.text.startsWith("\ufeff") ? 1 : start;
  }

  lineEnd(offset: number): number {
    return this.lines.endOf(this.lines.lineOf(offset));
  }

  nextLineStart(offset: number): number {
    return this.lines.startOf(this.lines.lineOf(offset) + 1);
  }

  onSameLine(first: number, second: number): boolean {
    return this.lines.lineOf(first) === this.lines.lineOf(second);
  }

  /** The line break that a new line near the offset gets: its own line's, or else the one before. */
  newlineAt(offset: number): string {
    const own = this.text.slice(this.lineEnd(offset), this.nextLineStart(offset));
    const line = this.lines.lineOf(offset);
    return own || (line > 1 ? this.text.slice(this.lines.endOf(line - 1), this.lines.startOf(line)) : "\n");
  }

  /** How many blank lines follow one another, from the line next to the offset's, upward (-1) or downward (1). */
  blankLines(offset: number, step: -1 | 1): number {
    let count = 0;
    for (let line = this.lines.lineOf(offset) + step; line >= 1; line += step) {
      if (this.lines.startOf(line) === this.text.length || !/^[ \t]*$/.test(this.lines.textOf(line))) break;
      count++;
    }
    return count;
  }

  /** Whether the token at the offset is the first of a logical line. */
  startsLogicalLine(offset: number): boolean {
    const index = tokenBefore(this.tokens, offset);
    return index < 0 || this.tokens.kinds[index] === TokenKind.Newline;
  }

  /** The first token of the logical line that holds the offset, or of the next if it lies between two. */
  logicalStart(offset: number): number {
    const newlines = this.newlines();
    const previous = newlines[firstAtLeast(newlines, offset) - 1];
    return this.after(previous === undefined ? 0 : previous + 1).start;
  }

  /** The end of that line's text, after any comment and before its line break. */
  logicalEnd(offset: number): number {
    const newlines = this.newlines();
    return newlines[firstAtLeast(newlines, offset)] ?? this.text.length;
  }

  /** Whether the token at the offset stands in brackets. */
  isEnclosed(offset: number): boolean {
    if (!this.depths) {
      const { count, kinds, starts } = this.tokens;
      this.depths = new Int32Array(count);
      for (let index = 0, depth = 0; index < count; index++) {
        this.depths[index] = depth;
        if (kinds[index]! < TokenKind.FirstSymbol) continue;
        const character = this.text[starts[index]!]!;
        if ("([{".includes(character)) depth++;
        else if (")]}".includes(character)) depth--;
      }
    }
    return this.depths[tokenFrom(this.tokens, offset)]! > 0;
  }

  private newlines(): number[] {
    if (!this.newlineTokens) {
      const { count, kinds, starts } = this.tokens;
      this.newlineTokens = [];
      for (let index = 0; index < count; index++) {
        if (kinds[index] === TokenKind.Newline) this.newlineTokens.push(starts[index]!);
      }
    }
    return this.newlineTokens;
  }
}
