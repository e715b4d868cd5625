import { withCommas } from "../../source/numerals.js";
import {
  type AugAssign,
  type BinOp,
  type Context,
  defineFixer,
  type Expression,
  type Helper,
  type Kind,
  py,
} from "../../engine/api.js";
import { leavesNoRemainder, roundsUp } from "../questions/division-idioms.js";
import { classifyOperand, isSurelyString, mayBeInteger } from "../questions/division-operands.js";

type Division = BinOp | AugAssign;

export interface Verdict {
  readonly is: "floor" | "true" | "open";
  readonly isCertain: boolean;
  readonly reason: () => string;
}

export const OLD_DIVISION: Helper = {
  name: "old_div",
  source: (name, spell) => `
def ${name}(a, b):
    """Divide as Python 2 did: two integers give an integer."""
    return a // b if ${spell.builtin("isinstance")}(a, int) and isinstance(b, int) else a / b`,
};

export const division = defineFixer({
  name: "division",
  group: "core",
  dialect: 2,
  whenUnsure: "report",
  summary: "Write // where / divided integers",
  explanation:
    "Two integers get `//`, and so does a result that is used where only an integer will do. A float, complex, Decimal or " +
    "Fraction on either side leaves `/` as it is. Anything else gets a finding that says which operand is unknown or mixed, " +
    "or a helper, with `--exact` or where an integer is needed. A module that imports `division` is left alone.",
  example: {
    before: "middle = rows[len(rows) / 2]\nmean = total / 2.0\n",
    after: "middle = rows[len(rows) // 2]\nmean = total / 2.0\n",
  },
  visit: { BinOp: visitDivision, AugAssign: visitDivision },
});

function visitDivision(node: Division, ctx: Context): void {
  if (node.op !== "/" || ctx.hasFuture("division")) return;
  const [left, right] = operandsOf(node);
  const verdict = decideDivision(ctx, node);
  if (verdict.is === "floor") {
    const confidence = verdict.isCertain ? "certain" : "inferred";
    const evidence = verdict.reason();
    const reason = verdict.isCertain ? undefined : `at ${ctx.placeOf(node)}, ${evidence}`;
    ctx.fix({ at: node, confidence, message: `Floor division: ${evidence}`, reason }, () =>
      ctx.setOperator(node, "//"),
    );
  } else if (verdict.is === "open" && needsHelper(ctx, node) && (node.kind === "BinOp" || !ctx.hasSideEffects(left))) {
    const quotient = py`${ctx.helper(OLD_DIVISION)}(${left}, ${right})`;
    ctx.replace(node, node.kind === "BinOp" ? quotient : py`${left} = ${quotient}`, {
      message: `Divide as Python 2 did: ${verdict.reason()}`,
    });
  } else if (verdict.is === "open") {
    const choices = { floor: (): void => ctx.setOperator(node, "//"), true: (): void => ctx.relyOnFuture("division") };
    const advice = "Write // if both sides are integers, for which / now gives a float; otherwise leave it";
    ctx.report(node, `${verdict.reason()}. ${advice}`, {
      choices,
      rank: mayBeInteger(ctx, left) && mayBeInteger(ctx, right) ? "may-fail" : "check",
      cause: causeOf(ctx, node),
    });
  }
}

/** Where only an integer will do, `/` is sure to fail for integers, and `//` may for the other values that come. */
function needsHelper(ctx: Context, node: Division): boolean {
  return ctx.exact || (ctx.flow.mustBeInteger(node) && operandsOf(node).every((side) => mayBeInteger(ctx, side)));
}

/** Where the value that leaves the division open comes from: something unknown, or else the integer among fractions. */
function causeOf(ctx: Context, node: Division): string {
  const open = operandsOf(node).find((side) => classifyOperand(ctx, side) !== "integer");
  const source = open && ctx.flow.chainOf(open, classifyOperand(ctx, open) === "mixed" ? "int" : "unknown").at(-1);
  return `division ${source ? `${source.path}:${source.line} ${source.description}` : ctx.placeOf(node)}`;
}

function operandsOf(node: Division): [left: Expression, right: Expression] {
  return node.kind === "BinOp" ? [node.left, node.right] : [node.target, node.value];
}

/** By a pin, or else by a trace, or else by the types. */
export function decideDivision(ctx: Context, node: Division): Verdict {
  return pinnedVerdict(ctx, node) ?? tracedVerdict(ctx, node) ?? verdictOn(ctx, node, ...operandsOf(node));
}

