import type { Expression } from "../../engine/api.js";
import { builtinCalled } from "../../fixers/questions/calls.js";
import { type AuditContext, defineCheck } from "../check.js";
import { lazyValueOf, reportLazyValue } from "./questions/lazy-values.js";
import { isTruthTested } from "./questions/tests.js";

export const unreadIterator = defineCheck({
  name: "unread-iterator",
  summary: "An iterator is tested for truth, or thrown away, as if it had run",
  explanation:
    "`map`, `filter` and `zip` do nothing until they are read. So what they give is true even where it is empty, and a " +
    "`map` that is a whole statement never calls its function. A test of a value that may be `None` is passed over.",
  overlaps: ["map-and-filter", "range-and-zip"],
  visit: {
    Expr({ value }, ctx) {
      if (builtinCalled(ctx, value) !== "map" || !ctx.isDiscarded(value)) return;
      const message = "nothing reads this `map()`, so its function is never called. Write a `for` loop";
      ctx.report(value, message, { rank: "will-fail", raises: "TypeError" });
    },
    Name: checkTruth,
    Attribute: checkTruth,
    Call: checkTruth,
  },
});

function checkTruth(node: Expression, ctx: AuditContext): void {
  const type = ctx.typeOf(node);
  if (!type.mayBe("iterator") || type.mayBe("none", "bool") || !isTruthTested(ctx, node)) return;
  const lazy = lazyValueOf(ctx, node, ["iterator"]);
  // A function that takes any iterable often tests it only to save work.
  if (!lazy || (lazy.maker.passages.includes("parameter") && !ctx.wasPython2)) return;
  reportLazyValue(ctx, node, lazy, "is true even if it is empty", { rank: "may-fail" });
}
