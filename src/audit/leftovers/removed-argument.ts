import type { Node } from "../../engine/api.js";
import {
  argumentOf,
  integerOf,
  isMethodCall,
  isString,
  keywordOf,
  lastName,
  type MethodCall,
  takes,
} from "../../fixers/questions/calls.js";
import { ownDefiners } from "../../fixers/questions/receivers.js";
import { type AuditContext, defineCheck } from "../check.js";
import { releasesReaching } from "../questions/reach.js";
import { rankAmong, releasesFrom } from "../questions/releases.js";
import { REMOVED_ARGUMENTS, type RemovedArgument } from "../tables/arguments.js";
import { lastPartOf } from "./questions/library-losses.js";
import { inheritedDefiner } from "./questions/old-attributes.js";

const COMPARISON: RemovedArgument = { keyword: "cmp", advice: "pass key=, or key=functools.cmp_to_key(function)" };
const UNIVERSAL_NEWLINES = { advice: "leave it out: text files translate newlines anyway", removedIn: "3.11" };
const IMPLICIT_LEVEL = { advice: "pass 0 for an absolute import, or 1 for a sibling", removedIn: "3.3" };

export const removedArgument = defineCheck({
  name: "removed-argument",
  summary: "An argument that a builtin or the library no longer takes",
  explanation:
    "A comparison function for `sort` or `sorted`, the `encoding` of `json`, the mode `U` of `open`, the level -1 of " +
    "`__import__`, and others. On an unknown receiver, `sort` must be given a function, since other libraries take an axis or a field.",
  overlaps: ["sort-cmp", "changed-calls", "removed-calls", "files", "module-strings"],
  names: ["sort", "sorted", "open", "__import__", ...Array.from(REMOVED_ARGUMENTS.keys(), lastPartOf)],
  visit: {
    Call(node, ctx) {
      if (isMethodCall(node, "sort")) {
        const given = keywordOf(node, "cmp") ?? (isComparison(ctx, node) ? node.args[0] : undefined);
        return given && !isOwnSort(ctx, node)
          ? report(ctx, given, "a comparison function for sort", COMPARISON)
          : undefined;
      }
      const callee = ctx.qualifiedName(node.func) ?? "";
      if (callee === "builtins.sorted") {
        const given = keywordOf(node, "cmp") ?? node.args.slice(1).find(({ kind }) => kind !== "Starred");
        if (given) report(ctx, given, "a comparison function for sort", COMPARISON);
      } else if (callee === "builtins.open" || callee === "io.open" || callee === "codecs.open") {
        const mode = argumentOf(node, 1, "mode");
        if (isString(mode) && mode.value.includes("U"))
          report(ctx, mode, "the mode U", UNIVERSAL_NEWLINES, "ValueError");
      } else if (callee === "builtins.__import__") {
        const level = argumentOf(node, 4, "level");
        if (integerOf(level) === -1) report(ctx, level!, "the level -1 of __import__", IMPLICIT_LEVEL, "ValueError");
      }
      const row = REMOVED_ARGUMENTS.get(callee);
      const given = row && (keywordOf(node, row.keyword) ?? node.args[row.position ?? Infinity]);
      if (given && given.kind !== "Starred")
        report(ctx, given, `the \`${row.keyword}\` of ${lastName(node.func)}`, row);
    },
  },
});

function isOwnSort(ctx: AuditContext, { func }: MethodCall): boolean {
  return (
    inheritedDefiner(ctx, func.value, "sort") !== undefined ||
    ownDefiners(ctx, func).length > 0 ||
    ctx.typeOf(func.value).mayBe("module")
  );
}

function isComparison(ctx: AuditContext, call: MethodCall): boolean {
  const [first] = call.args;
  if (!first || !takes(call, 1, 3)) return false;
  const receiver = ctx.typeOf(call.func.value);
  if (receiver.is("list")) return true;
  const isFunction = first.kind === "Lambda" ? first.args.args.length === 2 : ctx.typeOf(first).is("function");
  return receiver.mayBe("list", "unknown") && isFunction && ctx.isDiscarded(call);
}

function report(
  ctx: AuditContext,
  given: Node,
  what: string,
  { advice, removedIn = "3.0" }: Pick<RemovedArgument, "advice" | "removedIn">,
  raises: string = "TypeError",
): void {
  const rank = rankAmong(releasesReaching(ctx, given), releasesFrom(removedIn));
  const message = `${what} was removed in Python ${removedIn}, so this raises ${raises}: ${advice}`;
  if (rank) ctx.report(given, message, { rank, raises, cause: `gone ${what}` });
}
