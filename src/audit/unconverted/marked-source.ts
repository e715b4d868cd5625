import type { Context, Expression } from "../../engine/api.js";
import { isString } from "../../fixers/questions/calls.js";
import { defineCheck } from "../check.js";
import { piecesBehind } from "../questions/literal-pieces.js";
import { codeRunBy } from "./code-runners.js";

/** As a character, and as its bytes in UTF-8 when those are taken for characters. */
const MARKS = ["\ufeff", "\xef\xbb\xbf"];

export const markedSource = defineCheck({
  name: "marked-source",
  summary: "A byte-order mark put before text that is compiled",
  explanation:
    "It told Python 2 that encoded source was UTF-8. In text, Python 3 refuses it. This follows the text to `compile`, " +
    "`eval`, `exec` or `ast.parse` in its file, or to a function of the project that is given it in a file that compiles.",
  visit: {
    BinOp(node, ctx) {
      const { left, op } = node;
      if (op !== "+" || left.kind !== "Constant" || left.raw.length > 20 || left.type === "bytes") return;
      if (!isString(left) || !MARKS.includes(left.value)) return;
      const sources = ctx.findAll(ctx.tree, "Call").flatMap((call) => codeRunBy(ctx, call));
      const source = sources.find((each) => piecesBehind(ctx, each).includes(node));
      if (!source && !(sources.length > 0 && isHandedOn(ctx, node))) return;
      ctx.report(node, "compiling text that starts with a byte-order mark raises SyntaxError. Leave the mark out", {
        rank: source ? "will-fail" : "may-fail",
      });
    },
  },
});

/** Whether its variable is the first argument of a function of the project. */
function isHandedOn(ctx: Context, text: Expression): boolean {
  const statement = ctx.parent(text)!;
  const reads = statement.kind === "Assign" ? (ctx.binding(statement.targets[0]!)?.references ?? []) : [];
  return reads.some((read) => {
    const call = ctx.parent(read)!;
    return (
      read.start > text.end &&
      call.kind === "Call" &&
      call.args[0] === read &&
      call.func.kind === "Name" &&
      ctx.typeOf(call.func).mayBe("function")
    );
  });
}
