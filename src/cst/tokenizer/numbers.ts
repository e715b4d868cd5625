import { CONSTRUCTS } from "../constructs.js";
import { TokenKind } from "../tokens.js";
import { Char, isDigit, LOWER_CASE } from "./characters.js";
import type { Scanner } from "./scanner.js";

export const enum NumberType {
  Int,
  Float,
  Complex,
}

const RADIXES = new Map([
  [Char.LowerX, { radix: 16, digit: "a hexadecimal digit" }],
  [Char.LowerO, { radix: 8, digit: "an octal digit" }],
  [Char.LowerB, { radix: 2, digit: "a binary digit" }],
]);

/** Scans the number at `start`, and gives its end. */
export function scanNumber(scanner: Scanner, start: number): number {
  const { chars } = scanner;
  const startsWithZero = chars[start] === Char.Zero;
  const base = startsWithZero ? RADIXES.get(chars[start + 1]! | LOWER_CASE) : undefined;
  if (base) {
    const end = skipDigits(scanner, start + 2, base.radix);
    if (end === start + 2 || isDigit(chars[end]!)) scanner.fail(`expected ${base.digit}`, end);
    return finishInteger(scanner, start, end);
  }
  const wholeEnd = skipDigits(scanner, start, 10);
  let end = wholeEnd;
  if (chars[end] === Char.Dot) end = isDigit(chars[end + 1]!) ? skipDigits(scanner, end + 1, 10) : end + 1;
  if ((chars[end]! | LOWER_CASE) === Char.LowerE) {
    const digits = chars[end + 1] === Char.Plus || chars[end + 1] === Char.Minus ? end + 2 : end + 1;
    // Otherwise the letter starts the next token, as in `1else`.
    if (isDigit(chars[digits]!)) end = skipDigits(scanner, digits, 10);
  }
  if ((chars[end]! | LOWER_CASE) === Char.LowerJ) {
    scanner.push(TokenKind.Number, start, end + 1, NumberType.Complex);
    return end + 1;
  }
  if (end > wholeEnd) {
    scanner.push(TokenKind.Number, start, end, NumberType.Float);
    return end;
  }
  if (startsWithZero && end > start + 1) checkOldOctal(scanner, start, end);
  return finishInteger(scanner, start, end);
}

function checkOldOctal(scanner: Scanner, start: number, end: number): void {
  const digits = scanner.text.slice(start, end);
  if (!/[1-9]/.test(digits)) return;
  const wrong = digits.search(/[89_]/);
  if (wrong >= 0) scanner.fail("expected an octal digit, since the number starts with 0", start + wrong);
  scanner.mark(CONSTRUCTS.oldOctal, start);
}

function finishInteger(scanner: Scanner, start: number, digitsEnd: number): number {
  const isLong = (scanner.chars[digitsEnd]! | LOWER_CASE) === Char.LowerL;
  if (isLong) scanner.mark(CONSTRUCTS.long, start);
  const end = isLong ? digitsEnd + 1 : digitsEnd;
  scanner.push(TokenKind.Number, start, end, NumberType.Int);
  return end;
}

function skipDigits(scanner: Scanner, start: number, radix: number): number {
  const { chars } = scanner;
  for (let offset = start; ; offset++) {
    const char = chars[offset]!;
    if (digitValue(char) < radix) continue;
    if (char !== Char.Underscore) return offset;
    if (digitValue(chars[offset + 1]!) >= radix) scanner.fail("expected a digit after '_'", offset + 1);
    scanner.mark(CONSTRUCTS.numberUnderscore, offset);
  }
}

/** 16 for what is no digit in any radix. */
function digitValue(char: number): number {
  if (isDigit(char)) return char - Char.Zero;
  const lower = char | LOWER_CASE;
  return lower >= Char.LowerA && lower <= Char.LowerF ? lower - Char.LowerA + 10 : 16;
}
