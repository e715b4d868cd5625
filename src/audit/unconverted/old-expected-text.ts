import { wordSet } from "../../analysis/language/word-set.js";
import type { Context, Expression, Node } from "../../engine/api.js";
import { soleAssignment } from "../../fixers/questions/blocks.js";
import { builtinCalled, isMethodCall, isString, lastName } from "../../fixers/questions/calls.js";
import { defineCheck } from "../check.js";
import { oldReprIn } from "./old-reprs.js";

const MOST_PLACES = 3;
const MAY_HOLD_OLD_REPR = /u\\?['"].|\dL\b|<type |set\(\[/;
const COMPARING = wordSet(`
  assertEqual assertEquals failUnlessEqual assertMultiLineEqual assertIn assert_equal assert_equals eq_
`);

export const oldExpectedText = defineCheck({
  name: "old-expected-text",
  summary: "A repr compared with what Python 2 showed",
  explanation:
    "A literal with `u'..'`, `1L`, `<type '..'>` or `set([..])` is compared, by `==` or `assertEqual`, with the result of " +
    "`repr`, `str` or `%r`. Up to three places of a file are shown.",
  visit: {
    Constant(node, ctx) {
      if (node.raw.length < 4 || !MAY_HOLD_OLD_REPR.test(node.raw.slice(1)) || !isString(node)) return;
      const statement = ctx.parent(node)!;
      const target = statement.kind === "Assign" ? statement.targets[0]! : undefined;
      const uses = target?.kind === "Name" ? (ctx.binding(target)?.references ?? []) : [node];
      const others = uses.flatMap((use) => comparedWith(ctx, use));
      const old = others.some((other) => isShownValue(ctx, other)) && oldReprIn(node.value);
      if (!old || ++ctx.once(placesShown).count > MOST_PLACES) return;
      ctx.report(node, `this expects ${old.difference}. Write the text as Python 3 gives it`, {
        rank: "may-fail",
        cause: `expected text ${ctx.path}`,
      });
    },
  },
});

function placesShown(): { count: number } {
  return { count: 0 };
}

function comparedWith(ctx: Context, node: Expression): readonly Expression[] {
  const parent = ctx.parent(node)!;
  // One of several alternatives allows for both Pythons.
  if (parent.kind === "Compare" && ctx.parent(parent)!.kind !== "BoolOp" && parent.ops.length === 1)
    return [parent.left, parent.comparators[0]!];
  return parent.kind === "Call" && COMPARING.has(lastName(parent.func) ?? "") ? parent.args.slice(0, 2) : [];
}

function isShownValue(ctx: Context, node: Expression): boolean {
  const value: Node = soleAssignment(ctx, node)?.value ?? node;
  if (value.kind === "BinOp") return value.op === "%" && isString(value.left) && value.left.value.includes("%r");
  const builtin = builtinCalled(ctx, value);
  if (builtin === "str" && value.kind === "Call")
    return !value.args.some((arg) => ctx.typeOf(arg).mayBe("str", "unicode"));
  return builtin === "repr" || isMethodCall(value, "__repr__", "__str__", "pformat");
}
