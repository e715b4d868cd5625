// The items of what is bytes at times, and at others text, a list or something unknown.
import {
  type Code,
  type Context,
  describeCodec,
  type Expression,
  type Node,
  py,
  type Subscript,
} from "../../engine/api.js";
import { builtinCalled, integerOf, isMethodCall, isString } from "../questions/calls.js";
import { becauseOfType } from "./reasons.js";
import { ITEM_AT, SPLIT_BYTES } from "./string-helpers.js";

/** The values whose items have been seen to. */
export function settled(): Set<Node> {
  return new Set();
}

export function ordOf(ctx: Context, node: Node): Node | undefined {
  const parent = ctx.parent(node);
  return builtinCalled(ctx, parent) === "ord" ? parent : undefined;
}

/** A loop over what may be bytes, and may be text or a list. It matters only where the item is taken for a string. */
export function loopOverMixed(ctx: Context, source: Expression, variable: Node | undefined, owner: Node): void {
  const isKnown = isAtTimesBytes(ctx, source);
  if (!isKnown && !isUnknownAmongBytes(ctx, source)) return;
  const uses = (variable && ctx.binding(variable)?.references.filter((use) => ctx.isWithin(use, owner))) ?? [];
  const isItemOfString = (use: Node): boolean => !mayBeContainer(ctx, source) || isTakenForCharacter(ctx, use);
  if (uses.some((use) => (isKnown ? isItemOfString(use) : isTakenForByte(ctx, use)))) splitIfBytes(ctx, source);
}

export function fixMixedIndex(ctx: Context, node: Subscript): void {
  const { value, slice } = node;
  const why = becauseOfType(ctx, value, "bytes may be indexed");
  const literal = integerOf(slice);
  const isSliceable = ctx.typeOf(value).is("str", "unicode", "none");
  if (isSliceable && literal !== undefined) ctx.replace(node, sliceOfOne(value, literal), why);
  else if (!mayBeContainer(ctx, value) || isTakenForCharacter(ctx, node) || isGivenToStruct(ctx, node))
    ctx.replace(node, py`${ctx.helper(ITEM_AT)}(${value}, ${slice})`, why);
}

/** Whether it is given to `ord`, compared with one character, or has its case changed. */
function isTakenForCharacter(ctx: Context, item: Node): boolean {
  const parent = ctx.parent(item)!;
  if (parent.kind === "Attribute" && /^(lower|upper|isdigit|isalpha|isalnum|isspace)$/.test(parent.attr)) return true;
  const others = parent.kind === "Compare" ? [parent.left, ...parent.comparators] : [];
  return isTakenForByte(ctx, item) || others.some((other) => isString(other) && other.value.length === 1);
}

function isGivenToStruct(ctx: Context, item: Node): boolean {
  const call = ctx.parent(item)!;
  return call.kind === "Call" && ctx.qualifiedName(call.func) === "struct.unpack";
}

function isTakenForByte(ctx: Context, item: Node): boolean {
  const call = ctx.parent(ctx.parent(item)!);
  const [codec] = isMethodCall(call, "encode") && call.func.value === item ? call.args : [];
  return ordOf(ctx, item) !== undefined || (isString(codec) && describeCodec(codec.value).byteCodec === "hex");
}

/** Whether bytes are known to get here, beside text, lists or other things that have items. */
export function isAtTimesBytes(ctx: Context, node: Expression): boolean {
  return ctx.flow.strings.mayBeBytes(node) && ctx.typeOf(node).mayBe("str");
}

function mayBeContainer(ctx: Context, node: Expression): boolean {
  return ctx.typeOf(node).mayBe("list", "tuple", "dict", "set", "iterator", "view", "file", "instance");
}

export function isUnknownAmongBytes(ctx: Context, node: Expression): boolean {
  return ctx.flow.strings.hasBytes && ctx.typeOf(node).mayBe("unknown");
}

export function splitIfBytes(ctx: Context, node: Expression): void {
  ctx.once(settled).add(node);
  ctx.replace(node, py`${ctx.helper(SPLIT_BYTES)}(${node})`, becauseOfType(ctx, node, "bytes may be looped over"));
}

export function sliceOfOne(value: Expression, index: number): Code {
  return py.code(`$0[${index || ""}:${index + 1 || ""}]`, value);
}
