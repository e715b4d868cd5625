import type { Context, Expression, If, Node } from "../../engine/api.js";
import { type AuditContext, defineCheck } from "../check.js";
import { dispatchCause, endsInExit, settledBy } from "./earlier-tests.js";
import { isSameBlock } from "./same-block.js";
import { MERGES, shortName, typeTestOf } from "./merged-types.js";

export const repeatedTest = defineCheck({
  name: "repeated-test",
  summary: "A test whose outcome an earlier one has settled",
  explanation:
    "`str` and `unicode`, `int` and `long`, and classic and new classes each became one type. Code that told them apart " +
    "now asks the same twice, in an `elif`, after an early `return` or within the first test's branch, and one branch " +
    "never runs. There is no finding where both branches are the same code.",
  overlaps: ["renamed-builtins"],
  visit: {
    Call(node, ctx) {
      if (node.func.kind === "Name" && node.args.length === 2) checkTypeTest(node, ctx);
    },
    Compare: checkTypeTest,
    If(node, ctx) {
      const before = node.isElif ? (ctx.parent(node) as If) : undefined;
      if (!before || !ctx.isSameCode(before.test, node.test) || isSameBlock(ctx, before.body, node.body)) return;
      const isTypeTest = (each: Expression): boolean => mergedIn(typeTestOf(ctx, each)?.types) !== undefined;
      const calls = ctx.findAll(node.test, "Call");
      if ([...calls, ...ctx.findAll(node.test, "Compare")].some(isTypeTest)) return;
      if (ctx.hasSideEffects(node.test) && !(calls.length === 1 && typeTestOf(ctx, calls[0]!))) return;
      const message = `this repeats the test at ${ctx.placeOf(before.test)}, so its branch never runs. Test what tells the two apart, or remove it`;
      ctx.report(node.test, message, { rank: "may-fail" });
    },
  },
});

function mergedIn(types: readonly (string | undefined)[] = []): string | undefined {
  return types.find((type) => MERGES.has(type ?? ""));
}

function checkTypeTest(node: Expression, ctx: AuditContext): void {
  const test = typeTestOf(ctx, node);
  const type = mergedIn(test?.types);
  const earlier = test && type && settledBy(ctx, test);
  if (!earlier) return;
  const [first, second] = [branchOf(ctx, earlier.test.node), branchOf(ctx, node)];
  const holds = earlier.isMatch !== test.isNegated;
  if (ctx.statementOf(node).kind === "Assert" || isHarmless(ctx, node, holds)) return;
  if (first && second && first !== second && isSameBlock(ctx, first.body, second.body)) return;
  const { merged, advice } = MERGES.get(type)!;
  ctx.report(
    node,
    `this test is always ${holds}, after that for ${shortName(type)} at ${ctx.placeOf(earlier.test.node)}: ${merged} are one now. ${advice}`,
    { rank: "may-fail", cause: dispatchCause(ctx, earlier.test) },
  );
}

function branchOf(ctx: Context, test: Node): If | undefined {
  const statement = ctx.statementOf(test);
  return statement.kind === "If" ? statement : undefined;
}

/** Whether it only says again what its own condition says, or only rejects what cannot come. */
function isHarmless(ctx: Context, test: Expression, holds: boolean): boolean {
  let [whole, outer]: [Node, Node] = [test, ctx.parent(test)!];
  for (; outer.kind === "UnaryOp"; [whole, outer] = [outer, ctx.parent(outer)!]) holds = !holds;
  if (outer.kind === "BoolOp") return holds === (outer.op === "and");
  if (outer.kind !== "If" || outer.test !== whole) return false;
  const dead = holds ? outer.orelse : outer.body;
  // A last `elif` that takes all that is left is an `else`.
  if (dead.length === 0) return outer.isElif;
  return dead.length === 1 && endsInExit(dead) && dead[0]!.kind === "Raise" && !(outer.isElif && !holds);
}
