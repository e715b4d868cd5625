import type { Expression, Node } from "../../engine/api.js";
import { builtinCalled, isMethodCall, isString } from "../../fixers/questions/calls.js";
import { formatFields } from "../../fixers/questions/formats.js";
import { type AuditContext, defineCheck } from "../check.js";
import { codecCallOf } from "../questions/codec-calls.js";
import { misfitOf } from "../questions/string-types.js";

export const shownBytes = defineCheck({
  name: "shown-bytes",
  summary: "Bytes that are formatted into text, and come out as b'...'",
  explanation:
    "`%s`, `str()`, `format`, an f-string and `print` give the `repr` of bytes, with its prefix and quotes, and raise " +
    "nothing. `%r` and `!r` ask for that, and get no finding, unless a converted file encodes the value on the spot. " +
    "The `%s` of a format that is itself bytes takes only bytes.",
  overlaps: ["encode-decode", "print"],
  names: ["str", "print", "format"],
  visit: {
    BinOp(node, ctx) {
      if (node.op !== "%" || !isString(node.left)) return;
      const isNamed = node.left.value.includes("%(") && node.right.kind === "Dict";
      const fields = isNamed ? namedFields(node.left.value, node.right) : formatFields(node);
      for (const { value } of fields.filter(({ letter }) => letter === "s")) {
        if (node.left.type === "bytes") reportText(ctx, value);
        else reportShown(ctx, value, "`%s`");
      }
      if (ctx.wasPython2 && node.left.type !== "bytes")
        for (const { value, letter } of fields) if (letter === "r") reportQuoted(ctx, value);
    },
    FormattedValue(node, ctx) {
      if (node.conversion === "s" || (node.conversion === null && node.debug_text === null))
        reportShown(ctx, node.value, "the f-string");
    },
    Call(node, ctx) {
      const builtin = builtinCalled(ctx, node);
      const isFormat =
        isMethodCall(node, "format") && isString(node.func.value) && !/![ra]/.test(node.func.value.value);
      if (isFormat)
        for (const value of [...node.args, ...node.keywords.map((each) => each.value)])
          reportShown(ctx, value, "`format`");
      else if (builtin === "print") for (const value of node.args) reportShown(ctx, value, "`print`");
      else if (builtin && node.args.length === 1 && node.keywords.length === 0)
        reportShown(ctx, node.args[0]!, `\`${builtin}()\``);
    },
  },
});

function namedFields(format: string, mapping: Node): { value: Expression; letter: string }[] {
  if (mapping.kind !== "Dict") return [];
  return mapping.keys.flatMap((key, index) =>
    isString(key) && format.includes(`%(${key.value})s`) ? { value: mapping.values[index]!, letter: "s" } : [],
  );
}

function reportShown(ctx: AuditContext, value: Expression, how: string): void {
  const shown = ctx.strings.valueOf(value);
  const wrong = misfitOf(ctx, shown, "bytes");
  // Code that shows any object at all is not to blame for the bytes that some other file hands it.
  if (!wrong || (shown.isOpen && shown.mayBe("text") && !wrong.source.node)) return;
  // In an error's message it is ugly, and no more.
  const isMessage = ctx.statementOf(value).kind === "Raise";
  const message = `${how} shows ${wrong.words} as b'...'. Decode it, or use repr() if that is meant`;
  ctx.report(value, message, isMessage ? { ...wrong, rank: "check", isDoubtful: true } : wrong);
}

/** Python 2 code encoded what it quoted, to be rid of the `u`. */
function reportQuoted(ctx: AuditContext, value: Expression): void {
  if (codecCallOf(ctx, value, "encode")?.isNew !== false || !misfitOf(ctx, ctx.strings.valueOf(value), "bytes")) return;
  const fault = { rank: "check", cause: `quoted in ${ctx.path}` } as const;
  ctx.report(value, "`%r` shows this with a b before its quotes now. Leave the `encode` out", fault);
}

function reportText(ctx: AuditContext, value: Expression): void {
  const wrong = misfitOf(ctx, ctx.strings.valueOf(value), "text");
  if (wrong)
    ctx.report(value, `the \`%s\` of bytes raises TypeError for ${wrong.words}. Encode it`, {
      ...wrong,
      raises: "TypeError",
    });
}
