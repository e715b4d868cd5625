import { Buffer, isUtf8 } from "node:buffer";
import { createRequire } from "node:module";
import type Iconv from "iconv-lite";
import type { Coding } from "./codings.js";

// A "byte string" holds one byte in each character. Regular expressions and diffs can then work on bytes.

let iconv: typeof Iconv | undefined;

/** Loaded only when needed: most runs meet nothing but ASCII and UTF-8. */
function tablesWith(coding: Coding): typeof Iconv | undefined {
  if (coding.table === "") return undefined;
  const tables = (iconv ??= createRequire(import.meta.url)("iconv-lite") as typeof Iconv);
  return tables.encodingExists(coding.table) ? tables : undefined;
}

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** The one character beyond ASCII that a byte string spells, if the coding's table has it. */
export function decodeCharacter(spelling: string, coding: Coding): string | undefined {
  if (coding.table === "latin1") return spelling;
  const bytes = Buffer.from(spelling, "latin1");
  if (coding.table === "utf8") return isUtf8(bytes) ? bytes.toString() : undefined;
  const character = tablesWith(coding)?.decode(bytes, coding.table, { stripBOM: false });
  return character !== undefined && /^[^\0-\x7f\ufffd]$/u.test(character) ? character : undefined;
}

/** The byte string of a character beyond ASCII, if the coding has one. */
export function encodeCharacter(character: string, coding: Coding): string | undefined {
  if (coding.table === "latin1") return character <= "\xff" ? character : undefined;
  if (coding.table === "utf8") return Buffer.from(character).toString("latin1");
  const spelling = tablesWith(coding)?.encode(character, coding.table).toString("latin1");
  return spelling !== undefined && decodeCharacter(spelling, coding) === character ? spelling : undefined;
}
