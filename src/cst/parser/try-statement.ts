import { CONSTRUCTS } from "../constructs.js";
import type { ExceptHandler, Expression, Statement } from "../nodes.js";
import { TokenKind } from "../tokens.js";
import { BUILTIN_EXCEPTIONS } from "./builtin-exceptions.js";
import { parseExpression } from "./expressions.js";
import { startsExpression } from "./lookahead.js";
import { NONE, type Parser } from "./parser.js";
import { canBeTarget, makeTarget, rootOfDottedName } from "./targets.js";

export function parseTry(p: Parser): Statement {
  const start = p.start();
  p.advance();
  const body = p.rules.parseBlock(p);
  if (!p.at(TokenKind.Except) && !p.at(TokenKind.Finally)) p.expected("'except' or 'finally'");
  const isStar = p.at(TokenKind.Except) && p.peek() === TokenKind.Star;
  const base = p.itemCount;
  while (p.at(TokenKind.Except)) p.pushItem(parseHandler(p, isStar));
  const handlers = p.takeItems<ExceptHandler>(base);
  const orelse = p.eat(TokenKind.Else) ? p.rules.parseBlock(p) : NONE;
  const finalbody = p.eat(TokenKind.Finally) ? p.rules.parseBlock(p) : NONE;
  const kind = isStar ? "TryStar" : "Try";
  return p.add(start, { kind, start, end: p.statementEnd, serial: 0, body, handlers, orelse, finalbody });
}

// 'except' ['*'] [expression [('as' | ',') target] | expressions] block
function parseHandler(p: Parser, isStar: boolean): ExceptHandler {
  const start = p.start();
  p.advance();
  if (isStar) {
    p.mark(CONSTRUCTS.exceptStar, start);
    p.expect(TokenKind.Star);
  }
  const typeStart = p.start();
  let type = isStar || !p.at(TokenKind.Colon) ? parseExpression(p) : null;
  let name: Expression | null = null;
  let usesComma = false;
  if (p.eat(TokenKind.As)) {
    name = makeTarget(p, parseExpression(p), "Store");
    if (name.kind !== "Name" || name.parens > 0) p.mark(CONSTRUCTS.exceptTarget, name.start);
  } else if (type && p.at(TokenKind.Comma)) {
    const elts = [type];
    while (p.eat(TokenKind.Comma) && startsExpression(p.kind)) elts.push(parseExpression(p));
    const fitsPython2 =
      !isStar && elts.length === 2 && p.kinds[p.token - 1] !== TokenKind.Comma && canBeTarget(elts[1]!);
    usesComma = fitsPython2 && isCommaTarget(p, elts[1]!);
    if (usesComma) {
      name = makeTarget(p, elts[1]!, "Store");
    } else {
      if (!fitsPython2) p.mark(CONSTRUCTS.exceptList, typeStart);
      type = p.add(typeStart, {
        kind: "Tuple",
        start: typeStart,
        end: p.end(),
        serial: 0,
        parens: 0,
        elts,
        ctx: "Load",
      });
    }
  }
  const body = p.rules.parseBlock(p);
  return p.add(start, { kind: "ExceptHandler", start, end: p.statementEnd, serial: 0, type, name, usesComma, body });
}

/** Whether the `e` of `except A, e` receives the exception. For Python 3.14 it is a second class. */
function isCommaTarget(p: Parser, node: Expression): boolean {
  if (p.reading.dialect === 3 || p.reading.classOffsets.has(node.start)) return false;
  if (rootOfDottedName(node) === undefined) p.mark(CONSTRUCTS.exceptTarget, node.start);
  else p.commaTargets.push(node);
  return true;
}

/** Weighs each `except A, e`, once the file's classes and imports are known. */
export function markCommaTargets(p: Parser): void {
  for (const target of p.commaTargets) {
    const root = rootOfDottedName(target)!;
    if (BUILTIN_EXCEPTIONS.has(root) || p.classesAndImports.has(root)) {
      p.classOffsets.push(target.start);
      p.hasAmbiguity = true;
    } else {
      p.mark(CONSTRUCTS.exceptComma, target.start);
    }
  }
}
