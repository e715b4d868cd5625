import { CONSTRUCTS } from "../constructs.js";
import type {
  BinaryOperator,
  ComparisonOperator,
  Expression,
  Lambda,
  Starred,
  Tuple,
  UnaryOperator,
} from "../nodes.js";
import { SPELLINGS, TOKEN_KIND_COUNT } from "../tokenizer/spellings.js";
import { TokenKind } from "../tokens.js";
import { continuesExpression, endsStatement, isWord, startsExpression } from "./lookahead.js";
import { parseName } from "./names.js";
import type { Parser } from "./parser.js";

export const enum Level {
  Or = 1,
  And,
  Not,
  Comparison,
  BitOr,
  BitXor,
  BitAnd,
  Shift,
  Sum,
  Product,
  Unary,
  Power,
}

const INFIX_OPERATORS: readonly (readonly [Level, string])[] = [
  [Level.Or, "or"],
  [Level.And, "and"],
  [Level.Comparison, "< > <= >= == != <> in not is"],
  [Level.BitOr, "|"],
  [Level.BitXor, "^"],
  [Level.BitAnd, "&"],
  [Level.Shift, "<< >>"],
  [Level.Sum, "+ -"],
  [Level.Product, "* / // % @"],
  [Level.Power, "**"],
];

/** By token kind; 0 for what is no infix operator. */
const INFIX_LEVELS = new Uint8Array(TOKEN_KIND_COUNT);
for (const [level, operators] of INFIX_OPERATORS) {
  for (const operator of operators.split(" ")) INFIX_LEVELS[SPELLINGS.indexOf(operator)] = level;
}

// star_expressions: star_expression (',' star_expression)* [',']
export function parseExpressionList(p: Parser): Expression {
  const start = p.start();
  const first = parseStarOrExpression(p);
  return p.kind === TokenKind.Comma ? parseTupleRest(p, start, first, parseStarOrExpression) : first;
}

/** The rest of a tuple, from the comma after its first item. */
export function parseTupleRest(
  p: Parser,
  start: number,
  first: Expression,
  parseItem: (p: Parser) => Expression,
): Tuple {
  const elts = parseItemsAfter(p, first, parseItem);
  return p.add(start, { kind: "Tuple", start, end: p.end(), serial: 0, parens: 0, elts, ctx: "Load" });
}

// (',' item)* [',']
export function parseItemsAfter(
  p: Parser,
  first: Expression,
  parseItem: (p: Parser) => Expression,
): readonly Expression[] {
  const base = p.itemCount;
  p.pushItem(first);
  while (p.eat(TokenKind.Comma) && startsExpression(p.kind)) p.pushItem(parseItem(p));
  return p.takeItems(base);
}

export function parseStarOrExpression(p: Parser): Expression {
  return p.kind === TokenKind.Star ? parseStarred(p) : parseExpression(p);
}

export function parseStarOrNamed(p: Parser): Expression {
  return p.kind === TokenKind.Star ? parseStarred(p) : parseNamed(p);
}

// '*' bitwise_or
export function parseStarred(p: Parser): Starred {
  const start = p.start();
  p.mark(CONSTRUCTS.starred, start);
  p.advance();
  return addStarred(p, start, parseOperators(p, Level.BitOr));
}

export function addStarred(p: Parser, start: number, value: Expression): Starred {
  return p.add(start, { kind: "Starred", start, end: p.end(), serial: 0, parens: 0, value, ctx: "Load" });
}

// NAME ':=' expression | expression
export function parseNamed(p: Parser): Expression {
  if (p.peek() !== TokenKind.ColonEqual || !isWord(p.kind)) return parseExpression(p);
  const start = p.start();
  const target = parseName(p, "Store");
  p.mark(CONSTRUCTS.walrus, p.start());
  p.advance();
  const value = parseExpression(p);
  return p.add(start, { kind: "NamedExpr", start, end: p.end(), serial: 0, parens: 0, target, value });
}

// disjunction ['if' disjunction 'else' expression] | lambda
export function parseExpression(p: Parser): Expression {
  if (p.kind === TokenKind.Lambda) return parseLambda(p, parseExpression);
  const start = p.start();
  const body = parseOperators(p, Level.Or);
  return p.kind === TokenKind.If ? parseConditionalRest(p, start, body) : body;
}

function parseConditionalRest(p: Parser, start: number, body: Expression): Expression {
  p.advance();
  p.descend();
  const test = parseOperators(p, Level.Or);
  p.expect(TokenKind.Else);
  const orelse = parseExpression(p);
  p.depth--;
  return p.add(start, { kind: "IfExp", start, end: p.end(), serial: 0, parens: 0, body, test, orelse });
}

export function parseLambda(p: Parser, parseBody: (p: Parser) => Expression): Lambda {
  const start = p.start();
  p.descend();
  p.advance();
  const args = p.rules.parseParameters(p, TokenKind.Colon);
  const { hasYield } = p.function;
  const body = parseBody(p);
  p.function.hasYield = hasYield;
  p.depth--;
  return p.add(start, { kind: "Lambda", start, end: p.end(), serial: 0, parens: 0, args, body });
}

