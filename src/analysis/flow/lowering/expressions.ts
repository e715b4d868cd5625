import type * as ast from "../../../cst/nodes.js";
import { parentOf } from "../../../cst/walk.js";
import { AttributeFlag, BinaryFlag, NO_POSITION, Op, OPERATORS } from "../model/facts.js";
import { ANY_KIND, BOOL, NONE, STR, UNKNOWN } from "../model/kinds.js";
import { DEEPEST_EXPRESSION } from "../model/limits.js";
import { isCodecName } from "../../language/codecs.js";
import * as use from "../model/uses.js";
import { assume } from "./conditions.js";
import { lowerFunction } from "./definitions.js";
import {
  keepFormat,
  keepText,
  lowerConstant,
  lowerDict,
  lowerFieldNames,
  lowerSequence,
  negateConstant,
  positionOf,
} from "./literals.js";
import { lowerComprehension } from "./loops.js";
import type { Lowering } from "./lowering.js";
import { bind, meet, narrowed, readName } from "./variables.js";

/** An expression that continues the one on its left. Chains of these can be very long. */
type Link = ast.BinOp | ast.Attribute | ast.Call | ast.Subscript;

const UNARY_METHODS = { "+": "__pos__", "-": "__neg__", "~": "__invert__" } as const;
/** Callees whose result depends on the text of a literal argument. */
const LITERAL_READERS = new Set(
  `pack unpack unpack_from Struct open file fdopen popen makefile getattr setattr __setattr__ unicode get pop setdefault encode decode array
  TemporaryFile NamedTemporaryFile add_argument add_option`.split(/\s+/),
);
const FILLING_METHODS = new Set("append extend insert add update setdefault".split(" "));
const REFLECTING_ATTRIBUTES = new Set("func_defaults __defaults__ func_code __code__".split(" "));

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
  if (lowering.depth > DEEPEST_EXPRESSION) return (nodeSlots[node.serial] = lowering.constant(node, UNKNOWN));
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

export function lowerUsed(lowering: Lowering, node: ast.Expression | null, uses: number): number {
  return node ? lowering.use(lowerExpression(lowering, node), uses) : 0;
}

function lowerLink(lowering: Lowering, node: Link, left: number): number {
  switch (node.kind) {
    case "Attribute":
      return lowerAttribute(lowering, node, left);
    case "Call":
      return lowerCall(lowering, node, left);
    case "Subscript":
      return lowerSubscript(lowering, node, left);
    case "BinOp":
      return lowerOperation(lowering, node, left, node.right);
  }
}

function lowerOperand(lowering: Lowering, node: ast.Expression): number {
  switch (node.kind) {
    case "Name":
      return readName(lowering, node);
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
        const operand = lowerUsed(lowering, node.operand, node.op === "~" ? use.INTEGER | use.OPERATED : use.OPERATED);
        if (node.operand.kind === "Constant" && node.operand.type !== "bool") {
          if (node.op !== "+") negateConstant(lowering, operand);
          return operand;
        }
        return lowering.emit(Op.Unary, node, operand, lowering.text(UNARY_METHODS[node.op]));
      }
      lowerUsed(lowering, node.operand, use.TRUTH_TESTED);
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
      const value = lowerExpression(lowering, node.value);
      bind(lowering, node.target, value);
      return value;
    }
    case "Yield":
    case "YieldFrom":
      return lowerYield(lowering, node);
    case "Repr":
    case "FormattedValue":
    case "Interpolation":
      lowerUsed(lowering, node.value, use.SHOWN);
      if (node.kind !== "Repr") lowerUsed(lowering, node.format_spec, 0);
      return lowering.constant(node, STR);
    case "JoinedStr":
    case "TemplateStr":
      for (const part of node.values) lowerExpression(lowering, part);
      return lowering.constant(node, node.kind === "JoinedStr" ? STR : UNKNOWN);
    case "Slice":
      lowerBounds(lowering, node);
      return lowering.constant(node, UNKNOWN);
    case "Await":
    case "Starred":
      lowerUsed(lowering, node.value, use.ESCAPED);
      return lowering.constant(node, UNKNOWN);
    default:
      return lowering.constant(node, UNKNOWN);
  }
}

