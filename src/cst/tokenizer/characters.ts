export const enum Char {
  /** Stands after the text, which has no NUL of its own, so that no loop needs to test for the end. */
  End = 0,
  Tab = 9,
  LineFeed = 10,
  FormFeed = 12,
  CarriageReturn = 13,
  ControlZ = 26,
  Space = 32,
  DoubleQuote = 34,
  Hash = 35,
  Quote = 39,
  Plus = 43,
  Minus = 45,
  Dot = 46,
  Zero = 48,
  Nine = 57,
  Colon = 58,
  UpperN = 78,
  UpperU = 85,
  Backslash = 92,
  Underscore = 95,
  LowerA = 97,
  LowerB = 98,
  LowerE = 101,
  LowerF = 102,
  LowerJ = 106,
  LowerL = 108,
  LowerO = 111,
  LowerU = 117,
  LowerX = 120,
  LeftBrace = 123,
  RightBrace = 125,
  FirstNonAscii = 128,
  ByteOrderMark = 0xfeff,
}

/** `letter | LOWER_CASE` is the letter in lower case. */
export const LOWER_CASE = 0x20;

export function isDigit(char: number): boolean {
  return char >= Char.Zero && char <= Char.Nine;
}

export function isLineBreak(char: number): boolean {
  return char === Char.LineFeed || char === Char.CarriageReturn;
}

export function isQuote(char: number): boolean {
  return char === Char.Quote || char === Char.DoubleQuote;
}

/** The offset after the line break at `offset`. */
export function afterLineBreak(chars: Uint16Array, offset: number): number {
  return chars[offset] === Char.CarriageReturn && chars[offset + 1] === Char.LineFeed ? offset + 2 : offset + 1;
}

/** Names a character for a message, never showing one that is invisible or that a terminal would act on. */
export function describeCharacter(text: string, offset: number): string {
  const code = text.codePointAt(offset)!;
  const char = String.fromCodePoint(code);
  const number = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  if (!/[\p{L}\p{N}\p{P}\p{S}]/u.test(char)) return number;
  return code < Char.FirstNonAscii ? `'${char}'` : `'${char}' (${number})`;
}
