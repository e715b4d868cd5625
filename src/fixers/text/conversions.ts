import { byteCodecOf, isLatin1, isUtf8OrAscii } from "../../analysis/flow/library/codecs.js";
import type { Crossing } from "../../analysis/flow/types.js";
import { type Call, type Context, defineFixer, type Expression, type Helper, type Node, py } from "../../engine/api.js";
import { builtinCalled, isMethodCall, isString } from "../questions/calls.js";
import { writeAsBytes } from "./literals.js";

export const conversions = defineFixer({
  name: "encode-decode",
  summary: "Encode and decode where text meets bytes, and nowhere else",
  explanation:
    "The `str` values of the project that meet form a graph, which is cut into text and bytes where the fewest conversions " +
    "are needed. Text is encoded as UTF-8, or as Latin-1 where its characters stand for bytes, so that the same bytes come " +
    "out. An `.encode()` whose result is only used as text goes, and so does a `.decode()` of what is text already.",
  example: {
    before:
      "import hashlib, os\n\nuser = os.getlogin()\nhome = os.path.join('/home', user)\nkey = hashlib.md5(user).hexdigest()\n",
    after:
      "import hashlib, os\n\nuser = os.getlogin()\nhome = os.path.join('/home', user)\nkey = hashlib.md5(user.encode()).hexdigest()\n",
  },
  visit: {
    Module(_, ctx) {
      for (const crossing of ctx.flow.text.crossings) {
        const message = crossing.to === "bytes" ? "Bytes are needed here" : "Text is needed here";
        ctx.fix({ at: crossing.node, confidence: "inferred", message }, () => cross(ctx, crossing));
      }
    },
  },
});

/** For a call that encodes or decodes: what it works on, and the codec's name. */
function codecCall(
  ctx: Context,
  call: Node | undefined,
  method: "encode" | "decode",
): { call: Call; source: Expression; codec: string | undefined } | undefined {
  if (call?.kind !== "Call") return undefined;
  const isUnicode = method === "decode" && builtinCalled(ctx, call) === "unicode" && call.args.length > 1;
  const source = isUnicode ? call.args[0]! : isMethodCall(call, method) ? call.func.value : undefined;
  const name = call.args[isUnicode ? 1 : 0];
  const codec = !name ? "ascii" : isString(name) ? name.value : undefined;
  return source && !byteCodecOf(codec ?? "") ? { call, source, codec } : undefined;
}

function cross(ctx: Context, { node, to, encoding, isString: mustBeString, isResult }: Crossing): void {
  const keepsText = (codec: string | undefined): boolean =>
    encoding === "latin-1"
      ? codec !== undefined && isLatin1(codec)
      : codec === undefined || isUtf8OrAscii(codec) || isLatin1(codec);
  const parent = ctx.parent(node)!;
  const decoding =
    to === "bytes" && !isResult
      ? codecCall(ctx, parent.kind === "Attribute" ? ctx.parent(parent) : parent, "decode")
      : undefined;
  if (decoding?.source === node && keepsText(decoding.codec))
    return ctx.replace(decoding.call, node, { message: "This is text already" });
  const encoding_ = to === "text" ? codecCall(ctx, node, "encode") : undefined;
  const isLossy = (encoding_?.call.args.length ?? 0) > 1;
  if (encoding_ && keepsText(encoding_.codec) && !isLossy) return dropEncoding(ctx, encoding_.call, encoding_.source);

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
  const converted = to === "bytes" ? py`${node}.encode(${name})` : py`${node}.decode(${name})`;
  if (type.is("str", "unicode") || (mustBeString && type.is("str", "unicode", "none")))
    return ctx.replace(node, converted);
  if (type.mayBe("str") || mustBeString)
    ctx.replace(node, py`${ctx.helper(to === "bytes" ? TO_BYTES : TO_TEXT)}(${node}, ${name})`);
}

const TO_BYTES: Helper = {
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

function dropEncoding(ctx: Context, call: Call, source: Expression): void {
  const statement = ctx.parent(call)!;
  const isIdle =
    statement.kind === "Assign" && statement.targets.length === 1 && ctx.isSameCode(statement.targets[0]!, source);
  const guard = ctx.parent(statement)!;
  const isOnlyPurpose =
    guard.kind === "If" &&
    !guard.isElif &&
    guard.body.length === 1 &&
    guard.orelse.length === 0 &&
    builtinCalled(ctx, guard.test) === "isinstance";
  if (isIdle) ctx.remove(isOnlyPurpose ? guard : statement, { message: "The text need not be encoded" });
  else ctx.replace(call, source, { message: "The text need not be encoded" });
}
