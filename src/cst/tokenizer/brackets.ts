import { MAX_BRACKET_DEPTH } from "../limits.js";
import { TokenKind } from "../tokens.js";
import type { Scanner } from "./scanner.js";
import { SPELLINGS } from "./spellings.js";

const CLOSER_DISTANCE = TokenKind.RightParen - TokenKind.LeftParen;

export function openBracket(scanner: Scanner, kind: TokenKind, offset: number): void {
  if (scanner.brackets.push(scanner.count) > MAX_BRACKET_DEPTH) {
    scanner.fail(`brackets are nested more than ${MAX_BRACKET_DEPTH} deep`, offset);
  }
  scanner.push(kind, offset, offset + 1, 0);
}

export function closeBracket(scanner: Scanner, kind: TokenKind, offset: number): void {
  const opener = scanner.brackets.pop();
  if (opener === undefined) scanner.fail(`found '${SPELLINGS[kind]}', but no bracket is open`, offset);
  const expected = scanner.kinds[opener]! + CLOSER_DISTANCE;
  if (kind !== expected) scanner.fail(`expected '${SPELLINGS[expected]}', found '${SPELLINGS[kind]}'`, offset);
  scanner.details[opener] = scanner.count;
  scanner.push(kind, offset, offset + 1, 0);
}

export function failUnclosed(scanner: Scanner): never {
  const opener = scanner.brackets.at(-1)!;
  const kind = scanner.kinds[opener]!;
  const reason = `expected '${SPELLINGS[kind + CLOSER_DISTANCE]}' to close this '${SPELLINGS[kind]}'`;
  scanner.fail(reason, scanner.starts[opener]!);
}
