// What is written at one place where text meets bytes.
import {
  type Arg,
  type Call,
  type Code,
  type Context,
  describeCodec,
  type Encoding,
  type Expression,
  type Helper,
  type Node,
  py,
  type StringConversion,
} from "../../engine/api.js";
import {
  again,
  argumentOf,
  builtinCalled,
  caughtBy,
  dottedName,
  isMethodCall,
  isRepeatable,
  isString,
} from "../questions/calls.js";
import { isUtf8OrAscii } from "../questions/codecs.js";
import { soleAssignment } from "../questions/blocks.js";
import { inheritsFrom } from "../questions/receivers.js";
import { isConverted } from "../questions/strings.js";
import { writeAsBytes } from "./literals.js";
import { becauseOfType } from "./reasons.js";
import { BYTES_OF, DECODED, TO_BYTES, TO_RAW_BYTES, TO_RAW_TEXT, TO_TEXT } from "./string-helpers.js";

/** A call that encodes or decodes. */
interface CodecCall {
  readonly call: Call;
  readonly source: Expression;
  /** Undefined if it is not a literal. */
  readonly codec: string | undefined;
  /** False where it relies on Python 2's default. */
  readonly isNamed: boolean;
}

function codecCall(ctx: Context, call: Node | undefined, method: "encode" | "decode"): CodecCall | undefined {
  if (call?.kind !== "Call") return undefined;
  const isUnicode =
    method === "decode" && builtinCalled(ctx, call) === "unicode" && call.args.length + call.keywords.length > 1;
  const source = isUnicode ? call.args[0]! : isMethodCall(call, method) ? call.func.value : undefined;
  if (isMethodCall(call) && ctx.typeOf(call.func.value).classes.some((info) => info.find(method))) return undefined;
  const name = argumentOf(call, isUnicode ? 1 : 0, "encoding");
  const literal = name && (soleAssignment(ctx, name)?.value ?? name);
  const codec = !name ? "ascii" : isString(literal) ? literal.value : undefined;
  return source && !describeCodec(codec ?? "").byteCodec
    ? { call, source, codec, isNamed: name !== undefined }
    : undefined;
}

export function writeConversion(ctx: Context, conversion: StringConversion): void {
  const { node, to, encoding, isString: mustBeString, isResult } = conversion;
  const parent = ctx.parent(node)!;
  const decoding =
    to === "bytes" && !isResult
      ? codecCall(ctx, parent.kind === "Attribute" ? ctx.parent(parent) : parent, "decode")
      : undefined;
  if (decoding?.source === node && isIdleDecoding(ctx, decoding, conversion)) {
    const validates = !isSurelyAscii(node) && (ctx.isDiscarded(decoding.call) || isExpectedToFail(ctx, decoding.call));
    if (validates && isUtf8OrAscii(decoding.codec ?? ""))
      ctx.report(
        decoding.call,
        "this is text already, so bad data no longer fails here. Check it where it comes in, as bytes",
        { rank: "may-fail" },
      );
    if (!ctx.isDiscarded(decoding.call)) return dropDecoding(ctx, decoding.call, node);
  }
  const encoder = to === "text" ? codecCall(ctx, node, "encode") : undefined;
  if (encoder && isIdleEncoding(ctx, encoder, encoding))
    return dropCall(ctx, encoder.call, encoder.source, "The text need not be encoded");

  const shown = to === "bytes" && node.kind === "Call" && builtinCalled(ctx, node) === "str" ? node.args[0] : undefined;
  if (shown && passesThrough(ctx, shown)) return keepBytes(ctx, node, shown, encoding);
  if (to === "text" && builtinCalled(ctx, parent) === "str" && passesThrough(ctx, node)) {
    if (ctx.flow.strings.conversions.some((other) => other.node === parent && other.to === "bytes")) return;
  }

  const ownCodec = encoder && argumentOf(encoder.call, 0, "encoding");
  if (ownCodec && encoding === "utf-8" && !isUtf8OrAscii(encoder.codec ?? "")) {
    const isPrinted = parent.kind === "Print" || parent.kind === "Return";
    if (!isPrinted || !isRepeatable(ownCodec))
      ctx.report(
        node,
        "these bytes are used as text, which will go out as UTF-8. If this codec matters, give it to the file that they go to",
        // One decision mends all the uses of one codec in a file.
        { rank: "may-fail", cause: `codec ${encoder.codec ?? dottedName(ownCodec) ?? node.start} ${ctx.path}` },
      );
    if (isRepeatable(ownCodec)) return ctx.replace(node, py`${node}.decode(${again(ctx, ownCodec)})`);
  }

  const type = ctx.typeOf(node);
  if (
    isString(node) &&
    to === "bytes" &&
    node.type === "str" &&
    !ctx.flow.strings.makesBytes(node) &&
    writeAsBytes(ctx, node, encoding)
  )
    return;
  // A group that took no part in the match is None.
  const isSure = (type.is("str", "unicode") && !isMethodCall(node, "group")) || (to === "text" && type.is("bytearray"));
  const isTextAtTimes = to === "text" && type.mayBe("unicode");
  const isPlain =
    !isTextAtTimes && !conversion.isMixed && (isSure || (mustBeString && type.is("str", "unicode", "none")));
  if (!isPlain && !type.mayBe("str") && !mustBeString) return;
  const isTarget = "ctx" in node && node.ctx === "Store";
  const value = isTarget ? again(ctx, node) : node;
  const converted = isPlain
    ? py`${value}.${to === "bytes" ? "encode" : "decode"}(${codecOf(conversion)})`
    : py`${ctx.helper(helperOf(conversion))}(${value}, ${conversion.isLossless ? undefined : codecOf(conversion)})`;
  if (!isTarget) return ctx.replace(node, converted);
  const statement = ctx.statementOf(node);
  if (statement.kind === "For") ctx.insertBefore(statement.body[0]!, py`${value} = ${converted}`);
  else ctx.insertAfter(statement, py`${value} = ${converted}`);
}

