import type * as ast from "../../../cst/nodes.js";
import { NO_POSITION, Op } from "../model/facts.js";
import { ANY_KIND, BOOL, NONE, STR, UNKNOWN } from "../model/kinds.js";
import { MAX_EXPRESSION_DEPTH } from "../model/limits.js";
import * as use from "../model/uses.js";
import { assume } from "./conditions.js";
import { declared } from "./declared.js";
import { lowerFunction } from "./definitions.js";
import { lowerDict, lowerSequence } from "./displays.js";
import { lowerConstant, negateConstant } from "./literals.js";
import { lowerComprehension } from "./loops.js";
import type { Lowering } from "./lowering.js";
import {
  lowerAttribute,
  lowerBounds,
  lowerCall,
  lowerComparison,
  lowerOperation,
  lowerSubscript,
} from "./operations.js";
import { bind, meet, ownPlaceOf, readName } from "./variables.js";

/** An expression that continues the one on its left. Chains of these can be very long. */
type Link = ast.BinOp | ast.Attribute | ast.Call | ast.Subscript;

const UNARY_METHODS = { "+": "__pos__", "-": "__neg__", "~": "__invert__" } as const;

function leftOf(node: ast.Expression): ast.Expression | undefined {
  switch (node.kind) {
    case "Attribute":
    case "Subscript":
      return node.value;
    case "Call":
      return node.func;
    case "BinOp":
      return node.left;
    default:
      return undefined;
  }
}

/** Lowers an expression, and gives the slot of its value. */
export function lowerExpression(lowering: Lowering, node: ast.Expression): number {
  const { nodeSlots } = lowering;
  if (lowering.depth > MAX_EXPRESSION_DEPTH) return (nodeSlots[node.serial] = lowering.constant(node, UNKNOWN));
  lowering.depth++;
  let first = node;
  for (let left = leftOf(first); left; left = leftOf(first)) first = left;
  let slot = (nodeSlots[first.serial] = lowerOperand(lowering, first));
  const { nodes, parents } = lowering.input.tree.index;
  for (let serial = first.serial; serial !== node.serial;) {
    serial = parents[serial]!;
    slot = nodeSlots[serial] = lowerLink(lowering, nodes[serial] as Link, slot);
  }
  lowering.depth--;
  return slot;
}

function lowerLink(lowering: Lowering, node: Link, left: number): number {
  switch (node.kind) {
    case "Attribute":
      return pinnedRead(lowering, node, lowerAttribute(lowering, node, left));
    case "Call":
      return lowerCall(lowering, node, left);
    case "Subscript":
      return lowerSubscript(lowering, node, left);
    case "BinOp":
      return lowerOperation(lowering, node, left, node.right);
  }
}

/** A pin may name what its line only reads. For a local variable, it then holds from there on. */
function pinnedRead(lowering: Lowering, node: ast.Name | ast.Attribute, value: number): number {
  const pinned = node.ctx === "Load" ? declared(lowering, node, value) : value;
  const place = pinned === value ? undefined : ownPlaceOf(lowering, node);
  if (place !== undefined) lowering.frame.state.put(place, pinned, 0);
  return pinned;
}

