import { CONSTRUCTS } from "../constructs.js";
import type { Comprehension, Expression } from "../nodes.js";
import { TokenKind } from "../tokens.js";
import { Level, parseLambda, parseOperators, parseTupleRest } from "./expressions.js";
import type { Parser } from "./parser.js";
import { parseLoopTarget } from "./targets.js";

export function startsComprehension(p: Parser): boolean {
  return p.kind === TokenKind.For || (p.kind === TokenKind.Async && p.peek() === TokenKind.For);
}

export function parseGeneratorRest(p: Parser, start: number, elt: Expression): Expression {
  const generators = parseClauses(p, elt, false);
  return p.add(start, { kind: "GeneratorExp", start, end: p.end(), serial: 0, parens: 0, elt, generators });
}

/** The `for` and `if` clauses that follow `element`. */
export function parseClauses(p: Parser, element: Expression, isList: boolean): readonly Comprehension[] {
  if (element.kind === "Starred") p.fail("a comprehension's element cannot be unpacked with *", element.start);
  const base = p.itemCount;
  while (startsComprehension(p)) p.pushItem(parseForClause(p, isList));
  return p.takeItems(base);
}

// ['async'] 'for' targets 'in' operand ('if' operand)*
function parseForClause(p: Parser, isList: boolean): Comprehension {
  const start = p.start();
  const is_async = p.eat(TokenKind.Async);
  if (is_async) p.mark(CONSTRUCTS.async, start);
  p.advance();
  const target = parseLoopTarget(p);
  p.expect(TokenKind.In);
  const iter = isList ? parseListSource(p) : parseOperators(p, Level.Or);
  const base = p.itemCount;
  while (p.eat(TokenKind.If)) p.pushItem(parseClauseOperand(p));
  const ifs = p.takeItems<Expression>(base);
  return p.add(start, { kind: "comprehension", start, end: p.end(), serial: 0, target, iter, ifs, is_async });
}

function parseListSource(p: Parser): Expression {
  const start = p.start();
  const first = parseClauseOperand(p);
  if (p.kind !== TokenKind.Comma) return first;
  p.mark(CONSTRUCTS.bareComprehensionTuple, start);
  return parseTupleRest(p, start, first, parseClauseOperand);
}

/** It cannot be a conditional expression, whose `if` would be taken for a clause. */
function parseClauseOperand(p: Parser): Expression {
  if (p.kind !== TokenKind.Lambda) return parseOperators(p, Level.Or);
  p.mark(CONSTRUCTS.bareComprehensionLambda, p.start());
  return parseLambda(p, parseClauseOperand);
}
