import { isUtf8 } from "node:buffer";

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

/** What a codec's name stands for. Both fields are undefined for any other codec, and for an unknown name. */
export interface CodecInfo {
  readonly encoding: "ascii" | "utf-8" | "latin-1" | undefined;
  /** Which of Python 2's codecs from `str` to `str` it is. */
  readonly byteCodec: ByteCodec | undefined;
}

/** Sees through the aliases and spellings of a name: `UTF8`, `iso-8859-1`, `zip`. */
export function describeCodec(name: string): CodecInfo {
  const encoding = isAscii(name) ? "ascii" : isUtf8OrAscii(name) ? "utf-8" : isLatin1(name) ? "latin-1" : undefined;
  return { encoding, byteCodec: byteCodecOf(name) };
}

function plainName(name: string): string {
  return name.toLowerCase().replace(/[-_ ]|codec$/g, "");
}

export function byteCodecOf(name: string): ByteCodec | undefined {
  return Object.hasOwn(BYTE_CODECS, plainName(name)) ? BYTE_CODECS[plainName(name)] : undefined;
}

/** How the names and aliases in Python 2's `encodings` package begin. */
const CODEC_FAMILIES =
  /^(u(tf|\d)|(us)?ascii|latin|l\d|iso|8859|cp\d|ibm|windows|ms|mac|koi8|euc|gb|big5|hz|s(hift)?jis|johab|tis|(raw)?unicode|idna|punycode|charmap|mbcs|\d{3,4}$)/;

export function isCodecName(name: string): boolean {
  return byteCodecOf(name) !== undefined || CODEC_FAMILIES.test(plainName(name));
}

export function isLatin1(name: string): boolean {
  return /^(latin1?|l1|iso88591)$/.test(plainName(name));
}

function isAscii(name: string): boolean {
  return /^(us)?ascii$/.test(plainName(name));
}

/** Whether the codec writes any text in ASCII, which the program then uses as text. */
export function spellsInAscii(name: string): boolean {
  return /^(unicodeescape|idna|punycode|utf7)$/.test(plainName(name));
}

/** Whether these bytes, one to a character, are UTF-8, with no control code that text does not have. */
export function spellsText(byteString: string): boolean {
  return !/[^\t-\r -\xff]/.test(byteString) && isUtf8(Buffer.from(byteString, "latin1"));
}

export function isUtf8OrAscii(name: string): boolean {
  return /^(utf8?|u8|(us)?ascii)$/.test(plainName(name));
}
