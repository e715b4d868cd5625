// What is written at one place where text meets bytes.
import { byteCodecOf, isAscii, isLatin1, isUtf8OrAscii } from "../../analysis/flow/library/codecs.js";
import type { Crossing, Encoding } from "../../analysis/flow/types.js";
import { type Call, type Context, type Expression, type Helper, type Node, py } from "../../engine/api.js";
import { argumentOf, builtinCalled, isMethodCall, isRepeatable, isString } from "../questions/calls.js";
import { writeAsBytes } from "./literals.js";

/** For a call that encodes or decodes: what it works on, and the codec's name. */
function codecCall(
  ctx: Context,
  call: Node | undefined,
  method: "encode" | "decode",
): { call: Call; source: Expression; codec: string | undefined } | undefined {
  if (call?.kind !== "Call") return undefined;
  const isUnicode =
    method === "decode" && builtinCalled(ctx, call) === "unicode" && call.args.length + call.keywords.length > 1;
  const source = isUnicode ? call.args[0]! : isMethodCall(call, method) ? call.func.value : undefined;
  const name = argumentOf(call, isUnicode ? 1 : 0, "encoding");
  const codec = !name ? "ascii" : isString(name) ? name.value : undefined;
  return source && !byteCodecOf(codec ?? "") ? { call, source, codec } : undefined;
}

export function cross(ctx: Context, { node, to, encoding, isString: mustBeString, isResult }: Crossing): void {
  const keepsText = (codec: string | undefined): boolean =>
    encoding === "latin-1"
      ? codec !== undefined && (isLatin1(codec) || isAscii(codec))
      : codec === undefined || isUtf8OrAscii(codec) || isLatin1(codec);
  const parent = ctx.parent(node)!;
  const decoding =
    to === "bytes" && !isResult
      ? codecCall(ctx, parent.kind === "Attribute" ? ctx.parent(parent) : parent, "decode")
      : undefined;
  const isCheck = (codec: string | undefined): boolean => isAscii(codec ?? "ascii") && isExpectedToFail(ctx, node);
  if (decoding?.source === node && keepsText(decoding.codec) && !isCheck(decoding.codec))
    return dropDecoding(ctx, decoding.call, node);
  const encoding_ = to === "text" ? codecCall(ctx, node, "encode") : undefined;
  const isLossy = (encoding_?.call.args.length ?? 0) > 1;
  if (encoding_ && keepsText(encoding_.codec) && !isLossy && !isCheck(encoding_.codec))
    return dropCall(ctx, encoding_.call, encoding_.source, "The text need not be encoded");

  const shown = to === "bytes" && node.kind === "Call" && builtinCalled(ctx, node) === "str" ? node.args[0] : undefined;
  if (shown && passesThrough(ctx, shown)) return keepBytes(ctx, node, shown, encoding);
  if (to === "text" && builtinCalled(ctx, parent) === "str" && passesThrough(ctx, node)) {
    if (ctx.flow.text.crossings.some((other) => other.node === parent && other.to === "bytes")) return;
  }

  const [ownCodec] = encoding_?.call.args ?? [];
  if (ownCodec && isRepeatable(ownCodec) && encoding === "utf-8")
    return ctx.replace(node, py`${node}.decode(${py.code(ctx.text(ownCodec))})`);

  const type = ctx.typeOf(node);
  if (
    isString(node) &&
    to === "bytes" &&
    node.type === "str" &&
    !ctx.flow.text.makesBytes(node) &&
    writeAsBytes(ctx, node, encoding)
  )
    return;
  const name = encoding === "utf-8" || encoding === "ascii" ? undefined : py.string(encoding);
  // A group that took no part in the match is None.
  const isSure = (type.is("str", "unicode") && !isMethodCall(node, "group")) || (to === "text" && type.is("bytearray"));
  const isTextAtTimes = to === "text" && type.mayBe("unicode");
  const isPlain = !isTextAtTimes && (isSure || (mustBeString && type.is("str", "unicode", "none")));
  if (!isPlain && !type.mayBe("str") && !mustBeString) return;
  const isTarget = "ctx" in node && node.ctx === "Store";
  const value = isTarget ? py.code(ctx.text(node)) : node;
  const converted = isPlain
    ? py`${value}.${to === "bytes" ? "encode" : "decode"}(${name})`
    : py`${ctx.helper(to === "bytes" ? TO_BYTES : TO_TEXT)}(${value}, ${name})`;
  if (!isTarget) return ctx.replace(node, converted);
  const statement = ctx.statementOf(node);
  if (statement.kind === "For") ctx.insertBefore(statement.body[0]!, py`${value} = ${converted}`);
  else ctx.insertAfter(statement, py`${value} = ${converted}`);
}

