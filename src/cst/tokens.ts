import { firstAtLeast } from "../source/positions.js";

/** Keywords and operators come after `FirstSymbol`. `match`, `case` and `type` are Names. */
export const enum TokenKind {
  EndOfFile,
  /** The line break that ends a logical line. It is empty where the text ends without one. */
  Newline,
  /** Empty, at the first token of the line. */
  Indent,
  /** Empty, at the first token of the line, or at the end of the text. */
  Dedent,
  Name,
  Number,
  String,
  /** The prefix and opening quotes of an f-string or t-string. */
  FStringStart,
  FStringMiddle,
  FStringEnd,
  /** Where the tokenizer gave up. No tree has one. */
  Invalid,
  FirstSymbol,

  LeftParen,
  LeftBracket,
  LeftBrace,
  RightParen,
  RightBracket,
  RightBrace,
  Comma,
  Colon,
  Semicolon,
  Dot,
  Ellipsis,
  Backtick,
  Exclamation,
  Arrow,
  Equal,
  ColonEqual,
  Tilde,
  Less,
  Greater,
  LessEqual,
  GreaterEqual,
  EqualEqual,
  NotEqual,
  LessGreater,

  // The augmented assignments follow the binary operators, in the same order.
  Plus,
  Minus,
  Star,
  Slash,
  DoubleSlash,
  Percent,
  DoubleStar,
  At,
  LeftShift,
  RightShift,
  Ampersand,
  Bar,
  Caret,
  PlusEqual,
  MinusEqual,
  StarEqual,
  SlashEqual,
  DoubleSlashEqual,
  PercentEqual,
  DoubleStarEqual,
  AtEqual,
  LeftShiftEqual,
  RightShiftEqual,
  AmpersandEqual,
  BarEqual,
  CaretEqual,

  And,
  Assert,
  Break,
  Class,
  Continue,
  Def,
  Del,
  Elif,
  Else,
  Except,
  Finally,
  For,
  From,
  Global,
  If,
  Import,
  In,
  Is,
  Lambda,
  Not,
  Or,
  Pass,
  Raise,
  Return,
  Try,
  While,

  // Words that are names in some versions of Python, and have these kinds even where they are used as names.
  As,
  Async,
  Await,
  Exec,
  False,
  None,
  Nonlocal,
  Print,
  True,
  With,
  Yield,
}

/**
 * A file's tokens in order, as parallel arrays that may be longer than `count`. What lies between two tokens is
 * trivia: blanks, comments, backslash continuations, line breaks that end no logical line, a byte-order mark.
 */
export interface Tokens {
  readonly count: number;
  readonly kinds: Uint8Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** Each comment runs from its `#` to the end of its line, without the line break. */
  readonly commentStarts: readonly number[];
  readonly commentEnds: readonly number[];
}

/** The first token that starts at or after `offset`, not counting Indent and Dedent. */
export function tokenFrom(tokens: Tokens, offset: number): number {
  let index = Math.min(firstAtLeast(tokens.starts, offset, tokens.count), tokens.count - 1);
  while (isIndentation(tokens, index)) index++;
  return index;
}

/** The last token that starts before `offset`, not counting Indent and Dedent; -1 if there is none. */
export function tokenBefore(tokens: Tokens, offset: number): number {
  let index = firstAtLeast(tokens.starts, offset, tokens.count) - 1;
  while (index >= 0 && isIndentation(tokens, index)) index--;
  return index;
}

function isIndentation(tokens: Tokens, index: number): boolean {
  const kind = tokens.kinds[index];
  return kind === TokenKind.Indent || kind === TokenKind.Dedent;
}
