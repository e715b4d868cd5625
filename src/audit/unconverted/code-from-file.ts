import type { Context, Expression, Node } from "../../engine/api.js";
import { builtinCalled, isMethodCall } from "../../fixers/questions/calls.js";
import { type AuditContext, defineCheck } from "../check.js";
import { isLiteralText, piecesBehind } from "../questions/literal-pieces.js";

export const codeFromFile = defineCheck({
  name: "code-from-file",
  summary: "Code that is read from a file and run",
  explanation:
    "A converted program gives what it has read to `exec` or `eval`. Unless that file is a `.py` of the project, it is " +
    "still Python 2. This is reported only at the end of a conversion.",
  overlaps: ["evaluated-code", "execfile"],
  names: ["exec", "eval"],
  visit: {
    Call(node, ctx) {
      const [code] = node.args;
      if (!ctx.wasPython2 || !code || !builtinCalled(ctx, node)) return;
      const read = piecesBehind(ctx, code).find((each) => isMethodCall(each, "read", "readlines"));
      if (read ? namesModule(ctx, read) : !comesFromFile(ctx, code)) return;
      ctx.report(
        code,
        "this runs what was read from a file, as Python 3 now. Convert that file too, and check the names that it takes from here",
        { rank: "may-fail", cause: `code read in ${ctx.path}` },
      );
    },
  },
});

/** For what is handed to a method. */
function comesFromFile(ctx: AuditContext, code: Expression): boolean {
  const value = ctx.strings.valueOf(code);
  return [...value.sourcesOf("text"), ...value.sourcesOf("bytes")].some(
    ({ node, isGuessed }) => !isGuessed && builtinCalled(ctx, node) === "open" && !namesModule(ctx, node!),
  );
}

/** Whether the statement that opens the file names a `.py`, which the conversion has reached by itself. */
function namesModule(ctx: Context, read: Node): boolean {
  const opener = isMethodCall(read) ? read.func.value : read;
  const places =
    opener.kind === "Name" ? (ctx.binding(opener)?.definitions ?? []).map(({ node }) => ctx.parent(node)!) : [opener];
  return places
    .flatMap((place) => ctx.findAll(place, "Call"))
    .flatMap(({ args }) => args.flatMap((arg) => piecesBehind(ctx, arg)))
    .some((each) => isLiteralText(each) && each.value.endsWith(".py"));
}
