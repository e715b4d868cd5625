import type { Expression, Pattern } from "../nodes.js";
import { NumberType } from "../tokenizer/numbers.js";
import { TokenKind } from "../tokens.js";
import { parseConstant, parseNumber, parseStrings } from "./literals.js";
import { isWord, startsExpression } from "./lookahead.js";
import { parseBoundIdentifier, parseIdentifier, parseName } from "./names.js";
import { NONE, type Parser } from "./parser.js";
import { parseAttribute } from "./primaries.js";

const SINGLETONS = new Map([
  [TokenKind.None, null],
  [TokenKind.True, true],
  [TokenKind.False, false],
]);

/** What follows `case`: a pattern, or a sequence of them without brackets. */
export function parseCasePattern(p: Parser): Pattern {
  const start = p.start();
  const first = parseStarOrPattern(p);
  return isLone(p, first) ? first : addSequence(p, start, parsePatternsAfter(p, first));
}

function isLone(p: Parser, first: Pattern): boolean {
  if (p.at(TokenKind.Comma)) return false;
  return first.kind !== "MatchStar" || p.expected("',' after a pattern with *");
}

function parsePatternsAfter(p: Parser, first: Pattern): readonly Pattern[] {
  const patterns = [first];
  while (p.eat(TokenKind.Comma) && startsExpression(p.kind)) patterns.push(parseStarOrPattern(p));
  return patterns;
}

function addSequence(p: Parser, start: number, patterns: readonly Pattern[]): Pattern {
  return p.add(start, { kind: "MatchSequence", start, end: p.end(), serial: 0, patterns });
}

function parseStarOrPattern(p: Parser): Pattern {
  const start = p.start();
  if (!p.eat(TokenKind.Star)) return parsePattern(p);
  const name = parseCapture(p);
  return p.add(start, { kind: "MatchStar", start, end: p.end(), serial: 0, name });
}

/** Null for the wildcard. */
function parseCapture(p: Parser): string | null {
  const name = parseBoundIdentifier(p);
  return name === "_" ? null : name;
}

function parseNamedCapture(p: Parser): string {
  const start = p.start();
  return parseCapture(p) ?? p.fail("expected a name other than '_'", start);
}

// closed_pattern ('|' closed_pattern)* ['as' NAME]
function parsePattern(p: Parser): Pattern {
  const start = p.start();
  let pattern = parseClosedPattern(p);
  if (p.at(TokenKind.Bar)) {
    const patterns = [pattern];
    while (p.eat(TokenKind.Bar)) patterns.push(parseClosedPattern(p));
    pattern = p.add(start, { kind: "MatchOr", start, end: p.end(), serial: 0, patterns });
  }
  if (!p.eat(TokenKind.As)) return pattern;
  const name = parseNamedCapture(p);
  return p.add(start, { kind: "MatchAs", start, end: p.end(), serial: 0, pattern, name });
}

function parseClosedPattern(p: Parser): Pattern {
  const start = p.start();
  if (p.at(TokenKind.LeftParen) || p.at(TokenKind.LeftBracket)) return parseGroupOrSequence(p);
  if (p.at(TokenKind.LeftBrace)) return parseMapping(p);
  const singleton = SINGLETONS.get(p.kind);
  if (singleton !== undefined) {
    p.advance();
    return p.add(start, { kind: "MatchSingleton", start, end: p.end(), serial: 0, value: singleton });
  }
  const isName = isWord(p.kind);
  if (isName && p.peek() !== TokenKind.Dot && p.peek() !== TokenKind.LeftParen) {
    const name = parseCapture(p);
    return p.add(start, { kind: "MatchAs", start, end: p.end(), serial: 0, pattern: null, name });
  }
  const value = parseValue(p);
  if (isName && p.at(TokenKind.LeftParen)) return parseClassRest(p, start, value);
  return p.add(start, { kind: "MatchValue", start, end: p.end(), serial: 0, value });
}

function parseGroupOrSequence(p: Parser): Pattern {
  const start = p.start();
  const closer = p.at(TokenKind.LeftParen) ? TokenKind.RightParen : TokenKind.RightBracket;
  p.advance();
  if (p.eat(closer)) return addSequence(p, start, NONE);
  const first = parseStarOrPattern(p);
  const patterns = closer === TokenKind.RightParen && isLone(p, first) ? undefined : parsePatternsAfter(p, first);
  p.close(closer);
  return patterns ? addSequence(p, start, patterns) : first;
}

/** A literal or a dotted name. */
function parseValue(p: Parser): Expression {
  const start = p.start();
  if (p.at(TokenKind.String) || p.at(TokenKind.FStringStart)) return parseStrings(p);
  if (SINGLETONS.has(p.kind)) return parseConstant(p, p.at(TokenKind.None) ? "none" : "bool", p.word());
  if (!isWord(p.kind)) return parseNumberValue(p);
  let value: Expression = parseName(p, "Load");
  while (p.at(TokenKind.Dot)) value = parseAttribute(p, start, value);
  return value;
}

// ['-'] NUMBER [('+' | '-') IMAGINARY_NUMBER]
function parseNumberValue(p: Parser): Expression {
  const start = p.start();
  const isNegative = p.eat(TokenKind.Minus);
  if (!p.at(TokenKind.Number)) p.expected(isNegative ? "a number" : "a pattern");
  const operand = parseNumber(p);
  const left = isNegative
    ? p.add(start, { kind: "UnaryOp", start, end: p.end(), serial: 0, parens: 0, op: "-", operand })
    : operand;
  if (operand.type === "complex" || (!p.at(TokenKind.Plus) && !p.at(TokenKind.Minus))) return left;
  const op = p.at(TokenKind.Plus) ? "+" : "-";
  p.advance();
  if (!p.at(TokenKind.Number) || p.details[p.token] !== NumberType.Complex) p.expected("an imaginary number");
  const right = parseNumber(p);
  return p.add(start, { kind: "BinOp", start, end: p.end(), serial: 0, parens: 0, left, op, right });
}

function parseMapping(p: Parser): Pattern {
  const start = p.start();
  const keys: Expression[] = [];
  const patterns: Pattern[] = [];
  let rest: string | null = null;
  p.advance();
  while (!p.at(TokenKind.RightBrace) && rest === null) {
    if (p.eat(TokenKind.DoubleStar)) {
      rest = parseNamedCapture(p);
    } else {
      const key = parseValue(p);
      if (key.kind === "Name") p.fail("expected a literal or a dotted name as the key", key.start);
      keys.push(key);
      p.expect(TokenKind.Colon);
      patterns.push(parsePattern(p));
    }
    if (!p.eat(TokenKind.Comma)) break;
  }
  p.expect(TokenKind.RightBrace);
  return p.add(start, { kind: "MatchMapping", start, end: p.end(), serial: 0, keys, patterns, rest });
}

function parseClassRest(p: Parser, start: number, cls: Expression): Pattern {
  const patterns: Pattern[] = [];
  const kwd_attrs: string[] = [];
  const kwd_patterns: Pattern[] = [];
  p.advance();
  while (!p.at(TokenKind.RightParen)) {
    if (kwd_attrs.length > 0 || p.peek() === TokenKind.Equal) {
      kwd_attrs.push(parseIdentifier(p));
      p.expect(TokenKind.Equal);
      kwd_patterns.push(parsePattern(p));
    } else {
      patterns.push(parsePattern(p));
    }
    if (!p.eat(TokenKind.Comma)) break;
  }
  p.close(TokenKind.RightParen);
  return p.add(start, { kind: "MatchClass", start, end: p.end(), serial: 0, cls, patterns, kwd_attrs, kwd_patterns });
}
