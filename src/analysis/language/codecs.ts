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

export function isAscii(name: string): boolean {
  return /^(us)?ascii$/.test(plainName(name));
}

/** Whether the codec writes any text in ASCII, which the program then uses as text. */
export function spellsInAscii(name: string): boolean {
  return /^(unicodeescape|idna|punycode|utf7)$/.test(plainName(name));
}

/** Whether these bytes are UTF-8, with no control code that text does not have. */
export function spellsText(byteString: string): boolean {
  return !/[^\t-\r -\xff]/.test(byteString) && isUtf8(Buffer.from(byteString, "latin1"));
}

export function isUtf8OrAscii(name: string): boolean {
  return /^(utf8?|u8|(us)?ascii)$/.test(plainName(name));
}
