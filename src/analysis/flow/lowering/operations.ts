// Attributes, calls, subscripts and operators.
import type * as ast from "../../../cst/nodes.js";
import { isCodecName } from "../../language/codecs.js";
import { AttributeFlag, BinaryFlag, NO_POSITION, Op, OPERATORS, TO_THE_END } from "../model/facts.js";
import { BOOL } from "../model/kinds.js";
import * as use from "../model/uses.js";
import { argumentOf } from "./conditions.js";
import { isNatural, isNegative } from "./exponents.js";
import { keepLibraryLiterals } from "./library-literals.js";
import { globalsLookedUp } from "./global-lookups.js";
import { keepFormat, keepText, lowerFieldNames, positionOf } from "./literals.js";
import type { Lowering } from "./lowering.js";
import { narrowed } from "./variables.js";

/** Callees whose result depends on the text of a literal argument. */
const LITERAL_READERS = new Set(
  `pack unpack unpack_from Struct open file fdopen popen makefile getattr setattr __setattr__ unicode get pop setdefault encode decode array
  TemporaryFile NamedTemporaryFile add_argument add_option`.split(/\s+/),
);
const FILLING_METHODS = new Set("append extend insert add update setdefault".split(" "));
const REFLECTING_ATTRIBUTES = new Set("func_defaults __defaults__ func_code __code__".split(" "));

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
    (mayNameCodec ? AttributeFlag.MayNameCodec : 0) |
    (isCodecMethod && frame.attempts.length > 0 ? AttributeFlag.Attempted : 0);
  const slot = lowering.emit(Op.Attribute, node, object, lowering.attributeName(attr), flags);
  if (!isCalled && node.ctx === "Load") lowering.use(slot, use.CONVERTIBLE);
  return value.kind === "Name" ? narrowed(lowering, node, slot, frame.excludedFromPath(value.id, attr)) : slot;
}

export function lowerCall(lowering: Lowering, node: ast.Call, callee: number): number {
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
      slots.push(lowering.emit(Op.Star, argument, lowering.usedExpression(argument.value, use.ITERATED)));
    } else {
      slots.push(lowering.expression(argument));
      if (readsLiterals) keepText(lowering, argument);
    }
  }
  for (const keyword of node.keywords) {
    const value = lowering.expression(keyword.value);
    if (readsLiterals) keepText(lowering, keyword.value);
    if (keyword.arg === null) slots.push(lowering.emit(Op.DoubleStar, keyword, value));
    else slots.push(lowering.emit(Op.Keyword, keyword, value, lowering.text(keyword.arg)));
  }
  keepLibraryLiterals(lowering, node, name);
  if (name === "namedtuple" && node.args[1]) slots[1] = lowerFieldNames(lowering, node, node.args[1]);
  if (name === "super" && slots.length === 0 && lowering.frame.parent?.classSlot) {
    slots.push(lowering.frame.parent.classSlot);
  }
  return lowering.emit(Op.Call, node, callee, lowering.list(slots));
}

export function lowerBounds(lowering: Lowering, slice: ast.Slice): void {
  lowering.usedExpression(slice.lower, use.INTEGER);
  lowering.usedExpression(slice.upper, use.INTEGER);
  lowering.usedExpression(slice.step, use.INTEGER);
}

export function lowerKey(lowering: Lowering, key: ast.Expression): number {
  const slot = lowering.expression(key);
  if (key.kind === "Constant") keepText(lowering, key);
  return slot;
}

export function lowerSubscript(lowering: Lowering, node: ast.Subscript, container: number): number {
  const { slice } = node;
  lowering.use(container, use.INDEXED);
  if (slice.kind !== "Slice") {
    const item = lowering.emit(Op.Index, node, container, lowerKey(lowering, slice), positionOf(slice));
    for (const global of globalsLookedUp(lowering, node)) lowering.flow(global, item);
    return lowering.use(item, node.ctx === "Load" ? use.CONVERTIBLE : 0);
  }
  lowerBounds(lowering, slice);
  const from = slice.step ? NO_POSITION : slice.lower ? positionOf(slice.lower) : 0;
  return lowering.emit(Op.Slice, node, container, from, slice.upper ? positionOf(slice.upper) : TO_THE_END);
}

export function lowerOperation(
  lowering: Lowering,
  node: ast.BinOp | ast.AugAssign,
  left: number,
  rightNode: ast.Expression,
): number {
  const isFormat = node.op === "%" && node.kind === "BinOp" && node.left.kind === "Constant";
  const right = lowering.usedExpression(rightNode, isFormat ? use.SHOWN : use.OPERATED);
  if (isFormat && node.left.kind === "Constant") keepFormat(lowering, node.left);
  let flags = OPERATORS.indexOf(node.op);
  if (node.kind === "AugAssign") flags |= BinaryFlag.InPlace;
  if (node.op === "/" && lowering.futures.has("division")) flags |= BinaryFlag.TrueDivision;
  if (node.op === "**" && isNatural(lowering, rightNode)) flags |= BinaryFlag.Natural;
  if (node.op === "**" && isNegative(lowering, rightNode)) flags |= BinaryFlag.Negative;
  lowering.use(left, node.kind === "AugAssign" ? use.OPERATED | use.MUTATED : use.OPERATED);
  return lowering.emit(Op.Binary, node, left, right, flags);
}

export function lowerComparison(lowering: Lowering, node: ast.Compare): number {
  let left = lowering.expression(node.left);
  for (let index = 0; index < node.ops.length; index++) {
    const operator = node.ops[index]!;
    const right = lowering.expression(node.comparators[index]!);
    if (operator === "in" || operator === "not in") {
      lowering.emit(Op.Contains, node, lowering.use(right, use.MEASURED), lowering.use(left, use.OPERATED), index);
    } else if (operator !== "is" && operator !== "is not") {
      const isEquality = operator === "==" || operator === "!=" || operator === "<>";
      const uses = isEquality ? use.OPERATED : use.OPERATED | use.ORDERED;
      lowering.emit(Op.Compare, node, lowering.use(left, uses), lowering.use(right, uses), index);
    }
    left = right;
  }
  // Two strings that are asked to have one type must still have it. Neither can be converted within its `type()`.
  const [one, other] = [node.left, node.comparators[0]!].map((side) => argumentOf(lowering, side, "type"));
  if (one && other && other.kind !== "Constant" && one.kind !== "Constant")
    lowering.emit(Op.Compare, node, lowering.nodeSlots[one.serial], lowering.nodeSlots[other.serial], node.ops.length);
  return lowering.constant(node, BOOL);
}
