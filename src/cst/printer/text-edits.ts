import { firstAtLeast, type Range } from "../../source/positions.js";
import type { Module, Node } from "../nodes.js";
import { parentOf } from "../walk.js";
import { ChangeError, type TextChange } from "./changes.js";
import type { Geometry } from "./geometry.js";
import type { Printer } from "./printer.js";
import { Layer, type Splice } from "./splices.js";

const VARIABLE = /(?<![\w.])[\p{L}_]\w*/gu;

/** The smallest node that holds the range. */
export function nodeAround(tree: Module, range: Range): Node {
  const { nodes } = tree.index;
  let low = 0;
  let high = nodes.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (nodes[middle]!.start <= range.start) low = middle;
    else high = middle - 1;
  }
  let node = nodes[low]!;
  while (node.end < range.end && node !== tree) node = parentOf(tree, node)!;
  return node;
}

/** Whether the change touches nothing but one comment, and blanks before it. */
export function editsComment({ tokens, text }: Geometry, { start, end, node }: TextChange): boolean {
  const index = node ? -1 : firstAtLeast(tokens.commentStarts, end) - 1;
  if (index < 0 || start === end || end > tokens.commentEnds[index]!) return false;
  return /^[ \t]*$/.test(text.slice(start, Math.max(start, tokens.commentStarts[index]!)));
}

/** `changes` are in ascending order. The same edit, made twice, is made once. */
export function textSplices(printer: Printer, changes: readonly TextChange[]): Splice[] {
  const splices: Splice[] = [];
  let previous: TextChange | undefined;
  for (const change of changes) {
    const { start, end, text } = change;
    if (text === printer.geometry.slice(change)) continue;
    if (previous?.start === start && previous.end === end && previous.text === text) continue;
    if (previous && start < previous.end && (start < end || start > previous.start)) {
      throw new ChangeError("edit the same text", [previous, change]);
    }
    if (!previous || end >= previous.end) previous = change;
    const owner = change.node ?? nodeAround(printer.tree, change);
    const print = (): string => printTextChange(printer, change);
    splices.push({ start, end, owner, layer: Layer.Inside, order: owner.serial + 0.5, changes: [change], text: print });
  }
  return splices;
}

/** A comment that is itself being edited, or that the new text repeats, is not a lost one. */
function printTextChange(printer: Printer, change: TextChange): string {
  const { geometry } = printer;
  const { commentStarts, commentEnds } = geometry.tokens;
  for (let index = firstAtLeast(commentStarts, change.start); commentStarts[index]! < change.end; index++) {
    const comment = { start: commentStarts[index]!, end: commentEnds[index]! };
    const isEdited = comment.start === change.start && change.end <= geometry.nextLineStart(comment.start);
    if (isEdited || change.text.includes(geometry.slice(comment))) printer.dropped[comment.start] = 0;
  }
  if (change.node?.kind !== "Attribute" && change.node?.kind !== "keyword") {
    for (const [name] of change.text.matchAll(VARIABLE)) printer.namesWritten.add(name);
  }
  return change.text;
}
