import { applyEdits, firstAtLeast, type TextEdit } from "../../source/positions.js";
import { blockOf, type Clause, isDefinition } from "../blocks.js";
import { TokenKind } from "../tokens.js";
import { parentOf } from "../walk.js";
import type { Geometry } from "./geometry.js";

/** How many strings are looked at to learn which quotes a file prefers. */
const STRINGS_SAMPLED = 200;

/** The habits of a file that new code follows: its indentation, its quotes, its blank lines. */
export class FileStyle {
  private readonly editStarts: number[];
  private knownUnit: string | undefined;
  private knownQuote: string | undefined;
  private knownGap: number | undefined;

  /** `textEdits`, in ascending order, may change the indentation of lines; new lines follow the result. */
  constructor(
    private readonly geometry: Geometry,
    private readonly textEdits: readonly TextEdit[],
  ) {
    this.editStarts = textEdits.map((edit) => edit.start);
  }

  /** The indentation of the logical line that holds the offset. */
  indentAt(offset: number): string {
    return this.blanksBefore(this.geometry.logicalStart(offset));
  }

  /** The blanks between the start of a physical line and its first token, which is at `end`. */
  blanksBefore(end: number): string {
    const start = this.geometry.lineStart(end);
    const edits = this.textEdits
      .slice(firstAtLeast(this.editStarts, start), firstAtLeast(this.editStarts, end))
      .filter((edit) => edit.end <= end)
      .map((edit) => ({ start: edit.start - start, end: edit.end - start, text: edit.text }));
    const blanks = applyEdits(this.geometry.text.slice(start, end), edits);
    return blanks.slice(blanks.lastIndexOf("\f") + 1);
  }

  /** The indentation that the clause has, or would have if its one-line block were spread over lines. */
  indentOf(clause: Clause): string {
    const indent = this.indentAt(clause.start);
    return this.geometry.startsLogicalLine(blockOf(this.geometry.tree, clause)[0]!.start) ? indent : indent + this.unit;
  }

  /** One level of indentation. */
  get unit(): string {
    if (this.knownUnit === undefined) {
      const { kinds, starts, count } = this.geometry.tokens;
      const first = kinds.subarray(0, count).indexOf(TokenKind.Indent);
      this.knownUnit = (first >= 0 && this.blanksBefore(starts[first]!)) || "    ";
    }
    return this.knownUnit;
  }

  get quote(): string {
    if (this.knownQuote === undefined) {
      const { tokens, text } = this.geometry;
      let leadOfSingle = 0;
      for (let index = 0, seen = 0; index < tokens.count && seen < STRINGS_SAMPLED; index++) {
        const end = tokens.ends[index]!;
        if (tokens.kinds[index] !== TokenKind.String || text.endsWith(text[end - 1]!.repeat(3), end)) continue;
        leadOfSingle += text[end - 1] === "'" ? 1 : -1;
        seen++;
      }
      this.knownQuote = leadOfSingle > 0 ? "'" : '"';
    }
    return this.knownQuote;
  }

  /** How many blank lines set a def or class apart in the clause's block. */
  definitionGap(clause: Clause): number {
    const { tree } = this.geometry;
    if (parentOf(tree, clause) !== tree) return 1;
    if (this.knownGap === undefined) {
      const gaps = tree.body
        .filter((statement, index) => index > 0 && isDefinition(statement))
        .map((definition) => this.geometry.blankLines(definition.start, -1));
      this.knownGap = gaps.filter((gap) => gap === 1).length > gaps.filter((gap) => gap > 1).length ? 1 : 2;
    }
    return this.knownGap;
  }
}
