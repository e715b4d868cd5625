import type { StringPart } from "../../cst/strings.js";
import { firstAtLeast, type TextEdit } from "../../source/positions.js";

const SHORT_ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t" };

/** The text that doctest reads, and how it is spelled in its file: as it is, or as the body of a literal. */
export class LiteralText {
  /**
   * Escapes that decide where examples and their lines end are read. Others, such as `\xe9`, stay as they are spelled:
   * they stand within an example's own literals, where they mean the same.
   */
  readonly value: string;
  /** After each escape that was read: its offset in `value`, and how far the file is ahead from there on. */
  private readonly ends: number[] = [];
  private readonly leads: number[] = [];

  private constructor(
    private readonly body: string,
    private readonly start: number,
    private readonly quote: string | undefined,
    readonly hasEscapes: boolean,
  ) {
    let lead = 0;
    this.value = !hasEscapes
      ? body
      : body.replace(/\\(\r\n|[^])/g, (escape, letter: string, index: number) => {
          const meaning = this.meaningOf(letter);
          if (meaning === undefined) return escape;
          lead += escape.length - meaning.length;
          this.ends.push(index + escape.length - lead);
          this.leads.push(lead);
          return meaning;
        });
  }

  static ofFile(text: string): LiteralText {
    return new LiteralText(text, 0, undefined, false);
  }

  static ofLiteral({ end, prefix, quote, body }: StringPart): LiteralText {
    return new LiteralText(body, end - quote.length - body.length, quote, !/r/i.test(prefix));
  }

  /** In the file. */
  offsetOf(offset: number): number {
    return this.start + offset + (this.leads[firstAtLeast(this.ends, offset + 1) - 1] ?? 0);
  }

  /** Whether the backslash at this offset of `value` begins an escape that was left as it is spelled. */
  isUnread(offset: number): boolean {
    return this.hasEscapes && this.body[this.offsetOf(offset) - this.start + 1] !== "\\";
  }

  /** The edit of the file for one of `value`. Undefined if only an escape could spell it, and none is read here. */
  spell({ start, end, text }: TextEdit, isAsciiOnly: boolean): TextEdit | undefined {
    const { quote, value } = this;
    const range = { start: this.offsetOf(start), end: this.offsetOf(end) };
    const isForeign = isAsciiOnly && [...text].some((each) => each > "\x7f" && !this.body.includes(each));
    if (quote === undefined) return isForeign ? undefined : { ...range, text };
    const mark = quote[0]!;
    const around = value.slice(Math.max(0, start - 2), start) + text + (value.slice(end, end + 2) + quote).slice(0, 2);
    const wouldClose = text.includes(mark) && around.includes(quote);
    if (!this.hasEscapes) return wouldClose || isForeign ? undefined : { ...range, text };
    let spelled = text.replaceAll("\\", "\\\\");
    if (wouldClose) spelled = spelled.replaceAll(mark, `\\${mark}`);
    if (quote.length === 1) spelled = spelled.replaceAll("\n", "\\n");
    return { ...range, text: isForeign ? spelled.replace(/[^\0-\x7f]/gu, escapeOf) : spelled };
  }

  private meaningOf(letter: string): string | undefined {
    if (letter === "\\" || letter === this.quote![0]) return letter;
    if (/[\r\n]/.test(letter)) return "";
    return this.quote!.length === 1 ? SHORT_ESCAPES[letter] : undefined;
  }
}

/** As `repr` escapes a character. */
export function escapeOf(character: string): string {
  const code = character.codePointAt(0)!;
  const [letter, digits] = code < 0x100 ? ["x", 2] : code < 0x10000 ? ["u", 4] : ["U", 8];
  return `\\${letter}${code.toString(16).padStart(digits, "0")}`;
}
