import { type Construct, CONSTRUCTS } from "../constructs.js";
import { TokenKind } from "../tokens.js";
import { openBracket } from "./brackets.js";
import { afterLineBreak, Char, isLineBreak } from "./characters.js";
import type { Scanner } from "./scanner.js";

export const enum StringFlags {
  None = 0,
  Raw = 1,
  Bytes = 2,
  Unicode = 4,
  Formatted = 8,
  Template = 16,
}

interface Prefix {
  readonly flags: StringFlags;
  readonly construct?: Construct;
}

const PREFIXES = new Map<string, Prefix>([
  ["r", { flags: StringFlags.Raw }],
  ["u", { flags: StringFlags.Unicode }],
  ["b", { flags: StringFlags.Bytes }],
  ["br", { flags: StringFlags.Bytes | StringFlags.Raw }],
  ["ur", { flags: StringFlags.Unicode | StringFlags.Raw, construct: CONSTRUCTS.rawUnicode }],
  ["rb", { flags: StringFlags.Bytes | StringFlags.Raw, construct: CONSTRUCTS.rawBytes }],
  ["f", { flags: StringFlags.Formatted, construct: CONSTRUCTS.fString }],
  ["fr", { flags: StringFlags.Formatted | StringFlags.Raw, construct: CONSTRUCTS.fString }],
  ["rf", { flags: StringFlags.Formatted | StringFlags.Raw, construct: CONSTRUCTS.fString }],
  ["t", { flags: StringFlags.Template, construct: CONSTRUCTS.tString }],
  ["tr", { flags: StringFlags.Template | StringFlags.Raw, construct: CONSTRUCTS.tString }],
  ["rt", { flags: StringFlags.Template | StringFlags.Raw, construct: CONSTRUCTS.tString }],
]);

const LONG_ESCAPE = /x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|N\{[\da-zA-Z -]{1,99}\}/y;

/** Scans the code in a field of an f-string, and gives the offset of the `:` or `}` after it. */
type ScanCode = (scanner: Scanner, from: number) => number;

/** A string that is being scanned. */
interface OpenString {
  readonly start: number;
  readonly flags: StringFlags;
  readonly quote: number;
  readonly quoteLength: number;
}

/** An f-string or t-string. Its fields hold code, which goes back to the tokenizer's main loop. */
interface OpenFString extends OpenString {
  readonly scanCode: ScanCode;
}

/** Scans a string if the word from `start` to the quote is a prefix. Gives the string's end, or else `start`. */
export function scanPrefixedString(scanner: Scanner, start: number, quoteOffset: number, scanCode: ScanCode): number {
  const prefix = PREFIXES.get(scanner.text.slice(start, quoteOffset).toLowerCase());
  if (!prefix) return start;
  const { flags, construct } = prefix;
  if (construct) scanner.mark(construct, start);
  if (flags & (StringFlags.Formatted | StringFlags.Template)) {
    return scanFString(scanner, start, quoteOffset, flags, scanCode);
  }
  const end = scanString(scanner, start, quoteOffset, flags);
  if (flags & StringFlags.Bytes && /[\u0080-\uffff]/.test(scanner.text.slice(start, end))) {
    scanner.mark(CONSTRUCTS.nonAsciiBytes, start);
  }
  return end;
}

export function scanString(scanner: Scanner, start: number, quoteOffset: number, flags: StringFlags): number {
  const { chars } = scanner;
  const quote = chars[quoteOffset]!;
  const quoteLength = isTripled(chars, quoteOffset) ? 3 : 1;
  let offset = quoteOffset + quoteLength;
  for (;;) {
    const char = chars[offset]!;
    if (char === quote) {
      if (quoteLength === 1 || isTripled(chars, offset)) break;
    } else if (char === Char.Backslash) {
      offset = skipEscape(scanner, offset, flags);
      continue;
    } else if (char <= Char.CarriageReturn && (char === Char.End || (quoteLength === 1 && isLineBreak(char)))) {
      failUnclosed(scanner, { start, flags, quote, quoteLength });
    }
    offset++;
  }
  scanner.push(TokenKind.String, start, offset + quoteLength, flags);
  return offset + quoteLength;
}

function isTripled(chars: Uint16Array, offset: number): boolean {
  return chars[offset + 1] === chars[offset] && chars[offset + 2] === chars[offset];
}

