import { builtinCalled, isString, takes } from "../../fixers/questions/calls.js";
import { defineCheck } from "../check.js";
import { typeTestOf } from "../contradictions/merged-types.js";

export const iterableTest = defineCheck({
  name: "iterable-test",
  summary: 'A hasattr(x, "__iter__") that was meant to leave strings out',
  explanation:
    "Python 2's strings had no `__iter__`, so this told a string from a list. Now a string passes, and is taken apart into " +
    "characters. There is no finding where the function also tests the value for a string type.",
  overlaps: ["old-attributes"],
  names: ["hasattr"],
  visit: {
    Call(node, ctx) {
      const [subject, name] = node.args;
      if (builtinCalled(ctx, node) !== "hasattr" || !takes(node, 2) || !isString(name) || name.value !== "__iter__")
        return;
      if (!ctx.typeOf(subject!).mayBe("str", "bytes", "unknown")) return;
      const isRuledOut = ctx.findAll(ctx.scope(node).node, "Call").some((call) => {
        const test = typeTestOf(ctx, call);
        const isOfStrings = test?.types.some((type) => !type?.startsWith("builtins.") || /\.(str|bytes)$/.test(type));
        return isOfStrings && ctx.isSameCode(test!.subject, subject!);
      });
      if (isRuledOut) return;
      const message = "a string has __iter__ now, and passes this test. Add `and not isinstance(..., (str, bytes))`";
      ctx.report(node, message, { rank: "may-fail", isDoubtful: !ctx.typeOf(subject!).mayBe("str", "bytes") });
    },
  },
});
