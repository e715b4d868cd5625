import { decodeString, stringParts } from "../../cst/strings.js";
import { findCodingLine } from "../../source/coding-line.js";
import {
  type Constant,
  type Context,
  defineFixer,
  type Encoding,
  type Node,
  py,
  spellsText,
} from "../../engine/api.js";
import { again, builtinCalled, callOf } from "../questions/calls.js";
import { isConverted } from "../questions/strings.js";
import { becauseBytes, becauseText } from "./reasons.js";
import { fixRegisteredType, fixTypeTest, TYPE_TESTERS } from "./type-tests.js";

export const textLiterals = defineFixer({
  name: "bytes-literals",
  summary: "Mark with b the literals that hold bytes",
  explanation:
    "A literal is bytes if what it is joined to, compared with or passed to must be. Characters beyond ASCII are written as " +
    "the bytes that they were. A test for `str` or `basestring` lets in the bytes that it did, and asks for nothing else where `unicode` had a way of its own; and a subclass of `str` that holds bytes derives from `bytes`.",
  example: {
    before: 'import struct\n\nrecord = "HDR" + struct.pack(">H", 7)\n',
    after: 'import struct\n\nrecord = b"HDR" + struct.pack(">H", 7)\n',
  },
  names: ["str", "StringType", ...TYPE_TESTERS],
  visit: {
    Constant(node, ctx) {
      if (node.type === "bytes" && holds(node, /[^\0-\x7f]/)) {
        const reason = `the literal at ${ctx.placeOf(node)} is taken to hold the bytes of the file's own coding`;
        ctx.fix({ reason }, () => writeAsBytes(ctx, node, "utf-8"));
      }
      if (node.type !== "str" || ctx.hasFuture("unicode_literals")) return;
      if (ctx.flow.strings.makesBytes(node))
        ctx.fix(
          { at: node, ...becauseBytes(ctx, node) },
          () => compareWithBothTypes(ctx, node) || writeAsBytes(ctx, node, "utf-8"),
        );
      else if (node.raw.includes("\\")) writeAsText(ctx, node);
    },
    Name(node, ctx) {
      if (!ctx.isBuiltin(node, "str") || callOf(ctx, node)) return;
      const parent = ctx.parent(node)!;
      const holder = bytesMappedOver(ctx, parent) ?? subclassOfBytes(ctx, parent);
      if (holder) ctx.replace(node, py`${ctx.builtin("bytes")}`, becauseBytes(ctx, holder));
      else fixRegisteredType(ctx, node);
    },
    Attribute: (node, ctx) => fixRegisteredType(ctx, node),
    Call: (node, ctx) => fixTypeTest(ctx, node),
    Compare: (node, ctx) => fixTypeTest(ctx, node),
  },
});

/** An empty `unicode` was equal to `""` too. Such a test often ends a loop, which would otherwise go on for ever. */
function compareWithBothTypes(ctx: Context, literal: Constant): boolean {
  const test = ctx.parent(literal)!;
  if (literal.value !== "" || test.kind !== "Compare" || test.ops.length > 1 || test.left === literal) return false;
  const [operator] = test.ops;
  if ((operator !== "==" && operator !== "!=") || !ctx.typeOf(test.left).mayBe("unicode", "unknown")) return false;
  const both = py`(${py.code(`b${literal.raw}`)}, ${again(ctx, literal)})`;
  ctx.replace(test, operator === "==" ? py`${test.left} in ${both}` : py`${test.left} not in ${both}`);
  return true;
}

/** `class Blob(str)`, and `str.__new__` within it. */
function subclassOfBytes(ctx: Context, parent: Node): Node | undefined {
  const isSpecial = parent.kind === "Attribute" && parent.attr.startsWith("__");
  const owner = parent.kind === "ClassDef" ? parent : isSpecial ? ctx.enclosing(parent, "ClassDef") : undefined;
  return owner && ctx.flow.classOf(owner).isBytes ? owner : undefined;
}

