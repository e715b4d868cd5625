import { CONSTRUCTS } from "../constructs.js";
import type { Expression, Keyword } from "../nodes.js";
import { TokenKind } from "../tokens.js";
import { parseGeneratorRest, startsComprehension } from "./comprehensions.js";
import { addStarred, parseExpression, parseNamed } from "./expressions.js";
import { isWord } from "./lookahead.js";
import { parseIdentifier } from "./names.js";
import { NONE, type Parser } from "./parser.js";

/** Parses a call's parentheses. It pushes the positional arguments as items, and gives the keywords. */
export function parseCallArguments(p: Parser): readonly Keyword[] {
  const firstToken = p.token + 1;
  let keywords: Keyword[] | undefined;
  let hasStar = false;
  let hasDoubleStar = false;
  p.advance();
  while (!p.at(TokenKind.RightParen)) {
    const start = p.start();
    const isFirst = p.token === firstToken;
    let keyword: Keyword | undefined;
    if (hasDoubleStar) p.mark(CONSTRUCTS.generalUnpacking, start);
    if (p.peek() === TokenKind.Equal && isWord(p.kind)) {
      keyword = parseKeywordRest(p, start, parseIdentifier(p));
    } else if (p.at(TokenKind.DoubleStar)) {
      keyword = parseKeywordRest(p, start, null);
      hasDoubleStar = true;
    } else if (p.eat(TokenKind.Star)) {
      if (hasDoubleStar) p.fail("expected * arguments to come before ** arguments", start);
      if (hasStar) p.mark(CONSTRUCTS.generalUnpacking, start);
      p.pushItem(addStarred(p, start, parseExpression(p)));
      hasStar = true;
    } else {
      const value = parseNamed(p);
      if (p.at(TokenKind.Equal)) {
        keyword = parseParenthesizedKeyword(p, start, value);
      } else {
        if (keywords) p.fail("expected a keyword argument, since one comes before it", start);
        if (hasStar) p.mark(CONSTRUCTS.generalUnpacking, start);
        p.pushItem(startsComprehension(p) ? parseBareGenerator(p, start, value, isFirst) : value);
      }
    }
    if (keyword && keywords) keywords.push(keyword);
    else if (keyword) keywords = [keyword];
    if (!p.eat(TokenKind.Comma)) break;
    if ((hasStar || hasDoubleStar) && p.at(TokenKind.RightParen)) p.mark(CONSTRUCTS.commaAfterStar, p.end() - 1);
  }
  p.close(TokenKind.RightParen);
  return keywords ?? NONE;
}

/** From the `=` or `**` on. */
function parseKeywordRest(p: Parser, start: number, arg: string | null): Keyword {
  p.advance();
  const value = parseExpression(p);
  return p.add(start, { kind: "keyword", start, end: p.end(), serial: 0, arg, value });
}

/** `f((name)=1)` was accepted until Python 3.8. */
function parseParenthesizedKeyword(p: Parser, start: number, name: Expression): Keyword {
  if (name.kind !== "Name") p.fail("expected a plain name before '=' in a call", start);
  p.dropLast();
  p.mark(CONSTRUCTS.parenthesizedKeyword, start);
  return parseKeywordRest(p, start, name.id);
}

function parseBareGenerator(p: Parser, start: number, element: Expression, isFirst: boolean): Expression {
  const generator = parseGeneratorRest(p, start, element);
  if (!isFirst || p.at(TokenKind.Comma)) p.mark(CONSTRUCTS.bareGenerator, start);
  return generator;
}
