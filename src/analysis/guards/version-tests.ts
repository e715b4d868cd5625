import type * as ast from "../../cst/nodes.js";
import { parentOf } from "../../cst/walk.js";
import type { Dialect } from "../../cst/tree-index.js";
import type { ModuleNames } from "../module-names.js";
import type { Scopes } from "../scopes/scope.js";

type Value = boolean | number | string | readonly Value[];
type Version = readonly [major: number, minor: number, micro: number];

/** The releases on which a test is tried, newest first. Code for 3.5 and older is as dead as code for 2. */
const RELEASES: Readonly<Record<Dialect, readonly Version[]>> = {
  2: [7, 6, 5, 4, 3, 2, 1, 0].map((minor) => [2, minor, minor === 7 ? 18 : 0]),
  3: [14, 13, 12, 11, 10, 9, 8, 7, 6].map((minor) => [3, minor, 0]),
};

/** The library's names, and calls without arguments, that tell the version. */
const VERSION_VALUES = new Map<string, (version: Version) => Value>([
  ["sys.version_info", (version) => [...version, "final", 0]],
  ["sys.version", (version) => `${version.join(".")} (default)`],
  ["sys.hexversion", ([major, minor, micro]) => (major << 24) | (minor << 16) | (micro << 8) | 0xf0],
  ["platform.python_version()", (version) => version.join(".")],
  ["platform.python_version_tuple()", (version) => version.map(String)],
  ["builtins.str", () => "<str>"],
  ["builtins.bytes", ([major]) => (major === 2 ? "<str>" : "<bytes>")],
]);

const VERSION_FIELDS = ["major", "minor", "micro"];
/** `PY2`, `is_py3`, `PYTHON3`, `_PY3K`: the spelling is all there is to go by for a flag defined elsewhere. */
const FLAG = /^_*(?:is_?|on_?|in_?|using_?)?py(?:thon)?_?([23])[kx]?_*$/i;
/** How many names and operators deep a test is followed. */
const DEPTH_LIMIT = 8;

/** Works out what tests of the Python version give, by trying them on each release. */
export class VersionTests {
  constructor(
    private readonly tree: ast.Module,
    private readonly names: ModuleNames,
    private readonly scopes: Scopes,
  ) {}

  /** The one dialect in which the test can have this outcome, if there is just one. */
  dialectWhere(test: ast.Expression, outcome: boolean): Dialect | undefined {
    const [in2, in3] = [RELEASES[2], RELEASES[3]].map((releases) =>
      releases.some((release) => this.truth(test, release, 0) !== !outcome),
    );
    return in2 === in3 ? undefined : in2 ? 2 : 3;
  }

  private truth(node: ast.Expression, version: Version, depth: number): boolean | undefined {
    const value = this.value(node, version, depth);
    if (value === undefined) return undefined;
    return typeof value === "object" ? value.length > 0 : Boolean(value);
  }

  private value(node: ast.Expression, version: Version, outerDepth: number): Value | undefined {
    const depth = outerDepth + 1;
    if (depth > DEPTH_LIMIT) return undefined;
    switch (node.kind) {
      case "Name":
        return this.valueOfName(node, version, depth);
      case "Attribute": {
        const field = VERSION_FIELDS.indexOf(node.attr);
        if (field >= 0) return itemOf(this.value(node.value, version, depth), field);
        return this.libraryValue(node, "", version) ?? flagValue(node.attr, version);
      }
      case "Constant":
        return typeof node.value === "bigint" ? undefined : (node.value ?? undefined);
      case "Tuple":
      case "List": {
        if (node.elts.length > 5) return undefined;
        const items = node.elts.map((item) => this.value(item, version, depth));
        return items.every((item) => item !== undefined) ? items : undefined;
      }
      case "Subscript":
        return this.valueOfSubscript(node, version, depth);
      case "Call":
        return this.valueOfCall(node, version, depth);
      case "UnaryOp": {
        const truth = node.op === "not" ? this.truth(node.operand, version, depth) : undefined;
        return truth === undefined ? undefined : !truth;
      }
      case "BoolOp":
        return combine(
          node.values.map((operand) => this.truth(operand, version, depth)),
          node.op === "or",
        );
      case "IfExp": {
        const truth = this.truth(node.test, version, depth);
        return truth === undefined ? undefined : this.value(truth ? node.body : node.orelse, version, depth);
      }
      case "Compare": {
        const first = this.value(node.left, version, depth);
        if (first === undefined) return undefined;
        const values = [first, ...node.comparators.map((operand) => this.value(operand, version, depth))];
        return combine(
          node.ops.map((operator, index) => compare(values[index], operator, values[index + 1])),
          false,
        );
      }
      default:
        return undefined;
    }
  }

