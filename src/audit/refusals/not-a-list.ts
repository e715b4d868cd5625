import { wordSet } from "../../analysis/language/word-set.js";
import type { Call, Expression, Node } from "../../engine/api.js";
import { keywordOf, lastName } from "../../fixers/questions/calls.js";
import { type AuditContext, defineCheck } from "../check.js";
import { type Laziness, lazyValueOf, reportLazyValue } from "./questions/lazy-values.js";

const ANY: readonly Laziness[] = ["view", "range", "iterator"];
/** A range is still a sequence, though it cannot be changed. */
const NO_SEQUENCE: readonly Laziness[] = ["view", "iterator"];

const CHANGING_METHODS = wordSet("append extend insert pop remove reverse sort");
const SEARCHING_METHODS = wordSet("index count");
const EQUALITY_ASSERTIONS = wordSet("assertEqual assertEquals assertNotEqual assertListEqual failUnlessEqual");

/** The functions that refuse these as their first argument. */
const REFUSING_FUNCTIONS: ReadonlyMap<string, readonly Laziness[]> = new Map(
  (
    [
      [["iterator"], "builtins.len builtins.reversed"],
      [NO_SEQUENCE, "random.choice random.sample bisect.bisect bisect.bisect_left bisect.bisect_right"],
      [ANY, "random.shuffle bisect.insort heapq.heapify heapq.heappush heapq.heappop json.dump json.dumps"],
      [["view"], "pickle.dump pickle.dumps copy.copy copy.deepcopy"],
    ] as const
  ).flatMap(([ways, names]) => names.split(" ").map((name) => [name, ways] as const)),
);

export const notAList = defineCheck({
  name: "not-a-list",
  summary: "A view, range or iterator is used as the list that it was",
  explanation:
    "`keys()`, `values()`, `items()`, `range`, `map`, `filter` and `zip` gave lists. What they give now is reported where it " +
    "is indexed, added, repeated, changed, compared with a list, or given to `len`, `random.shuffle`, `json.dumps` and " +
    "the like, as far as each refuses it. The call is listed with those places. A value whose type the code tests is passed over.",
  overlaps: ["dict-methods", "map-and-filter", "range-and-zip"],
  visit: {
    Subscript(node, ctx) {
      if (node.ctx === "Load") refuse(ctx, node, node.value, NO_SEQUENCE, "cannot be indexed");
      else refuse(ctx, node, node.value, ANY, "cannot be changed");
    },
    BinOp(node, ctx) {
      if (node.op !== "+" && node.op !== "*") return;
      checkOperand(ctx, node, node.left, node.right);
      checkOperand(ctx, node, node.right, node.left);
    },
    AugAssign(node, ctx) {
      if (node.op === "+" || node.op === "*") checkOperand(ctx, node, node.target, node.value);
    },
    Attribute(node, ctx) {
      const ways = CHANGING_METHODS.has(node.attr) ? ANY : SEARCHING_METHODS.has(node.attr) ? NO_SEQUENCE : undefined;
      if (ways) refuse(ctx, node, node.value, ways, `has no \`${node.attr}\``, "AttributeError");
    },
    Compare(node, ctx) {
      if (node.ops[0] === "==" || node.ops[0] === "!=") checkEquality(ctx, node, node.left, node.comparators[0]!);
    },
    Call(node, ctx) {
      const [first, second] = node.args;
      if (first && second && EQUALITY_ASSERTIONS.has(lastName(node.func) ?? ""))
        checkEquality(ctx, node, first, second);
      else if (first) checkArgument(ctx, node, first);
    },
  },
});

function refuse(
  ctx: AuditContext,
  at: Node,
  value: Expression,
  ways: readonly Laziness[],
  consequence: string,
  raises: string = "TypeError",
): void {
  const lazy = lazyValueOf(ctx, value, ways);
  if (lazy) reportLazyValue(ctx, at, lazy, consequence, { raises });
}

function checkOperand(ctx: AuditContext, at: Node, operand: Expression, other: Expression): void {
  if (!ctx.typeOf(operand).mayBe("view", "iterator")) return;
  const type = ctx.typeOf(other);
  if (type.mayBe("instance")) return;
  // An unknown operand may be an array of numpy, which takes a range.
  const isUnknown = !type.mayBe("list", "int", "view", "iterator");
  refuse(ctx, at, operand, isUnknown ? NO_SEQUENCE : ANY, "cannot be added or repeated");
}

function checkEquality(ctx: AuditContext, at: Node, left: Expression, right: Expression): void {
  const value = ctx.typeOf(right).is("list") ? left : ctx.typeOf(left).is("list") ? right : undefined;
  const lazy = value && lazyValueOf(ctx, value, ANY);
  if (lazy) reportLazyValue(ctx, at, lazy, "is never equal to a list", {});
}

function checkArgument(ctx: AuditContext, call: Call, argument: Expression): void {
  const name = ctx.flow.externalName(call.func) ?? "";
  const ways = REFUSING_FUNCTIONS.get(name);
  // With one of these, JSON is told what to make of other types.
  if (!ways || keywordOf(call, "default") || keywordOf(call, "cls")) return;
  const values = name.startsWith("json.") && argument.kind === "Dict" ? argument.values : [argument];
  for (const value of values) refuse(ctx, call, value, ways, `\`${name.replace("builtins.", "")}\` refuses`);
}
