import { withCommas } from "../../source/numerals.js";
import {
  type AugAssign,
  type BinOp,
  type ClassInfo,
  type Context,
  defineFixer,
  type Expression,
  type Helper,
  type Kind,
  py,
} from "../../engine/api.js";

type Division = BinOp | AugAssign;

/** What an operand is, as far as dividing goes. */
type Operand = "integer" | "fraction" | "object" | "mixed" | "unknown";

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
    "or with `--exact` a helper. A module that imports `division` is left alone.",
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
  } else if (verdict.is === "open" && ctx.exact && (node.kind === "BinOp" || !ctx.hasSideEffects(left))) {
    const quotient = py`${ctx.helper(OLD_DIVISION)}(${left}, ${right})`;
    ctx.replace(node, node.kind === "BinOp" ? quotient : py`${left} = ${quotient}`, {
      message: `Divide as Python 2 did: ${verdict.reason()}`,
    });
  } else if (verdict.is === "open") {
    const choices = { floor: (): void => ctx.setOperator(node, "//"), true: (): void => ctx.relyOnFuture("division") };
    ctx.report(node, `${verdict.reason()}. Write // if both sides are integers; otherwise leave it`, { choices });
  }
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

function classify(ctx: Context, node: Expression): Operand {
  const type = ctx.typeOf(node);
  const isIntegral = type.mayBe("int", "bool");
  if (type.mayBe("float", "complex"))
    return isIntegral && (ctx.exact || !ctx.flow.isIntegerOnlyAsZero(node)) ? "mixed" : "fraction";
  if (type.mayBe("unknown")) return "unknown";
  if (!type.mayBe("instance")) return isIntegral ? "integer" : "unknown";
  if (!isIntegral) return "object";
  return type.classes.some(canDivide) ? "mixed" : "integer";
}

/** An object that cannot be divided only shares a variable with the integers, and never comes here. */
function canDivide(info: ClassInfo): boolean {
  return (
    info.hasUnknownBase ||
    info.inherits("builtins.float") ||
    ["__div__", "__rdiv__", "__getattr__"].some((name) => info.find(name))
  );
}

export function verdictOn(ctx: Context, node: Division, left: Expression, right: Expression): Verdict {
  const sides = [left, right];
  const kinds = sides.map((side) => classify(ctx, side));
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
  const open = sides.filter((_, index) => kinds[index] !== "integer");
  return { is: "open", isCertain: false, reason: () => open.map((side) => ctx.flow.explain(side)).join("; ") };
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
