import type { NoteSort, PageData, PageFile, PageNote } from "../data.js";
import { button, element } from "./element.js";
import { findingCard } from "./file-view.js";

export interface Shown {
  readonly file: PageFile;
  readonly notes: readonly PageNote[];
}

export const SORTS: readonly NoteSort[] = ["finding", "inferred", "certain"];
const FINDINGS_SHOWN = 200;

export function overview(
  data: PageData,
  shown: readonly Shown[],
  openFile: (file: PageFile) => void,
  pickFixer: (fixer: string) => void,
): HTMLElement {
  const notes = shown.flatMap((each) => each.notes);
  const count = (list: readonly PageNote[], sort: NoteSort): number => list.filter((note) => note.sort === sort).length;
  const figure = (sort: string, value: number, label: string): HTMLElement =>
    element(`div.figure.${sort}`, element("b", value.toLocaleString("en-US")), label);
  const figures = element(
    "div.figures",
    figure("finding", count(notes, "finding"), "findings, left to you"),
    figure("inferred", count(notes, "inferred"), "inferred fixes, worth a look"),
    figure("certain", count(notes, "certain"), "certain fixes"),
    figure(
      "files",
      shown.filter(({ file }) => file.diff).length,
      `of ${data.fileCount.toLocaleString("en-US")} files change`,
    ),
  );

  const byFixer = new Map<string, PageNote[]>();
  for (const note of notes) if (!byFixer.get(note.fixer)?.push(note)) byFixer.set(note.fixer, [note]);
  const rows = [...byFixer].sort((first, second) => second[1].length - first[1].length);
  const chart = element("div.chart");
  for (const [fixer, own] of rows) {
    const bars = SORTS.toReversed().map((sort) => {
      const bar = element(`i.${sort}`);
      bar.style.width = count(own, sort) > 0 ? `max(3px, ${(90 * count(own, sort)) / rows[0]![1].length}%)` : "0";
      bar.title = `${count(own, sort)} ${sort}`;
      return bar;
    });
    const row = button(
      "bar",
      () => pickFixer(fixer),
      element("span", fixer),
      element("span.track", ...bars, own.length.toLocaleString("en-US")),
    );
    row.title = data.fixers[fixer] ?? "";
    chart.append(row);
  }

  const link = (file: PageFile): HTMLElement => button("link", () => openFile(file), file.path);
  const errors = shown.flatMap(({ file }) =>
    file.error
      ? element(
          "article.card.stop",
          link(file),
          element("div.note.finding", element("span.badge", "error"), file.error),
        )
      : [],
  );
  const pending = shown.flatMap(({ file, notes: own }) =>
    own.filter(({ sort }) => sort === "finding").map((note) => ({ file, note })),
  );
  const isClear = pending.length + errors.length === 0;
  const more = button("more", () => draw(), "Show more findings");
  const findings = element("div", element("h2", "Left to you"), isClear && element("p", "Nothing."), ...errors, more);
  const draw = (): void => {
    for (const { file, note } of pending.splice(0, FINDINGS_SHOWN)) more.before(findingCard(note, link(file)));
    if (pending.length === 0) more.remove();
  };
  draw();
  return element(
    "section",
    figures,
    element("div.columns", findings, element("div", element("h2", "By fixer"), chart)),
  );
}
