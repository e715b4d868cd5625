import type { Expression, Maker } from "../../engine/api.js";
import { builtinCalled } from "../../fixers/questions/calls.js";
import { type AuditContext, defineCheck } from "../check.js";
import {
  type IntegerPlace,
  integersOfCall,
  integersOfOperation,
  integersOfSubscript,
} from "../../fixers/questions/integer-places.js";
import { causeAt, placeOfMaker, reportWithOrigin } from "./questions/makers.js";
import { isTypeTested } from "./questions/tests.js";

/** They have `__int__`, which the library took until 3.10, but no `__index__`. */
const INEXACT = new Set(["decimal.Decimal", "fractions.Fraction"]);

export const floatAsInteger = defineCheck({
  name: "float-as-integer",
  summary: "A float goes where only an int will do",
  explanation:
    "`/` never gives an int. Its result is followed through variables, arithmetic, attributes and calls to an index, a slice, a " +
    "repeat count, a bitwise operator, `%x`, `struct.pack`, or an argument such as those of `range`, `chr`, `read` and " +
    "`seek`. The division is listed with those places. Any other value is reported there if it is always a float, " +
    "or may be a Decimal or a Fraction.",
  overlaps: ["division", "integer-arguments"],
  visit: {
    Subscript: (node, ctx) => checkPlaces(ctx, integersOfSubscript(ctx, node)),
    BinOp: (node, ctx) => checkPlaces(ctx, integersOfOperation(ctx, node)),
    AugAssign: (node, ctx) => checkPlaces(ctx, integersOfOperation(ctx, node)),
    Call: (node, ctx) => checkPlaces(ctx, integersOfCall(ctx, node)),
  },
});

function checkPlaces(ctx: AuditContext, places: readonly IntegerPlace[]): void {
  for (const { value, role } of places) {
    const type = ctx.typeOf(value);
    const inexact = type.is("instance", "int") && type.classes.find(({ qualifiedName }) => INEXACT.has(qualifiedName));
    if (inexact) {
      const message = `${role} must be an int since 3.10, but this may be a ${inexact.qualifiedName}. Put \`int()\` around it`;
      ctx.report(value, message, { rank: "may-fail", raises: "TypeError" });
    }
    if (
      value.kind === "Constant"
        ? value.type !== "float"
        : !type.mayBe("float", "unknown") && type.confidence === "certain"
    )
      continue;
    const quotient = ctx.flow.quotientsIn(value).find((each) => isTelling(ctx, value, each));
    if (quotient) reportQuotient(ctx, { value, role }, quotient);
    else if (type.is("float") && type.confidence === "certain") {
      const message = `${role} must be an int, but ${ctx.flow.explain(value)}. Put \`int()\` around it`;
      ctx.report(value, message, { rank: "will-fail", raises: "TypeError" });
    }
  }
}

/** The analysis mixes the items of a container, and what goes in and out of a function, with all others there. */
function isTelling(ctx: AuditContext, value: Expression, quotient: Maker): boolean {
  const { passages } = quotient;
  const type = ctx.typeOf(value);
  if (type.is("float")) return true;
  if (passages.length > 0 && (type.mayBe("instance") || isMeantAsFloat(ctx, quotient))) return false;
  // What may be a string as well is told apart by some other means.
  if (passages.length > 1 && type.mayBe("str", "tuple")) return false;
  const isMixed = passages.includes("item") || passages.includes("guess");
  return !isMixed && !isTypeTested(ctx, value);
}

/** Such a quotient was a float in Python 2 too, where the code worked. A conversion has judged each `/` already. */
function isMeantAsFloat(ctx: AuditContext, quotient: Maker): boolean {
  const node = ctx.flow.nodeOf(quotient);
  const isFloat = (operand: Expression): boolean =>
    builtinCalled(ctx, operand) === "float" || (operand.kind === "Constant" && operand.type === "float");
  return ctx.wasPython2 || (node?.kind === "BinOp" && [node.left, node.right].some(isFloat));
}

function reportQuotient(ctx: AuditContext, { value, role }: IntegerPlace, quotient: Maker): void {
  const isSure = ctx.typeOf(value).is("float") || ctx.flow.nodeOf(quotient) === value;
  const where = placeOfMaker(quotient) === ctx.placeOf(value) ? "" : ` at ${placeOfMaker(quotient)}`;
  reportWithOrigin(
    ctx,
    value,
    `${role} must be an int, and the \`/\`${where} gives a float. Write \`//\` for it`,
    { rank: isSure ? "will-fail" : "may-fail", raises: "TypeError", cause: causeAt(quotient) },
    ctx.flow.nodeOf(quotient),
    `this gives a float, which ${ctx.placeOf(value)} refuses as ${role}. Write \`//\``,
  );
}
