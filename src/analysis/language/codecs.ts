import { isUtf8 } from "node:buffer";
import { wordSet } from "./word-set.js";

/** Python 2's codecs from `str` to `str`. */
export type ByteCodec = "hex" | "base64" | "zlib" | "bz2" | "rot13" | "string_escape" | "uu" | "quopri";

const BYTE_CODECS: Readonly<Record<string, ByteCodec>> = {
  hex: "hex",
  base64: "base64",
  zlib: "zlib",
  zip: "zlib",
  bz2: "bz2",
  rot13: "rot13",
  stringescape: "string_escape",
  uu: "uu",
  quopri: "quopri",
  quotedprintable: "quopri",
};

// The names and aliases in Python 2's `encodings` package, as `plainName` spells them.
const ASCII_NAMES = wordSet(`
  ascii 646 ansix341968 ansix341986 cp367 csascii ibm367 iso646us iso646irv1991 isoir6 us usascii
`);
const LATIN1_NAMES = wordSet("latin1 8859 cp819 csisolatin1 ibm819 iso8859 iso88591 iso885911987 isoir100 l1 latin");
const UTF8_NAMES = wordSet("utf8 u8 utf utf8ucs2 utf8ucs4");
const ASCII_SPELLING_NAMES = wordSet("unicodeescape idna punycode utf7 u7 unicode11utf7");
/** Those that none of the `CODEC_FAMILIES` covers. */
const OTHER_NAMES = wordSet(`
  arabic asmo708 chinese cpgr cpis csbig5 cshproman8 cskoi8r csptcp154 csshiftjis cyrillic cyrillicasian dbcs ecma114
  ecma118 elot928 greek greek8 hebrew hkscs hproman8 jisx0213 korean ksc5601 ksc56011987 ksx1001 palmos pt154 ptcp154
  r8 roman8 tactis thai uhc ujis
`);

/** What a codec's name stands for. The first two fields are undefined for any other codec, and for an unknown name. */
export interface CodecInfo {
  readonly encoding: "ascii" | "utf-8" | "latin-1" | undefined;
  /** Which of Python 2's codecs from `str` to `str` it is. */
  readonly byteCodec: ByteCodec | undefined;
  /** Whether it reads as the name of any codec of Python 2. */
  readonly isKnown: boolean;
}

/** Sees through the aliases and spellings of a name: `UTF8`, `iso-8859-1`, `zip`. */
export function describeCodec(name: string): CodecInfo {
  const encoding = isAscii(name) ? "ascii" : isUtf8OrAscii(name) ? "utf-8" : isLatin1(name) ? "latin-1" : undefined;
  return { encoding, byteCodec: byteCodecOf(name), isKnown: isCodecName(name) };
}

function plainName(name: string): string {
  return name.toLowerCase().replace(/[-_ .:]|codec$/g, "");
}

export function byteCodecOf(name: string): ByteCodec | undefined {
  return Object.hasOwn(BYTE_CODECS, plainName(name)) ? BYTE_CODECS[plainName(name)] : undefined;
}

/** How the names and aliases in Python 2's `encodings` package begin. */
const CODEC_FAMILIES =
  /^(u(tf|\d)|(us)?ascii|latin|l\d|iso|8859|cp\d|ibm|windows|ms|mac|koi8|euc|gb|big5|hz|s(hift)?jis|johab|tis|(raw)?unicode|idna|punycode|charmap|mbcs|cs(ibm|iso|pc)|ebcdiccp|\d{3,4}$)/;

export function isCodecName(name: string): boolean {
  const plain = plainName(name);
  return byteCodecOf(name) !== undefined || isAscii(name) || OTHER_NAMES.has(plain) || CODEC_FAMILIES.test(plain);
}

export function isLatin1(name: string): boolean {
  return LATIN1_NAMES.has(plainName(name));
}

function isAscii(name: string): boolean {
  return ASCII_NAMES.has(plainName(name));
}

/** Whether the codec writes any text in ASCII, which the program then uses as text. */
export function spellsInAscii(name: string): boolean {
  return ASCII_SPELLING_NAMES.has(plainName(name));
}

/** Whether these bytes, one to a character, are UTF-8, with no control code that text does not have. */
export function spellsText(byteString: string): boolean {
  return !/[^\t-\r -\xff]/.test(byteString) && isUtf8(Buffer.from(byteString, "latin1"));
}

export function isUtf8OrAscii(name: string): boolean {
  return UTF8_NAMES.has(plainName(name)) || isAscii(name);
}
