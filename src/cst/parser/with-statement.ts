import { CONSTRUCTS } from "../constructs.js";
import type { Statement, WithItem } from "../nodes.js";
import { TokenKind } from "../tokens.js";
import { parseExpression } from "./expressions.js";
import { continuesExpression, isUnpacking, someToken, startsExpression, tokenAfter } from "./lookahead.js";
import type { Parser } from "./parser.js";
import { makeTarget, parseTargetItem } from "./targets.js";

/** Before Python 2.6, `with` was a name. */
export function startsWith(p: Parser): boolean {
  const next = p.peek();
  if (!continuesExpression(next)) return startsExpression(next);
  return someToken(p, p.token + 1, (kind) => kind === TokenKind.Colon || kind === TokenKind.As);
}

export function parseWith(p: Parser, start: number, kind: "With" | "AsyncWith"): Statement {
  p.advance();
  const isParenthesized = p.at(TokenKind.LeftParen) && holdsItems(p);
  if (isParenthesized) p.advance();
  const base = p.itemCount;
  do p.pushItem(parseItem(p));
  while (p.eat(TokenKind.Comma) && !(isParenthesized && p.at(TokenKind.RightParen)));
  if (isParenthesized) p.close(TokenKind.RightParen);
  const items = p.takeItems<WithItem>(base);
  const body = p.rules.parseBlock(p);
  return p.add(start, { kind, start, end: p.statementEnd, serial: 0, items, body });
}

/** Whether the parenthesis here encloses the items, and is not just the start of the first. */
function holdsItems(p: Parser): boolean {
  if (p.kinds[tokenAfter(p, p.token)] !== TokenKind.Colon) return false;
  const first = p.token + 1;
  if (someToken(p, first, (kind, token) => kind === TokenKind.As && token > first)) {
    p.mark(CONSTRUCTS.parenthesizedWith, p.start());
    return true;
  }
  const isTuple = (kind: TokenKind, token: number): boolean =>
    kind === TokenKind.Yield || kind === TokenKind.For || kind === TokenKind.ColonEqual || isUnpacking(p, token);
  if (
    p.reading.dialect === 2 ||
    !someToken(p, first, (kind) => kind === TokenKind.Comma) ||
    someToken(p, first, isTuple)
  ) {
    return false;
  }
  // Python 2 would take `with (a, b):` for a tuple, which is no context manager.
  p.mark(CONSTRUCTS.likelyParenthesizedWith, p.start());
  return true;
}

function parseItem(p: Parser): WithItem {
  const start = p.start();
  const context_expr = parseExpression(p);
  const optional_vars = p.eat(TokenKind.As) ? makeTarget(p, parseTargetItem(p), "Store") : null;
  return p.add(start, { kind: "withitem", start, end: p.end(), serial: 0, context_expr, optional_vars });
}
