import { type BinOp, type Call, type Context, defineFixer, type Expression, py } from "../../engine/api.js";
import { builtinCalled, isMethodCall, isString, takes } from "../questions/calls.js";
import { isConverted } from "../questions/strings.js";
import { BYTES_OF, TO_BYTES } from "./string-helpers.js";
import { convertParameter, guardDecoding, isExpectedToFail, keepBytes, writeConversion } from "./write-conversion.js";
import { fixBytesMethod, fixBytesMethodUse } from "./bytes-method.js";
import { countBytes } from "./lengths.js";
import { becauseBytes, becauseOfType } from "./reasons.js";

const BYTE_TAKERS =
  "md5 sha sha1 sha224 sha256 sha384 sha512 new update compress b64encode urlsafe_b64encode encodestring decodestring".split(
    " ",
  );

export const conversions = defineFixer({
  name: "encode-decode",
  summary: "Encode and decode where text meets bytes, and nowhere else",
  explanation:
    "The `str` values of the project that meet form a graph, which is cut into text and bytes where the fewest conversions " +
    "are needed. Text is encoded as UTF-8, or as Latin-1 where its characters stand for bytes, so that the same bytes come " +
    "out. An `.encode()` whose result is only used as text goes, and so does a `.decode()` of what is text already; " +
    "but not one that may check or change the codec. A `len` of what is then encoded counts the bytes. " +
    "A `__str__` that packs its object becomes `__bytes__`.",
  example: {
    before:
      "import hashlib, os, sys\n\nuser = sys.argv[1]\nhome = os.path.join('/home', user)\nkey = hashlib.md5(user).hexdigest()\n",
    after:
      "import hashlib, os, sys\n\nuser = sys.argv[1]\nhome = os.path.join('/home', user)\nkey = hashlib.md5(user.encode()).hexdigest()\n",
  },
  names: [...BYTE_TAKERS, "bytes", "str", "__str__", "map", "decode", "unicode"],
  visit: {
    Call(node, ctx) {
      const [data] = node.args;
      guardDecoding(ctx, node);
      // Python 2's `bytes` was `str`, and spelled a number out.
      if (data && builtinCalled(ctx, node) === "bytes" && ctx.typeOf(data).is("int", "float"))
        return ctx.replace(
          node,
          py`${ctx.builtin("str")}(${data}).encode()`,
          becauseOfType(ctx, data, "`bytes()` spelled out the number"),
        );
      if (
        data &&
        builtinCalled(ctx, node) === "bytes" &&
        takes(node, 1) &&
        ctx.typeOf(data).mayBe("unknown", "int", "float", "none", "instance")
      )
        return ctx.replace(node.func, py`${ctx.helper(BYTES_OF)}`, becauseOfType(ctx, data, "`bytes()` was `str()`"));
      if (data && builtinCalled(ctx, node) === "str" && ctx.flow.strings.makesBytes(node))
        return ctx.fix(becauseBytes(ctx, node), () => keepBytes(ctx, node, data, ctx.flow.strings.encodingOf(node)));
      if (data && builtinCalled(ctx, node) === "map" && ctx.isBuiltin(data, "str") && ctx.flow.strings.holdsBytes(node))
        return ctx.replace(data, py`${ctx.helper(BYTES_OF)}`, becauseBytes(ctx, node));
      if (data && builtinCalled(ctx, node) === "str" && ctx.isDiscarded(node) && isExpectedToFail(ctx, node))
        return ctx.replace(node, py`${node}.encode(${py.string("ascii")})`, {
          message: "str() failed unless it was ASCII",
          reason: `the result of \`str()\` at ${ctx.placeOf(node)} is thrown away, and its error is caught`,
        });
      if (!data || data.kind === "Starred" || !takesOnlyBytes(ctx, node)) return;
      if (!ctx.typeOf(data).is("unknown") || isConverted(ctx, data)) return;
      const message = `Only bytes will do here, and ${ctx.flow.explain(data)}`;
      ctx.replace(data, py`${ctx.helper(TO_BYTES)}(${data})`, {
        message,
        ...becauseOfType(ctx, data, "the call takes only bytes"),
      });
      // Another digest would go unnoticed.
      if (/^(hashlib|md5|sha)\./.test(ctx.qualifiedName(node.func) ?? ""))
        ctx.report(
          data,
          `text is hashed as UTF-8 now, and ${ctx.flow.explain(data)}. Check that these are the same bytes`,
        );
    },
    ClassDef: (node, ctx) => fixBytesMethod(ctx, node),
    Attribute: (node, ctx) => fixBytesMethodUse(ctx, node),
    BinOp(node, ctx) {
      if (node.op === "%") return spellUnknownFields(ctx, node);
      if (node.op !== "+" || !ctx.flow.strings.isBytes(node)) return;
      // What comes out of an unknown object may well be text.
      for (const operand of [node.left, node.right]) {
        const type = ctx.typeOf(operand);
        const isLookup =
          operand.kind === "Attribute" || (operand.kind === "Subscript" && operand.slice.kind === "Constant");
        if (isLookup && type.mayBe("unknown") && type.is("unknown", "none") && !isConverted(ctx, operand))
          ctx.replace(operand, py`${ctx.helper(TO_BYTES)}(${operand})`, becauseBytes(ctx, node));
      }
    },
    Compare({ left, ops, comparators: [right] }, ctx) {
      if (ops.length > 1 || !["==", "!=", "<>"].includes(ops[0]!)) return;
      const other = isMadeBytes(ctx, left) ? right! : isMadeBytes(ctx, right!) ? left : undefined;
      if (other && ctx.typeOf(other).is("unknown") && !isConverted(ctx, left))
        ctx.report(other, `bytes never equal text now, and ${ctx.flow.explain(other)}. If it is text, encode it`);
    },
    Module(_, ctx) {
      for (const conversion of ctx.flow.strings.parameterConversions) {
        const { node: at, to, reason } = conversion;
        ctx.fix({ at, message: `The function works with ${to}`, reason }, () => convertParameter(ctx, conversion));
      }
      for (const conversion of ctx.flow.strings.conversions) {
        const message = conversion.to === "bytes" ? "Bytes are needed here" : "Text is needed here";
        const { node: at, reason } = conversion;
        ctx.fix({ at, message, reason }, () => writeConversion(ctx, conversion));
        ctx.fix({ at, message: "Its length is that of its bytes", reason }, () => countBytes(ctx, conversion));
      }
    },
  },
});

