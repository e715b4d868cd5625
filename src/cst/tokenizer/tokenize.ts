import { CONSTRUCTS } from "../constructs.js";
import { PythonSyntaxError } from "../syntax-error.js";
import { TokenKind } from "../tokens.js";
import { closeBracket, failUnclosed, openBracket } from "./brackets.js";
import { afterLineBreak, Char, describeCharacter, isDigit, isQuote } from "./characters.js";
import { Indentation } from "./indentation.js";
import { scanNumber } from "./numbers.js";
import { Scanner } from "./scanner.js";
import { PUNCTUATION, SPELLINGS, TOKEN_KIND_COUNT } from "./spellings.js";
import { scanPrefixedString, scanString, StringFlags } from "./string-literals.js";
import { isEndOfCode, skipComment, skipContinuation } from "./trivia.js";
import { addWord, findWord, trimWords, wordKinds } from "./words.js";

/** What a character can start. Those up to Digit can also continue a word. */
const enum Start {
  Word,
  Digit,
  Blank,
  Operator,
  Opener,
  Closer,
  Colon,
  Dot,
  LineBreak,
  Quote,
  Comment,
  Backslash,
  Other,
}

const START_PATTERNS: readonly (readonly [Start, RegExp])[] = [
  [Start.Word, /[A-Za-z_]/],
  [Start.Digit, /\d/],
  [Start.Blank, /[ \t\f]/],
  [Start.Operator, /[-+*/%&|^~<>=!@,;`]/],
  [Start.Opener, /[([{]/],
  [Start.Closer, /[)\]}]/],
  [Start.Colon, /:/],
  [Start.Dot, /\./],
  [Start.LineBreak, /[\r\n]/],
  [Start.Quote, /['"]/],
  [Start.Comment, /#/],
  [Start.Backslash, /\\/],
];

const STARTS = new Uint8Array(0x10000).fill(Start.Other);
for (let char = 0; char < Char.FirstNonAscii; char++) {
  STARTS[char] = START_PATTERNS.find(([, pattern]) => pattern.test(String.fromCharCode(char)))?.[0] ?? Start.Other;
}

/** At `kind * FirstNonAscii + char`, the operator that a further character makes of one; kind 0 is none yet. */
const LONGER_OPERATORS = new Uint8Array(TOKEN_KIND_COUNT * Char.FirstNonAscii);
for (const [kind, text] of PUNCTUATION) {
  if (kind === TokenKind.Ellipsis) continue;
  const shorter = SPELLINGS.indexOf(text.slice(0, -1));
  LONGER_OPERATORS[shorter * Char.FirstNonAscii + text.charCodeAt(text.length - 1)] = kind;
}

const NON_ASCII_WORD = /[_\p{XID_Start}]\p{XID_Continue}*/uy;

/** Splits the text into tokens. If it cannot, they end in an Invalid one, and the scanner holds the error. */
export function tokenize(text: string, path: string | undefined): Scanner {
  trimWords();
  const scanner = new Scanner(text, path);
  const nul = text.indexOf("\0");
  if (nul >= 0) scanner.fail("source cannot contain a NUL character", nul);
  try {
    const indentation = new Indentation(scanner);
    const start = indentation.startLine(scanner.chars[0] === Char.ByteOrderMark ? 1 : 0);
    const end = scanCode(scanner, start, indentation);
    if (scanner.count > 0 && scanner.kinds[scanner.count - 1] !== TokenKind.Newline) {
      scanner.push(TokenKind.Newline, end, end, 0);
    }
    indentation.closeAll(text.length);
  } catch (error) {
    if (!(error instanceof PythonSyntaxError)) throw error;
    scanner.error = error;
    scanner.push(TokenKind.Invalid, text.length, text.length, 0);
  }
  scanner.push(TokenKind.EndOfFile, text.length, text.length, 0);
  return scanner;
}

/**
 * Scans to the end of the code, and gives that offset. Without `indentation`, the code is a field of an f-string,
 * and ends before its `:` or `}`.
 */
function scanCode(scanner: Scanner, from: number, indentation?: Indentation): number {
  const { text, chars, brackets } = scanner;
  const fieldDepth = indentation ? -1 : brackets.length;
  for (let offset = from; ;) {
    const start = offset;
    let char = chars[offset]!;
    switch (STARTS[char] as Start) {
      case Start.Word: {
        let hash = 0;
        do {
          hash = (Math.imul(hash, 31) + char) | 0;
          char = chars[++offset]!;
        } while (STARTS[char]! <= Start.Digit);
        if (char >= Char.FirstNonAscii) {
          offset = scanNonAsciiWord(scanner, start);
          break;
        }
        const stringEnd =
          offset - start <= 2 && isQuote(char) ? scanPrefixedString(scanner, start, offset, scanCode) : start;
        if (stringEnd > start) {
          offset = stringEnd;
          break;
        }
        const word = findWord(text, chars, start, offset, hash);
        scanner.push(wordKinds[word]!, start, offset, word);
        break;
      }
      case Start.Digit:
        offset = scanNumber(scanner, start);
        break;
      case Start.Blank:
        do offset++;
        while (chars[offset] === Char.Space);
        break;
      case Start.Operator:
        offset = scanOperator(scanner, start);
        break;
      case Start.Opener:
        openBracket(scanner, LONGER_OPERATORS[char]!, offset++);
        break;
      case Start.Closer:
        if (brackets.length === fieldDepth && char === Char.RightBrace) return offset;
        closeBracket(scanner, LONGER_OPERATORS[char]!, offset++);
        break;
      case Start.Colon:
        if (brackets.length === fieldDepth) return offset;
        offset = scanOperator(scanner, start);
        break;
      case Start.Dot:
        offset = scanDot(scanner, start);
        break;
      case Start.LineBreak:
        offset = afterLineBreak(chars, start);
        if (brackets.length > 0) break;
        scanner.push(TokenKind.Newline, start, offset, 0);
        offset = indentation!.startLine(offset);
        break;
      case Start.Quote:
        offset = scanString(scanner, start, start, StringFlags.None);
        break;
      case Start.Comment:
        offset = skipComment(scanner, start);
        break;
      case Start.Backslash:
        offset = skipContinuation(scanner, start);
        break;
      case Start.Other:
        if (!isEndOfCode(scanner, start)) {
          offset = scanNonAsciiWord(scanner, start);
          break;
        }
        if (brackets.length > 0) failUnclosed(scanner);
        return offset;
    }
  }
}

function scanOperator(scanner: Scanner, start: number): number {
  const { chars } = scanner;
  let kind = LONGER_OPERATORS[chars[start]!]!;
  let end = start + 1;
  for (let char = chars[end]!; char < Char.FirstNonAscii; char = chars[++end]!) {
    const longer = LONGER_OPERATORS[kind * Char.FirstNonAscii + char]!;
    if (longer === 0) break;
    kind = longer;
  }
  scanner.push(kind, start, end, 0);
  return end;
}

function scanDot(scanner: Scanner, start: number): number {
  const next = scanner.chars[start + 1]!;
  if (isDigit(next)) return scanNumber(scanner, start);
  const isEllipsis = next === Char.Dot && scanner.chars[start + 2] === Char.Dot;
  const end = start + (isEllipsis ? 3 : 1);
  scanner.push(isEllipsis ? TokenKind.Ellipsis : TokenKind.Dot, start, end, 0);
  return end;
}

function scanNonAsciiWord(scanner: Scanner, start: number): number {
  const { text } = scanner;
  NON_ASCII_WORD.lastIndex = start;
  if (!NON_ASCII_WORD.test(text)) {
    scanner.fail(`the character ${describeCharacter(text, start)} can only stand in a string or a comment`, start);
  }
  const end = NON_ASCII_WORD.lastIndex;
  scanner.mark(CONSTRUCTS.nonAsciiName, start);
  const word = addWord(text.slice(start, end));
  scanner.push(wordKinds[word]!, start, end, word);
  return end;
}
