import { STRING_OR_LONG } from "../../analysis/language/doctest-format.js";

const OLD_SET = /(?<![\w.])(?:frozen)?set\(\[/;

export interface OldRepr {
  readonly offset: number;
  /** To put in a sentence: what is expected, and what Python 3 shows. */
  readonly difference: string;
}

/** The first part of a text that only Python 2's `repr` gives. */
export function oldReprIn(text: string): OldRepr | undefined {
  for (const { 0: whole, 1: quoted, 2: digits, index: offset } of text.matchAll(STRING_OR_LONG)) {
    if (quoted === whole) continue;
    if (quoted) return { offset, difference: "u'..', and Python 3 shows no u" };
    return {
      offset,
      difference: digits ? "an integer with L, and Python 3 shows no L" : "<type ..>, and Python 3 shows <class ..>",
    };
  }
  const offset = /^['"]/.test(text) ? -1 : text.search(OLD_SET);
  return offset < 0 ? undefined : { offset, difference: "set([..]), and Python 3 shows {..}" };
}