function pinnedVerdict(ctx: Context, node: Division): Verdict | undefined {
  const pin = ctx.flow.pinOn(node);
  if (!pin || pin.problem || (pin.type !== "int" && pin.type !== "float")) return undefined;
  const reason = (): string => `the result is pinned as ${pin.type} at ${ctx.placeOf(pin)}`;
  return { is: pin.type === "int" ? "floor" : "true", isCertain: true, reason };
}

export function verdictOn(ctx: Context, node: Division, left: Expression, right: Expression): Verdict {
  const sides = [left, right];
  const kinds = sides.map((side) => classifyOperand(ctx, side));
  const explain = (): string => {
    const telling = sides.filter((side) => side.kind !== "Constant");
    return telling.map((side) => ctx.flow.explain(side)).join("; ") || "both sides are integers";
  };
  const isTimeSpan =
    ctx.typeOf(left).classes.some((info) => info.inherits("datetime.timedelta")) && kinds[1] === "integer";
  if (isTimeSpan)
    return { is: "floor", isCertain: true, reason: () => "a timedelta divided by an int was rounded down" };
  const deciding = sides.find((_, index) => kinds[index] === "fraction" || kinds[index] === "object");
  if (deciding) return { is: "true", isCertain: true, reason: () => ctx.flow.explain(deciding) };
  const string = stringInChain(ctx, node);
  if (string) return { is: "true", isCertain: true, reason: () => ctx.flow.explain(string) };
  if (kinds.every((kind) => kind === "integer")) {
    return {
      is: "floor",
      isCertain: sides.every((side) => ctx.typeOf(side).confidence === "certain"),
      reason: explain,
    };
  }
  if (ctx.flow.mustBeInteger(node) && !kinds.includes("mixed")) {
    return {
      is: "floor",
      isCertain: ctx.parent(node)!.kind === "Slice",
      reason: () => "the result is used where only an integer will do",
    };
  }
  const idiom = kinds.includes("mixed") ? undefined : integerIdiom(ctx, node, left, right);
  if (idiom) return { is: "floor", isCertain: false, reason: () => idiom };
  const open = sides.filter((_, index) => kinds[index] !== "integer");
  return { is: "open", isCertain: false, reason: () => open.map((side) => ctx.flow.explain(side)).join("; ") };
}

/** Where integers are known to reach both sides beside something unknown: what shows that they are meant. */
function integerIdiom(ctx: Context, node: Division, left: Expression, right: Expression): string | undefined {
  if (![left, right].every((side) => mayBeInteger(ctx, side) && !ctx.typeOf(side).mayBe("instance"))) return undefined;
  if (leavesNoRemainder(ctx, node, left, right)) return "the test before it shows that nothing remains";
  return roundsUp(ctx, left, right) ? "adding one less than the divisor is how integers are rounded up" : undefined;
}

/** A string that is divided by the quotient, or divides it, or is an operand itself: `root / folder / "notes.txt"`. */
function stringInChain(ctx: Context, node: Division): Expression | undefined {
  const parent = ctx.parent(node)!;
  const outer = parent.kind === "BinOp" && parent.op === "/" ? operandsOf(parent) : [];
  return [...operandsOf(node), ...outer].find((side) => isSurelyString(ctx, side));
}

function tracedVerdict(ctx: Context, node: Division): Verdict | undefined {
  const seen = ctx.observed(node);
  if (seen.length === 0) return undefined;
  const isIntegral = (kind: Kind): boolean => kind === "int" || kind === "bool";
  const floored = seen.filter(({ left, right }) => isIntegral(left) && isIntegral(right));
  const times = (count: number): string =>
    count === 0 ? "" : count === 1 ? ", once" : `, ${seen.length === 1 ? "all " : ""}${withCommas(count)} times`;
  const reason = (): string =>
    `the trace saw ${seen.map(({ left, right, count }) => `${left} / ${right}${times(count)}`).join(" and ")}`;
  const read = verdictOn(ctx, node, ...operandsOf(node));
  if (read.isCertain && (read.is === "floor" || floored.length < seen.length || seen[0]!.count === 0)) return read;
  return {
    is: floored.length === seen.length ? "floor" : floored.length === 0 ? "true" : "open",
    isCertain: false,
    reason,
  };
}
