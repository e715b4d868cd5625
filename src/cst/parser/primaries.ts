import { CONSTRUCTS } from "../constructs.js";
import type { Attribute, Expression, Keyword } from "../nodes.js";
import { TokenKind } from "../tokens.js";
import { parseCallArguments } from "./call-arguments.js";
import { ConstantNode } from "./constant.js";
import { parseBackticks, parseBraces, parseBrackets, parseParentheses } from "./displays.js";
import { addStarred, parseExpression, parseNamed } from "./expressions.js";
import { parseConstant, parseNumber, parseStrings } from "./literals.js";
import { startsExpression } from "./lookahead.js";
import { parseIdentifier, parseName, parseNeutralName } from "./names.js";
import type { Parser } from "./parser.js";

// atom ('.' NAME | '(' arguments ')' | '[' slices ']')*
export function parsePrimary(p: Parser): Expression {
  const start = p.start();
  let value: Expression;
  if (p.kind === TokenKind.Name) {
    const id = p.word();
    p.advance();
    value = p.add(start, { kind: "Name", start, end: p.end(), serial: 0, parens: 0, id, ctx: "Load" });
  } else {
    value = parseAtom(p);
  }
  for (;;) {
    const { kind } = p;
    if (kind === TokenKind.Dot) value = parseAttribute(p, start, value);
    else if (kind === TokenKind.LeftParen) value = parseCall(p, start, value);
    else if (kind === TokenKind.LeftBracket) value = parseSubscript(p, start, value);
    else return value;
  }
}

function parseAtom(p: Parser): Expression {
  switch (p.kind) {
    case TokenKind.Number:
      return parseNumber(p);
    case TokenKind.String:
    case TokenKind.FStringStart:
      return parseStrings(p);
    case TokenKind.LeftParen:
      return parseParentheses(p);
    case TokenKind.LeftBracket:
      return parseBrackets(p);
    case TokenKind.LeftBrace:
      return parseBraces(p);
    case TokenKind.Backtick:
      return parseBackticks(p);
    case TokenKind.Ellipsis:
      p.mark(CONSTRUCTS.ellipsis, p.start());
      return parseConstant(p, "ellipsis", "...");
    case TokenKind.True:
    case TokenKind.False:
    case TokenKind.None:
      if (p.reading.plainWords.size > 0 && p.reading.plainWords.has(p.word())) return parseNeutralName(p);
      return parseConstant(p, p.kind === TokenKind.None ? "none" : "bool", p.word());
    default:
      return p.kind >= TokenKind.As ? parseName(p, "Load") : p.expected("an expression");
  }
}

export function parseAttribute(p: Parser, start: number, value: Expression): Attribute {
  p.advance();
  const attr = parseIdentifier(p);
  return p.add(start, { kind: "Attribute", start, end: p.end(), serial: 0, parens: 0, value, attr, ctx: "Load" });
}

function parseCall(p: Parser, start: number, func: Expression): Expression {
  const base = p.itemCount;
  const keywords: readonly Keyword[] = parseCallArguments(p);
  const args = p.takeItems<Expression>(base);
  return p.add(start, { kind: "Call", start, end: p.end(), serial: 0, parens: 0, func, args, keywords });
}

function parseSubscript(p: Parser, start: number, value: Expression): Expression {
  p.advance();
  const slice = parseSlices(p);
  p.close(TokenKind.RightBracket);
  return p.add(start, { kind: "Subscript", start, end: p.end(), serial: 0, parens: 0, value, slice, ctx: "Load" });
}

function parseSlices(p: Parser): Expression {
  const start = p.start();
  const isStarred = p.at(TokenKind.Star);
  const first = parseSlice(p);
  if (!isStarred && !p.at(TokenKind.Comma)) return first;
  const base = p.itemCount;
  p.pushItem(first);
  while (p.eat(TokenKind.Comma) && !p.at(TokenKind.RightBracket)) p.pushItem(parseSlice(p));
  const elts = p.takeItems<Expression>(base);
  return p.add(start, { kind: "Tuple", start, end: p.end(), serial: 0, parens: 0, elts, ctx: "Load" });
}

// [expression] ':' [expression] [':' [expression]] | named_expression | '*' expression | '...'
function parseSlice(p: Parser): Expression {
  const start = p.start();
  if (p.eat(TokenKind.Star)) {
    p.mark(CONSTRUCTS.starred, start);
    return addStarred(p, start, parseExpression(p));
  }
  if (p.at(TokenKind.Ellipsis) && (p.peek() === TokenKind.Comma || p.peek() === TokenKind.RightBracket)) {
    return parseConstant(p, "ellipsis", "...");
  }
  if (p.at(TokenKind.Dot)) return parseSplitEllipsis(p);
  const isNamed = p.peek() === TokenKind.ColonEqual;
  const lower = p.at(TokenKind.Colon) ? null : parseNamed(p);
  if (lower && (isNamed || !p.at(TokenKind.Colon))) return lower;
  p.advance();
  const upper = startsExpression(p.kind) ? parseExpression(p) : null;
  const step = p.eat(TokenKind.Colon) && startsExpression(p.kind) ? parseExpression(p) : null;
  return p.add(start, { kind: "Slice", start, end: p.end(), serial: 0, parens: 0, lower, upper, step });
}

/** For Python 2, an ellipsis is three tokens. */
function parseSplitEllipsis(p: Parser): Expression {
  const start = p.start();
  p.mark(CONSTRUCTS.splitEllipsis, start);
  for (let dots = 0; dots < 3; dots++) p.expect(TokenKind.Dot);
  return p.add(start, new ConstantNode(start, p.end(), "ellipsis", p.text.slice(start, p.end())));
}
