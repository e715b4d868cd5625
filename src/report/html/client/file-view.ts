import { markWords } from "../../word-marks.js";
import type { PageNote } from "../data.js";
import { codeCell } from "./code.js";
import { button, element } from "./element.js";
import { findingCard, type OpenFile } from "./finding-card.js";
import { errorLine, noteLine } from "./note-line.js";
import type { ShownFile } from "./selection.js";

/** So many hunks are drawn at a time. */
const HUNKS_SHOWN = 150;

/** The findings of a file, and then each hunk that has one of the fixes, old beside new. */
export function fileView({ file, fixes, findings }: ShownFile, openFile: OpenFile): HTMLElement {
  const view = element(
    "section",
    element("h2", file.path),
    file.error && element("article.card.stop", errorLine(file.error)),
  );
  for (const finding of findings) view.append(findingCard(finding, openFile, file.path));
  const isFiltered = fixes.length < file.fixes.length;
  const hunks = file.diff
    .split(/^(?=@@ )/m)
    .filter(Boolean)
    .map((hunk) => {
      const [, first, count = "1", newFirst] = /^@@ -(\d+)(?:,(\d+))? \+(\d+)/.exec(hunk)!;
      const own = fixes.filter(({ line }) => line >= Number(first) && line < Number(first) + Number(count));
      return {
        rows: hunk
          .split("\n")
          .slice(1, -1)
          .filter((row) => row[0] !== "\\"),
        first: Number(first),
        newFirst: Number(newFirst),
        own,
      };
    });
  const pending = hunks.filter(({ own }) => own.length > 0 || !isFiltered);
  const more = button("more", () => draw(), "Show more of this file");
  const draw = (): void => {
    for (const { rows, first, newFirst, own } of pending.splice(0, HUNKS_SHOWN))
      more.before(hunkTable(rows, first, newFirst, own));
    if (pending.length === 0) more.remove();
  };
  view.append(more);
  draw();
  return view;
}

function hunkTable(rows: readonly string[], first: number, newFirst: number, notes: PageNote[]): HTMLElement {
  const table = element("table.diff");
  let [line, newLine] = [first, newFirst];
  const number = (value: number | undefined): HTMLElement =>
    element("td.line", value === undefined ? "" : String(value));
  const run = (start: number, mark: string): string[] => {
    let end = start;
    while (rows[end]?.[0] === mark) end++;
    return rows.slice(start, end).map((row) => row.slice(1).replace(/\r$/, ""));
  };
  const explain = (before: number): void => {
    const due = notes.splice(0, notes.filter((note) => note.line < before).length);
    const cell = element(
      "td",
      ...[...new Map(due.map((note) => [[note.fixer, note.message, note.reason].join(), note])).values()].map(noteLine),
    );
    cell.setAttribute("colspan", "4");
    if (due.length > 0) table.append(element("tr.why", cell));
  };
  for (let at = 0; at < rows.length;) {
    const removed = run(at, "-");
    const added = run(at + removed.length, "+");
    if (removed.length + added.length === 0) {
      const same = [[rows[at++]!.slice(1).replace(/\r$/, ""), false]] as const;
      table.append(element("tr", number(line++), codeCell("same", same), number(newLine++), codeCell("same", same)));
      continue;
    }
    for (let index = 0; index < Math.max(removed.length, added.length); index++) {
      const [old, now] = [removed[index], added[index]];
      const [left, right] =
        old !== undefined && now !== undefined
          ? markWords(old, now)
          : ([[[old ?? "", false]], [[now ?? "", false]]] as const);
      const oldCells = [
        number(old === undefined ? undefined : line++),
        codeCell(old === undefined ? "none" : "removed", left),
      ];
      table.append(
        element(
          "tr",
          ...oldCells,
          number(now === undefined ? undefined : newLine++),
          codeCell(now === undefined ? "none" : "added", right),
        ),
      );
    }
    at += removed.length + added.length;
    explain(line);
  }
  explain(Infinity);
  return element("article.card.stop", table);
}
