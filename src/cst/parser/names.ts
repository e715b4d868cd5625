import { CONSTRUCTS } from "../constructs.js";
import type { ExpressionContext, Name } from "../nodes.js";
import { TokenKind } from "../tokens.js";
import type { Parser } from "./parser.js";

/** Once a file binds one of these, it is a name even where it could be what it is today. */
const WORDS_FREED_BY_BINDING = new Set(["True", "False", "None", "yield"]);

/** A name that binds nothing here, such as an attribute. */
export function parseIdentifier(p: Parser): string {
  if (p.kind !== TokenKind.Name) markKeywordAsName(p);
  const word = p.word();
  p.advance();
  return word;
}

/** The name of a function, a parameter, or anything else that binds it. */
export function parseBoundIdentifier(p: Parser): string {
  if (p.kind >= TokenKind.As) noteBinding(p, p.word(), p.start());
  return parseIdentifier(p);
}

export function parseName(p: Parser, ctx: ExpressionContext): Name {
  const start = p.start();
  const id = ctx === "Load" ? parseIdentifier(p) : parseBoundIdentifier(p);
  return p.add(start, { kind: "Name", start, end: p.end(), serial: 0, parens: 0, id, ctx });
}

export function noteBinding(p: Parser, word: string, offset: number): void {
  if (!WORDS_FREED_BY_BINDING.has(word)) return;
  if (word !== "yield") p.mark(CONSTRUCTS.constantAsName, offset);
  if (!p.reading.plainWords.has(word)) p.boundWords.push(word);
}

function markKeywordAsName(p: Parser): void {
  switch (p.kind) {
    case TokenKind.Print:
      if (!p.hasPrintFunction && p.token !== p.neutralWord) p.mark(CONSTRUCTS.printFunction, p.start());
      break;
    case TokenKind.Exec:
      if (p.token !== p.neutralWord) p.mark(CONSTRUCTS.execFunction, p.start());
      break;
    case TokenKind.True:
    case TokenKind.False:
    case TokenKind.None:
      if (p.token !== p.neutralWord) p.mark(CONSTRUCTS.constantAsName, p.start());
      break;
    default:
      if (p.kind < TokenKind.As) p.expected("a name");
      if (p.token !== p.neutralWord) p.mark(CONSTRUCTS.keywordAsName, p.start());
  }
}

/** A keyword as a name, in a place where that proves nothing about the dialect. */
export function parseNeutralName(p: Parser): Name {
  p.neutralWord = p.token;
  return parseName(p, "Load");
}
