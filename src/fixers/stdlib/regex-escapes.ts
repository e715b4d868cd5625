// Python 2 took a backslash before a letter that means nothing. `re` refuses it since 3.7.
import { stringParts } from "../../cst/strings.js";
import { type Call, type Constant, type Context, py, type Range } from "../../engine/api.js";
import { soleAssignment } from "../questions/blocks.js";
import { isMethodCall, isString } from "../questions/calls.js";

/** An escape, or a bracket that opens or closes a class. */
const PIECE = /\\[^]|\[\^?\]?|\]/g;
const REFUSED = /^\\(?:[cegh-mo-qyzCE-RTVXY]|u(?![\da-fA-F]{4})|U(?![\da-fA-F]{8}))/;
const REFUSED_IN_CLASS = /^\\[ABZ]/;
const REFUSED_IN_REPLACEMENT = /^\\[c-eh-mo-qsuw-zA-Z]/;
const LONGEST_ESCAPE = 10;
/** What `re.escape` still puts a backslash before. */
const STILL_ESCAPED = "()[]{}?*+-|^$\\.&~# \t\n\r\v\f";

interface Character extends Range {
  readonly value: string;
}

/** The characters of a literal, each with the source that spells it. Any escape of Python's but `\\` is a blank. */
function charactersOf(literal: Constant): Character[] {
  return stringParts(literal).flatMap(({ start, prefix, quote, body }) => {
    const offset = start + prefix.length + quote.length;
    return Array.from(
      body.matchAll(/r/i.test(prefix) ? /[^]/g : /\\[\\'"abfnrtvx0-7\n]|[^]/g),
      ({ 0: text, index }) => ({
        value: text.length === 1 ? text : text === "\\\\" ? "\\" : " ",
        start: offset + index,
        end: offset + index + text.length,
      }),
    );
  });
}

/** Calls `mend` for the backslash of each escape that is refused, or reports the first that cannot be mended. */
function forRefused(
  ctx: Context,
  literal: Constant,
  isRefused: (escape: string, isInClass: boolean) => boolean,
  mend: (backslash: Character) => void,
  advice: string,
): void {
  if (!literal.raw.includes("\\")) return;
  const characters = charactersOf(literal);
  const text = characters.map(({ value }) => value).join("");
  const isRaw = stringParts(literal).every(({ prefix }) => /r/i.test(prefix));
  let isInClass = false;
  for (const { 0: piece, index } of text.matchAll(PIECE)) {
    if (piece[0] !== "\\") isInClass = isInClass ? !piece.endsWith("]") : piece !== "]";
    else if (isRefused(text.slice(index, index + LONGEST_ESCAPE), isInClass)) {
      const backslash = characters[index]!;
      // A lone backslash in a plain literal is the affair of `string-literals`, which may double it.
      if (isRaw || backslash.end - backslash.start === 2) mend(backslash);
      else if (String(literal.value).includes(piece))
        return ctx.report(literal, `re refuses the escape ${piece} now, with an error. ${advice}`, {
          rank: "will-fail",
        });
    }
  }
}

/** A quick test, before the analysis is asked whether the literal is a pattern. */
export function hasRefusedEscape({ value }: Constant & { readonly value: string }): boolean {
  return (
    value.includes("\\") &&
    [...value.matchAll(/\\[^](?=([^]{0,8}))/g)].some((match) => REFUSED.test(match[0] + match[1]!))
  );
}

export function mendPatternEscapes(ctx: Context, literal: Constant): void {
  const isRefused = (escape: string, isInClass: boolean): boolean =>
    REFUSED.test(escape) || (isInClass && REFUSED_IN_CLASS.test(escape));
  forRefused(ctx, literal, isRefused, (backslash) => ctx.editText(backslash, ""), "Drop the backslash");
}

/** In a replacement, Python 2 kept the backslash. */
export function mendReplacementEscapes(ctx: Context, literal: Constant): void {
  const double = ({ start, end }: Character): void => ctx.editText({ start, end: start }, "\\".repeat(end - start));
  forRefused(
    ctx,
    literal,
    (escape) => REFUSED_IN_REPLACEMENT.test(escape),
    double,
    "Double the backslash that re sees",
  );
}

/** `re.escape(text).replace(r"\%", ".*")` looks for a backslash that is no longer put in. */
export function mendUnescaping(ctx: Context, call: Call): void {
  const [sought] = call.args;
  if (!isString(sought) || !/^\\[ -~]$/.test(sought.value) || /\w/.test(sought.value)) return;
  if (STILL_ESCAPED.includes(sought.value[1]!) || !ctx.targets("3.7")) return;
  let source = call;
  while (isMethodCall(source, "replace")) {
    const receiver = soleAssignment(ctx, source.func.value)?.value ?? source.func.value;
    if (receiver.kind !== "Call" || receiver.end >= source.end) return;
    source = receiver;
    if (ctx.qualifiedName(source.func) === "re.escape") return ctx.replace(sought, py.string(sought.value[1]!));
  }
}
