import type { BinOp, Expression } from "../../engine/api.js";
import { isString } from "./calls.js";

/** For `"literal" % values`: each value with the letter of its field. Empty if they cannot be paired. */
export function formatFields({ left, op, right }: BinOp): { value: Expression; letter: string }[] {
  if (op !== "%" || !isString(left) || left.value.includes("%(")) return [];
  const fields = left.value.match(/%[-#0 +*.\dhlL]*[a-zA-Z%]/g)?.filter((field) => field !== "%%") ?? [];
  const letters = fields.flatMap((field) => [...field.replace(/[^*]/g, ""), field.at(-1)!]);
  const values = right.kind === "Tuple" ? right.elts : [right];
  return values.length === letters.length ? values.map((value, index) => ({ value, letter: letters[index]! })) : [];
}
