import { CONSTRUCTS } from "../constructs.js";
import type { MatchCase, Statement } from "../nodes.js";
import { TokenKind } from "../tokens.js";
import { parseNamed, parseStarOrNamed, parseTupleRest } from "./expressions.js";
import { someToken, startsExpression } from "./lookahead.js";
import type { Parser } from "./parser.js";
import { parseCasePattern } from "./patterns.js";

/** `match` is a keyword only on a line that ends in a colon. */
export function startsMatch(p: Parser): boolean {
  return startsExpression(p.peek()) && p.word() === "match" && endsInColon(p);
}

function endsInColon(p: Parser): boolean {
  return someToken(p, p.token, (kind, token) => kind === TokenKind.Colon && p.kinds[token + 1] === TokenKind.Newline);
}

export function parseMatch(p: Parser): Statement {
  const start = p.start();
  p.mark(CONSTRUCTS.match, start);
  p.advance();
  const subjectStart = p.start();
  const first = parseStarOrNamed(p);
  if (first.kind === "Starred" && !p.at(TokenKind.Comma)) p.expected("',' after an item with *");
  const subject = p.at(TokenKind.Comma) ? parseTupleRest(p, subjectStart, first, parseStarOrNamed) : first;
  p.expect(TokenKind.Colon);
  if (!p.eat(TokenKind.Newline) || !p.eat(TokenKind.Indent)) p.expected("an indented block");
  const base = p.itemCount;
  do p.pushItem(parseCase(p));
  while (!p.eat(TokenKind.Dedent));
  const cases = p.takeItems<MatchCase>(base);
  return p.add(start, { kind: "Match", start, end: p.statementEnd, serial: 0, subject, cases });
}

function parseCase(p: Parser): MatchCase {
  const start = p.start();
  if (!p.at(TokenKind.Name) || p.word() !== "case") p.expected("'case'");
  p.advance();
  const pattern = parseCasePattern(p);
  const guard = p.eat(TokenKind.If) ? parseNamed(p) : null;
  const body = p.rules.parseBlock(p);
  return p.add(start, { kind: "match_case", start, end: p.statementEnd, serial: 0, pattern, guard, body });
}
