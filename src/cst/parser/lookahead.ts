import { TOKEN_KIND_COUNT } from "../tokenizer/spellings.js";
import { TokenKind } from "../tokens.js";
import type { Parser } from "./parser.js";

// The parser never backs up. Where the next token does not settle a choice, it looks along the tokens instead.

const EXPRESSION_STARTS = new Uint8Array(TOKEN_KIND_COUNT).fill(1, TokenKind.As);
for (const kind of [
  TokenKind.Name,
  TokenKind.Number,
  TokenKind.String,
  TokenKind.FStringStart,
  TokenKind.LeftParen,
  TokenKind.LeftBracket,
  TokenKind.LeftBrace,
  TokenKind.Backtick,
  TokenKind.Ellipsis,
  TokenKind.Plus,
  TokenKind.Minus,
  TokenKind.Tilde,
  TokenKind.Star,
  TokenKind.Not,
  TokenKind.Lambda,
]) {
  EXPRESSION_STARTS[kind] = 1;
}

export function startsExpression(kind: TokenKind): boolean {
  return EXPRESSION_STARTS[kind] === 1;
}

/** Whether a token that starts an expression could also carry one on, as `(` and `-` can. */
export function continuesExpression(kind: TokenKind): boolean {
  return (
    kind === TokenKind.LeftParen ||
    kind === TokenKind.LeftBracket ||
    kind === TokenKind.Plus ||
    kind === TokenKind.Minus ||
    kind === TokenKind.Star
  );
}

/** Whether a token is a name in some version of Python. */
export function isWord(kind: TokenKind): boolean {
  return kind === TokenKind.Name || kind >= TokenKind.As;
}

export function endsStatement(kind: TokenKind): boolean {
  return kind === TokenKind.Newline || kind === TokenKind.Semicolon;
}

/** The token after `token`, or after the bracket that it opens. That is EndOfFile if the bracket never closes. */
export function tokenAfter(p: Parser, token: number): number {
  const kind = p.kinds[token]!;
  if (kind < TokenKind.LeftParen || kind > TokenKind.LeftBrace) return token + 1;
  const closer = p.details[token]!;
  return closer === 0 ? p.scanner.count - 1 : closer + 1;
}

/** Looks from `first` to the end of its line or bracket, but not into inner brackets or a lambda's parameters. */
export function someToken(p: Parser, first: number, test: (kind: TokenKind, token: number) => boolean): boolean {
  let lambdas = 0;
  for (let token = first; ; token = tokenAfter(p, token)) {
    const kind: TokenKind = p.kinds[token]!;
    if (kind <= TokenKind.Newline || (kind >= TokenKind.RightParen && kind <= TokenKind.RightBrace)) return false;
    if (kind === TokenKind.Lambda) lambdas++;
    else if (lambdas === 0 && test(kind, token)) return true;
    else if (lambdas > 0 && kind === TokenKind.Colon) lambdas--;
  }
}

/** Whether a token is the `*` or `**` before an item of a list in parentheses. */
export function isUnpacking(p: Parser, token: number): boolean {
  const kind = p.kinds[token];
  const before = p.kinds[token - 1];
  return (
    (kind === TokenKind.Star || kind === TokenKind.DoubleStar) &&
    (before === TokenKind.LeftParen || before === TokenKind.Comma)
  );
}
