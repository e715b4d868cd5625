import type { Context, Expression } from "../../engine/api.js";
import { soleAssignment } from "../../fixers/questions/blocks.js";
import { isMethodCall, isString } from "../../fixers/questions/calls.js";
import { defineCheck } from "../check.js";
import { flagsIn } from "../../fixers/stdlib/regex-shape.js";

const FUNCTIONS = ["compile", "match", "fullmatch", "search", "findall", "finditer", "split", "sub", "subn"];
const MAX_DEPTH = 8;
/** Stands for a part that is not known. It may be empty, or be a flag itself, so it counts as white space does. */
const UNKNOWN = " ";

export const innerFlags = defineCheck({
  name: "inner-flags",
  summary: "A flag such as (?i) that does not start its pattern",
  explanation:
    "Since 3.11, `re` refuses it. Patterns that are joined or formatted from literals of the file are read whole.",
  overlaps: ["regex"],
  names: FUNCTIONS,
  visit: {
    Call(node, ctx) {
      if (!node.args[0] || !ctx.qualifiedName(node.func)?.startsWith("re.")) return;
      const pattern = textOf(ctx, node.args[0], 0);
      // A comment of a verbose pattern may come first.
      const inner =
        pattern.includes("(?") && flagsIn(pattern.replace(/^(\s*#.*\n)+/, "")).find(({ isFirst }) => !isFirst);
      if (!inner || ctx.enclosing(node, "With")?.items.some(({ context_expr }) => isMethodCall(context_expr))) return;
      ctx.report(
        node,
        `since 3.11 this raises re.error, as ${inner.flag} does not start the pattern. Move it to the front`,
        {
          rank: ctx.targets("3.11") ? "will-fail" : "may-fail",
        },
      );
    },
  },
});

function textOf(ctx: Context, node: Expression, depth: number): string {
  if (isString(node)) return node.value;
  if (depth > MAX_DEPTH) return UNKNOWN;
  const inner = (part: Expression): string => textOf(ctx, part, depth + 1);
  if (node.kind === "BinOp" && node.op === "+") return inner(node.left) + inner(node.right);
  if (node.kind === "BinOp" && node.op === "%") {
    const values = node.right.kind === "Tuple" ? node.right.elts : [node.right];
    let count = 0;
    return inner(node.left).replace(/%(?:\(\w+\))?[sdr%]/g, (field) => {
      const value = field === "%%" ? undefined : values[count++];
      return value ? inner(value) : field === "%%" ? "%" : UNKNOWN;
    });
  }
  const assigned = soleAssignment(ctx, node)?.value;
  return assigned ? inner(assigned) : UNKNOWN;
}
