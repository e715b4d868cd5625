import type { Expression, Maker, Node, Type } from "../../engine/api.js";
import { builtinCalled, takes } from "../../fixers/questions/calls.js";
import { type AuditContext, defineCheck } from "../check.js";
import { causeAt, placeOfMaker, reportWithOrigin } from "./questions/makers.js";
import { adviceFor, causeOf, familiesOf, makersOfFamily, orderlessValue } from "./questions/orders.js";
import { isTestedForNone, isTypeTested } from "./questions/tests.js";

/** The method that each operator asks its left operand for, and the one that it then asks the right. */
const METHODS: ReadonlyMap<string, readonly [string, string]> = new Map([
  ["<", ["__lt__", "__gt__"]],
  [">", ["__gt__", "__lt__"]],
  ["<=", ["__le__", "__ge__"]],
  [">=", ["__ge__", "__le__"]],
]);

export const unorderedOperands = defineCheck({
  name: "unordered-operands",
  summary: "`None`, unlike types or objects with no order are compared",
  explanation:
    "Python 2 could order any two values. `<` and its kin, and `min` and `max` of two values, are reported where a number, a " +
    "string, a tuple and a list meet, where a class lacks the method, and where `None` comes untested from a variable, a " +
    "default or `dict.get`. An attribute that merely starts as " +
    "`None` is passed over, and so is a value whose type the code tests.",
  overlaps: ["ordering"],
  names: ["min", "max"],
  visit: {
    Compare(node, ctx) {
      node.ops.forEach((operator, index) => {
        const methods = METHODS.get(operator);
        if (methods)
          checkPair(ctx, node, [node.comparators[index - 1] ?? node.left, node.comparators[index]!], methods);
      });
    },
    Call(node, ctx) {
      if (takes(node, 2) && builtinCalled(ctx, node)) checkPair(ctx, node, node.args, METHODS.get("<")!);
    },
  },
});

function checkPair(ctx: AuditContext, at: Node, operands: readonly Expression[], methods: readonly string[]): void {
  const types = operands.map((operand) => ctx.typeOf(operand));
  const orderless = types.map((type, side) => orderlessValue(ctx, type, [methods[side]!]));
  // An object, or something unknown, may know how to compare itself with anything.
  const mayAnswer = (side: number): boolean => types[side]!.mayBe("instance") && !orderless[side];
  if (mayAnswer(0) || mayAnswer(1)) return;
  const culprit = orderless.find(
    (each, side) => each && (each.info?.find("__cmp__") || !types[1 - side]!.mayBe("unknown")),
  );
  if (culprit) {
    const message = `${culprit.noun} cannot be ordered so, and this raises TypeError. ${adviceFor(culprit, "Compare a key of it")}`;
    const rank = types.some((type) => type.mayBe("unknown", "none")) ? "may-fail" : "will-fail";
    return ctx.report(at, message, { rank, raises: "TypeError", cause: causeOf(culprit) });
  }
  for (const [side, operand] of operands.entries())
    if (checkNone(ctx, at, operand) || checkFamilies(ctx, at, operand, types[1 - side]!)) return;
}

function checkNone(ctx: AuditContext, at: Node, operand: Expression): boolean {
  const type = ctx.typeOf(operand);
  const maker = type.mayBe("none") ? type.makersOf("none").find((each) => isLikelyNone(ctx, operand, each)) : undefined;
  if (!maker || isTestedForNone(ctx, operand)) return false;
  const advice = maker.by === ".get" ? "Give `get` a default" : "Test for None first: it was less than anything";
  ctx.report(
    at,
    `an operand is None if it comes from ${placeOfMaker(maker)}, and then this raises TypeError. ${advice}`,
    {
      rank: type.is("none") && maker.by === "literal" ? "will-fail" : "may-fail",
      raises: "TypeError",
      cause: causeAt(maker),
    },
  );
  return true;
}

