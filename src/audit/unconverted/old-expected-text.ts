import { isString } from "../../fixers/questions/calls.js";
import { comparedWith, showsValue, usesOfLiteral } from "../../fixers/questions/expected-texts.js";
import { defineCheck } from "../check.js";
import { oldReprIn } from "./old-reprs.js";

const MOST_PLACES = 3;
const MAY_HOLD_OLD_REPR = /u\\?['"].|\dL\b|<type |set\(\[/;

export const oldExpectedText = defineCheck({
  name: "old-expected-text",
  summary: "A repr compared with what Python 2 showed",
  explanation:
    "A literal with `u'..'`, `1L`, `<type '..'>` or `set([..])` is compared, by `==` or `assertEqual`, with the result of " +
    "`repr`, `str` or `%r`. Up to three places of a file are shown.",
  visit: {
    Constant(node, ctx) {
      if (node.raw.length < 4 || !MAY_HOLD_OLD_REPR.test(node.raw.slice(1)) || !isString(node)) return;
      const others = usesOfLiteral(ctx, node).flatMap((use) => comparedWith(ctx, use));
      const old = others.some((other) => showsValue(ctx, other) !== "no") && oldReprIn(node.value);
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
