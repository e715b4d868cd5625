/** Offsets into a text, in UTF-16 code units. `end` is exclusive. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** A place in a text. Both numbers count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** `text` takes the place of the range. */
export interface TextEdit extends Range {
  readonly text: string;
}

const LINE_BREAK = /\r\n?|\n/g;
const SURROGATE_PAIR = /[\ud800-\udbff][\udc00-\udfff]/g;

/** The index of the first of the ascending `values` that is at least `wanted`, or `length` if none is. */
export function firstAtLeast(values: ArrayLike<number>, wanted: number, length: number = values.length): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle]! < wanted) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The lines of a text as Python counts them: LF, CRLF and CR end one, and a form feed does not. */
export class LineMap {
  private readonly starts: number[] = [0];
  private readonly pairs: number[] = [];

  constructor(readonly text: string) {
    for (LINE_BREAK.lastIndex = 0; LINE_BREAK.test(text);) this.starts.push(LINE_BREAK.lastIndex);
    for (SURROGATE_PAIR.lastIndex = 0; SURROGATE_PAIR.test(text);) this.pairs.push(SURROGATE_PAIR.lastIndex - 1);
  }

  get lineCount(): number {
    return this.starts.length;
  }

  lineOf(offset: number): number {
    return firstAtLeast(this.starts, offset + 1);
  }

  /** Columns count characters, as editors do. A byte-order mark is not one. */
  positionOf(offset: number): Position {
    const line = this.lineOf(offset);
    const start = line === 1 && offset > 0 && this.text.startsWith("\ufeff") ? 1 : this.startOf(line);
    const pairs = firstAtLeast(this.pairs, offset) - firstAtLeast(this.pairs, start);
    return { line, column: offset - start - pairs + 1 };
  }

  /** Past the last line, the end of the text. */
  startOf(line: number): number {
    return this.starts[line - 1] ?? this.text.length;
  }

  /** Where the line's text ends, before its line break. */
  endOf(line: number): number {
    if (line >= this.starts.length) return this.text.length;
    const next = this.startOf(line + 1);
    return next - (next >= 2 && this.text.startsWith("\r\n", next - 2) ? 2 : 1);
  }

  textOf(line: number): string {
    return this.text.slice(this.startOf(line), this.endOf(line));
  }
}

/** `edits` are in ascending order and do not overlap. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let output = "";
  let copied = 0;
  for (const edit of edits) {
    output += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return output + text.slice(copied);
}
