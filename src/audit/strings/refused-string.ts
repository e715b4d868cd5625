import type { Call, Expression, FunctionDef, If, Statement } from "../../engine/api.js";
import { ownNodes } from "../../fixers/questions/blocks.js";
import { type AuditContext, defineCheck } from "../check.js";
import { dispatchCause, endsInExit } from "../contradictions/earlier-tests.js";
import { itemsOf, type TypeTest, typeNamed, typeTestOf } from "../contradictions/merged-types.js";
import { codecCallOf } from "../questions/codec-calls.js";
import { misfitOf } from "../questions/string-types.js";

export const refusedString = defineCheck({
  name: "refused-string",
  summary: "Bytes that fail a test for str, which they passed in Python 2",
  explanation:
    "`isinstance(x, str)` and `type(x) is str` took any data. There is a finding where bytes are seen to get to such a test, " +
    "and its function neither tests for them nor encodes or decodes the value. The `raise` that they then get to is " +
    "listed with the test.",
  overlaps: ["renamed-builtins"],
  names: ["isinstance"],
  visit: { Call: visitTest, Compare: visitTest },
});

function visitTest(node: Expression, ctx: AuditContext): void {
  const test = typeTestOf(ctx, node);
  if (!test?.types.includes("builtins.str") || test.holdsType || test.subject.kind !== "Name") return;
  const home = ctx.scope(node).node;
  const bytes = home.kind === "FunctionDef" && misfitOf(ctx, ctx.strings.valueOf(test.subject), "bytes");
  if (!bytes || ctx.isWrittenByFix(node.start) || wasForUnicode(ctx, test) || tellsBytesApart(ctx, home, test.subject))
    return;
  const fault = { rank: "may-fail", cause: dispatchCause(ctx, test), isDoubtful: true } as const;
  const message = `${bytes.words} gets here, and fails this test for str. Test for bytes too, or decode it where it is made`;
  ctx.report(node, message, fault);
  const refusal = refusalOf(ctx, test);
  if (refusal) ctx.report(refusal, `this is raised for the bytes that fail the test at ${ctx.placeOf(node)}`, fault);
}

/** Bytes failed that test in Python 2 as well. */
function wasForUnicode(ctx: AuditContext, { node }: TypeTest): boolean {
  const types = itemsOf(node.kind === "Compare" ? node.comparators[0]! : (node as Call).args[1]!);
  const texts = types.filter((type) => typeNamed(ctx, type) === "builtins.str");
  return texts.every((type) => /^(unicode|\w*\.?UnicodeType)\b/.test(ctx.originalFrom(type.start)));
}

function tellsBytesApart(ctx: AuditContext, home: FunctionDef, subject: Expression): boolean {
  return [...ownNodes(ctx, home, "Call"), ...ownNodes(ctx, home, "Compare")].some((node) => {
    const test = typeTestOf(ctx, node);
    const asksForBytes = test?.types.some((type) => !type || /^builtins\.byte(s|array)$/.test(type));
    const converted = (codecCallOf(ctx, node, "encode") ?? codecCallOf(ctx, node, "decode"))?.source;
    const asked = asksForBytes ? test!.subject : converted;
    return asked !== undefined && ctx.isSameCode(asked, subject);
  });
}

/** The `raise` that comes first for a value that fails the test, and every other test of its `if`. */
function refusalOf(ctx: AuditContext, { node, isNegated }: TypeTest): Statement | undefined {
  const fork = ctx.statementOf(node);
  if (fork.kind !== "If" || !ctx.isWithin(node, fork.test)) return undefined;
  const negations = ctx.findAll(fork.test, "UnaryOp").filter((each) => each.op === "not" && ctx.isWithin(node, each));
  const failsIntoBody = isNegated !== (negations.length % 2 === 1);
  const first = failsIntoBody ? fork.body[0] : otherwise(ctx, fork);
  return first?.kind === "Raise" ? first : undefined;
}

function otherwise(ctx: AuditContext, fork: If): Statement | undefined {
  let last = fork;
  while (last.orelse[0]?.kind === "If" && last.orelse[0].isElif) last = last.orelse[0];
  const block = ctx.blockOf(fork);
  return last.orelse[0] ?? (endsInExit(fork.body) ? block[block.indexOf(fork) + 1] : undefined);
}