  private valueOfName(node: ast.Name, version: Version, depth: number): Value | undefined {
    const definitions = this.scopes.bindingOf(node)?.definitions;
    if (definitions?.length !== 1 || definitions[0]!.kind !== "assignment") {
      return this.libraryValue(node, "", version) ?? flagValue(node.id, version);
    }
    const target = definitions[0]!.node;
    const holder = parentOf(this.tree, target)!;
    if (holder.kind === "Assign") return this.value(holder.value, version, depth) ?? flagValue(node.id, version);
    const statement = parentOf(this.tree, holder);
    if (holder.kind !== "Tuple" || statement?.kind !== "Assign") return undefined;
    return itemOf(this.value(statement.value, version, depth), holder.elts.indexOf(target as ast.Name));
  }

  private valueOfSubscript({ value, slice }: ast.Subscript, version: Version, depth: number): Value | undefined {
    const whole = this.value(value, version, depth);
    if (typeof whole !== "string" && typeof whole !== "object") return undefined;
    if (slice.kind !== "Slice") return itemOf(whole, this.value(slice, version, depth));
    const lower = slice.lower ? this.value(slice.lower, version, depth) : 0;
    const upper = slice.upper ? this.value(slice.upper, version, depth) : whole.length;
    return typeof lower === "number" && typeof upper === "number" && !slice.step
      ? whole.slice(lower, upper)
      : undefined;
  }

  private valueOfCall({ func, args }: ast.Call, version: Version, depth: number): Value | undefined {
    const [first, second] = args;
    if (!first) return this.libraryValue(func, "()", version);
    if (func.kind === "Attribute") {
      if (func.attr !== "startswith" && func.attr !== "split") return undefined;
      const text = this.value(func.value, version, depth);
      const part = this.value(first, version, depth);
      if (typeof text !== "string" || typeof part !== "string") return undefined;
      return func.attr === "split" ? text.split(part) : text.startsWith(part);
    }
    switch (this.names.qualifiedName(func)) {
      case "builtins.int":
      case "builtins.float": {
        const number = Number(this.value(first, version, depth));
        return Number.isNaN(number) ? undefined : number;
      }
      case "builtins.tuple":
      case "builtins.bool":
        return this.value(first, version, depth);
      case "builtins.hasattr": {
        const asksForMaxint = second?.kind === "Constant" && second.value === "maxint";
        return asksForMaxint && this.names.qualifiedName(first) === "sys" ? version[0] === 2 : undefined;
      }
      default:
        return undefined;
    }
  }

  private libraryValue(node: ast.Expression, suffix: string, version: Version): Value | undefined {
    const name = this.names.qualifiedName(node);
    return name === undefined ? undefined : VERSION_VALUES.get(name + suffix)?.(version);
  }
}

function flagValue(name: string, [major]: Version): boolean | undefined {
  const match = FLAG.exec(name);
  return match ? Number(match[1]) === major : undefined;
}

function itemOf(whole: Value | undefined, index: Value | undefined): Value | undefined {
  const isSequence = typeof whole === "string" || typeof whole === "object";
  return isSequence && typeof index === "number" ? whole[index] : undefined;
}

/** `or` and `and`, where an operand may be unknown. `decisive` is the truth that settles it. */
function combine(truths: readonly (boolean | undefined)[], decisive: boolean): boolean | undefined {
  if (truths.includes(decisive)) return decisive;
  return truths.includes(undefined) ? undefined : !decisive;
}

function compare(
  left: Value | undefined,
  operator: ast.ComparisonOperator,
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
