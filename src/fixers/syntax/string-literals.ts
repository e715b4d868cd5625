import { stringParts, type StringPart } from "../../cst/strings.js";
import { type Constant, type Context, defineFixer } from "../../engine/api.js";

const SHARED_ESCAPE = /^\\(?:[\\'"abfnrtv\r\n]|[0-3]?[0-7]{1,2}(?![0-7])|[0-3][0-7]{2}|x[\da-fA-F]{2})/;
const UNICODE_ESCAPE = /^\\(?:u[\da-fA-F]{4}|U[\da-fA-F]{8}|N\{[^}]+\})/;

export const stringLiterals = defineFixer({
  name: "string-literals",
  since: "3.0",
  summary: "Drop the u prefix, and mend escapes that Python 3 refuses or reads otherwise",
  explanation:
    '`ur""` becomes a raw string, or a plain one if it holds `\\u`. A backslash that escapes nothing, as in `"\\d"`, ' +
    "makes the literal raw where that means the same, and is doubled otherwise. So is that of `\\u` in a plain `str`.",
  example: { before: 'name, digits = u"caf\\xe9", "\\d+"\n', after: 'name, digits = "caf\\xe9", r"\\d+"\n' },
  visit: {
    Constant(node, ctx) {
      const mayChange =
        node.type === "unicode" || node.type === "bytes" || (node.type === "str" && node.raw.includes("\\"));
      if (!mayChange) return;
      const parts = stringParts(node);
      const isMixed = parts.some(({ prefix }) => /b/i.test(prefix)) && parts.some(({ prefix }) => !/b/i.test(prefix));
      for (const part of parts) mendPart(ctx, node, part, isMixed);
    },
  },
});

function mendPart(ctx: Context, node: Constant, { start, prefix, quote, body }: StringPart, isMixed: boolean): void {
  const bodyStart = start + prefix.length + quote.length;
  const isRaw = /r/i.test(prefix);
  const isBytes = /b/i.test(prefix);
  // A file that has been ported has lost its `u`, and means the character.
  const isDoubtful =
    ctx.dialectBasis === "assumed" && prefix === "" && /\\[uUN]/.test(body) && !ctx.hasFuture("unicode_literals");
  const isUnsure = ctx.dialectBasis === "unsure" || isDoubtful;
  const isUnicode = /u/i.test(prefix) || (!isBytes && (ctx.hasFuture("unicode_literals") || (isUnsure && !isRaw)));
  const escapes = [...body.matchAll(/\\[^]/g)].map(({ index }) => index);
  const isUnicodeEscape = (index: number): boolean => isUnicode && UNICODE_ESCAPE.test(body.slice(index, index + 100));
  const edit = (index: number, length: number, text: string): void =>
    ctx.editText({ start: bodyStart + index, end: bodyStart + index + length }, text);
  if (isUnsure && prefix === "" && !ctx.hasFuture("unicode_literals") && escapes.some(isUnicodeEscape))
    ctx.report(
      node,
      "Python 2 kept this escape as it is written, and Python 3 reads a character. If the backslash was meant, double it",
      { rank: "check", cause: `escapes ${ctx.path}` },
    );
  let newPrefix = isUnsure && !isRaw ? prefix : prefix.replace(/u/i, "");
  if (isMixed) newPrefix = (node.type === "unicode" ? "" : "b") + newPrefix.replace(/b/i, "");

  if (isRaw) {
    const kept = escapes.filter((index) => body[index + 1] !== "N" && isUnicodeEscape(index));
    if (kept.length > 0) {
      newPrefix = "";
      for (const index of escapes.filter((each) => !kept.includes(each))) {
        const next = body[index + 1]!;
        edit(index, 2, `\\\\${/[\r\n]/.test(next) ? "\\n\\" : /[\\'"]/.test(next) ? "\\" : ""}${next}`);
      }
    }
  } else {
    const invalid = escapes.filter(
      (index) => !SHARED_ESCAPE.test(body.slice(index, index + 5)) && !isUnicodeEscape(index),
    );
    const large = invalid.filter((index) => /[4-7]/.test(body[index + 1]!));
    if (
      invalid.length === escapes.length &&
      invalid.length > 0 &&
      large.length === 0 &&
      !/[^\0-\x7f]/.test(body) &&
      !/u/i.test(newPrefix)
    )
      newPrefix += "r";
    else {
      for (const index of invalid) {
        const code = parseInt(body.slice(index + 1, index + 4), 8);
        if (!large.includes(index)) edit(index, 1, "\\\\");
        else
          edit(index, 4, isUnicode ? `\\u0${code.toString(16)}` : `\\x${(code & 0xff).toString(16).padStart(2, "0")}`);
      }
    }
  }
  // `bytes-literals` puts its `b` in front, so a new `r` goes at the quote.
  if (newPrefix === `${prefix}r`)
    ctx.editText({ start: start + prefix.length, end: start + prefix.length + 1 }, `r${quote[0]}`);
  else if (newPrefix !== prefix) ctx.editText({ start, end: start + prefix.length }, newPrefix);
}