/** The arguments of an `encode` or `decode`. */
function codecOf({ encoding, isLossless }: StringConversion<Node>): Code | undefined {
  if (isLossless) return py`errors=${py.string("surrogateescape")}`;
  return encoding === "latin-1" ? py.string(encoding) : undefined;
}

function helperOf({ to, isLossless }: StringConversion<Node>): Helper {
  if (isLossless) return to === "bytes" ? TO_RAW_BYTES : TO_RAW_TEXT;
  return to === "bytes" ? TO_BYTES : TO_TEXT;
}

/** The first statement of a function, after its docstring, converts what any caller gives. */
export function convertParameter(ctx: Context, conversion: StringConversion<Arg>): void {
  const { body } = ctx.enclosing(conversion.node, "FunctionDef")!;
  const name = py.code(conversion.node.arg);
  const statement = py`${name} = ${ctx.helper(helperOf(conversion))}(${name}, ${conversion.isLossless ? undefined : codecOf(conversion)})`;
  const [first] = body;
  if (first!.kind === "Expr" && isString(first!.value)) ctx.insertAfter(first!, statement);
  else ctx.insertBefore(first!, statement);
}

/** Whether the text that comes of the `decode` is the text that goes in, whatever that is. */
function isIdleDecoding(
  ctx: Context,
  { call, source, codec, isNamed }: CodecCall,
  { encoding, isEncoded }: StringConversion,
): boolean {
  if (codec !== undefined && describeCodec(codec).encoding === "ascii")
    return isSurelyAscii(source) || (!isNamed && !isExpectedToFail(ctx, call) && !ctx.isDiscarded(call));
  if (encoding === "latin-1") return codec !== undefined && describeCodec(codec).encoding === "latin-1";
  if (codec !== undefined && isUtf8OrAscii(codec)) return true;
  // With no data from outside, it only turned the program's own words into `unicode`.
  return (
    (codec === undefined || describeCodec(codec).encoding === "latin-1") &&
    (!isEncoded || !ctx.typeOf(source).is("str"))
  );
}

/** Whether the bytes that come of the `encode` are those that its text stands for anyway. */
function isIdleEncoding(ctx: Context, { call, source, codec, isNamed }: CodecCall, encoding: Encoding): boolean {
  // UTF-8 has bytes for every character, so what is to be done on an error does not matter.
  const mayMendErrors = call.args.length + call.keywords.length > 1 && describeCodec(codec ?? "").encoding !== "utf-8";
  if (codec === undefined || mayMendErrors) return false;
  if (describeCodec(codec).encoding === "ascii")
    return isSurelyAscii(source) || (!isNamed && !isExpectedToFail(ctx, call));
  return encoding === "latin-1" ? describeCodec(codec).encoding === "latin-1" : isUtf8OrAscii(codec);
}