/** Whether the code learns from a failed conversion that a string is not ASCII. */
export function isExpectedToFail(ctx: Context, node: Node): boolean {
  const attempt = ctx.enclosing(node, "Try");
  const catches = attempt?.handlers.some(({ type }) => type && /\bUnicode\w*Error\b/.test(ctx.text(type)));
  return Boolean(catches) && node.start < attempt!.body.at(-1)!.end;
}

/** Whether `str` of the value may have been the value itself, and that is bytes now. */
function passesThrough(ctx: Context, value: Expression): boolean {
  return (
    ctx.typeOf(value).mayBe("unknown", "bytearray") || (ctx.typeOf(value).mayBe("str") && ctx.flow.text.isBytes(value))
  );
}

function keepBytes(ctx: Context, call: Expression, value: Expression, encoding: Encoding): void {
  if (ctx.typeOf(value).is("bytearray")) return ctx.replace(call, py`${ctx.builtin("bytes")}(${value})`);
  if (ctx.typeOf(value).is("str")) return ctx.replace(call, value, { message: "This is bytes already" });
  ctx.replace(call, py`${ctx.helper(BYTES_OF)}(${value}, ${encoding === "latin-1" && py.string(encoding)})`);
}

const BYTES_OF: Helper = {
  name: "bytes_of",
  source: (name, spell) => `
def ${name}(value, encoding="utf-8"):
    return value if isinstance(value, ${spell.builtin("bytes")}) else ${spell.builtin("str")}(value).encode(encoding)`,
};

export const TO_BYTES: Helper = {
  name: "to_bytes",
  source: (name, spell) => `
def ${name}(value, encoding="utf-8"):
    return value.encode(encoding) if isinstance(value, ${spell.builtin("str")}) else value`,
};

const TO_TEXT: Helper = {
  name: "to_text",
  source: (name, spell) => `
def ${name}(value, encoding="utf-8"):
    return value.decode(encoding) if isinstance(value, ${spell.builtin("bytes")}) else value`,
};

function dropDecoding(ctx: Context, call: Call, source: Expression): void {
  if (!ctx.typeOf(source).mayBe("unknown")) return dropCall(ctx, call, source, "This is text already");
  const [codec] = call.args.filter((arg) => arg !== source);
  ctx.replace(call, py`${ctx.helper(TO_TEXT)}(${source}, ${codec})`, { message: "This may be text already" });
}

/** Leaves `source` for the call, or nothing where the statement, and any test around it, then has no purpose. */
function dropCall(ctx: Context, call: Call, source: Expression, message: string): void {
  const statement = ctx.parent(call)!;
  const isIdle =
    statement.kind === "Assign" && statement.targets.length === 1 && ctx.isSameCode(statement.targets[0]!, source);
  const guard = ctx.parent(statement)!;
  const isOnlyPurpose =
    guard.kind === "If" &&
    !guard.isElif &&
    guard.body.length === 1 &&
    guard.orelse.length === 0 &&
    /^(isinstance|type)$/.test(builtinCalled(ctx, guard.test.kind === "Compare" ? guard.test.left : guard.test) ?? "");
  if (isIdle) ctx.remove(isOnlyPurpose ? guard : statement, { message });
  else ctx.replace(call, source, { message });
}
