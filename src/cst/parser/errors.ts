import type { Scanner } from "../tokenizer/scanner.js";
import { TokenKind } from "../tokens.js";

const MAX_QUOTED_LENGTH = 30;

const DESCRIPTIONS = new Map([
  [TokenKind.EndOfFile, "the end of the file"],
  [TokenKind.Newline, "the end of the line"],
  [TokenKind.Indent, "an indented line"],
  [TokenKind.Dedent, "the end of the block"],
  [TokenKind.String, "a string"],
  [TokenKind.FStringStart, "a string"],
  [TokenKind.FStringMiddle, "the text of a string"],
  [TokenKind.FStringEnd, "the end of the string"],
]);

export function failAtToken(scanner: Scanner, token: number, expected: string): never {
  const { error, text } = scanner;
  const kind: TokenKind = scanner.kinds[token]!;
  const start = scanner.starts[token]!;
  // The tokenizer's error lies before this token if a bracket was never closed, which is then the likely cause.
  if (error && (kind === TokenKind.Invalid || error.offset < start)) throw error;
  const source = text.slice(start, scanner.ends[token]);
  const quoted = source.length > MAX_QUOTED_LENGTH ? `${source.slice(0, MAX_QUOTED_LENGTH)}...` : source;
  const isAtEnd = kind === TokenKind.Dedent && start === text.length;
  const found = DESCRIPTIONS.get(isAtEnd ? TokenKind.EndOfFile : kind) ?? `'${quoted}'`;
  scanner.fail(`expected ${expected}, found ${found}`, start);
}
