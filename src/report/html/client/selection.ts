import type { PageData, PageFile, PageFinding, PageNote } from "../data.js";

/** An empty value lets everything through. */
export interface Filters {
  readonly fixer: string;
  /** A NoteSort, or `ANY_FINDING`. */
  readonly sort: string;
  readonly words: string;
}

export const ANY_FINDING = "finding";

export interface ShownFile {
  readonly file: PageFile;
  readonly fixes: readonly PageNote[];
  /** Those that have a place in it, worst first. */
  readonly findings: readonly PageFinding[];
}

export interface Selection {
  readonly files: readonly ShownFile[];
  readonly findings: readonly PageFinding[];
}

/** A finding has the rank of its head, and is shown whole if any of its places matches. */
export function select(data: PageData, { fixer, sort, words }: Filters): Selection {
  const has = (text: string | undefined): boolean => text?.toLowerCase().includes(words.toLowerCase()) ?? false;
  const matching = new Set(
    data.files.flatMap(({ path, diff }) => (words === "" || has(path) || has(diff) ? path : [])),
  );
  const isWanted = (note: PageNote, path: string, detail: string | undefined): boolean =>
    [note.fixer, ""].includes(fixer) && (matching.has(path) || has(note.message) || has(detail));

  const findings = data.findings.filter(
    (places) =>
      [places[0].sort, ANY_FINDING, ""].includes(sort) &&
      places.some((place) => isWanted(place, place.path, place.source)),
  );
  const byPath = new Map(data.files.map(({ path }) => [path, new Set<PageFinding>()]));
  for (const finding of findings) for (const { path } of finding) byPath.get(path)!.add(finding);
  const files = data.files.flatMap((file) => {
    const fixes = file.fixes.filter((fix) => [fix.sort, ""].includes(sort) && isWanted(fix, file.path, fix.reason));
    const own = [...byPath.get(file.path)!];
    const isShown = fixes.length + own.length > 0 || (matching.has(file.path) && fixer === "" && sort === "");
    return isShown ? { file, fixes, findings: own } : [];
  });
  return { files, findings };
}
