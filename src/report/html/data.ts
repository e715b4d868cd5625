import type { Fix, Rank } from "../../engine/results.js";

/** What the review page is given. Everything in it is text, and is shown only as text. */
export interface PageData {
  readonly isAuditAlone: boolean;
  readonly fixers: Readonly<Record<string, string>>;
  readonly fileCount: number;
  readonly files: readonly PageFile[];
  /** Worst first. */
  readonly findings: readonly PageFinding[];
}

export interface PageFile {
  readonly path: string;
  /** The hunks of its unified diff. */
  readonly diff: string;
  readonly error: string | undefined;
  /** In the order of their lines. */
  readonly fixes: readonly PageNote[];
}

/** The places of one cause, with its head first. */
export type PageFinding = readonly [PagePlace, ...PagePlace[]];

export type NoteSort = Rank | Fix["confidence"];

export interface PageNote {
  readonly sort: NoteSort;
  readonly fixer: string;
  readonly line: number;
  readonly message: string;
  /** For a fix, what it rests on. */
  readonly reason?: string;
}

export interface PagePlace extends PageNote {
  readonly sort: Rank;
  readonly path: string;
  /** Its line of source. */
  readonly source: string;
}
