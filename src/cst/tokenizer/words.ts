import { TokenKind } from "../tokens.js";
import { KEYWORDS } from "./spellings.js";

const SLOT_BITS = 16;
const MAX_WORDS = 100_000;
const KEYWORD_KINDS = new Map(KEYWORDS.map(([kind, text]) => [text, kind]));

/**
 * The words met lately, by number. A name that recurs is then one string, and a keyword is known without cutting one.
 * It is only a cache: words with the same hash displace each other, so no choice of names can make it slow.
 */
export const wordTexts: string[] = [""];
export const wordKinds: TokenKind[] = [TokenKind.Name];
const slots = new Int32Array(1 << SLOT_BITS);

/** The number of the word from `start` to `end`. */
export function findWord(text: string, chars: Uint16Array, start: number, end: number, hash: number): number {
  const slot = Math.imul(hash, 0x9e3779b1) >>> (32 - SLOT_BITS);
  const known = slots[slot]!;
  const word = wordTexts[known]!;
  const length = end - start;
  if (word.length === length) {
    let index = 0;
    while (index < length && word.charCodeAt(index) === chars[start + index]) index++;
    if (index === length) return known;
  }
  return (slots[slot] = addWord(text.slice(start, end)));
}

export function addWord(text: string): number {
  const word = interned(text);
  wordKinds.push(KEYWORD_KINDS.get(word) ?? TokenKind.Name);
  return wordTexts.push(word) - 1;
}

/** A property's name is the engine's one copy of its text: it compares at once, and holds no source file in memory. */
function interned(text: string): string {
  const holder: Record<string, true> = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0]!;
}

/** Call it only between files: it voids the numbers given so far. */
export function trimWords(): void {
  if (wordTexts.length < MAX_WORDS) return;
  wordTexts.length = wordKinds.length = 1;
  slots.fill(0);
}