function failUnclosed(scanner: Scanner, { start, quote, quoteLength }: OpenString): never {
  const place = quoteLength === 1 ? "line" : "file";
  const quotes = String.fromCharCode(quote).repeat(quoteLength);
  scanner.fail(`expected ${quotes} to close this string before the end of the ${place}`, start);
}

function skipEscape(scanner: Scanner, backslash: number, flags: StringFlags): number {
  const char = scanner.chars[backslash + 1]!;
  if (char === Char.End) return backslash + 1;
  if (char === Char.CarriageReturn) return afterLineBreak(scanner.chars, backslash + 1);
  const isTextEscape = char === Char.LowerU || char === Char.UpperU || char === Char.UpperN;
  const isLong = char === Char.LowerX || (isTextEscape && !(flags & StringFlags.Bytes));
  if (!isLong || flags & StringFlags.Raw) return backslash + 2;
  LONG_ESCAPE.lastIndex = backslash + 1;
  if (LONG_ESCAPE.test(scanner.text)) return LONG_ESCAPE.lastIndex;
  if (flags !== StringFlags.None) {
    const expected = char === Char.UpperN ? "a character's name in braces" : "a character's code in hexadecimal";
    scanner.fail(`expected ${expected} after \\${String.fromCharCode(char)}`, backslash);
  }
  scanner.mark(CONSTRUCTS.malformedEscape, backslash);
  return backslash + 2;
}

function scanFString(
  scanner: Scanner,
  start: number,
  quoteOffset: number,
  flags: StringFlags,
  scanCode: ScanCode,
): number {
  const quoteLength = isTripled(scanner.chars, quoteOffset) ? 3 : 1;
  const string = { start, flags, quote: scanner.chars[quoteOffset]!, quoteLength, scanCode };
  scanner.push(TokenKind.FStringStart, start, quoteOffset + quoteLength, flags);
  const end = scanTextAndFields(scanner, quoteOffset + quoteLength, string, false);
  const char = scanner.chars[end];
  if (char === Char.RightBrace) scanner.fail("expected '}}' for a brace in an f-string's text", end);
  if (char !== string.quote) failUnclosed(scanner, string);
  scanner.push(TokenKind.FStringEnd, end, end + quoteLength, flags);
  return end + quoteLength;
}

/** Scans the inside of an f-string or of a format spec, and gives the offset of whatever ends it. */
function scanTextAndFields(scanner: Scanner, start: number, string: OpenFString, isSpec: boolean): number {
  for (let offset = start; ;) {
    const end = skipText(scanner, offset, string, isSpec);
    if (end > offset) scanner.push(TokenKind.FStringMiddle, offset, end, string.flags);
    if (scanner.chars[end] !== Char.LeftBrace) return end;
    offset = scanField(scanner, end, string);
  }
}

function skipText(scanner: Scanner, start: number, string: OpenString, isSpec: boolean): number {
  const { chars } = scanner;
  const isTriple = string.quoteLength === 3;
  for (let offset = start; ;) {
    const char = chars[offset]!;
    if (char === Char.End || (!isTriple && isLineBreak(char))) return offset;
    if (char === string.quote && (!isTriple || isTripled(chars, offset))) return offset;
    if (isBrace(char)) {
      if (isSpec || chars[offset + 1] !== char) return offset;
      offset += 2;
    } else if (char === Char.Backslash && !isBrace(chars[offset + 1]!)) {
      offset = skipEscape(scanner, offset, string.flags);
    } else {
      offset++;
    }
  }
}

function isBrace(char: number): boolean {
  return char === Char.LeftBrace || char === Char.RightBrace;
}

function scanField(scanner: Scanner, start: number, string: OpenFString): number {
  const { chars } = scanner;
  openBracket(scanner, TokenKind.LeftBrace, start);
  let offset = string.scanCode(scanner, start + 1);
  if (chars[offset] === Char.Colon) {
    scanner.push(TokenKind.Colon, offset, offset + 1, 0);
    offset = scanTextAndFields(scanner, offset + 1, string, true);
    // Python 3.12 lets a line break end the spec of a string in single quotes.
    if (isLineBreak(chars[offset]!)) offset = string.scanCode(scanner, offset);
  }
  if (chars[offset] !== Char.RightBrace) scanner.fail("expected '}' to close the f-string's field", offset);
  scanner.details[scanner.brackets.pop()!] = scanner.count;
  scanner.push(TokenKind.RightBrace, offset, offset + 1, 0);
  return offset + 1;
}
