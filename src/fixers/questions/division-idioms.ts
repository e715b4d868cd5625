// Arithmetic around a division that shows it to be one of integers.
import type { Context, Expression, Node } from "../../engine/api.js";

/** `(size + block - 1) / block`, which rounds up only because the division rounds down. */
export function roundsUp(ctx: Context, dividend: Expression, divisor: Expression): boolean {
  if (dividend.kind !== "BinOp" || dividend.op !== "-" || !isLiteral(dividend.right, 1)) return false;
  const sum = dividend.left;
  return sum.kind === "BinOp" && sum.op === "+" && ctx.isSameCode(sum.right, divisor);
}

/** Whether it comes first under a test such as `while n % 10 == 0`, so that `//` gives the same value for a float too. */
export function leavesNoRemainder(ctx: Context, division: Node, dividend: Expression, divisor: Expression): boolean {
  const statement = division.kind === "AugAssign" ? division : ctx.parent(division)!;
  const branch = ctx.parent(statement);
  if ((branch?.kind !== "If" && branch?.kind !== "While") || branch.body[0] !== statement) return false;
  if (statement.kind !== "AugAssign" && statement.kind !== "Assign" && statement.kind !== "Return") return false;
  const remainder = testedForZero(branch.test);
  if (remainder?.kind !== "BinOp" || remainder.op !== "%") return false;
  return ctx.isSameCode(remainder.left, dividend) && ctx.isSameCode(remainder.right, divisor);
}

function testedForZero(test: Expression): Expression | undefined {
  if (test.kind === "UnaryOp" && test.op === "not") return test.operand;
  const isEquality = test.kind === "Compare" && test.ops.length === 1 && test.ops[0] === "==";
  return isEquality && isLiteral(test.comparators[0]!, 0) ? test.left : undefined;
}

function isLiteral(node: Expression, value: number): boolean {
  return node.kind === "Constant" && node.type === "int" && Number(node.value) === value;
}
