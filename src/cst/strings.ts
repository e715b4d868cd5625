import type { Constant } from "./nodes.js";

/** One literal of those that `"a" "b"` joins. Its range is in the file, and takes in the prefix and the quotes. */
export interface StringPart {
  readonly start: number;
  readonly end: number;
  /** As written: `""`, `"r"`, `"uR"`... */
  readonly prefix: string;
  /** One quote character, or three. */
  readonly quote: string;
  /** The source text between the quotes. */
  readonly body: string;
}

const OPENING = /#[^\r\n]*|([A-Za-z]{0,2})('''|"""|'|")/g;
const ESCAPE = /\r\n?|\\(?:\r\n|[0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|[^])/g;

const SHORT_ESCAPES = new Map([
  ["\n", ""],
  ["\r", ""],
  ["\\", "\\"],
  ["'", "'"],
  ['"', '"'],
  ["a", "\x07"],
  ["b", "\b"],
  ["f", "\f"],
  ["n", "\n"],
  ["r", "\r"],
  ["t", "\t"],
  ["v", "\v"],
]);

/** The literals of a str, unicode or bytes Constant, in order. Any other Constant has none. */
export function stringParts(node: Constant): StringPart[] {
  const parts: StringPart[] = [];
  if (node.type !== "str" && node.type !== "unicode" && node.type !== "bytes") return parts;
  const { raw } = node;
  OPENING.lastIndex = 0;
  for (let match = OPENING.exec(raw); match; match = OPENING.exec(raw)) {
    const [, prefix, quote] = match;
    if (prefix === undefined || quote === undefined) continue;
    const bodyStart = OPENING.lastIndex;
    const bodyEnd = closingQuote(raw, bodyStart, quote);
    const end = bodyEnd + quote.length;
    parts.push({
      start: node.start + match.index,
      end: node.start + end,
      prefix,
      quote,
      body: raw.slice(bodyStart, bodyEnd),
    });
    OPENING.lastIndex = end;
  }
  return parts;
}

function closingQuote(raw: string, bodyStart: number, quote: string): number {
  for (let offset = raw.indexOf(quote, bodyStart); ; offset = raw.indexOf(quote, offset + 1)) {
    let backslashes = 0;
    while (raw[offset - backslashes - 1] === "\\") backslashes++;
    if (backslashes % 2 === 0) return offset;
  }
}

/**
 * The value of a literal with this prefix and body. Bytes come as characters up to U+00FF; to read a plain string as
 * Python 2 does, add a `b` to its prefix. Line breaks become `\n`. `\N{...}` and malformed escapes stay as written.
 */
export function decodeString(prefix: string, body: string): string {
  const letters = prefix.toLowerCase();
  const isRaw = letters.includes("r");
  const isBytes = letters.includes("b");
  const hasUnicodeEscapes = isRaw ? letters.includes("u") : !isBytes;
  return body.replace(ESCAPE, (escape) => {
    if (escape[0] === "\r") return "\n";
    const letter = escape[1]!;
    if (letter === "u" || letter === "U") {
      return hasUnicodeEscapes && escape.length > 2 ? String.fromCodePoint(parseInt(escape.slice(2), 16)) : escape;
    }
    if (isRaw) return letter === "\r" ? "\\\n" : escape;
    if (letter === "x" && escape.length > 2) return String.fromCharCode(parseInt(escape.slice(2), 16));
    if (letter < "0" || letter > "7") return SHORT_ESCAPES.get(letter) ?? escape;
    const code = parseInt(escape.slice(1), 8);
    return String.fromCharCode(isBytes ? code & 0xff : code);
  });
}
