// What the tests on the way to a type test have already shown of its subject.
import { type Context, type Expression, isStatement, type Node, type Statement } from "../../engine/api.js";
import { type TypeTest, typeTestOf } from "./merged-types.js";

/** How many enclosing nodes and earlier statements are looked at, which keeps a long dispatch linear. */
const MAX_STEPS = 80;
const EXITS = new Set(["Return", "Raise", "Continue", "Break"]);

export interface Outcome {
  readonly test: TypeTest;
  /** Whether the subject was of one of the test's types. */
  readonly isMatch: boolean;
}

export function endsInExit(body: readonly Statement[]): boolean {
  return EXITS.has(body.at(-1)!.kind);
}

function outcomesIn(ctx: Context, condition: Expression, holds: boolean): Outcome[] {
  if (condition.kind === "UnaryOp" && condition.op === "not") return outcomesIn(ctx, condition.operand, !holds);
  if (condition.kind === "BoolOp")
    return (condition.op === "and") === holds ? condition.values.flatMap((each) => outcomesIn(ctx, each, holds)) : [];
  const test = typeTestOf(ctx, condition);
  return test ? [{ test, isMatch: holds !== test.isNegated }] : [];
}

/** Nearest first. It stops where the subject may have been given another value. */
export function earlierOutcomes(ctx: Context, { node, subject, holdsType }: TypeTest): Outcome[] {
  const variable = subject.kind === "Name" ? ctx.binding(subject) : undefined;
  // Anything but a variable may change in any statement.
  const mayChangeIn = (code: Node): boolean =>
    variable?.definitions.some((definition) => ctx.isWithin(definition.node, code)) ?? true;
  const found: Outcome[] = [];
  const note = (condition: Expression, holds: boolean): void => {
    for (const each of outcomesIn(ctx, condition, holds))
      if (each.test.holdsType === holdsType && ctx.isSameCode(each.test.subject, subject)) found.push(each);
  };
  if (ctx.hasSideEffects(subject)) return found;
  let steps = 0;
  for (let inner: Node = node, outer = ctx.parent(node); outer; [inner, outer] = [outer, ctx.parent(outer)]) {
    const block = isStatement(inner) ? ctx.blockOf(inner) : [];
    for (let index = block.indexOf(inner as Statement) - 1; index >= 0; index--) {
      let earlier: Statement | undefined = block[index]!;
      const passed: Expression[] = [];
      while (earlier?.kind === "If" && endsInExit(earlier.body) && earlier.orelse.length <= 1) {
        passed.push(earlier.test);
        earlier = earlier.orelse[0];
      }
      if ((steps += passed.length + 1) > MAX_STEPS || (earlier && mayChangeIn(earlier))) return found;
      for (const condition of passed) note(condition, false);
    }
    if (++steps > MAX_STEPS) break;
    if (outer.kind === "BoolOp") {
      for (const value of outer.values) if (value.serial < inner.serial) note(value, outer.op === "and");
    } else if (outer.kind === "IfExp") {
      if (inner !== outer.test) note(outer.test, inner === outer.body);
    } else if (outer.kind === "If") {
      if (inner !== outer.test) note(outer.test, inner.serial <= outer.body.at(-1)!.serial);
    } else if (ctx.scopeInside(outer) || (isStatement(outer) && mayChangeIn(outer) && "body" in outer)) break;
  }
  return found;
}

/** The earlier test that leaves this one only one outcome, and that outcome. */
export function settledBy(ctx: Context, test: TypeTest): Outcome | undefined {
  const outcomes = earlierOutcomes(ctx, test);
  const passed = outcomes.find(
    ({ test: { types, isExact }, isMatch }) =>
      isMatch && (isExact || !test.isExact) && types.every((type) => type && test.types.includes(type)),
  );
  if (passed) return passed;
  const failed = test.types.map((type) =>
    outcomes.find(
      ({ test: { types, isExact }, isMatch }) => !isMatch && (!isExact || test.isExact) && type && types.includes(type),
    ),
  );
  return failed.every(Boolean) ? failed[0] : undefined;
}

/** The key under which a dispatch on a type, and the uses that it lets fail, are one finding. */
export function dispatchCause(ctx: Context, { node }: TypeTest): string {
  return `dispatch ${ctx.placeOf(node)}`;
}