/** An expression of the operators from `lowest` up. A run at one level is a loop, so that it may be of any length. */
export function parseOperators(p: Parser, lowest: Level): Expression {
  p.descend();
  const start = p.start();
  let left = p.kind < TokenKind.Tilde ? p.rules.parsePrimary(p) : parsePrefixed(p, lowest);
  for (let level: Level = INFIX_LEVELS[p.kind]!; level >= lowest; level = INFIX_LEVELS[p.kind]!) {
    if (level > Level.Comparison) left = parseBinaryRest(p, start, left, level);
    else if (level === Level.Comparison) left = parseComparisonRest(p, start, left);
    else left = parseBooleanRest(p, start, left, level);
  }
  p.depth--;
  return left;
}

function parseBinaryRest(p: Parser, start: number, left: Expression, level: Level): Expression {
  const op = SPELLINGS[p.kind] as BinaryOperator;
  if (p.kind === TokenKind.At) p.mark(CONSTRUCTS.matrixMultiply, p.start());
  p.advance();
  const right = parseOperators(p, level === Level.Power ? Level.Unary : level + 1);
  return p.add(start, { kind: "BinOp", start, end: p.end(), serial: 0, parens: 0, left, op, right });
}

function parseBooleanRest(p: Parser, start: number, first: Expression, level: Level): Expression {
  const operator = p.kind;
  const base = p.itemCount;
  p.pushItem(first);
  while (p.eat(operator)) p.pushItem(parseOperators(p, level + 1));
  const op = level === Level.Or ? "or" : "and";
  const values = p.takeItems<Expression>(base);
  return p.add(start, { kind: "BoolOp", start, end: p.end(), serial: 0, parens: 0, op, values });
}

function parseComparisonRest(p: Parser, start: number, left: Expression): Expression {
  const ops = [parseComparisonOperator(p)];
  const comparators = [parseOperators(p, Level.BitOr)];
  while (INFIX_LEVELS[p.kind] === Level.Comparison) {
    ops.push(parseComparisonOperator(p));
    comparators.push(parseOperators(p, Level.BitOr));
  }
  return p.add(start, { kind: "Compare", start, end: p.end(), serial: 0, parens: 0, left, ops, comparators });
}

function parseComparisonOperator(p: Parser): ComparisonOperator {
  const { kind } = p;
  if (kind === TokenKind.LessGreater) p.mark(CONSTRUCTS.lessGreater, p.start());
  p.advance();
  if (kind === TokenKind.Is && p.eat(TokenKind.Not)) return "is not";
  if (kind !== TokenKind.Not) return SPELLINGS[kind] as ComparisonOperator;
  p.expect(TokenKind.In);
  return "not in";
}

/** An operand, with any prefix operator that may stand at this level. */
function parsePrefixed(p: Parser, lowest: Level): Expression {
  const { kind } = p;
  if (kind === TokenKind.Await && startsExpression(p.peek())) return parseAwait(p);
  const isNot = kind === TokenKind.Not && lowest <= Level.Not;
  if (!isNot && kind !== TokenKind.Minus && kind !== TokenKind.Plus && kind !== TokenKind.Tilde)
    return p.rules.parsePrimary(p);
  const start = p.start();
  p.advance();
  const op = SPELLINGS[kind] as UnaryOperator;
  const operand = parseOperators(p, isNot ? Level.Not : Level.Unary);
  return p.add(start, { kind: "UnaryOp", start, end: p.end(), serial: 0, parens: 0, op, operand });
}

function parseAwait(p: Parser): Expression {
  const start = p.start();
  const next = p.peek();
  const isBracket = next === TokenKind.LeftParen || next === TokenKind.LeftBracket;
  if (!isBracket && (continuesExpression(next) || next === TokenKind.Not || next === TokenKind.As))
    return p.rules.parsePrimary(p);
  if (isBracket && !p.function.isAsync && !p.reading.prefers3) {
    // Python 3 has a use for `await (x)` here only in a generator expression or at an interactive prompt.
    p.hasAmbiguity = true;
    p.neutralWord = p.token;
    p.mark(CONSTRUCTS.awaitCall, start);
    return p.rules.parsePrimary(p);
  }
  p.mark(CONSTRUCTS.async, start);
  p.advance();
  const value = p.rules.parsePrimary(p);
  return p.add(start, { kind: "Await", start, end: p.end(), serial: 0, parens: 0, value });
}

export function parseYieldOrList(p: Parser): Expression {
  return p.kind === TokenKind.Yield && isYieldKeyword(p) ? parseYield(p) : parseExpressionList(p);
}

/** Before Python 2.3, `yield` was a name. */
export function isYieldKeyword(p: Parser): boolean {
  const next = p.peek();
  if (startsExpression(next) && !continuesExpression(next) && next !== TokenKind.Not) return true;
  if (p.reading.plainWords.has("yield")) return false;
  return (
    startsExpression(next) ||
    endsStatement(next) ||
    next === TokenKind.From ||
    next === TokenKind.RightParen ||
    next === TokenKind.RightBrace ||
    next === TokenKind.Colon ||
    next === TokenKind.Exclamation
  );
}

// 'yield' 'from' expression | 'yield' [star_expressions]
export function parseYield(p: Parser): Expression {
  const start = p.start();
  p.function.hasYield = true;
  p.advance();
  if (p.eat(TokenKind.From)) {
    p.mark(CONSTRUCTS.yieldFrom, start);
    const value = parseExpression(p);
    return p.add(start, { kind: "YieldFrom", start, end: p.end(), serial: 0, parens: 0, value });
  }
  const value = startsExpression(p.kind) ? parseExpressionList(p) : null;
  return p.add(start, { kind: "Yield", start, end: p.end(), serial: 0, parens: 0, value });
}
