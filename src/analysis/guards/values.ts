// The constants that a test of the version works with, and Python's operations on them.
import type { ComparisonOperator } from "../../cst/nodes.js";

/** An array is a tuple. Python 2's `str` and `unicode` are both a string, since they compare equal. */
export type Value = boolean | number | string | readonly Value[] | List | Bytes | StringType;

interface List {
  readonly kind: "list";
  readonly items: readonly Value[];
}

/** Those of Python 3, one to a character. */
interface Bytes {
  readonly kind: "bytes";
  readonly items: string;
}

interface StringType {
  readonly kind: "type";
  readonly name: "str" | "bytes" | "unicode";
}

export function kindOf(value: Value): string {
  return typeof value !== "object" ? typeof value : "kind" in value ? value.kind : "tuple";
}

/** Undefined for what is no sequence. */
export function itemsOf(value: Value | undefined): string | readonly Value[] | undefined {
  if (typeof value !== "object") return typeof value === "string" ? value : undefined;
  return !("kind" in value) ? value : value.kind === "type" ? undefined : value.items;
}

/** A sequence of the model's kind. */
export function sequenceLike(model: Value, items: string | readonly Value[]): Value {
  const kind = kindOf(model);
  if (typeof items === "string") return kind === "bytes" ? { kind, items } : items;
  return kind === "list" ? { kind, items } : items;
}

/** What `int` or `float` gives. Undefined where it raises, and for a rare spelling. */
export function numberOf(value: Value | undefined, type: "int" | "float"): number | undefined {
  if (typeof value === "number" || typeof value === "boolean") return type === "int" ? Math.trunc(+value) : +value;
  const text = itemsOf(value);
  const spelling = type === "int" ? /^\s*\d+\s*$/ : /^\s*\d+(\.\d*)?\s*$/;
  return typeof text === "string" && spelling.test(text) ? Number(text) : undefined;
}

export function truthOf(value: Value): boolean {
  const items = itemsOf(value);
  return items === undefined ? Boolean(value) : items.length > 0;
}

export function itemOf(whole: Value | undefined, index: Value | undefined): Value | undefined {
  const item = typeof index === "number" ? itemsOf(whole)?.[index] : undefined;
  return typeof item === "string" && kindOf(whole!) === "bytes" ? item.charCodeAt(0) : item;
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
    const items = itemsOf(right);
    if (typeof items !== "object") return undefined;
    const matches = items.map((item) => equals(left, item));
    const isFound = combine(matches, true);
    return isFound === undefined ? undefined : isFound === (operator === "in");
  }
  const asksIfEqual = operator === "==" || operator === "is";
  if (asksIfEqual || operator === "!=" || operator === "<>" || operator === "is not") {
    const isEqual = equals(left, right);
    return isEqual === undefined ? undefined : isEqual === asksIfEqual;
  }
  const sign = order(left, right);
  return Number.isNaN(sign) ? undefined : operator.includes(sign === 0 ? "=" : sign < 0 ? "<" : ">");
}

function equals(left: Value, right: Value): boolean | undefined {
  // A boolean may stand for the operand that an `and` or `or` gives, which can be of any kind.
  if (kindOf(left) !== kindOf(right))
    return typeof left === "boolean" || typeof right === "boolean" ? undefined : false;
  if (kindOf(left) === "type") return (left as StringType).name === (right as StringType).name;
  const [first, second] = [itemsOf(left), itemsOf(right)];
  if (typeof first !== "object" || typeof second !== "object") return (first ?? left) === (second ?? right);
  if (first.length !== second.length) return false;
  const matches = first.map((item, index) => equals(item, second[index]!));
  return combine(matches, false);
}

/** Negative, zero or positive; NaN where Python 3 has no order. */
function order(left: Value, right: Value): number {
  if (kindOf(left) !== kindOf(right) || kindOf(left) === "type") return NaN;
  const [first, second] = [itemsOf(left) ?? left, itemsOf(right) ?? right];
  if (!Array.isArray(first) || !Array.isArray(second)) return first < second ? -1 : first > second ? 1 : 0;
  for (let index = 0; index < Math.min(first.length, second.length); index++) {
    const sign = order(itemOf(left, index)!, itemOf(right, index)!);
    if (sign !== 0) return sign;
  }
  return first.length - second.length;
}