export function lowerAttribute(lowering: Lowering, node: ast.Attribute, object: number): number {
  const { frame } = lowering;
  const { nodes, parents } = lowering.input.tree.index;
  const { attr, value } = node;
  const parent = nodes[parents[node.serial]!]!;
  const isCalled = parent.kind === "Call" && parent.func === node;
  let uses = attr === "next" || attr === "__next__" ? use.ADVANCED : use.OPERATED;
  if (isCalled ? FILLING_METHODS.has(attr) : REFLECTING_ATTRIBUTES.has(attr))
    uses |= isCalled ? use.MUTATED : use.ESCAPED;
  lowering.use(object, uses);
  const isEarly =
    !isCalled && (frame.parent === undefined || parent.kind === "ClassDef" || parent.kind === "Attribute");
  const first = isCalled ? parent.args[0] : undefined;
  const isCodecMethod = isCalled && (attr === "encode" || attr === "decode");
  const mayNameCodec = isCodecMethod && (!first || (first.kind === "Constant" && isCodecName(String(first.value))));
  const flags =
    (isCalled ? AttributeFlag.Called : 0) |
    (isEarly ? AttributeFlag.Early : 0) |
    (mayNameCodec ? AttributeFlag.MayNameCodec : 0);
  const slot = lowering.emit(Op.Attribute, node, object, lowering.text(attr), flags);
  return value.kind === "Name" ? narrowed(lowering, node, slot, frame.excludedFromPath(value.id, attr)) : slot;
}

function lowerCall(lowering: Lowering, node: ast.Call, callee: number): number {
  const { func } = node;
  const name = func.kind === "Name" ? func.id : func.kind === "Attribute" ? func.attr : "";
  // A variable may hold any of those, under whatever name.
  const isAlias = func.kind === "Name" && lowering.input.scopes.bindingOf(func)?.definitions[0]?.kind === "assignment";
  const readsLiterals = isAlias || LITERAL_READERS.has(name);
  const advances = name === "next" && node.args.length === (func.kind === "Name" ? 1 : 0);
  if (advances && lowering.frame.attempts.length === 0) lowering.frame.stops = true;
  const slots: number[] = [];
  for (const argument of node.args) {
    if (argument.kind === "Starred") {
      slots.push(lowering.emit(Op.Star, argument, lowerUsed(lowering, argument.value, use.ITERATED)));
    } else {
      slots.push(lowerExpression(lowering, argument));
      if (readsLiterals) keepText(lowering, argument);
    }
  }
  for (const keyword of node.keywords) {
    const value = lowerExpression(lowering, keyword.value);
    if (readsLiterals) keepText(lowering, keyword.value);
    const op = keyword.arg === null ? Op.DoubleStar : Op.Keyword;
    slots.push(lowering.emit(op, keyword, value, lowering.text(keyword.arg ?? "")));
  }
  if (name === "namedtuple" && node.args[1]) slots[1] = lowerFieldNames(lowering, node, node.args[1]);
  if (name === "super" && slots.length === 0 && lowering.frame.parent?.classSlot) {
    slots.push(lowering.frame.parent.classSlot);
  }
  return lowering.emit(Op.Call, node, callee, lowering.list(slots));
}

export function lowerBounds(lowering: Lowering, slice: ast.Slice): void {
  lowerUsed(lowering, slice.lower, use.INTEGER);
  lowerUsed(lowering, slice.upper, use.INTEGER);
  lowerUsed(lowering, slice.step, use.INTEGER);
}

export function lowerKey(lowering: Lowering, key: ast.Expression): number {
  const slot = lowerExpression(lowering, key);
  if (key.kind === "Constant") keepText(lowering, key);
  return slot;
}

export function lowerSubscript(lowering: Lowering, node: ast.Subscript, container: number): number {
  const { slice } = node;
  lowering.use(container, use.INDEXED);
  if (slice.kind !== "Slice") {
    const item = lowering.emit(Op.Index, node, container, lowerKey(lowering, slice), positionOf(slice));
    return lowering.use(item, node.ctx === "Load" ? use.CONVERTIBLE : 0);
  }
  lowerBounds(lowering, slice);
  const from = slice.step ? NO_POSITION : slice.lower ? positionOf(slice.lower) : 0;
  return lowering.emit(Op.Slice, node, container, from, slice.upper ? positionOf(slice.upper) : NO_POSITION - 1);
}