/** `map(str.lower, names)`. */
function bytesMappedOver(ctx: Context, method: Node): Node | undefined {
  const call = method.kind === "Attribute" ? ctx.parent(method) : undefined;
  const items = call?.kind === "Call" && builtinCalled(ctx, call) === "map" ? call.args[1] : undefined;
  return items && ctx.flow.strings.holdsBytes(items) ? items : undefined;
}

const HIGH_ESCAPES = /\\(?:x[89a-fA-F][\da-fA-F]|[23][0-7]{2})/.source;

/** Escapes that spelled text in UTF-8 must spell its characters, now that the literal is text. */
function writeAsText(ctx: Context, node: Constant): void {
  if (!new RegExp(HIGH_ESCAPES).test(node.raw) || !spellsText(String(node.value))) return;
  if (ctx.flow.strings.encodingOf(node) === "latin-1" || isConverted(ctx, node)) return;
  ctx.fix({ at: node, ...becauseText(ctx, node), message: "The escapes spelled text in UTF-8" }, () => {
    for (const { start, prefix, quote, body } of stringParts(node)) {
      const offset = start + prefix.length + quote.length;
      const runs = /r/i.test(prefix) ? [] : body.matchAll(new RegExp(`\\\\\\\\|((?:${HIGH_ESCAPES})+)`, "g"));
      for (const { 1: run, index } of runs) {
        const bytes = run && decodeString("", run);
        if (!bytes || !spellsText(bytes)) continue;
        const characters = [...Buffer.from(bytes, "latin1").toString()];
        const text = characters.map((character) => escaped(character.codePointAt(0)!)).join("");
        ctx.editText({ start: offset + index, end: offset + index + run.length }, text);
      }
    }
  });
}

/** Gives a literal the prefix b. False if it holds characters whose bytes cannot be told. */
export function writeAsBytes(ctx: Context, node: Constant, encoding: Encoding): boolean {
  // eslint-disable-next-line no-restricted-syntax -- the coding line is the one comment that Python reads
  const declared = findCodingLine(ctx.text({ start: 0, end: Math.min(ctx.tree.end, 1000) }))?.name ?? "utf-8";
  const isUtf8 = /^utf/i.test(declared) && encoding !== "latin-1";
  if (!isUtf8 && holds(node, /[^\0-\xff]/)) {
    ctx.replace(node, py`${node}.encode(${py.string(declared)})`);
    return true;
  }
  for (const { start, prefix, quote, body } of stringParts(node)) {
    const offset = start + prefix.length + quote.length;
    const beyond = [...body.matchAll(/[^\0-\x7f]+/g)];
    if (beyond.length > 0 && /r/i.test(prefix)) {
      const bytes = [...Buffer.from(String(node.value), isUtf8 ? "utf8" : "latin1")];
      ctx.replace(
        node,
        py.code(
          `b"${bytes.map((byte) => (byte < 32 || byte > 126 || byte === 34 || byte === 92 ? escaped(byte) : String.fromCharCode(byte))).join("")}"`,
        ),
      );
      return true;
    }
    if (!/b/i.test(prefix)) ctx.editText({ start, end: start }, "b");
    for (const { 0: run, index } of beyond)
      ctx.editText(
        { start: offset + index, end: offset + index + run.length },
        [...Buffer.from(run, isUtf8 ? "utf8" : "latin1")].map(escaped).join(""),
      );
  }
  return true;
}

/** Comments may lie between the parts of a literal. */
function holds(literal: Constant, characters: RegExp): boolean {
  return characters.test(literal.raw) && stringParts(literal).some(({ body }) => characters.test(body));
}

function escaped(code: number): string {
  const [letter, digits] = code < 0x100 ? ["x", 2] : code < 0x10000 ? ["u", 4] : ["U", 8];
  return `\\${letter}${code.toString(16).padStart(digits, "0")}`;
}
