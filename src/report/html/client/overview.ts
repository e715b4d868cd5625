import { RANKS } from "../../../engine/results.js";
import { withCommas } from "../../../source/numerals.js";
import { countedRank } from "../../ranks.js";
import { counted } from "../../safe-text.js";
import type { NoteSort, PageData, PageNote } from "../data.js";
import { button, element } from "./element.js";
import { findingCard, type OpenFile } from "./finding-card.js";
import { errorLine, SORT_LABELS } from "./note-line.js";
import type { Selection } from "./selection.js";

export interface Actions {
  readonly openFile: OpenFile;
  /** Sets a filter, or clears it if it has that value. */
  readonly toggle: (filter: "fixer" | "sort", value: string) => void;
}

const FINDINGS_SHOWN = 200;

function count(notes: readonly PageNote[], sort: NoteSort): number {
  return notes.filter((note) => note.sort === sort).length;
}

export function overview(data: PageData, shown: Selection, actions: Actions): HTMLElement {
  const notes = [...shown.findings.map(([head]) => head), ...shown.files.flatMap(({ fixes }) => fixes)];
  const byFixer = element(
    "div",
    notes.length > 0 && element("h2", data.isAuditAlone ? "By check" : "By fixer"),
    notes.length > 0 && chart(data, notes, actions),
  );
  return element(
    "section",
    figures(data, shown, notes),
    element("div.columns", leftToYou(shown, notes, actions), byFixer),
  );
}

function figures(data: PageData, { files, findings }: Selection, notes: readonly PageNote[]): HTMLElement {
  const figure = (sort: string, value: number, label: string): HTMLElement =>
    element(`div.figure.${sort}`, element("b", withCommas(value)), label);
  const ofFiles = `of ${counted(data.fileCount, "file")}`;
  const places = findings.flat().length;
  const rest = data.isAuditAlone
    ? [
        figure("files", places, places === 1 ? "place in all" : "places in all"),
        figure("files", files.filter((shown) => shown.findings.length > 0).length, `${ofFiles} with findings`),
      ]
    : [
        figure("inferred", count(notes, "inferred"), "inferred fixes, worth a look"),
        figure("certain", count(notes, "certain"), "certain fixes"),
        figure("files", files.filter(({ file }) => file.diff).length, `${ofFiles} change`),
      ];
  return element(
    "div.figures",
    figure("finding", findings.length, findings.length === 1 ? "finding, left to you" : "findings, left to you"),
    ...rest,
  );
}

function chart(data: PageData, notes: readonly PageNote[], { toggle }: Actions): HTMLElement {
  const byFixer = new Map<string, PageNote[]>();
  for (const note of notes) if (!byFixer.get(note.fixer)?.push(note)) byFixer.set(note.fixer, [note]);
  const rows = [...byFixer].sort((first, second) => second[1].length - first[1].length);
  const sorts = (Object.keys(SORT_LABELS) as NoteSort[]).toReversed();
  const rowOf = ([fixer, own]: [string, PageNote[]]): HTMLElement => {
    const bars = sorts.map((sort) => {
      const bar = element(`i.${sort}`);
      bar.style.width = count(own, sort) > 0 ? `max(3px, ${(90 * count(own, sort)) / rows[0]![1].length}%)` : "0";
      bar.title = `${count(own, sort)} ${SORT_LABELS[sort]}`;
      return bar;
    });
    const track = element("span.track", ...bars, withCommas(own.length));
    const row = button("bar", () => toggle("fixer", fixer), element("span", fixer), track);
    row.title = data.fixers[fixer] ?? "";
    return row;
  };
  return element("div.chart", ...rows.map(rowOf));
}

function leftToYou(shown: Selection, notes: readonly PageNote[], { openFile, toggle }: Actions): HTMLElement {
  const errors = shown.files.flatMap(({ file: { path, error } }) =>
    error
      ? element(
          "article.card.stop",
          button("link", () => openFile(path), path),
          errorLine(error),
        )
      : [],
  );
  const ranks = RANKS.filter((rank) => count(notes, rank) > 0).map((rank) =>
    button(`badge.${rank}`, () => toggle("sort", rank), countedRank(count(notes, rank), rank)),
  );
  const pending = [...shown.findings];
  const isClear = pending.length + errors.length === 0;
  const more = button("more", () => draw(), "Show more findings");
  const heading = element("div.ranks", element("h2", "Left to you"), ...ranks);
  const column = element("div", heading, isClear && element("p", "Nothing."), ...errors, more);
  const draw = (): void => {
    for (const finding of pending.splice(0, FINDINGS_SHOWN)) more.before(findingCard(finding, openFile));
    if (pending.length === 0) more.remove();
  };
  draw();
  return column;
}
