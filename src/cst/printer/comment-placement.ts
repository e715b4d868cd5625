import { firstAtLeast, type TextEdit } from "../../source/positions.js";
import type { FileStyle } from "./file-style.js";
import type { Geometry } from "./geometry.js";

/** A comment to put near an offset of the original. */
export interface LooseComment {
  readonly offset: number;
  readonly text: string;
  /** Whether it may go at the end of its logical line, if it is alone there. Otherwise it goes above. */
  readonly mayTrail: boolean;
}

/** `edits` with more that write the comments. Both lists are in ascending order. */
export function placeComments(
  geometry: Geometry,
  style: FileStyle,
  edits: readonly TextEdit[],
  comments: readonly LooseComment[],
): TextEdit[] {
  const starts = edits.map((edit) => edit.start);
  const editAcross = (offset: number): TextEdit | undefined => {
    const edit = edits[firstAtLeast(starts, offset) - 1];
    return edit && edit.end > offset ? edit : undefined;
  };

  const byLine = new Map<number, LooseComment[]>();
  for (const comment of comments) {
    let first = geometry.logicalStart(comment.offset);
    for (let edit; (edit = editAcross(geometry.lineStart(first)));) {
      const earlier = geometry.logicalStart(edit.start);
      if (earlier >= first) break;
      first = earlier;
    }
    if (!byLine.get(first)?.push(comment)) byLine.set(first, [comment]);
  }

  const above: TextEdit[] = [];
  const trailing: TextEdit[] = [];
  for (const [first, own] of byLine) {
    const end = geometry.logicalEnd(first);
    const lastEdit = edits[firstAtLeast(starts, end + 1) - 1];
    const endsFreely = !lastEdit || lastEdit.end < end || (lastEdit.end === end && /^[^#\r\n]+$/.test(lastEdit.text));
    if (own.length === 1 && own[0]!.mayTrail && endsFreely && geometry.before(end).end === end) {
      trailing.push({ start: end, end, text: `  ${own[0]!.text}` });
    } else {
      const lineStart = geometry.lineStart(first);
      const start = editAcross(lineStart)?.start ?? lineStart;
      const indent = style.indentAt(first);
      const newline = geometry.newlineAt(first);
      const lines = own.map((comment) => indent + comment.text + newline).join("");
      const isAtLineStart = geometry.lineStart(start) === start;
      above.push({ start, end: start, text: isAtLineStart ? lines : newline + lines });
    }
  }
  return [...above, ...edits, ...trailing].sort(
    (a, b) => a.start - b.start || Math.sign(a.end - a.start) - Math.sign(b.end - b.start),
  );
}
