import { CONSTRUCTS } from "../constructs.js";
import type { BinaryOperator, Expression, Statement } from "../nodes.js";
import { SPELLINGS } from "../tokenizer/spellings.js";
import { TokenKind } from "../tokens.js";
import { parseTypeAlias } from "./definitions.js";
import { parseExpression, parseExpressionList, parseItemsAfter, parseYieldOrList } from "./expressions.js";
import { parseImport, parseImportFrom } from "./imports.js";
import { endsStatement, isWord, startsExpression } from "./lookahead.js";
import { parseIdentifier } from "./names.js";
import type { Parser } from "./parser.js";
import { parsePrintOrExec } from "./print-and-exec.js";
import { makeSingleTarget, makeTarget, parseTargetItem } from "./targets.js";

const AUGMENTED_DISTANCE = TokenKind.PlusEqual - TokenKind.Plus;

export function parseSimpleStatement(p: Parser): Statement {
  switch (p.kind) {
    case TokenKind.Name:
      return isWord(p.peek()) && p.word() === "type" ? parseTypeAlias(p) : parseExpressionStatement(p);
    case TokenKind.Return:
      return parseReturn(p);
    case TokenKind.Import:
      return parseImport(p);
    case TokenKind.From:
      return parseImportFrom(p);
    case TokenKind.Raise:
      return parseRaise(p);
    case TokenKind.Pass:
      return parseLoneKeyword(p, "Pass");
    case TokenKind.Break:
      return parseLoneKeyword(p, "Break");
    case TokenKind.Continue:
      return parseLoneKeyword(p, "Continue");
    case TokenKind.Print:
    case TokenKind.Exec:
      return parsePrintOrExec(p) ?? parseExpressionStatement(p);
    case TokenKind.Del:
      return parseDelete(p);
    case TokenKind.Assert:
      return parseAssert(p);
    case TokenKind.Global:
      return parseDeclaration(p, "Global");
    case TokenKind.Nonlocal:
      return isWord(p.peek()) ? parseDeclaration(p, "Nonlocal") : parseExpressionStatement(p);
    default:
      return startsExpression(p.kind) ? parseExpressionStatement(p) : p.expected("a statement");
  }
}

/** An expression, or an assignment of any kind. */
function parseExpressionStatement(p: Parser): Statement {
  const start = p.start();
  let value = parseYieldOrList(p);
  const { kind } = p;
  if (kind === TokenKind.Equal) {
    const base = p.itemCount;
    while (p.eat(TokenKind.Equal)) {
      p.pushItem(makeTarget(p, value, "Store"));
      value = parseYieldOrList(p);
    }
    const targets = p.takeItems<Expression>(base);
    return p.add(start, { kind: "Assign", start, end: p.end(), serial: 0, targets, value });
  }
  if (kind >= TokenKind.PlusEqual && kind <= TokenKind.CaretEqual) return parseAugmentedRest(p, start, value);
  if (kind === TokenKind.Colon) return parseAnnotatedRest(p, start, value);
  return p.add(start, { kind: "Expr", start, end: p.end(), serial: 0, value });
}

function parseAugmentedRest(p: Parser, start: number, left: Expression): Statement {
  const target = makeSingleTarget(p, left);
  const op = SPELLINGS[p.kind - AUGMENTED_DISTANCE] as BinaryOperator;
  if (p.kind === TokenKind.AtEqual) p.mark(CONSTRUCTS.matrixMultiply, p.start());
  p.advance();
  const value = parseYieldOrList(p);
  return p.add(start, { kind: "AugAssign", start, end: p.end(), serial: 0, target, op, value });
}

function parseAnnotatedRest(p: Parser, start: number, left: Expression): Statement {
  if (!startsExpression(p.peek())) p.expected("the end of the statement");
  const target = makeSingleTarget(p, left);
  p.mark(CONSTRUCTS.annotation, p.start());
  p.advance();
  const annotation = parseExpression(p);
  const value = p.eat(TokenKind.Equal) ? parseYieldOrList(p) : null;
  return p.add(start, { kind: "AnnAssign", start, end: p.end(), serial: 0, target, annotation, value });
}

function parseLoneKeyword(p: Parser, kind: "Pass" | "Break" | "Continue"): Statement {
  const start = p.start();
  p.advance();
  return p.add(start, { kind, start, end: p.end(), serial: 0 });
}

function parseReturn(p: Parser): Statement {
  const start = p.start();
  p.advance();
  const value = endsStatement(p.kind) ? null : parseExpressionList(p);
  if (value && p.function.valueReturn < 0) p.function.valueReturn = start;
  return p.add(start, { kind: "Return", start, end: p.end(), serial: 0, value });
}

// 'raise' [expression ['from' expression | ',' expression [',' expression]]]
function parseRaise(p: Parser): Statement {
  const start = p.start();
  p.advance();
  const exc = endsStatement(p.kind) ? null : parseExpression(p);
  const inst = p.eat(TokenKind.Comma) ? parseExpression(p) : null;
  const tback = p.eat(TokenKind.Comma) ? parseExpression(p) : null;
  const cause = !inst && p.eat(TokenKind.From) ? parseExpression(p) : null;
  if (inst) p.mark(CONSTRUCTS.raiseComma, start);
  if (cause) p.mark(CONSTRUCTS.raiseFrom, start);
  return p.add(start, { kind: "Raise", start, end: p.end(), serial: 0, exc, inst, tback, cause });
}

function parseDelete(p: Parser): Statement {
  const start = p.start();
  p.advance();
  const targets = parseItemsAfter(p, parseTargetItem(p), parseTargetItem);
  for (const target of targets) makeTarget(p, target, "Del");
  return p.add(start, { kind: "Delete", start, end: p.end(), serial: 0, targets });
}

function parseAssert(p: Parser): Statement {
  const start = p.start();
  p.advance();
  const test = parseExpression(p);
  const msg = p.eat(TokenKind.Comma) ? parseExpression(p) : null;
  return p.add(start, { kind: "Assert", start, end: p.end(), serial: 0, test, msg });
}

function parseDeclaration(p: Parser, kind: "Global" | "Nonlocal"): Statement {
  const start = p.start();
  if (kind === "Nonlocal") p.mark(CONSTRUCTS.nonlocal, start);
  p.advance();
  const names = [parseIdentifier(p)];
  while (p.eat(TokenKind.Comma)) names.push(parseIdentifier(p));
  return p.add(start, { kind, start, end: p.end(), serial: 0, names });
}
