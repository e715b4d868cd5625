import type { Expression, Node } from "../../engine/api.js";
import { isMethodCall } from "../../fixers/questions/calls.js";
import { type AuditContext, defineCheck } from "../check.js";
import { misfitOf } from "../questions/string-types.js";

export const unknownComparison = defineCheck({
  name: "unknown-comparison",
  summary: "Bytes that are compared with a value of unknown type",
  explanation:
    "If that value is text, the two are never equal, and `startswith` raises TypeError. This is checked only at the end " +
    "of a conversion, for bytes that the library gives: whoever writes such a comparison for Python 3 knows both types.",
  overlaps: ["encode-decode"],
  names: ["startswith", "endswith"],
  visit: {
    Compare(node, ctx) {
      if (!ctx.wasPython2 || node.ops.length > 1 || (node.ops[0] !== "==" && node.ops[0] !== "!=")) return;
      visitPair(ctx, node, node.left, node.comparators[0]!, "they are never equal");
      visitPair(ctx, node, node.comparators[0]!, node.left, "they are never equal");
    },
    Call(node, ctx) {
      if (ctx.wasPython2 && isMethodCall(node, "startswith", "endswith") && node.args.length === 1)
        visitPair(ctx, node, node.args[0]!, node.func.value, "this raises TypeError");
    },
  },
});

function visitPair(ctx: AuditContext, node: Node, known: Expression, unknown: Expression, outcome: string): void {
  const bytes = misfitOf(ctx, ctx.strings.valueOf(known), "bytes");
  const other = ctx.strings.valueOf(unknown);
  // A literal is bytes only because of what it meets.
  if (bytes?.rank !== "will-fail" || bytes.source.isLiteral || other.mayBe("bytes")) return;
  if (!ctx.typeOf(unknown).mayBe("unknown") || misfitOf(ctx, other, "text")) return;
  const message = `${bytes.words} is compared with a value of unknown type. If that is text, ${outcome}: encode it`;
  ctx.report(node, message, { rank: "check", cause: bytes.cause });
}
