import { isUtf8 } from "node:buffer";
import { asBuffer, decodeCharacter } from "./characters.js";
import { findCodingLine } from "./coding-line.js";
import { findCoding, isAsciiIncompatible, UTF8, type Coding } from "./codings.js";
import { LineMap, type Position } from "./positions.js";

/** Bytes that cannot be read as Python source, or text that cannot be written in its file's coding. */
export class EncodingError extends Error {
  override readonly name: string = "EncodingError";

  constructor(
    message: string,
    readonly position?: Position,
  ) {
    super(message);
  }
}

/** A character beyond ASCII, and the bytes that it came from. */
export interface SpelledCharacter {
  readonly offset: number;
  readonly character: string;
  /** A byte string. */
  readonly spelling: string;
  /** False if the coding's table lacks it. `character` is then a private-use stand-in. */
  readonly isKnown: boolean;
}

export interface DecodedSource {
  readonly bytes: Uint8Array;
  /** With its byte-order mark, as U+FEFF, and its own line endings. */
  readonly text: string;
  readonly coding: Coding;
  /** For 8-bit text that declares no coding, the name of the one that it was read in. */
  readonly guess: string | undefined;
  /** In order. Undefined for valid UTF-8, in which a character has only one spelling. */
  readonly spelled: readonly SpelledCharacter[] | undefined;
}

const FIRST_STAND_IN = 0xf0000;
const STAND_INS = 0x1fffe;
/** Enough for two lines that hold a shebang and a coding, without copying a file that is one long line. */
const HEAD_BYTES = 4096;

/** Reads a file as Python does. Throws EncodingError. */
export function decodeSource(bytes: Uint8Array): DecodedSource {
  const buffer = asBuffer(bytes);
  const head = buffer.toString("latin1", 0, HEAD_BYTES);
  refuseBinary(buffer, head);
  const codingLine = findCodingLine(head);
  const hasMark = head.startsWith("\xef\xbb\xbf");
  let coding = UTF8;
  if (codingLine?.isHonoured) {
    const { name, line } = codingLine;
    coding = findCoding(name) ?? refuseCoding(name, line);
    if (hasMark && coding !== UTF8) {
      throw new EncodingError(`the coding line says ${name}, but the byte-order mark says UTF-8`, { line, column: 1 });
    }
  }
  if (coding === UTF8 && isUtf8(bytes)) {
    return { bytes, text: buffer.toString(), coding, guess: undefined, spelled: undefined };
  }
  const byteString = buffer.toString("latin1");
  const guess = codingLine?.isHonoured || hasMark ? undefined : guessCoding(byteString, codingLine?.name);
  if (guess) coding = findCoding(guess)!;
  return { bytes, coding, guess, ...decodeByteString(byteString, coding) };
}

/** Decodes character by character, so that each can be written back as the bytes that it was. */
export function decodeByteString(byteString: string, coding: Coding): { text: string; spelled: SpelledCharacter[] } {
  const spelled: SpelledCharacter[] = [];
  const seen = new Map<string, { character: string; isKnown: boolean }>();
  let surplus = 0;
  const text = byteString.replace(coding.unit, (spelling: string, byteOffset: number) => {
    let meaning = seen.get(spelling);
    if (!meaning) {
      const known = decodeCharacter(spelling, coding);
      if (!known && seen.size >= STAND_INS) throw new EncodingError(`too much of it is not valid ${coding.name}`);
      meaning = { character: known ?? String.fromCodePoint(FIRST_STAND_IN + seen.size), isKnown: known !== undefined };
      seen.set(spelling, meaning);
    }
    const { character, isKnown } = meaning;
    spelled.push({ offset: byteOffset - surplus, character, spelling, isKnown });
    surplus += spelling.length - character.length;
    return character;
  });
  return { text, spelled };
}

/** Latin-1 is what Python took before 2.5. Windows put quotes and dashes where that has only control codes. */
function guessCoding(byteString: string, misplaced: string | undefined): string {
  if (misplaced && (findCoding(misplaced) ?? UTF8) !== UTF8) return misplaced;
  return /[\x80-\x9f]/.test(byteString) && !/[\x81\x8d\x8f\x90\x9d]/.test(byteString) ? "cp1252" : "latin-1";
}

function refuseBinary(buffer: Buffer, head: string): void {
  const wide = /^(\xff\xfe\0\0|\0\0\xfe\xff)/.test(head)
    ? "UTF-32"
    : /^(\xff\xfe|\xfe\xff|([^\0]\0){3}|(\0[^\0]){3})/.test(head) && "UTF-16";
  if (wide) throw new EncodingError(`it is ${wide} text, which Python cannot run: save it as UTF-8`);
  const nul = buffer.indexOf(0);
  if (nul < 0) return;
  const position = new LineMap(buffer.toString("latin1", 0, nul)).positionOf(nul);
  throw new EncodingError("it holds a NUL byte, which Python source cannot: is it a binary file?", position);
}

function refuseCoding(name: string, line: number): never {
  const message = isAsciiIncompatible(name)
    ? `the coding ${name} does not keep ASCII as it is: save the file as UTF-8, and change its coding line`
    : `the coding line names ${name}, which Python does not know`;
  throw new EncodingError(message, { line, column: 1 });
}
