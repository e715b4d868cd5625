import type { Module } from "./nodes.js";
import { Char } from "./tokenizer/characters.js";
import { SPELLINGS } from "./tokenizer/spellings.js";

/** Trivia other than comments. */
const SPACING = new Set([
  Char.Space,
  Char.Tab,
  Char.FormFeed,
  Char.LineFeed,
  Char.CarriageReturn,
  Char.Backslash,
  Char.ByteOrderMark,
  Char.ControlZ,
]);

/** The source of a tree, put together from its tokens, its comments and the spacing between them. */
export function print(node: Module): string {
  const { text, tokens } = node.index;
  const { kinds, starts, ends, commentStarts, commentEnds } = tokens;
  const pieces: string[] = [];
  let offset = 0;
  let comment = 0;

  function append(start: number, piece: string): void {
    if (start < offset) throw new Error(`The tree's tokens overlap at offset ${start}.`);
    for (let index = offset; index < start; index++) {
      if (!SPACING.has(text.charCodeAt(index))) throw new Error(`No token of the tree covers offset ${index}.`);
    }
    pieces.push(text.slice(offset, start), piece);
    offset = start + piece.length;
  }

  for (let token = 0; token < tokens.count; token++) {
    const start = starts[token]!;
    for (; comment < commentStarts.length && commentStarts[comment]! < start; comment++) {
      append(commentStarts[comment]!, text.slice(commentStarts[comment], commentEnds[comment]));
    }
    append(start, SPELLINGS[kinds[token]!] || text.slice(start, ends[token]));
  }
  if (offset !== text.length) throw new Error(`No token of the tree covers offset ${offset}.`);
  return pieces.join("");
}
