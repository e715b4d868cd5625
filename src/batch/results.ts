import type { Dialect } from "../cst/tree-index.js";
import type { DialectBasis } from "../engine/context.js";
import type { ReviewableFinding, ReviewableFix } from "../engine/results.js";

/** Why a file could not be read, converted or written. It is as it was. */
export interface FileError {
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
}

/** A file as it was read. */
export interface InputFile {
  /** Relative to the working folder, with forward slashes. */
  readonly path: string;
  /** Absolute, with no link in it. */
  readonly location: string;
  /** False for a file that is only read for evidence. */
  readonly isConverted: boolean;
  /** What is converted. Empty if it could not be read. */
  readonly bytes: Uint8Array;
  /** What the file holds instead, if an interrupted run has written it already. */
  readonly onDisk?: Uint8Array;
  readonly error?: FileError;
}

/** What came of one file that was named. */
export interface FileResult {
  readonly file: InputFile;
  /** Undefined if it could not be parsed. */
  readonly dialect: Dialect | undefined;
  readonly basis: DialectBasis | undefined;
  /** The converted bytes, if they differ from the file's. */
  readonly output: Uint8Array | undefined;
  /** The body of the unified diff, one byte a character. Empty unless `diffs` was asked for. */
  readonly hunks: string;
  readonly fixes: readonly ReviewableFix[];
  readonly findings: readonly ReviewableFinding[];
  /** The dialect that the output proves, if any. */
  readonly provedAfter: Dialect | undefined;
  readonly error: FileError | undefined;
}

export interface RunResult {
  /** In the order of their paths. */
  readonly files: readonly FileResult[];
  /** Whether only some fixers ran. */
  readonly isPartial: boolean;
  /** The files that were not named but read for evidence, and taken for Python 2 without proof. */
  readonly unprovedOthers: readonly string[];
  /** Whether the project was too large for all of it to be read for evidence. */
  readonly isEvidenceCut: boolean;
  /** The journals of interrupted runs that this one takes up. */
  readonly journals: readonly string[];
  /** What to tell the user of the traces that were given. */
  readonly traceNotes: readonly string[];
}

/** The result for a file that stays as it was, because of `error`. */
export function failed(result: Pick<FileResult, "file"> & Partial<FileResult>, error: FileError): FileResult {
  const { file, dialect, basis } = result;
  return { file, dialect, basis, output: undefined, hunks: "", fixes: [], findings: [], provedAfter: undefined, error };
}

/** Python 2 files that nothing will prove to be so after this run. A later one needs `--from 2` for them. */
export function leftBehind(run: RunResult): string[] {
  const hasPython2 = run.files.some(({ dialect }) => dialect === 2);
  const isLeft = ({ dialect, basis, error, provedAfter }: FileResult): boolean => {
    if (dialect === undefined) return hasPython2;
    if (dialect === 3) return false;
    return error ? basis !== "proved" : run.isPartial && provedAfter !== 2;
  };
  return [...run.files.filter(isLeft).map(({ file }) => file.path), ...run.unprovedOthers];
}
