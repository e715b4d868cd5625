import { CONSTRUCTS } from "../constructs.js";
import type { Arg, Arguments, Expression, ParameterRole, Tuple } from "../nodes.js";
import { TokenKind } from "../tokens.js";
import { parseExpression, parseStarOrExpression, parseTupleRest } from "./expressions.js";
import { parseBoundIdentifier, parseName } from "./names.js";
import type { Draft, Parser } from "./parser.js";

type Closer = TokenKind.RightParen | TokenKind.Colon;

/** The parameters of a function or a lambda, and the token that closes them. */
export function parseParameters(p: Parser, closer: Closer): Arguments {
  const start = p.at(closer) ? p.end() : p.start();
  const base = p.itemCount;
  const positional: Draft<Arg>[] = [];
  let hasDefault = false;
  let hasSlash = false;
  let hasStar = false;
  let hasDoubleStar = false;
  while (!p.at(closer) && !hasDoubleStar) {
    const itemStart = p.start();
    if (p.at(TokenKind.Slash) && positional.length > 0 && !hasSlash && !hasStar) {
      p.mark(CONSTRUCTS.positionalOnly, itemStart);
      p.advance();
      for (const earlier of positional) earlier.role = "positional-only";
      hasSlash = true;
    } else if (eatDoubleStar(p)) {
      p.pushItem(parseParameter(p, itemStart, "kwarg", closer));
      hasDoubleStar = true;
    } else if (!hasStar && p.eat(TokenKind.Star)) {
      if (!p.at(TokenKind.Comma)) p.pushItem(parseParameter(p, itemStart, "vararg", closer));
      else if (p.peek() === closer || p.peek() === TokenKind.DoubleStar)
        p.fail("expected a named parameter after a bare *", itemStart);
      hasStar = true;
    } else if (hasStar) {
      p.mark(CONSTRUCTS.keywordOnly, itemStart);
      p.pushItem(parseParameter(p, itemStart, "keyword-only", closer));
    } else {
      const parameter = parseParameter(p, itemStart, "positional", closer);
      if (parameter.default) hasDefault = true;
      else if (hasDefault) p.expected("a default, since an earlier parameter has one");
      positional.push(parameter);
      p.pushItem(parameter);
    }
    if (!p.eat(TokenKind.Comma)) break;
    if ((hasStar || hasDoubleStar) && p.at(closer)) p.mark(CONSTRUCTS.commaAfterStar, p.end() - 1);
  }
  const node = p.add(start, { kind: "arguments", start, end: p.end(), serial: 0, args: p.takeItems<Arg>(base) });
  if (hasDoubleStar) p.expect(closer);
  else p.close(closer);
  return node;
}

/** Python 1.5 also took `* *keywords`. */
function eatDoubleStar(p: Parser): boolean {
  if (p.kind !== TokenKind.Star || p.peek() !== TokenKind.Star) return p.eat(TokenKind.DoubleStar);
  p.mark(CONSTRUCTS.splitDoubleStar, p.start());
  p.advance();
  p.advance();
  return true;
}

/** After any stars, which begin at `start`. */
function parseParameter(p: Parser, start: number, role: ParameterRole, closer: Closer): Arg {
  let arg = "";
  let target: Tuple | null = null;
  let annotation: Expression | null = null;
  if (role === "positional" && p.at(TokenKind.LeftParen)) {
    p.mark(CONSTRUCTS.tupleParameter, start);
    const pattern = parseTupleParameter(p);
    if (pattern.kind === "Tuple") {
      target = pattern;
    } else if (pattern.kind === "Name") {
      arg = pattern.id;
      p.dropLast();
    }
  } else {
    arg = parseBoundIdentifier(p);
    if (closer === TokenKind.RightParen && p.at(TokenKind.Colon)) {
      p.mark(CONSTRUCTS.annotation, p.start());
      p.advance();
      annotation = role === "vararg" ? parseStarOrExpression(p) : parseExpression(p);
    }
  }
  const value = role !== "vararg" && role !== "kwarg" && p.eat(TokenKind.Equal) ? parseExpression(p) : null;
  return p.add(start, { kind: "arg", start, end: p.end(), serial: 0, arg, role, target, annotation, default: value });
}

// fpdef: NAME | '(' fpdef (',' fpdef)* [','] ')'
function parseTupleParameter(p: Parser): Expression {
  if (!p.eat(TokenKind.LeftParen)) return parseName(p, "Store");
  const start = p.start();
  let inner: Draft<Expression> = parseTupleParameter(p);
  if (p.at(TokenKind.Comma)) {
    const tuple: Draft<Tuple> = parseTupleRest(p, start, inner, parseTupleParameter);
    tuple.ctx = "Store";
    inner = tuple;
  }
  p.close(TokenKind.RightParen);
  inner.parens++;
  return inner;
}