function isSurelyAscii(node: Expression): boolean {
  if (node.kind === "BinOp") return node.op === "+" && isSurelyAscii(node.left) && isSurelyAscii(node.right);
  return isString(node) && /^[\0-\x7f]*$/.test(node.value);
}

const CODEC_ERRORS = /^builtins\.(Unicode\w*|Value)Error$/;

/** Whether the code learns from a failed conversion that a string is not ASCII. */
export function isExpectedToFail(ctx: Context, node: Node): boolean {
  const attempt = ctx.enclosing(node, "Try");
  const catches = attempt?.handlers.some((handler) => caughtBy(ctx, handler).some((name) => CODEC_ERRORS.test(name)));
  return Boolean(catches) && node.start < attempt!.body.at(-1)!.end;
}

/** Whether `str` of the value may have been the value itself, and that is bytes now. */
function passesThrough(ctx: Context, value: Expression): boolean {
  return (
    ctx.typeOf(value).mayBe("unknown", "bytearray") ||
    (ctx.typeOf(value).mayBe("str") && ctx.flow.strings.isBytes(value))
  );
}

export function keepBytes(ctx: Context, call: Expression, value: Expression, encoding: Encoding): void {
  if (ctx.typeOf(value).is("bytearray") || packsItself(ctx, value))
    return ctx.replace(call, py`${ctx.builtin("bytes")}(${value})`);
  if (ctx.typeOf(value).is("str")) return ctx.replace(call, value, { message: "This is bytes already" });
  ctx.replace(call, py`${ctx.helper(BYTES_OF)}(${value}, ${encoding === "latin-1" && py.string(encoding)})`);
}

/** Whether the value is sure to have a `__bytes__`. */
function packsItself(ctx: Context, value: Expression): boolean {
  const type = ctx.typeOf(value);
  return type.is("instance") && type.classes.length > 0 && type.classes.every((info) => info.packsItself);
}

function dropDecoding(ctx: Context, call: Call, source: Expression): void {
  // Of a subclass of `unicode` it gave a plain one, whose methods are not overridden.
  if (inheritsFrom(ctx, source, "builtins.unicode")) {
    const isSpelledOut = ctx.typeOf(source).classes.some((info) => info.find("__str__") ?? info.find("__unicode__"));
    const str = ctx.builtin("str");
    return ctx.replace(call, isSpelledOut ? py`${str}.__str__(${source})` : py`${str}(${source})`, {
      message: "This is text already",
    });
  }
  if (!ctx.typeOf(source).mayBe("unknown") && !ctx.flow.strings.mayBeBytes(source))
    return dropCall(ctx, call, source, "This is text already");
  const [codec] = call.args.filter((arg) => arg !== source);
  ctx.replace(call, py`${ctx.helper(TO_TEXT)}(${source}, ${codec})`, { message: "This may be text already" });
}

/** What comes from somewhere unseen is likely to be text by now, which has no `decode`. */
export function guardDecoding(ctx: Context, call: Call): void {
  const decoding = codecCall(ctx, call, "decode");
  if (!decoding || !ctx.flow.strings.mayBeUnseenText(decoding.source) || !namesCodec(ctx, decoding)) return;
  const { source } = decoding;
  if (isConverted(ctx, source)) return;
  // Among bytes, what a function is given or cuts out is bytes too.
  if (ctx.flow.strings.hasBytes && source.kind !== "Attribute" && source.kind !== "Call") return;
  const rest = [...call.args.filter((arg) => arg !== source), ...call.keywords];
  const details = { message: "This may be text already", ...becauseOfType(ctx, source, "text has no `decode`") };
  if (rest.length < 2 && call.keywords.length === 0)
    return ctx.replace(call, py`${ctx.helper(TO_TEXT)}(${source}, ${rest})`, details);
  ctx.replace(call, py`${ctx.helper(DECODED)}(${source}, ${rest})`, details);
}

/** On an unknown object, a `decode` may be anyone's: that of a JSON decoder, or of a token library. */
function namesCodec(ctx: Context, { call, codec, isNamed }: CodecCall): boolean {
  if (!isMethodCall(call)) return true;
  return isNamed && codec !== undefined && describeCodec(codec).isKnown && !ctx.qualifiedName(call.func.value);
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
