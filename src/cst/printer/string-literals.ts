const NAMED_ESCAPES: Readonly<Record<string, string>> = { "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" };

function otherQuote(quote: string): string {
  return quote === '"' ? "'" : '"';
}

/** A literal for the value. It is all ASCII, so that a file of any encoding can hold it. */
export function quoteString(value: string, preferred: string, taken: string | undefined): string {
  let quote = value.includes(preferred) && !value.includes(otherQuote(preferred)) ? otherQuote(preferred) : preferred;
  if (taken) quote = otherQuote(taken);
  const body = value.replace(/[^ -[\]-~]/gu, (character) => {
    const code = character.codePointAt(0)!;
    const [letter, digits] = code < 0x100 ? ["x", 2] : code < 0x10000 ? ["u", 4] : ["U", 8];
    return NAMED_ESCAPES[character] ?? `\\${letter}${code.toString(16).padStart(digits, "0")}`;
  });
  return quote + body.replaceAll(quote, `\\${quote}`) + quote;
}

/** A template's literal, for use inside an f-string that has taken one kind of quote. */
export function withOtherQuotes(literal: string, taken: string | undefined): string {
  if (!taken || !literal.endsWith(taken) || literal.includes(otherQuote(taken))) return literal;
  return literal.includes("\\") ? literal : literal.replaceAll(taken, otherQuote(taken));
}
