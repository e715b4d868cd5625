import type { StringValue } from "../../analysis/flow/queries/written-strings.js";
import type { Expression, Node } from "../../engine/api.js";
import { builtinCalled, isMethodCall } from "../../fixers/questions/calls.js";
import { type AuditContext, defineCheck } from "../check.js";
import { misfitOf } from "../questions/string-types.js";

const STRING_METHODS = "lower upper isalpha isalnum isdigit isspace islower isupper strip encode decode".split(" ");
const SPLIT_IT = "If lines are meant, split the bytes first";
const SLICE_IT = "Take a slice of one byte, as in data[i:i+1]";

export const byteInts = defineCheck({
  name: "byte-ints",
  summary: "An item of bytes that is used as a string, though it is an int",
  explanation:
    "Indexing bytes, or looping over them, gives ints. `ord` refuses one, it equals no string, and it cannot be added " +
    "to a string or joined.",
  overlaps: ["byte-items"],
  names: ["ord", "join", ...STRING_METHODS],
  visit: {
    Call(node, ctx) {
      const [argument] = node.args;
      if (argument && builtinCalled(ctx, node) === "ord") {
        reportByte(ctx, node, ctx.strings.valueOf(argument), "`ord` raises TypeError", "Leave `ord` out", "TypeError");
      } else if (argument && isMethodCall(node, "join") && ctx.strings.valueOf(node.func.value).isString) {
        const { items } = ctx.strings.valueOf(argument);
        reportByte(ctx, node, items, "`join` raises TypeError", "Make bytes of the ints with bytes(...)", "TypeError");
      } else if (isMethodCall(node, ...STRING_METHODS)) {
        const outcome = `\`.${node.func.attr}()\` raises AttributeError`;
        reportByte(ctx, node, ctx.strings.valueOf(node.func.value), outcome, SLICE_IT, "AttributeError");
      }
    },
    Compare(node, ctx) {
      const operands = [node.left, ...node.comparators];
      node.ops.forEach((operator, index) => {
        const [left, right] = [operands[index]!, operands[index + 1]!];
        if (operator.endsWith("in")) visitMembership(ctx, node, left, right);
        else if (operator === "==" || operator === "!=") visitPair(ctx, node, left, right, "no string ever equals it");
        else if (!operator.startsWith("is")) visitPair(ctx, node, left, right, `\`${operator}\` raises TypeError`);
      });
    },
    Subscript(node, ctx) {
      if (node.ctx === "Load" && node.value.kind === "Name")
        reportByte(ctx, node, ctx.strings.valueOf(node.value), "indexing it raises TypeError", SPLIT_IT, "TypeError");
    },
    BinOp(node, ctx) {
      if (node.op === "+") visitPair(ctx, node, node.left, node.right, "`+` raises TypeError");
    },
    AugAssign(node, ctx) {
      if (node.op === "+") visitPair(ctx, node, node.target, node.value, "`+` raises TypeError");
    },
  },
});

function isOnlyString(value: StringValue): boolean {
  return value.isString && !value.isOpen;
}

function visitPair(ctx: AuditContext, node: Node, left: Expression, right: Expression, outcome: string): void {
  const [one, other] = [ctx.strings.valueOf(left), ctx.strings.valueOf(right)];
  if (isOnlyString(other)) reportByte(ctx, node, one, outcome, SLICE_IT, "TypeError");
  else if (isOnlyString(one)) reportByte(ctx, node, other, outcome, SLICE_IT, "TypeError");
  if (node.kind === "Compare" && isOneByte(right) && !misfitOf(ctx, one, "byte")) visitItem(ctx, node, left, outcome);
}

function isOneByte(node: Expression): boolean {
  return node.kind === "Constant" && node.type === "bytes" && String(node.value).length === 1;
}

/** What is compared with one byte is an item of a string, whatever else the analysis takes the whole for. */
function visitItem(ctx: AuditContext, node: Node, item: Expression, outcome: string): void {
  const [only, other] = ctx.binding(item)?.definitions ?? [];
  const holder = only && !other ? ctx.parent(only.node)! : undefined;
  const read = holder?.kind === "Assign" ? holder.value : item;
  const indexed = read.kind === "Subscript" && read.slice.kind !== "Slice" ? read.value : undefined;
  const whole = holder && "iter" in holder ? holder.iter : indexed;
  const type = whole && ctx.typeOf(whole);
  if (!type || !(type.mayBe("bytes") || type.is("unknown", "none")) || ctx.typeOf(item).is("bytes")) return;
  ctx.report(node, `an item of bytes is an int, so ${outcome}. ${SLICE_IT}`, {
    rank: "may-fail",
    cause: `item ${ctx.placeOf(whole)}`,
    isDoubtful: true,
    raises: "TypeError",
  });
}

function visitMembership(ctx: AuditContext, node: Node, item: Expression, container: Expression): void {
  const [value, searched] = [ctx.strings.valueOf(item), ctx.strings.valueOf(container)];
  if (!value.mayBe("byte")) return;
  if (isOnlyString(searched) && !searched.mayBe("bytes"))
    reportByte(ctx, node, value, "`in` raises TypeError", "Search bytes for it", "TypeError");
  else if (isOnlyString(searched.items)) reportByte(ctx, node, value, "`in` never finds it", SLICE_IT);
}

function reportByte(
  ctx: AuditContext,
  node: Node,
  value: StringValue,
  outcome: string,
  advice: string,
  raises?: string,
): void {
  const wrong = misfitOf(ctx, value, "byte");
  if (wrong) ctx.report(node, `this is ${wrong.words}, so ${outcome}. ${advice}`, { ...wrong, raises });
}
