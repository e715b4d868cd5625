import { defineFixer, type Expression } from "../../engine/api.js";

function isLiteral(node: Expression): boolean {
  if (node.kind === "UnaryOp") return node.op !== "not" && isLiteral(node.operand);
  if (node.kind === "Tuple") return node.elts.every((item) => item.kind === "Constant" || isLiteral(item));
  return node.kind === "Constant" && node.type !== "none" && node.type !== "bool" && node.type !== "ellipsis";
}

export const isLiteralTest = defineFixer({
  name: "is-literal",
  summary: "Compare with a literal by ==, not by `is`",
  explanation: "It worked only where CPython happened to share the object, and draws a SyntaxWarning since 3.8.",
  example: { before: 'if line is "":\n    stop()\n', after: 'if line == "":\n    stop()\n' },
  visit: {
    Compare(node, ctx) {
      node.ops.forEach((op, index) => {
        if (
          !op.startsWith("is") ||
          !(isLiteral(node.comparators[index]!) || isLiteral(node.comparators[index - 1] ?? node.left))
        )
          return;
        ctx.setOperator(node, op === "is" ? "==" : "!=", index);
      });
    },
  },
});