export function lowerOperation(
  lowering: Lowering,
  node: ast.BinOp | ast.AugAssign,
  left: number,
  rightNode: ast.Expression,
): number {
  const isFormat = node.op === "%" && node.kind === "BinOp" && node.left.kind === "Constant";
  const right = lowerUsed(lowering, rightNode, isFormat ? use.SHOWN : use.OPERATED);
  if (isFormat && node.left.kind === "Constant") keepFormat(lowering, node.left);
  let flags = OPERATORS.indexOf(node.op);
  if (node.kind === "AugAssign") flags |= BinaryFlag.InPlace;
  if (node.op === "/" && lowering.futures.has("division")) flags |= BinaryFlag.TrueDivision;
  if (node.op === "**" && rightNode.kind === "Constant") flags |= BinaryFlag.Natural;
  if (node.op === "**" && isNegative(lowering, rightNode)) flags |= BinaryFlag.Negative;
  lowering.use(left, node.kind === "AugAssign" ? use.OPERATED | use.MUTATED : use.OPERATED);
  return lowering.emit(Op.Binary, node, left, right, flags);
}

/** `-2`, or `-bits` where the code never asks how large `bits` is, as it would if that could be negative itself. */
function isNegative(lowering: Lowering, exponent: ast.Expression): boolean {
  if (exponent.kind !== "UnaryOp" || exponent.op !== "-") return false;
  const { tree, scopes } = lowering.input;
  const { operand } = exponent;
  const references = operand.kind === "Name" ? scopes.bindingOf(operand)?.references : undefined;
  return operand.kind === "Constant" || (references?.every((use) => parentOf(tree, use)!.kind !== "Compare") ?? false);
}

function lowerComparison(lowering: Lowering, node: ast.Compare): number {
  let left = lowerExpression(lowering, node.left);
  for (let index = 0; index < node.ops.length; index++) {
    const operator = node.ops[index]!;
    const right = lowerExpression(lowering, node.comparators[index]!);
    if (operator === "in" || operator === "not in") {
      lowering.emit(Op.Contains, node, lowering.use(right, use.MEASURED), lowering.use(left, use.OPERATED), index);
    } else if (operator !== "is" && operator !== "is not") {
      const isEquality = operator === "==" || operator === "!=" || operator === "<>";
      const uses = isEquality ? use.OPERATED : use.OPERATED | use.ORDERED;
      lowering.emit(Op.Compare, node, lowering.use(left, uses), lowering.use(right, uses), index);
    }
    left = right;
  }
  return lowering.constant(node, BOOL);
}

/** The slots of the values that an `and` or `or` can give. */
function lowerAlternatives(lowering: Lowering, node: ast.BoolOp): number[] {
  const { frame } = lowering;
  const cutShort = frame.state.fork();
  const slots = node.values.map((value, index) => {
    const slot = lowerExpression(lowering, value);
    if (index === node.values.length - 1) return slot;
    lowering.use(slot, use.TRUTH_TESTED);
    assume(lowering, value, node.op === "and");
    if (node.op === "and") return slot;
    // In `test and a or b`, only `a` can get past the `or`.
    const passed = value.kind === "BoolOp" && value.op === "and" ? value.values.at(-1)! : value;
    return lowering.emit(Op.Narrow, value, lowering.nodeSlots[passed.serial]!, 0, ANY_KIND & ~NONE);
  });
  frame.state = meet(lowering, node, [cutShort, frame.state]);
  return slots;
}

function lowerChoice(lowering: Lowering, first: ast.IfExp): number {
  const { frame } = lowering;
  const chosen = lowering.emit(Op.Merge, first);
  const ways = [];
  const choose = (value: ast.Expression): void => {
    const slot = lowerExpression(lowering, value);
    if (!lowering.isDead(value) || lowering.isDead(first)) lowering.flow(slot, chosen);
  };
  let node: ast.Expression = first;
  for (; node.kind === "IfExp"; node = node.orelse) {
    lowering.nodeSlots[node.serial] = chosen;
    lowerUsed(lowering, node.test, use.TRUTH_TESTED);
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
  let value = node.value ? lowerExpression(lowering, node.value) : lowering.constant(node, NONE);
  if (node.kind === "YieldFrom") {
    value = lowering.emit(Op.Element, node, lowering.use(value, use.ITERATED), 0, NO_POSITION);
  }
  if (lowering.frame.yielded !== 0) lowering.flow(value, lowering.frame.yielded);
  return lowering.constant(node, UNKNOWN);
}
