import { stringParts } from "../../cst/strings.js";
import { type Constant, type Context, defineFixer, type Expression, type Node, py } from "../../engine/api.js";
import { soleAssignment } from "../questions/blocks.js";
import { isMethodCall, isString } from "../questions/calls.js";
import { libraryName } from "./lookup.js";
import { anchorMatchAll, fixSplit, fixSubstitution } from "./regex-empty-matches.js";
import { hasRefusedEscape, mendPatternEscapes, mendReplacementEscapes, mendUnescaping } from "./regex-escapes.js";

const FUNCTIONS = ["compile", "match", "search", "findall", "finditer", "split", "sub", "subn"];
const WIDE_OCTAL_RANGE = /(?<=\\[0-7]{3}-\\)[4-7](?=[0-7]{2})/;
const OCTAL_CLASS = /\[[^[\]]*\\[0-7]{3}-\\[4-7][0-7]{2}(?![0-7])[^[\]]*\]/;

/** With its prefix and quotes. */
const LONGEST_MATCH_ALL = 10;
/** A class or an escape shows that a literal is a pattern, where it is not known to become one. */
const PATTERN_SYNTAX = /\\[bdswDSW]|\.[*+]|\[\^|\(\?[:=!P]/;

export const regex = defineFixer({
  name: "regex",
  since: "3.0",
  summary: "Mend patterns and flags that re now refuses",
  explanation:
    "A flag such as `(?i)` moves to the start of its pattern, a backslash before a letter that means nothing is dropped, " +
    "and `re.LOCALE`, which text patterns refuse, goes, as does `re.UNICODE` for bytes. `split` still passes over empty matches, " +
    "and `sub` over one that follows another match. What cannot be mended gets a finding.",
  example: {
    before: 'import re\n\nre.compile(r"^to: (?i)(.*)")\n',
    after: 'import re\n\nre.compile(r"(?i)^to: (.*)")\n',
  },
  names: [...FUNCTIONS, "replace", "L", "LOCALE", "U", "UNICODE"],
  visit: {
    Call(node, ctx) {
      if (isMethodCall(node, "split")) fixSplit(ctx, node);
      if (isMethodCall(node, "sub")) fixSubstitution(ctx, node);
      if (isMethodCall(node, "replace")) return mendUnescaping(ctx, node);
      const [template] = isMethodCall(node, "sub", "subn") && isCompiled(ctx, node.func.value) ? node.args : [];
      if (isString(template)) mendReplacementEscapes(ctx, template);
      if (!ctx.qualifiedName(node.func)?.startsWith("re.") || !node.args[0]) return;
      const literals = literalsOf(ctx, node.args[0]);
      const head = headOf(ctx, node.args[0]);
      for (const literal of literals) mendPattern(ctx, literal, head);
      for (const literal of literals.slice(1)) reportInnerFlag(ctx, literal, literals[0]!, node);
      const subject = node.args[1];
      if (isMethodCall(node, "sub", "subn") && isString(subject)) mendReplacementEscapes(ctx, subject);
    },
    Constant(node, ctx) {
      if (node.raw.length <= LONGEST_MATCH_ALL && node.raw.includes(".*")) anchorMatchAll(ctx, node);
      if (isString(node) && hasRefusedEscape(node) && ctx.flow.becomesPattern(node) === "yes") mendEscapes(ctx, node);
      if (
        !(node.raw.includes("(?") || node.raw.includes("-\\")) ||
        !isString(node) ||
        ctx.parent(node)!.kind === "Expr"
      )
        return;
      const hasInnerFlag = node.value.startsWith("(?u)") && ctx.parent(node)!.kind !== "Call";
      const hasLastFlag = /.\(\?[iLmsux]+\)$/s.test(node.value);
      if (!hasInnerFlag && !hasLastFlag && !WIDE_OCTAL_RANGE.test(node.value)) return;
      const isPattern = ctx.flow.becomesPattern(node);
      if (isPattern === "maybe" && hasLastFlag && PATTERN_SYNTAX.test(node.value)) {
        const reason = `the literal at ${ctx.placeOf(node)} is taken for a pattern: it has groups or classes, and ends in a flag`;
        return ctx.fix({ at: node, confidence: "inferred", reason }, () => moveLastFlag(ctx, node));
      }
      if (isPattern === "maybe" && !hasInnerFlag && !hasLastFlag && OCTAL_CLASS.test(node.value)) {
        const reason = `the literal at ${ctx.placeOf(node)} is taken for a pattern: it has a range of octal escapes in brackets`;
        return ctx.fix({ at: node, confidence: "inferred", reason }, () => narrowOctalRange(ctx, node));
      }
      if (isPattern === "maybe" && !hasInnerFlag)
        ctx.report(
          node,
          "if this is a pattern, Python 3 refuses it. A flag must come first, and an octal escape ends at \\377",
          { rank: "may-fail" },
        );
      if (isPattern !== "yes") return;
      if (hasInnerFlag) dropUnicodeFlag(ctx, node);
      narrowOctalRange(ctx, node);
      if (hasLastFlag) moveLastFlag(ctx, node);
    },
    Attribute: dropRefusedFlag,
    Name: dropRefusedFlag,
  },
});

function dropRefusedFlag(node: Expression, ctx: Context): void {
  const flag = /^re\.(L|U)(OCALE|NICODE)?$/.exec(libraryName(ctx, node) ?? "")?.[1];
  // Where everything is imported from re, a name of one letter may be anything.
  if (!flag || (node.kind === "Name" && node.id.length === 1 && !ctx.binding(node))) return;
  const parent = ctx.parent(node)!;
  const call = ctx.enclosing(node, "Call");
  const isForBytes = call?.args[0] !== undefined && ctx.flow.strings.isBytes(call.args[0]);
  if (isForBytes === (flag === "L")) return;
  if (parent.kind === "BinOp" && (parent.op === "|" || parent.op === "+"))
    ctx.replace(parent, parent.left === node ? parent.right : parent.left);
  else ctx.replace(node, py`0`);
}

/** Python 2 kept the low byte of an octal escape. */
function narrowOctalRange(ctx: Context, literal: Constant): void {
  for (const { start, prefix, quote, body } of stringParts(literal)) {
    const offset = start + prefix.length + quote.length;
    for (const { 0: digit, index } of /r/i.test(prefix) ? body.matchAll(new RegExp(WIDE_OCTAL_RANGE, "g")) : [])
      ctx.editText({ start: offset + index, end: offset + index + 1 }, String(Number(digit) - 4));
  }
}

/** A piece of a pattern may end up in the middle, where no flag may stand. Text has this one anyway. */
function dropUnicodeFlag(ctx: Context, literal: Constant): void {
  const start = literal.start + literal.raw.indexOf("(");
  ctx.editText({ start, end: start + "(?u)".length }, "");
}

function moveLastFlag(ctx: Context, literal: Constant): void {
  const whole = ctx.parent(literal)!;
  if (whole.kind !== "BinOp" || whole.op !== "+" || whole.right !== literal) return mendPattern(ctx, literal, literal);
  let first: Expression = whole;
  while (first.kind === "BinOp" && first.op === "+") first = first.left;
  if (isString(first)) return mendPattern(ctx, literal, first);
  const { 1: flag, index } = /(\(\?\w+\))['"]+$/.exec(literal.raw)!;
  ctx.editText({ start: literal.start + index, end: literal.start + index + flag!.length }, "");
  ctx.replace(first, py`${py.string(flag!)} + ${first}`);
}

/** A piece that is defined before the pattern may be a whole pattern elsewhere, and need its flag there. */
function reportInnerFlag(ctx: Context, piece: Constant, first: Constant, call: Node): void {
  const flag = piece.start < first.start && isString(piece) && /^\(\?(?!u\))[iLmsux]+\)/.exec(piece.value)?.[0];
  if (flag)
    ctx.report(
      call,
      `the flag ${flag} from ${ctx.placeOf(piece)} must come first in the pattern, or Python 3.11 refuses it. Move it there`,
      { rank: "will-fail" },
    );
}

function literalsOf(ctx: Context, node: Expression, depth: number = 0): Constant[] {
  if (isString(node)) return [node];
  if (depth > 8) return [];
  if (node.kind === "BinOp")
    return [
      ...literalsOf(ctx, node.left, depth + 1),
      ...(node.op === "+" ? literalsOf(ctx, node.right, depth + 1) : []),
    ];
  const assigned = soleAssignment(ctx, node)?.value;
  return assigned ? literalsOf(ctx, assigned, depth + 1) : [];
}

/** The literal that the pattern starts with, if it starts with one. */
function headOf(ctx: Context, node: Expression, depth: number = 0): Constant | undefined {
  if (isString(node)) return node;
  const inner = node.kind === "BinOp" ? node.left : soleAssignment(ctx, node)?.value;
  return inner && depth <= 8 ? headOf(ctx, inner, depth + 1) : undefined;
}

function mended(): Set<Node> {
  return new Set();
}

function escapesMended(): Set<Node> {
  return new Set();
}

function mendEscapes(ctx: Context, literal: Constant): void {
  if (ctx.once(escapesMended).has(literal)) return;
  ctx.once(escapesMended).add(literal);
  mendPatternEscapes(ctx, literal);
}

function isCompiled(ctx: Context, node: Expression): boolean {
  const made = soleAssignment(ctx, node)?.value ?? node;
  return made.kind === "Call" && ctx.qualifiedName(made.func) === "re.compile";
}

function mendPattern(ctx: Context, literal: Constant, first: Constant | undefined): void {
  if (ctx.once(mended).has(literal)) return;
  ctx.once(mended).add(literal);
  mendEscapes(ctx, literal);
  const head = stringParts(first ?? literal)[0]!;
  const front = head.start + head.prefix.length + head.quote.length;
  const isCompilable = !first || ctx.parent(first)!.kind !== "Assign" || first === literal;
  for (const { start, prefix, quote, body } of stringParts(literal)) {
    const offset = start + prefix.length + quote.length;
    for (const { 0: piece, 1: flags, index } of body.matchAll(/\\.|\(\?([iLmsux]+)\)/g)) {
      const range = { start: offset + index, end: offset + index + piece.length };
      if (!flags || !isCompilable || range.start < front) continue;
      if (!first) {
        // One at the very end is moved when its literal is visited.
        if (!String(literal.value).endsWith(piece) && !(flags === "u" && index === 0))
          ctx.report(
            literal,
            `the flag ${piece} must come first in the pattern, or Python 3.11 refuses it. Move it there`,
            { rank: "will-fail" },
          );
        continue;
      }
      const isDropped = flags === "u" && index === 0 && ctx.parent(literal)!.kind !== "Call";
      if (isDropped || (start === head.start && /^(\(\?\w+\))*$/.test(body.slice(0, index))) || range.start === front)
        continue;
      ctx.editText(range, "");
      ctx.editText({ start: front, end: front }, `(?${flags.replace("L", "") || "u"})`);
    }
  }
}
