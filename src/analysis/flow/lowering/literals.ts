import type { Constant, ConstantType, Expression } from "../../../cst/nodes.js";
import { stringParts } from "../../../cst/strings.js";
import { NEXT_IN_STRING, NO_POSITION, NumberLiteral, Op, Origin } from "../model/facts.js";
import { BOOL, BYTES, COMPLEX, FLOAT, INT, NONE, STR, UNICODE, UNKNOWN } from "../model/kinds.js";
import { BINARY_SUFFIX } from "../../language/binary-formats.js";
import { spellsText } from "../../language/codecs.js";
import { OLD_REPR_FORMAT, OLD_REPR_IN_STRING } from "../../language/old-repr-formats.js";
import { ENDS_IN_FIELD, ENDS_LINE } from "../model/uses.js";
import type { Lowering } from "./lowering.js";

const CONSTANT_KINDS: Readonly<Record<ConstantType, number>> = {
  none: NONE,
  bool: BOOL,
  int: INT,
  float: FLOAT,
  complex: COMPLEX,
  str: STR,
  unicode: UNICODE,
  bytes: BYTES,
  fragment: STR,
  ellipsis: UNKNOWN,
};

const BYTE_ORDER_MARKS: ReadonlySet<string> = new Set(["\xef\xbb\xbf", "\xff\xfe", "\xfe\xff"]);
const LONGEST_KEPT_TEXT = 40;
/** A file's mode, a codec and a format for `struct` are often held in variables, far from the call that needs their text. */
const HELD_ARGUMENT = /^['"](?:[rwaU][rwabtU+]{0,3}|[@=<>!][\d xcbB?hHiIlLqQfdspP]{1,38}|utf-?8|UTF-?8|ascii)['"]$/;
const BINARY_ESCAPE_OR_NON_ASCII = /\\(?:x[089a-f]|[23][0-7]{2}|0(?![1-7]))|[^\0-\x7f]/i;
/** To spare most literals the work of decoding. */
const MAY_END_LINE = /[\\\t-\r]/;
const LONGEST_SUFFIX = 10;
/** The characters of the longest literal that fits 64 bits, whatever its base. */
const LONGEST_INT = 22;
const FORMAT_FIELD = /%(?:\([^)]*\))?[-#0 +*.\dhlL]*[a-zA-Z%]/g;

export function lowerConstant(lowering: Lowering, node: Constant): number {
  const isText = node.type === "str" && lowering.futures.size > 0 && lowering.futures.has("unicode_literals");
  if (node.raw.length === NEXT_IN_STRING.length && node.raw.startsWith("next", 1)) lowering.text(NEXT_IN_STRING);
  if (node.type === "str" && OLD_REPR_FORMAT.test(node.raw)) lowering.text(OLD_REPR_IN_STRING);
  const origin = node.type === "str" || node.type === "bytes" ? originOf(node) : numberFlagsOf(node);
  const slot = lowering.emit(Op.Constant, node, isText ? UNICODE : CONSTANT_KINDS[node.type], origin);
  if (node.type === "str" && HELD_ARGUMENT.test(node.raw))
    lowering.setConstantTextId(slot, lowering.text(String(node.value)));
  const endsLine = MAY_END_LINE.test(node.raw.slice(-8)) && /[\t-\r]$/.test(String(node.value));
  return endsLine ? lowering.use(slot, ENDS_LINE) : slot;
}

export function numberFlagsOf({ type, raw }: Constant): number {
  if (type === "bool") return raw === "False" ? NumberLiteral.Zero : 0;
  if (type !== "int") return 0;
  const isLong = raw.endsWith("L") || raw.endsWith("l") || raw.length > LONGEST_INT;
  return (raw === "0" ? NumberLiteral.Zero : 0) | (isLong ? NumberLiteral.Long : 0);
}

/** `-1`. The operand's slot serves for it. */
export function negateConstant(lowering: Lowering, slot: number): void {
  const flags = lowering.numberFlags(slot);
  if (lowering.constantKinds(slot) === INT && !(flags & NumberLiteral.Zero))
    lowering.setConstant(slot, INT, flags | NumberLiteral.Negative);
}

function originOf(node: Constant): Origin {
  if (!BINARY_ESCAPE_OR_NON_ASCII.test(node.raw))
    return BINARY_SUFFIX.test(node.raw.slice(-LONGEST_SUFFIX, -1)) ? Origin.BinaryFileName : Origin.Literal;
  // Comments may lie between the parts.
  const parts = stringParts(node);
  if (parts.some(({ body }) => /[^\0-\x7f]/.test(body))) return Origin.NonAsciiLiteral;
  if (!parts.some(({ prefix, body }) => !/r/i.test(prefix) && BINARY_ESCAPE_OR_NON_ASCII.test(body)))
    return Origin.Literal;
  const value = String(node.value);
  if (!/[\x80-\xff]/.test(value))
    return value.length > 1 && /[^\t-\r -~]/.test(value) ? Origin.ControlLiteral : Origin.Literal;
  if (value.length === 1) return Origin.CharacterLiteral;
  const isByteOrderMark = BYTE_ORDER_MARKS.has(value);
  if (isByteOrderMark || (value.length > 3 && value.includes("\0") && !value.includes("\0-"))) return Origin.RawLiteral;
  return spellsText(value) ? Origin.EncodedLiteral : Origin.BinaryLiteral;
}

/** Keeps what matters of a `%` format that has been lowered: its start, which may begin a name, and its fields. */
export function keepFormat(lowering: Lowering, node: Constant): void {
  if (!node.raw.includes("%") || typeof node.value !== "string") return;
  const fields = node.value.match(FORMAT_FIELD)?.filter((field) => field !== "%%") ?? [];
  const letters = fields.map(
    (field) => `%${field.includes("*") ? "d%" : (/\([^%)]*\)/.exec(field)?.[0] ?? "")}${field.at(-1)}`,
  );
  if (/%(?:\([^)]*\))?\d*s$/.test(node.value)) lowering.use(lowering.nodeSlots[node.serial]!, ENDS_IN_FIELD);
  const start = /^\w*(?=%s$)/.exec(node.value)?.[0] ?? "";
  lowering.setConstantTextId(lowering.nodeSlots[node.serial]!, lowering.text(start + letters.join("")));
}

