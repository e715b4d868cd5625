import type { Call, Context, Expression } from "../../engine/api.js";
import { hasStars, isMethodCall, isString, keywordOf } from "../../fixers/questions/calls.js";
import { defineCheck } from "../check.js";
import { importsPackage } from "../questions/imported-packages.js";
import { valuesBehind } from "../questions/literal-pieces.js";

const PARSERS = ["configparser.ConfigParser", "configparser.SafeConfigParser"];

export const configPercent = defineCheck({
  name: "config-percent",
  summary: "A lone % in a value of a ConfigParser",
  explanation:
    "Python 2's ConfigParser let `90%` pass, and Python 3's raises an error. A literal that is given to `set` is reported " +
    "always. After a conversion, so is the first `get` or `items` of each parser, as its files may hold such a value.",
  names: ["get", "items", "set"],
  visit: {
    Call(node, ctx) {
      if (!importsPackage(ctx, "configparser") || !isMethodCall(node)) return;
      if (node.args.length < (node.func.attr === "items" ? 1 : 2)) return;
      const value = node.func.attr === "set" ? node.args[2] : undefined;
      const isLone = isString(value) && value.value.replace(/%%|%\(\w+\)s/g, "").includes("%");
      const isRead = ctx.wasPython2 && node.func.attr !== "set" && !keywordOf(node, "raw");
      const parser = (isLone || isRead) && makerOf(ctx, node.func.value);
      if (!parser) return;
      if (isLone)
        return ctx.report(
          value,
          "a lone % in a value raises ValueError. Write %%, or make the parser with interpolation=None",
          {
            rank: "will-fail",
            raises: "ValueError",
          },
        );
      // `changed-calls` has seen to it, and left a SafeConfigParser as strict as it was.
      const strict = keywordOf(parser, "strict");
      if ((strict && ctx.isWrittenByFix(strict.start)) || ctx.once(reportedParsers).has(parser)) return;
      ctx.once(reportedParsers).add(parser);
      ctx.report(
        node,
        `a value with a lone % raises InterpolationSyntaxError now. Write %% in the files, or pass interpolation=None at ${ctx.placeOf(parser)}`,
        { rank: "check" },
      );
    },
  },
});

function reportedParsers(): Set<Call> {
  return new Set();
}

function makerOf(ctx: Context, parser: Expression): Call | undefined {
  return valuesBehind(ctx, parser)
    .filter((each) => each.kind === "Call")
    .find(
      (call) =>
        PARSERS.includes(ctx.qualifiedName(call.func) ?? "") && !keywordOf(call, "interpolation") && !hasStars(call),
    );
}
