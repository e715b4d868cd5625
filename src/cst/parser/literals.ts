import { CONSTRUCTS } from "../constructs.js";
import type { Constant, ConstantType, Expression, FormattedValue, Interpolation, JoinedStr } from "../nodes.js";
import { StringFlags } from "../tokenizer/string-literals.js";
import { TokenKind } from "../tokens.js";
import { ConstantNode, RawFragmentNode } from "./constant.js";
import { parseYieldOrList } from "./expressions.js";
import type { Parser } from "./parser.js";

type Field = FormattedValue | Interpolation;

/** By NumberType. */
const NUMBER_TYPES: readonly ConstantType[] = ["int", "float", "complex"];

/** The current token as a Constant. */
export function parseConstant(p: Parser, type: ConstantType, raw: string): Constant {
  const start = p.start();
  p.advance();
  return p.add(start, new ConstantNode(start, p.end(), type, raw));
}

export function parseNumber(p: Parser): Constant {
  return parseConstant(p, NUMBER_TYPES[p.details[p.token]!]!, p.text.slice(p.start(), p.ends[p.token]));
}

/** Strings written next to each other, of any kind. */
export function parseStrings(p: Parser): Expression {
  const start = p.start();
  const first = p.kind === TokenKind.String ? parsePlainStrings(p) : undefined;
  if (first && p.kind !== TokenKind.FStringStart) return first;
  const isTemplate = !first && (p.details[p.token]! & StringFlags.Template) !== 0;
  const base = p.itemCount;
  if (first) pushPlainPart(p, first);
  while (p.kind === TokenKind.String || p.kind === TokenKind.FStringStart) {
    if (((p.details[p.token]! & StringFlags.Template) !== 0) !== isTemplate) {
      p.fail("a t-string can be joined only to other t-strings", p.start());
    }
    if (p.eat(TokenKind.FStringStart)) {
      pushTextAndFields(p, isTemplate ? "Interpolation" : "FormattedValue");
      if (!p.eat(TokenKind.FStringEnd)) p.expected("the end of the string");
    } else {
      pushPlainPart(p, parsePlainStrings(p));
    }
  }
  const kind = isTemplate ? "TemplateStr" : "JoinedStr";
  return p.add(start, { kind, start, end: p.end(), serial: 0, parens: 0, values: p.takeItems<never>(base) });
}

function pushPlainPart(p: Parser, part: Constant): void {
  if (part.type === "bytes") p.fail("bytes cannot be joined to an f-string", part.start);
  p.pushItem(part);
}

function parsePlainStrings(p: Parser): Constant {
  const start = p.start();
  let some = 0;
  let every = -1;
  do {
    some |= p.details[p.token]!;
    every &= p.details[p.token]!;
    p.advance();
  } while (p.kind === TokenKind.String);
  if (some & ~every & StringFlags.Bytes) p.mark(CONSTRUCTS.mixedStrings, start);
  const type = some & StringFlags.Unicode ? "unicode" : some & StringFlags.Bytes ? "bytes" : "str";
  const end = p.end();
  return p.add(start, new ConstantNode(start, end, type, p.text.slice(start, end)));
}

function pushTextAndFields(p: Parser, fieldKind: Field["kind"]): void {
  for (;;) {
    if (p.at(TokenKind.LeftBrace)) p.pushItem(parseField(p, fieldKind));
    else if (p.at(TokenKind.FStringMiddle)) p.pushItem(parseFragment(p));
    else return;
  }
}

function parseFragment(p: Parser): Constant {
  const start = p.start();
  const Fragment = p.details[p.token]! & StringFlags.Raw ? RawFragmentNode : ConstantNode;
  p.advance();
  return p.add(start, new Fragment(start, p.end(), "fragment", p.text.slice(start, p.end())));
}

// '{' (yield_expr | star_expressions) ['='] ['!' NAME] [':' format_spec] '}'
function parseField(p: Parser, kind: Field["kind"]): Field {
  const start = p.start();
  p.advance();
  const value = parseYieldOrList(p);
  const debug_text = p.eat(TokenKind.Equal) ? p.text.slice(start + 1, p.start()) : null;
  const conversion = p.eat(TokenKind.Exclamation) ? parseConversion(p) : null;
  const format_spec = p.eat(TokenKind.Colon) ? parseFormatSpec(p) : null;
  p.expect(TokenKind.RightBrace);
  const end = p.end();
  return p.add<Field>(start, { kind, start, end, serial: 0, parens: 0, value, debug_text, conversion, format_spec });
}

function parseConversion(p: Parser): "r" | "s" | "a" {
  const letter = p.kind === TokenKind.Name && p.start() === p.end() ? p.word() : "";
  if (letter !== "r" && letter !== "s" && letter !== "a") p.expected("'r', 's' or 'a' right after '!'");
  p.advance();
  return letter;
}

function parseFormatSpec(p: Parser): JoinedStr {
  const start = p.end();
  const base = p.itemCount;
  pushTextAndFields(p, "FormattedValue");
  const values = p.takeItems<Constant | FormattedValue>(base);
  return p.add(start, { kind: "JoinedStr", start, end: p.end(), serial: 0, parens: 0, values });
}
