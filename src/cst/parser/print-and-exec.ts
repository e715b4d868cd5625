import { CONSTRUCTS } from "../constructs.js";
import type { Expression, Statement } from "../nodes.js";
import { TokenKind } from "../tokens.js";
import { Level, parseExpression, parseOperators } from "./expressions.js";
import {
  continuesExpression,
  endsStatement,
  isUnpacking,
  someToken,
  startsExpression,
  tokenAfter,
} from "./lookahead.js";
import type { Parser } from "./parser.js";

/** What a statement that starts with `print` or `exec` can be, judged by the tokens after the word. */
const enum Shape {
  /** `print x` */
  Statement,
  /** `print (a) + b`, which Python 3 also parses. */
  Either,
  /** `print(x)` */
  Call,
  /** `print(x, end="")` or `print = f` */
  Expression,
}

/** Python 2's statement, if that is how to read the `print` or `exec` here. */
export function parsePrintOrExec(p: Parser): Statement | undefined {
  const isPrint = p.kind === TokenKind.Print;
  const shape = shapeOf(p, isPrint);
  if (shape === Shape.Expression) return undefined;
  if (isPrint && p.hasPrintFunction) {
    if (shape !== Shape.Statement) return undefined;
    p.advance();
    p.expected("'(', since the file imports print_function");
  }
  if (shape === Shape.Call ? p.reading.dialect !== 2 : shape === Shape.Either && p.reading.prefers3) {
    p.neutralWord = p.token;
    return undefined;
  }
  if (shape === Shape.Statement) {
    p.mark(isPrint ? CONSTRUCTS.print : CONSTRUCTS.exec, p.start());
  } else if (shape === Shape.Either) {
    p.mark(isPrint ? CONSTRUCTS.likelyPrint : CONSTRUCTS.likelyExec, p.start());
    p.hasAmbiguity = true;
  }
  return isPrint ? parsePrint(p) : parseExec(p);
}

function shapeOf(p: Parser, isPrint: boolean): Shape {
  const next = p.peek();
  const inside = p.token + 2;
  if (endsStatement(next) || next === TokenKind.RightShift) return isPrint ? Shape.Either : Shape.Expression;
  if (!startsExpression(next) || next === TokenKind.Star) return Shape.Expression;
  if (next === TokenKind.Not && p.kinds[inside] === TokenKind.In) return Shape.Expression;
  if (next === TokenKind.LeftParen) {
    if (someToken(p, inside, (kind, token) => kind === TokenKind.Equal || isUnpacking(p, token)))
      return Shape.Expression;
    // A call's parentheses cannot double as a yield's.
    if (p.kinds[inside] === TokenKind.Yield) return Shape.Statement;
    return endsStatement(p.kinds[tokenAfter(p, p.token + 1)]!) ? Shape.Call : Shape.Either;
  }
  if (next === TokenKind.LeftBracket) {
    const isList = p.kinds[inside] === TokenKind.RightBracket || someToken(p, inside, (kind) => kind === TokenKind.For);
    if (isList) return Shape.Statement;
  }
  return continuesExpression(next) ? Shape.Either : Shape.Statement;
}

// 'print' ([test (',' test)* [',']] | '>>' test [(',' test)+ [',']])
function parsePrint(p: Parser): Statement {
  const start = p.start();
  p.advance();
  const dest = p.eat(TokenKind.RightShift) ? parseExpression(p) : null;
  const base = p.itemCount;
  let nl = true;
  if (dest ? p.eat(TokenKind.Comma) : !endsStatement(p.kind)) {
    do {
      p.pushItem(parseExpression(p));
      nl = !p.eat(TokenKind.Comma);
    } while (!nl && !endsStatement(p.kind));
  }
  const values = p.takeItems<Expression>(base);
  return p.add(start, { kind: "Print", start, end: p.end(), serial: 0, dest, values, nl });
}

// 'exec' expr ['in' test [',' test]]
function parseExec(p: Parser): Statement {
  const start = p.start();
  p.advance();
  const body = parseOperators(p, Level.BitOr);
  const globals = p.eat(TokenKind.In) ? parseExpression(p) : null;
  const locals = globals && p.eat(TokenKind.Comma) ? parseExpression(p) : null;
  return p.add(start, { kind: "Exec", start, end: p.end(), serial: 0, body, globals, locals });
}