/** Keeps the text of a short string literal that has been lowered: a key, a format, a mode or a name. */
export function keepText(lowering: Lowering, node: Expression): void {
  while (node.kind === "BinOp") {
    if (node.right.kind === "Constant") keepText(lowering, node.right);
    node = node.left;
  }
  if (node.kind !== "Constant" || lowering.constantTextId(lowering.nodeSlots[node.serial]!) !== 0) return;
  const { value } = node;
  if (typeof value === "string" && value.length <= LONGEST_KEPT_TEXT)
    lowering.setConstantTextId(lowering.nodeSlots[node.serial]!, lowering.text(value));
}

/** The fields of a named tuple as one text, whether they are written as one or as a list. */
export function lowerFieldNames(lowering: Lowering, call: Expression, fields: Expression): number {
  const parts = fields.kind === "List" || fields.kind === "Tuple" ? fields.elts : [fields];
  const names = parts.flatMap((part) => (part.kind === "Constant" ? String(part.value) : []));
  return lowering.emit(
    Op.Constant,
    call,
    STR,
    Origin.Literal,
    lowering.text(names.length === parts.length ? names.join(" ") : ""),
  );
}

/** The value of a small integer literal, with its sign. */
export function positionOf(node: Expression | null): number {
  const isNegated = node?.kind === "UnaryOp" && node.op === "-";
  const literal = isNegated ? node.operand : node;
  if (literal?.kind !== "Constant" || literal.type !== "int" || literal.end - literal.start > 6) return NO_POSITION;
  return Number(literal.value) * (isNegated ? -1 : 1);
}
