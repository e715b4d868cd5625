import { CONSTRUCTS } from "../constructs.js";
import type { Expression, If, Module, Statement } from "../nodes.js";
import { TokenKind } from "../tokens.js";
import { parseClass, parseDecorated, parseFunction } from "./definitions.js";
import { parseExpressionList, parseNamed } from "./expressions.js";
import { parseMatch, startsMatch } from "./match-statement.js";
import { NONE, type Parser } from "./parser.js";
import { parseSimpleStatement } from "./simple-statements.js";
import { parseLoopTarget } from "./targets.js";
import { markCommaTargets, parseTry } from "./try-statement.js";
import { parseWith, startsWith } from "./with-statement.js";

/** The Module, still without its index. */
export function parseModule(p: Parser): Module {
  while (p.kind !== TokenKind.EndOfFile) pushLine(p);
  markCommaTargets(p);
  const body = p.takeItems<Statement>(0);
  return p.add(0, { kind: "Module", start: 0, end: p.text.length, serial: 0, body } as Module);
}

// ':' (NEWLINE INDENT statement+ DEDENT | simple_statements)
export function parseBlock(p: Parser): readonly Statement[] {
  p.expect(TokenKind.Colon);
  const base = p.itemCount;
  if (p.eat(TokenKind.Newline)) {
    if (!p.eat(TokenKind.Indent)) p.expected("an indented block");
    do pushLine(p);
    while (!p.eat(TokenKind.Dedent));
  } else {
    pushSimpleStatements(p);
  }
  return p.takeItems(base);
}

function parseElse(p: Parser): readonly Statement[] {
  return p.eat(TokenKind.Else) ? parseBlock(p) : NONE;
}

function pushLine(p: Parser): void {
  const compound = parseCompoundStatement(p);
  if (compound) p.pushItem(compound);
  else pushSimpleStatements(p);
}

function pushSimpleStatements(p: Parser): void {
  do {
    p.pushItem(parseSimpleStatement(p));
    p.statementEnd = p.end();
  } while (p.eat(TokenKind.Semicolon) && !p.at(TokenKind.Newline));
  if (!p.eat(TokenKind.Newline)) p.expected("the end of the statement");
}

function parseCompoundStatement(p: Parser): Statement | undefined {
  switch (p.kind) {
    case TokenKind.Name:
      return startsMatch(p) ? parseMatch(p) : undefined;
    case TokenKind.If:
      return parseIf(p);
    case TokenKind.Def:
      return parseFunction(p, p.start(), NONE);
    case TokenKind.For:
      return parseFor(p, p.start(), "For");
    case TokenKind.Try:
      return parseTry(p);
    case TokenKind.Class:
      return parseClass(p, p.start(), NONE);
    case TokenKind.While:
      return parseWhile(p);
    case TokenKind.At:
      return parseDecorated(p);
    case TokenKind.With:
      return startsWith(p) ? parseWith(p, p.start(), "With") : undefined;
    case TokenKind.Async:
      return parseAsync(p);
    default:
      return undefined;
  }
}

function parseAsync(p: Parser): Statement | undefined {
  const start = p.start();
  const next = p.peek();
  if (next === TokenKind.Def) return parseFunction(p, start, NONE);
  if (next !== TokenKind.For && next !== TokenKind.With) return undefined;
  p.mark(CONSTRUCTS.async, start);
  p.advance();
  return next === TokenKind.For ? parseFor(p, start, "AsyncFor") : parseWith(p, start, "AsyncWith");
}

/** A loop, since a chain of `elif`s may be of any length. Its nodes are made from the last to the first. */
function parseIf(p: Parser): If {
  const branches: { start: number; test: Expression; body: readonly Statement[] }[] = [];
  do {
    const start = p.start();
    p.advance();
    branches.push({ start, test: parseNamed(p), body: parseBlock(p) });
  } while (p.at(TokenKind.Elif));
  let orelse = parseElse(p);
  for (;;) {
    const { start, test, body } = branches.pop()!;
    const isElif = branches.length > 0;
    const node = p.add(start, { kind: "If", start, end: p.statementEnd, serial: 0, test, body, orelse, isElif });
    if (!isElif) return node;
    orelse = [node];
  }
}

function parseWhile(p: Parser): Statement {
  const start = p.start();
  p.advance();
  const test = parseNamed(p);
  const body = parseBlock(p);
  const orelse = parseElse(p);
  return p.add(start, { kind: "While", start, end: p.statementEnd, serial: 0, test, body, orelse });
}

function parseFor(p: Parser, start: number, kind: "For" | "AsyncFor"): Statement {
  p.advance();
  const target = parseLoopTarget(p);
  p.expect(TokenKind.In);
  const iter = parseExpressionList(p);
  const body = parseBlock(p);
  const orelse = parseElse(p);
  return p.add(start, { kind, start, end: p.statementEnd, serial: 0, target, iter, body, orelse });
}
