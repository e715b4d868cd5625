import type { StringValue } from "../../analysis/flow/queries/written-strings.js";
import type { AugAssign, BinOp, Compare, Expression, Node } from "../../engine/api.js";
import { isMethodCall } from "../../fixers/questions/calls.js";
import { type AuditContext, defineCheck } from "../check.js";
import { mismatchOf } from "../questions/string-types.js";

const ADVICE = "Encode or decode one of them where it is made";

export const mixedOperands = defineCheck({
  name: "mixed-operands",
  summary: "Bytes and text on the two sides of +, a comparison, in or join",
  explanation:
    "Python 3 raises TypeError where bytes and text are added, joined, ordered or searched in one another. `==` and " +
    "`in` a list, set or dict are worse: they are false, in silence. The finding names the place that makes each side.",
  overlaps: ["encode-decode"],
  names: ["join"],
  visit: {
    BinOp: visitAddition,
    AugAssign: visitAddition,
    Compare: visitComparison,
    Call(node, ctx) {
      if (!isMethodCall(node, "join") || node.args.length !== 1) return;
      const [separator, parts] = [node.func.value, node.args[0]!].map((each) => ctx.strings.valueOf(each));
      reportMismatch(ctx, node, separator!, parts!.items, "`join` raises TypeError", "TypeError");
    },
  },
});

function visitAddition(node: BinOp | AugAssign, ctx: AuditContext): void {
  if (node.op !== "+") return;
  const [left, right] = node.kind === "BinOp" ? [node.left, node.right] : [node.target, node.value];
  reportMismatch(ctx, node, ctx.strings.valueOf(left), ctx.strings.valueOf(right), "`+` raises TypeError", "TypeError");
}

function visitComparison(node: Compare, ctx: AuditContext): void {
  const operands: Expression[] = [node.left, ...node.comparators];
  node.ops.forEach((operator, index) => {
    const left = ctx.strings.valueOf(operands[index]!);
    if (operator.startsWith("is") || !left.isString) return;
    const right = ctx.strings.valueOf(operands[index + 1]!);
    if (operator.endsWith("in") && !right.isString) reportMismatch(ctx, node, left, right.items, "`in` never finds it");
    else if (operator === "==" || operator === "!=") reportMismatch(ctx, node, left, right, "they are never equal");
    else reportMismatch(ctx, node, left, right, `\`${operator}\` raises TypeError`, "TypeError");
  });
}

function reportMismatch(
  ctx: AuditContext,
  node: Node,
  one: StringValue,
  other: StringValue,
  outcome: string,
  raises?: string,
): void {
  const [wrong, right] = mismatchOf(ctx, one, other) ?? [];
  if (wrong) ctx.report(node, `${wrong.words} meets ${right!.words}, so ${outcome}. ${ADVICE}`, { ...wrong, raises });
}
