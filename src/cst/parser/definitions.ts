import { CONSTRUCTS } from "../constructs.js";
import type { Expression, Keyword, Statement, TypeParameter } from "../nodes.js";
import { TokenKind } from "../tokens.js";
import { parseCallArguments } from "./call-arguments.js";
import { parseExpression, parseNamed, parseStarOrExpression } from "./expressions.js";
import { parseBoundIdentifier, parseName } from "./names.js";
import { parseParameters } from "./parameters.js";
import { NONE, type Parser } from "./parser.js";
import { rootOfDottedName } from "./targets.js";

export function parseDecorated(p: Parser): Statement {
  const start = p.start();
  const base = p.itemCount;
  while (p.eat(TokenKind.At)) {
    const decorator = parseNamed(p);
    const callee = decorator.kind === "Call" && decorator.parens === 0 ? decorator.func : decorator;
    if (rootOfDottedName(callee) === undefined) p.mark(CONSTRUCTS.decoratorExpression, decorator.start);
    p.pushItem(decorator);
    if (!p.eat(TokenKind.Newline)) p.expected("the end of the line");
  }
  const decorators = p.takeItems<Expression>(base);
  if (p.at(TokenKind.Class)) return parseClass(p, start, decorators);
  if (!p.at(TokenKind.Def) && !p.at(TokenKind.Async)) p.expected("'def' or 'class' after a decorator");
  return parseFunction(p, start, decorators);
}

// ['async'] 'def' NAME [type_params] '(' parameters ')' ['->' expression] block
export function parseFunction(p: Parser, start: number, decorator_list: readonly Expression[]): Statement {
  if (p.at(TokenKind.Async)) p.mark(CONSTRUCTS.async, p.start());
  const isAsync = p.eat(TokenKind.Async);
  p.expect(TokenKind.Def);
  const name = parseBoundIdentifier(p);
  const type_params = parseTypeParameters(p);
  p.expect(TokenKind.LeftParen);
  const args = parseParameters(p, TokenKind.RightParen);
  if (p.at(TokenKind.Arrow)) p.mark(CONSTRUCTS.annotation, p.start());
  const returns = p.eat(TokenKind.Arrow) ? parseExpression(p) : null;

  const outer = p.function;
  const inner = (p.function = { isAsync, hasYield: false, valueReturn: -1 });
  const body = p.rules.parseBlock(p);
  p.function = outer;
  if (inner.hasYield && inner.valueReturn >= 0) p.mark(CONSTRUCTS.generatorReturn, inner.valueReturn);

  const kind = isAsync ? "AsyncFunctionDef" : "FunctionDef";
  const end = p.statementEnd;
  return p.add(start, { kind, start, end, serial: 0, decorator_list, name, type_params, args, returns, body });
}

// 'class' NAME [type_params] ['(' arguments ')'] block
export function parseClass(p: Parser, start: number, decorator_list: readonly Expression[]): Statement {
  p.advance();
  const name = parseBoundIdentifier(p);
  p.classesAndImports.add(name);
  const type_params = parseTypeParameters(p);
  const base = p.itemCount;
  const keywords: readonly Keyword[] = p.at(TokenKind.LeftParen) ? parseCallArguments(p) : NONE;
  const bases = p.takeItems<Expression>(base);
  const generator = bases.find((node) => node.kind === "GeneratorExp" && node.parens === 0);
  if (generator) p.fail("expected a base class, found a generator", generator.start);
  const modern = bases.find((node) => node.kind === "Starred") ?? keywords[0];
  if (modern) p.mark(CONSTRUCTS.classKeyword, modern.start);
  const body = p.rules.parseBlock(p);
  const end = p.statementEnd;
  return p.add(start, {
    kind: "ClassDef",
    start,
    end,
    serial: 0,
    decorator_list,
    name,
    type_params,
    bases,
    keywords,
    body,
  });
}

// 'type' NAME [type_params] '=' expression
export function parseTypeAlias(p: Parser): Statement {
  const start = p.start();
  p.mark(CONSTRUCTS.typeAlias, start);
  p.advance();
  const name = parseName(p, "Store");
  const type_params = parseTypeParameters(p);
  p.expect(TokenKind.Equal);
  const value = parseExpression(p);
  return p.add(start, { kind: "TypeAlias", start, end: p.end(), serial: 0, name, type_params, value });
}

function parseTypeParameters(p: Parser): readonly TypeParameter[] {
  if (!p.at(TokenKind.LeftBracket)) return NONE;
  p.mark(CONSTRUCTS.typeParameters, p.start());
  p.advance();
  const base = p.itemCount;
  do p.pushItem(parseTypeParameter(p));
  while (p.eat(TokenKind.Comma) && !p.at(TokenKind.RightBracket));
  p.close(TokenKind.RightBracket);
  return p.takeItems(base);
}

// (NAME [':' expression] | '*' NAME | '**' NAME) ['=' expression]
function parseTypeParameter(p: Parser): TypeParameter {
  const start = p.start();
  const kind = p.eat(TokenKind.Star) ? "TypeVarTuple" : p.eat(TokenKind.DoubleStar) ? "ParamSpec" : "TypeVar";
  const name = parseBoundIdentifier(p);
  const bound = kind === "TypeVar" && p.eat(TokenKind.Colon) ? parseExpression(p) : null;
  const parseDefault = kind === "TypeVarTuple" ? parseStarOrExpression : parseExpression;
  const default_value = p.eat(TokenKind.Equal) ? parseDefault(p) : null;
  const end = p.end();
  if (kind === "TypeVar") return p.add(start, { kind, start, end, serial: 0, name, bound, default_value });
  return p.add(start, { kind, start, end, serial: 0, name, default_value });
}
