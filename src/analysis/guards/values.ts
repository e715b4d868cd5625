// The constants that a test of the version works with, and Python's operations on them.
import type { ComparisonOperator } from "../../cst/nodes.js";

export type Value = boolean | number | string | readonly Value[];

export function itemOf(whole: Value | undefined, index: Value | undefined): Value | undefined {
  const isSequence = typeof whole === "string" || typeof whole === "object";
  return isSequence && typeof index === "number" ? whole[index] : undefined;
}

/** `or` and `and`, where an operand may be unknown. `decisive` is the truth that settles it. */
export function combine(truths: readonly (boolean | undefined)[], decisive: boolean): boolean | undefined {
  if (truths.includes(decisive)) return decisive;
  return truths.includes(undefined) ? undefined : !decisive;
}

export function compare(
  left: Value | undefined,
  operator: ComparisonOperator,
  right: Value | undefined,
): boolean | undefined {
  if (left === undefined || right === undefined) return undefined;
  if (operator === "in" || operator === "not in") {
    if (typeof right !== "object") return undefined;
    return right.some((item) => order(left, item) === 0) === (operator === "in");
  }
  const sign = order(left, right);
  if (Number.isNaN(sign)) return undefined;
  if (sign === 0) return operator === "==" || operator === "is" || operator === "<=" || operator === ">=";
  return operator === "!=" || operator === "is not" || operator.includes(sign < 0 ? "<" : ">");
}

/** Negative, zero or positive; NaN for values of different types. */
function order(left: Value, right: Value): number {
  if (typeof left !== typeof right) return NaN;
  if (typeof left !== "object" || typeof right !== "object") return left < right ? -1 : left > right ? 1 : 0;
  for (let index = 0; index < Math.min(left.length, right.length); index++) {
    const sign = order(left[index]!, right[index]!);
    if (sign !== 0) return sign;
  }
  return left.length - right.length;
}
