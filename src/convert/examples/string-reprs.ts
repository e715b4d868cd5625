// How Python 3 shows the string that Python 2 showed.
import type { StringFate } from "../../analysis/flow/queries/shown-values.js";
import { spellsText } from "../../analysis/language/codecs.js";
import { escapeOf } from "../../analysis/language/literal-text.js";
import { decodeString } from "../../cst/strings.js";
import type { Quoted } from "./repr-tree.js";

const HIGH_ESCAPES = /\\\\|((?:\\x[89a-f][\da-f]|\\u[\da-f]{4}|\\U[\da-f]{8})+)/g;
const UNPRINTABLE = /[\p{C}\p{Z}]/u;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t", "\\": "\\\\" };

/** Undefined for a `str` that holds no text, where it is not known what becomes of it. */
export function modernString({ prefix, quoted }: Quoted, fate: StringFate | undefined): string | undefined {
  if (prefix === "b" || (prefix === "" && fate === "bytes")) return `b${quoted}`;
  const isEncoded = prefix === "" && fate !== "raw";
  let isText = true;
  const shown = quoted.replace(HIGH_ESCAPES, (whole, run: string | undefined) => {
    // Python 2 showed no `\u` in a `str`, so Python 3 wrote this one.
    if (!run || (prefix === "" && /\\u/i.test(run))) return whole;
    const value = decodeString("u", run);
    const isUtf8 = isEncoded && spellsText(value);
    isText &&= isUtf8 || !isEncoded || fate === "text";
    const characters = [...(isUtf8 ? Buffer.from(value, "latin1").toString() : value)];
    return characters.map((each) => (UNPRINTABLE.test(each) ? escapeOf(each) : each)).join("");
  });
  return isText ? shown : undefined;
}

export function valueOfString({ quoted }: Quoted): string {
  return decodeString("u", quoted.slice(1, -1));
}

export function reprOfText(value: string): string {
  const quote = value.includes("'") && !value.includes('"') ? '"' : "'";
  const shown = [...value].map((each) => {
    if (each === quote) return `\\${each}`;
    return SHORT_ESCAPES[each] ?? (each !== " " && UNPRINTABLE.test(each) ? escapeOf(each) : each);
  });
  return quote + shown.join("") + quote;
}
