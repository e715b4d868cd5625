import type { Range } from "../../source/positions.js";
import { type Clause, isCompound } from "../blocks.js";
import type { Printer } from "./printer.js";
import { extentEnd } from "./statement-holes.js";

export interface LineRemoval {
  readonly owner: Clause;
  readonly range: Range;
  text(): string;
}

/** Takes whole lines out of a block. Their comments stay in their place, and no blank line is left over. */
export function lineRemoval(
  printer: Printer,
  block: readonly Clause[],
  lines: readonly (readonly Clause[])[],
): LineRemoval[] {
  const { geometry } = printer;
  const runs: { clauses: Clause[]; start: number; end: number }[] = [];
  for (const line of lines) {
    const first = line[0]!;
    const last = line.at(-1)!;
    const end = isCompound(last) ? extentEnd(geometry, last) : geometry.logicalEnd(last.end);
    const run = runs.at(-1);
    if (run && geometry.text.slice(run.end, Math.min(first.start, run.end + MAX_BLANKS)).trim() === "") {
      run.clauses.push(...line);
      run.end = end;
    } else {
      runs.push({ clauses: [...line], start: first.start, end });
    }
  }
  return runs.map((run) => {
    const owner = run.clauses[0]!;
    const comments = geometry.commentsIn(run.start, run.end);
    const text = (): string => {
      for (const clause of run.clauses)
        for (const removal of printer.changes.get(clause)!.remove) printer.made.add(removal);
      const { indent, newline } = printer.placeOf(owner);
      return comments.map((comment) => printer.copy(comment.start, comment.end)).join(newline + indent);
    };
    return { owner, range: comments.length > 0 ? run : withLineBreaks(printer, block, run), text };
  });
}

/** More blanks than this between two statements need not be looked through. */
const MAX_BLANKS = 10_000;

/** Of the blank lines above and below, the larger gap stays; at the edge of a block, the one on its outer side. */
function withLineBreaks(
  printer: Printer,
  block: readonly Clause[],
  run: Range & { clauses: readonly Clause[] },
): Range {
  const { geometry } = printer;
  const { lines, text } = geometry;
  const above = geometry.blankLines(run.start, -1);
  const below = geometry.blankLines(run.end, 1);
  const firstLine = lines.lineOf(run.start);
  const lastLine = lines.lineOf(run.end);
  const startOf = (line: number): number => geometry.lineStart(lines.startOf(line));
  const opensFile = firstLine - above === 1;
  const closesFile = lines.startOf(lastLine + below + 1) === text.length;

  if (closesFile) {
    const endsWithoutBreak = geometry.lineEnd(run.end) === text.length && !opensFile;
    return {
      start: endsWithoutBreak ? lines.endOf(firstLine - above - 1) : startOf(firstLine - above),
      end: text.length,
    };
  }
  const followsHeader = geometry.commentsIn(geometry.before(run.start).end, run.start).length === 0;
  const opensBlock = run.clauses[0] === block[0] && followsHeader && block[0]!.kind !== "ExceptHandler";
  if (opensFile) return { start: startOf(1), end: lines.startOf(lastLine + below + 1) };
  if (run.clauses.at(-1) === block.at(-1) || (!opensBlock && below > above)) {
    return { start: startOf(firstLine - above), end: lines.startOf(lastLine + 1) };
  }
  return { start: startOf(firstLine), end: lines.startOf(lastLine + below + 1) };
}
