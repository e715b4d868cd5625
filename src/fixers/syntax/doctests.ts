import { stringParts } from "../../cst/strings.js";
import { type Constant, type Context, defineFixer, py, type TextEdit } from "../../engine/api.js";

/** The escapes of a `str`. Any other backslash is one that `string-literals` mends. */
const ESCAPE = /\\(?:[\\'"abfnrtv\r\n0-7]|x[\da-fA-F]{2}|(?=([^])))/g;

export const doctests = defineFixer({
  name: "doctests",
  summary: "Convert the >>> examples in docstrings and text files, and what they expect",
  explanation:
    "The other selected fixers run on the examples, which see their module's names and types. Expected output is " +
    "respelled as Python 3 shows it: `u'a'`, `1L`, `b'a'`, `set([1])`, `<type 'int'>`, and the names and messages of " +
    "exceptions. Where examples are run, one that relied on the order of a dict or set compares with `==` or sorts, " +
    "and a printed float keeps its twelve digits. A text file is converted with its project if it is Python 2.",
  visit: {
    Constant(node, ctx) {
      const examples = node.raw.length > 8 && node.raw.includes(">>>") ? ctx.convertExamples(node) : undefined;
      if (!examples) return;
      const { edits, findings } = examples;
      if (meetsMendedEscapes(ctx, node, edits)) rewriteWhole(ctx, node, edits);
      else for (const edit of edits) ctx.editText(edit, edit.text);
      for (const { offset, message, ...details } of findings)
        ctx.report({ start: offset, end: offset }, message, details);
    },
  },
});

/** Whether the edits touch backslashes in a literal that has some which escape nothing, and so may be made raw. */
function meetsMendedEscapes(ctx: Context, node: Constant, edits: readonly TextEdit[]): boolean {
  const { prefix, body } = stringParts(node)[0]!;
  if (/r/i.test(prefix) || ![...body.matchAll(ESCAPE)].some(([, letter]) => isLone(ctx, node, letter))) return false;
  return edits.some(({ start, end, text }) =>
    (text + node.raw.slice(start - node.start - 1, end - node.start)).includes("\\"),
  );
}

function isLone(ctx: Context, node: Constant, letter: string | undefined): boolean {
  const isUnicode = node.type === "unicode" || ctx.hasFuture("unicode_literals");
  return letter !== undefined && !(isUnicode && "uUN".includes(letter));
}

/** Mends those backslashes too, since two fixes cannot edit the same text. */
function rewriteWhole(ctx: Context, node: Constant, edits: readonly TextEdit[]): void {
  const kept = (start: number, end: number): string =>
    node.raw
      .slice(start - node.start, end - node.start + 1)
      .replace(ESCAPE, (escape, letter: string | undefined) => (isLone(ctx, node, letter) ? "\\\\" : escape))
      .slice(0, end < node.end ? -1 : undefined);
  const pieces = edits.map(({ start, text }, index) => kept(edits[index - 1]?.end ?? node.start, start) + text);
  ctx.replace(node, py.code((pieces.join("") + kept(edits.at(-1)!.end, node.end)).replace(/^u/i, "")));
}