function lowerOperand(lowering: Lowering, node: ast.Expression): number {
  switch (node.kind) {
    case "Name":
      return pinnedRead(lowering, node, readName(lowering, node));
    case "Constant":
      return lowerConstant(lowering, node);
    case "Tuple":
    case "List":
    case "Set":
      return lowerSequence(lowering, node);
    case "Compare":
      return lowerComparison(lowering, node);
    case "BoolOp":
      return lowering.union(node, lowerAlternatives(lowering, node));
    case "UnaryOp":
      if (node.op !== "not") {
        const operand = lowering.usedExpression(
          node.operand,
          node.op === "~" ? use.INTEGER | use.OPERATED : use.OPERATED,
        );
        if (node.operand.kind === "Constant" && node.operand.type !== "bool") {
          if (node.op !== "+") negateConstant(lowering, operand);
          return operand;
        }
        return lowering.emit(Op.Unary, node, operand, lowering.text(UNARY_METHODS[node.op]));
      }
      lowering.usedExpression(node.operand, use.TRUTH_TESTED);
      return lowering.constant(node, BOOL);
    case "Dict":
      return lowerDict(lowering, node);
    case "Lambda":
      return lowerFunction(lowering, node);
    case "IfExp":
      return lowerChoice(lowering, node);
    case "ListComp":
    case "SetComp":
    case "DictComp":
    case "GeneratorExp":
      return lowerComprehension(lowering, node);
    case "NamedExpr": {
      const value = lowering.expression(node.value);
      bind(lowering, node.target, value);
      return value;
    }
    case "Yield":
    case "YieldFrom":
      return lowerYield(lowering, node);
    case "Repr":
    case "FormattedValue":
    case "Interpolation":
      lowering.usedExpression(node.value, use.SHOWN);
      if (node.kind !== "Repr") lowering.usedExpression(node.format_spec, 0);
      return lowering.constant(node, STR);
    case "JoinedStr":
    case "TemplateStr":
      for (const part of node.values) lowering.expression(part);
      return lowering.constant(node, node.kind === "JoinedStr" ? STR : UNKNOWN);
    case "Slice":
      lowerBounds(lowering, node);
      return lowering.constant(node, UNKNOWN);
    case "Await":
    case "Starred":
      lowering.usedExpression(node.value, use.ESCAPED);
      return lowering.constant(node, UNKNOWN);
    default:
      return lowering.constant(node, UNKNOWN);
  }
}

/** The slots of the values that an `and` or `or` can give. */
function lowerAlternatives(lowering: Lowering, node: ast.BoolOp): number[] {
  const { frame } = lowering;
  const cutShort = frame.state.fork();
  const slots = node.values.map((value, index) => {
    const slot = lowering.expression(value);
    if (index === node.values.length - 1) return slot;
    lowering.use(slot, use.TRUTH_TESTED);
    assume(lowering, value, node.op === "and");
    if (node.op === "and") return slot;
    // In `test and a or b`, only `a` can get past the `or`.
    const passed = value.kind === "BoolOp" && value.op === "and" ? value.values.at(-1)! : value;
    return lowering.emit(Op.Narrow, value, lowering.nodeSlots[passed.serial]!, ANY_KIND & ~NONE);
  });
  frame.state = meet(lowering, node, [cutShort, frame.state]);
  return slots;
}

function lowerChoice(lowering: Lowering, first: ast.IfExp): number {
  const { frame } = lowering;
  const chosen = lowering.emit(Op.Merge, first);
  const ways = [];
  const choose = (value: ast.Expression): void => {
    const slot = lowering.expression(value);
    if (!lowering.isDead(value) || lowering.isDead(first)) lowering.flow(slot, chosen);
  };
  let node: ast.Expression = first;
  for (; node.kind === "IfExp"; node = node.orelse) {
    lowering.nodeSlots[node.serial] = chosen;
    lowering.usedExpression(node.test, use.TRUTH_TESTED);
    const otherwise = frame.state.fork();
    assume(lowering, node.test, true);
    choose(node.body);
    ways.push(frame.state);
    frame.state = otherwise;
    assume(lowering, node.test, false);
  }
  choose(node);
  frame.state = meet(lowering, first, [...ways, frame.state]);
  return chosen;
}

function lowerYield(lowering: Lowering, node: ast.Yield | ast.YieldFrom): number {
  let value = node.value
    ? declared(lowering, node, lowering.expression(node.value), node.value)
    : lowering.constant(node, NONE);
  if (node.kind === "YieldFrom") {
    value = lowering.emit(Op.Element, node, lowering.use(value, use.ITERATED), NO_POSITION);
  }
  if (lowering.frame.yielded !== 0) lowering.flow(value, lowering.frame.yielded);
  return lowering.constant(node, UNKNOWN);
}
