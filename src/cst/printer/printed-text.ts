// Questions about, and changes to, code that has been printed already and so has no tokens.

const STRING = String.raw`"""(?:\\[^]|[^\\])*?"""|'''(?:\\[^]|[^\\])*?'''|"(?:\\\r\n|\\[^]|[^"\\\r\n])*"|'(?:\\\r\n|\\[^]|[^'\\\r\n])*'`;
const COMMENT = String.raw`#[^\r\n]*`;
const BREAK = String.raw`(?:\r\n?|\n)`;

const BRACKET_OR_BREAK = new RegExp(String.raw`${STRING}|${COMMENT}|\\${BREAK}|[()[\]{}\r\n]`, "g");
// The lookbehind keeps a long run of blanks from being scanned again from each of them.
const CONTINUATION = new RegExp(String.raw`${STRING}|${COMMENT}|(?<![ \t])[ \t]*\\(${BREAK})`, "g");
const LINE_START = new RegExp(String.raw`${STRING}|${COMMENT}|(${BREAK})([ \t]*)(?=[^ \t\r\n])`, "g");
const ESCAPED_BREAK = new RegExp(String.raw`${STRING}|(\\n)`, "g");
const WORD_CHARACTER = /[\w\u0080-\uffff]/;

export function hasLineBreak(text: string): boolean {
  return text.includes("\n") || text.includes("\r");
}

/** Whether the code has a line break that would end a statement, and so needs brackets around it. */
export function hasBareLineBreak(code: string): boolean {
  if (!hasLineBreak(code)) return false;
  let depth = 0;
  for (const [piece] of code.matchAll(BRACKET_OR_BREAK)) {
    if (piece.length > 1) continue;
    if ("([{".includes(piece)) depth++;
    else if (")]}".includes(piece)) depth--;
    else if (depth === 0 && piece !== "#") return true;
  }
  return false;
}

/** For code that has moved into brackets, where a backslash is not needed to go on to the next line. */
export function withoutContinuations(code: string): string {
  if (!hasLineBreak(code)) return code;
  return code.replace(CONTINUATION, (piece, lineBreak?: string) => lineBreak ?? piece);
}

/** Moves every line but the first from one indentation to another. The insides of strings stay. */
export function reindent(code: string, from: string, to: string): string {
  if (from === to || !hasLineBreak(code)) return code;
  return code.replace(LINE_START, (piece, lineBreak?: string, blanks?: string) =>
    lineBreak && blanks!.startsWith(from) ? lineBreak + to + blanks!.slice(from.length) : piece,
  );
}

/** Turns a backslash and `n` outside any string, which Python has no use for, into a line break. */
export function withRealLineBreaks(code: string): string {
  return code.includes("\\n") ? code.replace(ESCAPED_BREAK, (piece, escape?: string) => (escape ? "\n" : piece)) : code;
}

/** The blank, if any, that must stand between two characters to keep their tokens apart. */
export function spaceBetween(before: string | undefined, after: string | undefined): string {
  if (!before || !after) return "";
  if (WORD_CHARACTER.test(before)) return WORD_CHARACTER.test(after) || after === '"' || after === "'" ? " " : "";
  return `)]}"'`.includes(before) && WORD_CHARACTER.test(after) ? " " : "";
}
