/** What the review page is given. Everything in it is text, and is shown only as text. */
export interface PageData {
  readonly fixers: Readonly<Record<string, string>>;
  readonly fileCount: number;
  readonly files: readonly PageFile[];
}

export interface PageFile {
  readonly path: string;
  /** The hunks of its unified diff. */
  readonly diff: string;
  readonly error: string | undefined;
  /** In the order of their lines. */
  readonly notes: readonly PageNote[];
}

export type NoteSort = "finding" | "inferred" | "certain";

export interface PageNote {
  readonly sort: NoteSort;
  readonly fixer: string;
  readonly line: number;
  readonly message: string;
  /** For a fix, what it rests on. */
  readonly reason?: string;
  /** For a finding, its line of source. */
  readonly source?: string;
}
