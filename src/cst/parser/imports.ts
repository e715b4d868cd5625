import type { Alias, Statement } from "../nodes.js";
import { TokenKind } from "../tokens.js";
import { parseBoundIdentifier, parseIdentifier } from "./names.js";
import type { Parser } from "./parser.js";

export function parseImport(p: Parser): Statement {
  const start = p.start();
  p.advance();
  const base = p.itemCount;
  do p.pushItem(parseAlias(p, true));
  while (p.eat(TokenKind.Comma));
  return p.add(start, { kind: "Import", start, end: p.end(), serial: 0, names: p.takeItems<Alias>(base) });
}

// 'from' ('.'* dotted_name | '.'+) 'import' ('*' | aliases | '(' aliases [','] ')')
export function parseImportFrom(p: Parser): Statement {
  const start = p.start();
  p.advance();
  let level = 0;
  for (; p.at(TokenKind.Dot) || p.at(TokenKind.Ellipsis); p.advance()) level += p.at(TokenKind.Dot) ? 1 : 3;
  const module = level > 0 && p.at(TokenKind.Import) ? null : parseDottedRest(p, parseIdentifier(p));
  p.expect(TokenKind.Import);
  const names = p.at(TokenKind.Star) ? [parseStarAlias(p)] : parseImportedNames(p);
  if (module === "__future__" && level === 0 && names.some(({ name }) => name === "print_function")) {
    p.hasPrintFunction = true;
  }
  return p.add(start, { kind: "ImportFrom", start, end: p.end(), serial: 0, module, names, level });
}

function parseStarAlias(p: Parser): Alias {
  const start = p.start();
  p.advance();
  return p.add(start, { kind: "alias", start, end: p.end(), serial: 0, name: "*", asname: null });
}

function parseImportedNames(p: Parser): readonly Alias[] {
  const isParenthesized = p.eat(TokenKind.LeftParen);
  const base = p.itemCount;
  do p.pushItem(parseAlias(p, false));
  while (p.eat(TokenKind.Comma) && !(isParenthesized && p.at(TokenKind.RightParen)));
  if (isParenthesized) p.close(TokenKind.RightParen);
  return p.takeItems(base);
}

function parseAlias(p: Parser, mayBeDotted: boolean): Alias {
  const start = p.start();
  const first = p.peek() === TokenKind.As ? parseIdentifier(p) : parseBoundIdentifier(p);
  const name = mayBeDotted ? parseDottedRest(p, first) : first;
  const asname = p.eat(TokenKind.As) ? parseBoundIdentifier(p) : null;
  p.classesAndImports.add(asname ?? first);
  return p.add(start, { kind: "alias", start, end: p.end(), serial: 0, name, asname });
}

function parseDottedRest(p: Parser, first: string): string {
  let name = first;
  while (p.eat(TokenKind.Dot)) name += `.${parseIdentifier(p)}`;
  return name;
}
