import type { Call, Context, Expression } from "../../engine/api.js";
import { argumentOf, integerOf, isMethodCall, isString, lastName } from "../../fixers/questions/calls.js";
import { defineCheck } from "../check.js";
import { importsPackage } from "../questions/imported-packages.js";
import { isLiteralText, piecesBehind, type StringLiteral, valuesBehind } from "../questions/literal-pieces.js";
import { shapeOf } from "../../fixers/stdlib/regex-shape.js";

const LONGEST_PATTERN = 300;
const GROUP_REFERENCE = /\\\d+|\\g<\w+>/g;

export const emptyMatches = defineCheck({
  name: "empty-matches",
  summary: "A split or substitution by a pattern that may match nothing",
  explanation:
    "Since 3.7, `re.split` splits at an empty match, and `re.sub` replaces one that directly follows another match. So " +
    '`re.sub("(.*)", r"\\1!", "a")` gives `a!!`. A substitution that adds nothing for an empty match is passed over.',
  overlaps: ["regex"],
  names: ["split", "sub", "subn"],
  visit: {
    Call(node, ctx) {
      if (node.args.length === 0 || !importsPackage(ctx, "re")) return;
      const isOfModule = ctx.qualifiedName(node.func)?.startsWith("re.") ?? false;
      const isSplit = lastName(node.func) === "split";
      for (const pattern of patternsOf(ctx, node, isOfModule)) {
        const { matchesEmptyAnywhere, matchesEmptyAtEnd, consumes } = shapeOf(pattern.value);
        if (!consumes || !(isSplit ? matchesEmptyAnywhere : matchesEmptyAtEnd)) continue;
        if (!isSplit && !addsText(ctx, node, Number(isOfModule))) continue;
        const effect = isSplit
          ? "splits between any two characters. Make it match at least one"
          : "is replaced once more after its last match. Make it match at least one character, or pass count=1";
        const message = `the pattern at ${ctx.placeOf(pattern)} may match nothing, and since 3.7 ${effect}`;
        ctx.report(node, message, { rank: "may-fail", cause: `pattern ${ctx.placeOf(pattern)}` });
      }
    },
  },
});

function patternsOf(ctx: Context, call: Call, isOfModule: boolean): StringLiteral[] {
  const compiled = !isOfModule && isMethodCall(call) ? valuesBehind(ctx, call.func.value) : [];
  const sources: Expression[] = isOfModule
    ? [call.args[0]!]
    : compiled.flatMap((each) =>
        each.kind === "Call" && ctx.qualifiedName(each.func) === "re.compile" ? each.args.slice(0, 1) : [],
      );
  return sources
    .flatMap((source) => valuesBehind(ctx, source))
    .filter((each) => isString(each))
    .filter((each) => each.value.length <= LONGEST_PATTERN && ctx.parent(each)!.kind !== "AugAssign");
}

function addsText(ctx: Context, call: Call, first: number): boolean {
  const replacement = argumentOf(call, first, "repl");
  if (!replacement || integerOf(argumentOf(call, first + 2, "count")) === 1) return false;
  return piecesBehind(ctx, replacement).some(
    (each) => isLiteralText(each) && each.value.replace(GROUP_REFERENCE, "") !== "",
  );
}
