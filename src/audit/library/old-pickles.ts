import type { Context } from "../../engine/api.js";
import { hasStars, keywordOf } from "../../fixers/questions/calls.js";
import { defineCheck } from "../check.js";

export const oldPickles = defineCheck({
  name: "old-pickles",
  summary: "A pickle that Python 2 may have written",
  explanation:
    "Python 3 reads the `str` of an old pickle as ASCII, and fails on other bytes, on dates and on NumPy arrays. After a " +
    "conversion, `pickle.load` with no `encoding` is reported in a file that writes no pickle itself.",
  names: ["load"],
  visit: {
    Call(node, ctx) {
      if (!ctx.wasPython2 || ctx.qualifiedName(node.func) !== "pickle.load") return;
      if (keywordOf(node, "encoding") || hasStars(node) || ctx.once(writesPickles)) return;
      ctx.report(
        node,
        'a pickle from Python 2 with dates or non-ASCII strings raises UnicodeDecodeError here. Pass encoding="latin-1", or make the files anew',
        { rank: "check", cause: "old pickles" },
      );
    },
  },
});

function writesPickles(ctx: Context): boolean {
  const names = [...ctx.findAll(ctx.tree, "Name"), ...ctx.findAll(ctx.tree, "Attribute")];
  return names.some((each) => /^pickle\.(dumps?|Pickler)$/.test(ctx.qualifiedName(each) ?? ""));
}
