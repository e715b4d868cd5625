import type { Range } from "../source/positions.js";
import type { Module } from "./nodes.js";

/** From its `#` to the end of its line. */
export interface Comment extends Range {
  readonly text: string;
}

/** The comments that hold these words, in order. Most files have none, and are spared the walk. */
export function commentsWith(tree: Module, words: string): Comment[] {
  const { text, tokens } = tree.index;
  if (!text.includes(words)) return [];
  return tokens.commentStarts.flatMap((start, index) => {
    const end = tokens.commentEnds[index]!;
    const comment = text.slice(start, end);
    return comment.includes(words) ? { start, end, text: comment } : [];
  });
}
