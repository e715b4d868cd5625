// The tests by which a stub declares different things for different Pythons.
import type { Expression } from "../../cst/nodes.js";
import { dottedName } from "./annotations.js";

type Version = readonly number[];

/** The Pythons that typeshed describes. The oldest is the nearest to Python 2. */
export const OLDEST: Version = [3, 10];
export const NEWEST: Version = [3, 14];
const PLATFORM = "linux";

/** Whether the test holds in that version, on Linux. Undefined if it is of anything else. */
export function holds(test: Expression, version: Version): boolean | undefined {
  switch (test.kind) {
    case "UnaryOp": {
      const inner = test.op === "not" ? holds(test.operand, version) : undefined;
      return inner === undefined ? undefined : !inner;
    }
    case "BoolOp": {
      const answers = test.values.map((each) => holds(each, version));
      const deciding = test.op === "or";
      return answers.includes(deciding) ? deciding : answers.includes(undefined) ? undefined : !deciding;
    }
    case "Call": {
      const [prefix] = test.args;
      const isOfPlatform = dottedName(test.func) === "sys.platform.startswith" && prefix?.kind === "Constant";
      return isOfPlatform ? PLATFORM.startsWith(String(prefix.value)) : undefined;
    }
    case "Compare": {
      const order = test.ops.length === 1 ? orderOf(test.left, test.comparators[0]!, version) : undefined;
      if (order === undefined) return undefined;
      const answers = {
        "<": order < 0,
        "<=": order <= 0,
        ">": order > 0,
        ">=": order >= 0,
        "==": !order,
        "!=": !!order,
      };
      return (answers as Readonly<Record<string, boolean>>)[test.ops[0]!];
    }
    default:
      return /(^|\.)TYPE_CHECKING$/.test(dottedName(test) ?? "") ? true : undefined;
  }
}

/** Below 0 if the left side is the lesser. */
function orderOf(left: Expression, right: Expression, version: Version): number | undefined {
  const name = dottedName(left.kind === "Subscript" ? left.value : left);
  if (name === "sys.platform") return right.kind === "Constant" ? Number(right.value !== PLATFORM) : undefined;
  if (name !== "sys.version_info" && name !== "sys.version_info.major") return undefined;
  const parts = right.kind === "Tuple" ? right.elts : [right];
  if (!parts.every((part) => part.kind === "Constant")) return undefined;
  const difference = parts.map(({ value }, place) => (version[place] ?? 0) - Number(value)).find((each) => each !== 0);
  // The whole of `sys.version_info` is longer than what it is compared with.
  return difference ?? Number(left.kind !== "Subscript" && right.kind === "Tuple");
}