/** A `%s` of bytes takes nothing else, where Python 2's spelled out anything. */
function spellUnknownFields(ctx: Context, node: BinOp): void {
  const { left, right } = node;
  if (!isString(left) || !ctx.flow.strings.makesBytes(node)) return;
  const letters = formatLetters(left.value);
  const fields = right.kind === "Tuple" ? right.elts : [right];
  if (letters.length !== fields.length) return;
  fields.forEach((field, index) => {
    if (letters[index] === "s" && ctx.typeOf(field).mayBe("unknown") && !isConverted(ctx, field))
      ctx.replace(
        field,
        py`${ctx.helper(BYTES_OF)}(${field})`,
        becauseOfType(ctx, field, "a format of bytes takes only bytes"),
      );
  });
}

function formatLetters(format: string): string[] {
  return [...format.matchAll(/%[-#0 +.\dhlL]*([a-zA-Z%])/g)]
    .map(([, letter]) => letter!)
    .filter((letter) => letter !== "%");
}

/** A literal is bytes only because of what it meets, so it says nothing against that. */
function isMadeBytes(ctx: Context, node: Expression): boolean {
  return node.kind !== "Constant" && ctx.flow.strings.isBytes(node) && ctx.typeOf(node).is("str");
}

function takesOnlyBytes(ctx: Context, call: Call): boolean {
  if (isMethodCall(call, "update"))
    return ctx.typeOf(call.func.value).classes.some(({ qualifiedName }) => qualifiedName === "hashlib.Hash");
  const name = ctx.qualifiedName(call.func) ?? "";
  return /^(hashlib\.(md5|sha)|md5\.|sha\.|hmac\.|base64\.(\w*encode(string)?|decodestring)$|zlib\.compress$)/.test(
    name,
  );
}