/** An attribute that starts as None is set in time, and a variable is often guarded by another that is set with it. */
function isLikelyNone(ctx: AuditContext, operand: Expression, maker: Maker): boolean {
  if (maker.passages.some((passage) => passage !== "parameter" && passage !== "result")) return false;
  if (maker.by === ".get") return true;
  const origin = maker.by === "literal" ? ctx.flow.nodeOf(maker) : undefined;
  const holder = origin && ctx.parent(origin);
  if (!holder || origin === operand) return origin === operand;
  const variable = ctx.binding(operand);
  const statement = ctx.statementOf(operand);
  if (!variable || isGuarded(ctx, operand)) return false;
  if (holder.kind === "arg") return isDefaultOf(ctx, operand, maker) && ctx.parent(statement) === variable.scope.node;
  // The search for a maximum that starts from None: only the comparison leads to another value.
  const others = variable.definitions.filter(({ node }) => ctx.parent(node) !== holder);
  return holder.kind === "Assign" && others.every(({ node }) => ctx.isWithin(node, statement));
}

function isDefaultOf(ctx: AuditContext, operand: Expression, maker: Maker): boolean {
  const origin = ctx.flow.nodeOf(maker);
  const holder = origin && ctx.parent(origin);
  return holder?.kind === "arg" && ctx.binding(holder) === ctx.binding(operand);
}

/** Whether another test of its own statement comes first. */
function isGuarded(ctx: AuditContext, operand: Expression): boolean {
  const statement = ctx.statementOf(operand);
  const chain = ctx.enclosing(operand, "BoolOp");
  return (
    (statement.kind === "If" && statement.isElif) || (chain !== undefined && !ctx.isWithin(operand, chain.values[0]!))
  );
}

function checkFamilies(ctx: AuditContext, at: Node, operand: Expression, otherType: Type): boolean {
  const type = ctx.typeOf(operand);
  const [own, others] = [familiesOf(type), familiesOf(otherType)];
  const [odd, other] = own.flatMap((one) => others.flatMap((two) => (one === two ? [] : [[one, two]])))[0] ?? [];
  if (!odd || !other) return false;
  const isSure = type.is(...odd.kinds) && otherType.is(...other.kinds);
  if (isSure) {
    const rank = [type, otherType].every(({ confidence }) => confidence === "certain") ? "will-fail" : "may-fail";
    const message = `${odd.noun} and ${other.noun} cannot be ordered, and this raises TypeError. Convert one of them`;
    ctx.report(at, message, { rank, raises: "TypeError" });
    return true;
  }
  // Working Python 3 code replaces its placeholders in time.
  if (!ctx.wasPython2 || own.length < 2 || isTypeTested(ctx, operand)) return false;
  const stray = own.findLast((family) => others.some((each) => each !== family))!;
  const maker = makersOfFamily(type, stray).find(
    (each) => isDefaultOf(ctx, operand, each) || isStray(each, others.length > 1),
  );
  if (!maker) return false;
  const usual = others.find((each) => each !== stray)!;
  reportWithOrigin(
    ctx,
    at,
    `${stray.noun} from ${placeOfMaker(maker)} cannot be ordered against ${usual.noun}, and then this raises TypeError. Test for it first`,
    { rank: "may-fail", raises: "TypeError", cause: causeAt(maker) },
    ctx.flow.nodeOf(maker),
    `this is ${stray.noun}, which ${ctx.placeOf(at)} cannot order against ${usual.noun}. Use a value of one type`,
  );
  return true;
}

/** Whether a value that is written out comes here directly: a placeholder in an attribute, or an argument. */
function isStray({ by, passages }: Maker, areBothMixed: boolean): boolean {
  if (by !== "literal" && by !== "display") return false;
  // A function that compares two of its arguments is given like with like, and a literal is often parsed on its way.
  const isArgument = by === "display" && !areBothMixed;
  return passages.every((passage) => passage === "attribute" || (passage === "parameter" && isArgument));
}
