import { firstAtLeast, type Range, type TextEdit } from "../../source/positions.js";
import type { Change } from "./changes.js";
import { type LooseComment, placeComments } from "./comment-placement.js";
import { FilePrinter } from "./file-printer.js";
import { Geometry } from "./geometry.js";

/** How far ahead in new text a copied piece is looked for. It keeps the search linear when pieces are reordered. */
const SEARCH_REACH = 2000;

export interface Printout {
  /** In ascending order, and as small as the copied text allows. */
  readonly edits: readonly TextEdit[];
  /** The changes that made a difference. The others changed nothing, or lay in code that is gone. */
  readonly made: ReadonlySet<Change>;
  /** The variables that the new code spells out. */
  readonly namesWritten: ReadonlySet<string>;
  /** Whether any of this original text is still in the output. */
  survives(range: Range): boolean;
}

/** Works out the edits that make the changes. `notes` are new comments. Throws ChangeError. */
export function printChanges(
  original: Geometry,
  changes: readonly Change[],
  notes: readonly LooseComment[] = [],
): Printout {
  const erased = changes.flatMap((change) => erasedComment(original, change) ?? []);
  const geometry = erased.length === 0 ? original : new Geometry(original.tree, new Set(erased));
  const printer = new FilePrinter(geometry, changes);
  let edits = printer.run();
  const { dropped } = printer;
  const lost = edits
    .flatMap((edit) => geometry.commentsIn(edit.start, edit.end))
    .filter((comment) => dropped[comment.start] === 1)
    .map((comment) => ({ offset: comment.start, text: geometry.slice(comment), mayTrail: true }));
  if (lost.length + notes.length > 0) edits = placeComments(geometry, printer.style, edits, [...lost, ...notes]);
  return {
    edits: edits.flatMap((edit) => narrow(geometry.text, dropped, edit)),
    made: printer.made,
    namesWritten: printer.namesWritten,
    survives: (range) => range.start === range.end || dropped.subarray(range.start, range.end).includes(0),
  };
}

/**
 * The start of the comment that the change deletes, with nothing but blanks besides. Such a one is not to be rescued.
 */
function erasedComment(geometry: Geometry, change: Change): number | undefined {
  if (change.action !== "text" || change.text !== "") return undefined;
  const [comment] = geometry.commentsIn(change.start, change.end);
  return comment?.end === change.end && geometry.slice(change).trimStart() === geometry.slice(comment)
    ? comment.start
    : undefined;
}

/** Splits an edit around the text that it copies, so that those bytes, and their lines, are known to be the same. */
function narrow(original: string, dropped: Uint8Array, edit: TextEdit): TextEdit[] {
  const edits: TextEdit[] = [];
  let done = edit.start;
  let written = 0;
  const add = (end: number, textEnd: number): void => {
    const text = edit.text.slice(written, textEnd);
    if (text !== original.slice(done, end)) edits.push({ start: done, end, text });
  };
  for (let start = edit.start, end = start; start < edit.end; start = ++end) {
    while (end < edit.end && dropped[end] === 0) end++;
    if (end - start < 2) continue;
    const found = edit.text.slice(written, written + end - start + SEARCH_REACH).indexOf(original.slice(start, end));
    if (found < 0) continue;
    add(start, written + found);
    written += found + end - start;
    done = end;
  }
  add(edit.end, edit.text.length);
  return edits;
}

/** Says where offsets of the original lie after the edits. One in replaced text goes to the start of the new text. */
export function offsetMap(edits: readonly TextEdit[]): (offset: number) => number {
  const ends = edits.map((edit) => edit.end);
  let shift = 0;
  const shifts = edits.map((edit) => (shift += edit.text.length - (edit.end - edit.start)));
  return (offset) => {
    const passed = firstAtLeast(ends, offset + 1);
    return Math.min(offset, edits[passed]?.start ?? offset) + (shifts[passed - 1] ?? 0);
  };
}

/** Says where offsets of the result lay before the edits. One in new text goes to the start of what that replaced. */
export function originalOffsetMap(edits: readonly TextEdit[]): (offset: number) => number {
  let shift = 0;
  const inverse = edits.map(({ start, end, text }): TextEdit => {
    const undoing = { start: start + shift, end: start + shift + text.length, text: " ".repeat(end - start) };
    shift += text.length - (end - start);
    return undoing;
  });
  return offsetMap(inverse);
}
