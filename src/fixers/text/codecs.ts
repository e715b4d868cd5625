import {
  type ByteCodec,
  type Call,
  type Context,
  defineFixer,
  describeCodec,
  type Expression,
  type Helper,
  py,
} from "../../engine/api.js";
import { soleAssignment } from "../questions/blocks.js";
import { argumentOf, isMethodCall, isNone, isString, lastName, takes } from "../questions/calls.js";
import { inheritsFrom, isOwnAttribute } from "../questions/receivers.js";
import { TO_BYTES } from "./string-helpers.js";

/** What encodes and what decodes with each codec. `$1` is the module. */
export const CALLS: Readonly<Record<ByteCodec, readonly [module: string, encode: string, decode: string]>> = {
  hex: ["binascii", "$0.hex()", "$1.unhexlify($0)"],
  base64: ["base64", "$1.encodebytes($0)", "$1.b64decode($0)"],
  zlib: ["zlib", "$1.compress($0)", "$1.decompress($0)"],
  bz2: ["bz2", "$1.compress($0)", "$1.decompress($0)"],
  rot13: ["codecs", '$1.encode($0, "rot13")', '$1.decode($0, "rot13")'],
  string_escape: [
    "codecs",
    `$0.encode("unicode_escape").decode().replace("'", "\\\\'")`,
    '$1.decode($0, "unicode_escape")',
  ],
  uu: ["codecs", '$1.encode($0, "uu")', '$1.decode($0, "uu")'],
  quopri: ["codecs", '$1.encode($0, "quopri")', '$1.decode($0, "quopri")'],
};

export const TRANSLATE: Helper = {
  name: "translate_without",
  source: (name, spell) => `
def ${name}(text, table, deleted=""):
    if isinstance(text, ${spell.builtin("bytes")}):
        return text.translate(table, deleted or b"")
    return "".join(character for character in text if character not in deleted).translate(table or {})`,
};

export const codecs = defineFixer({
  name: "codecs",
  summary: "Replace the codecs from str to str, and keep translate working",
  explanation:
    "`hex`, `base64`, `zlib`, `rot13` and `string_escape` are no text encodings, so `encode` and `decode` refuse them. " +
    "`translate` takes its deletions in its table now, and `maketrans` is a method of `str` or `bytes`.",
  example: {
    before: 'import os\n\ntoken = os.urandom(8).encode("hex")\n',
    after: "import os\n\ntoken = os.urandom(8).hex()\n",
  },
  names: ["encode", "decode", "translate", "maketrans"],
  visit: {
    Call(node, ctx) {
      if (ctx.qualifiedName(node.func) === "string.maketrans") return fixTable(ctx, node);
      if (
        !isMethodCall(node) ||
        isOwnAttribute(ctx, node.func) ||
        !(
          ctx.typeOf(node.func.value).mayBe("str", "unicode", "unknown") ||
          inheritsFrom(ctx, node.func.value, "builtins.str", "builtins.unicode")
        )
      )
        return;
      if (node.func.attr === "translate") return fixTranslate(ctx, node, node.func.value);
      const [name] = node.args;
      const codec = isString(name) && takes(node, 1, 2) ? describeCodec(name.value).byteCodec : undefined;
      if (!codec) return reportIndirectCodec(ctx, node);
      const [module, encode, decode] = CALLS[codec];
      const template = node.func.attr === "encode" ? encode : decode;
      // What is not known may have become text, which has no `hex`.
      const isUnseen = node.func.attr === "encode" && codec === "hex" && ctx.typeOf(node.func.value).is("unknown");
      const data = isUnseen ? py`${ctx.helper(TO_BYTES)}(${node.func.value})` : node.func.value;
      ctx.replace(node, py.code(template, data, template.includes("$1") && ctx.importModule(module)));
    },
  },
});

/** A codec that is named by a keyword, or through a variable. */
function reportIndirectCodec(ctx: Context, call: Call): void {
  const given = argumentOf(call, 0, "encoding");
  const name = given && (soleAssignment(ctx, given)?.value ?? given);
  if (isString(name) && describeCodec(name.value).byteCodec)
    ctx.report(
      call,
      `${name.value} is no text encoding, so this raises now. Give the value and that name to codecs.${lastName(call.func)}`,
      { rank: "will-fail", cause: `codec ${ctx.placeOf(name)}` },
    );
}

function fixTable(ctx: Context, call: Call): void {
  if (ctx.flow.strings.isBytes(call)) return ctx.replace(call.func, py`${ctx.builtin("bytes")}.maketrans`);
  // This was the way to get a string of all characters, which serves as a table too.
  const isIdentity = takes(call, 2) && call.args.every((arg) => isString(arg) && arg.value === "");
  if (isIdentity && ctx.parent(call)!.kind !== "Call")
    ctx.replace(
      call,
      py`${py.string("")}.join(${ctx.builtin("map")}(${ctx.builtin("chr")}, ${ctx.builtin("range")}(256)))`,
    );
}

function fixTranslate(ctx: Context, call: Call, subject: Expression): void {
  const [table, deleted] = call.args;
  if (!takes(call, 2) || ctx.flow.strings.isBytes(subject)) return;
  const str = ctx.builtin("str");
  const isMadeHere = table!.kind === "Call" && ctx.qualifiedName(table!.func) === "string.maketrans";
  const pairs = isMadeHere ? table!.args : isNone(table) ? [py.string(""), py.string("")] : undefined;
  if (pairs) ctx.replace(call, py`${call.func}(${str}.maketrans(${pairs}, ${deleted}))`);
  else ctx.replace(call, py`${ctx.helper(TRANSLATE)}(${subject}, ${call.args})`);
}
