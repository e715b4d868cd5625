import { CONSTRUCTS } from "../constructs.js";
import type { Expression } from "../nodes.js";
import { TokenKind } from "../tokens.js";
import { parseClauses, parseGeneratorRest, startsComprehension } from "./comprehensions.js";
import {
  isYieldKeyword,
  Level,
  parseExpression,
  parseItemsAfter,
  parseOperators,
  parseStarOrNamed,
  parseTupleRest,
  parseYield,
} from "./expressions.js";
import { type Draft, NONE, type Parser } from "./parser.js";

/** A group, a tuple or a generator. */
export function parseParentheses(p: Parser): Expression {
  const start = p.start();
  p.advance();
  if (p.eat(TokenKind.RightParen)) {
    return p.add(start, { kind: "Tuple", start, end: p.end(), serial: 0, parens: 0, elts: NONE, ctx: "Load" });
  }
  const inner: Draft<Expression> = p.at(TokenKind.Yield) && isYieldKeyword(p) ? parseYield(p) : parseGroupContents(p);
  p.close(TokenKind.RightParen);
  inner.parens++;
  return inner;
}

function parseGroupContents(p: Parser): Expression {
  const start = p.start();
  const isStarred = p.at(TokenKind.Star);
  const first = parseStarOrNamed(p);
  if (p.at(TokenKind.Comma)) return parseTupleRest(p, start, first, parseStarOrNamed);
  if (startsComprehension(p)) return parseGeneratorRest(p, start, first);
  return isStarred ? p.expected("',' after an item with *") : first;
}

/** A list or a list comprehension. */
export function parseBrackets(p: Parser): Expression {
  const start = p.start();
  p.advance();
  const elt = p.at(TokenKind.RightBracket) ? undefined : parseStarOrNamed(p);
  if (elt && startsComprehension(p)) {
    const generators = parseClauses(p, elt, true);
    p.expect(TokenKind.RightBracket);
    return p.add(start, { kind: "ListComp", start, end: p.end(), serial: 0, parens: 0, elt, generators });
  }
  const elts = elt ? parseItemsAfter(p, elt, parseStarOrNamed) : NONE;
  p.close(TokenKind.RightBracket);
  return p.add(start, { kind: "List", start, end: p.end(), serial: 0, parens: 0, elts, ctx: "Load" });
}

/** A dict, a set, or a comprehension of either. */
export function parseBraces(p: Parser): Expression {
  const start = p.start();
  p.advance();
  if (p.eat(TokenKind.RightBrace)) {
    return p.add(start, { kind: "Dict", start, end: p.end(), serial: 0, parens: 0, keys: NONE, values: NONE });
  }
  if (p.at(TokenKind.DoubleStar)) return parseDictRest(p, start, null);
  const canBeKey = !p.at(TokenKind.Star) && p.peek() !== TokenKind.ColonEqual;
  const elt = parseStarOrNamed(p);
  if (canBeKey && p.at(TokenKind.Colon)) return parseDictRest(p, start, elt);
  if (startsComprehension(p)) {
    const generators = parseClauses(p, elt, false);
    p.expect(TokenKind.RightBrace);
    return p.add(start, { kind: "SetComp", start, end: p.end(), serial: 0, parens: 0, elt, generators });
  }
  const elts = parseItemsAfter(p, elt, parseStarOrNamed);
  p.close(TokenKind.RightBrace);
  return p.add(start, { kind: "Set", start, end: p.end(), serial: 0, parens: 0, elts });
}

function parseDictRest(p: Parser, start: number, key: Expression | null): Expression {
  const value = parseDictValue(p, key);
  if (key && startsComprehension(p)) {
    const generators = parseClauses(p, value, false);
    p.expect(TokenKind.RightBrace);
    return p.add(start, { kind: "DictComp", start, end: p.end(), serial: 0, parens: 0, key, value, generators });
  }
  const keys = [key];
  const values = [value];
  while (p.eat(TokenKind.Comma) && !p.at(TokenKind.RightBrace)) {
    const nextKey = p.at(TokenKind.DoubleStar) ? null : parseExpression(p);
    keys.push(nextKey);
    values.push(parseDictValue(p, nextKey));
  }
  p.close(TokenKind.RightBrace);
  return p.add(start, { kind: "Dict", start, end: p.end(), serial: 0, parens: 0, keys, values });
}

// ':' expression | '**' bitwise_or
function parseDictValue(p: Parser, key: Expression | null): Expression {
  if (key) {
    p.expect(TokenKind.Colon);
    return parseExpression(p);
  }
  p.mark(CONSTRUCTS.starred, p.start());
  p.advance();
  return parseOperators(p, Level.BitOr);
}

export function parseBackticks(p: Parser): Expression {
  const start = p.start();
  p.mark(CONSTRUCTS.backticks, start);
  p.advance();
  const valueStart = p.start();
  const first = parseExpression(p);
  const value = p.at(TokenKind.Comma) ? parseTupleRest(p, valueStart, first, parseExpression) : first;
  p.expect(TokenKind.Backtick);
  return p.add(start, { kind: "Repr", start, end: p.end(), serial: 0, parens: 0, value });
}
