import type { DialectDecision, Verdict } from "../analysis/dialect/index.js";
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
  /** For a text file that was found to hold examples. Unless it is Python 2, it stays as it is and out of the report. */
  readonly isUnasked?: boolean;
  /** What is converted. Empty if it could not be read. */
  readonly bytes: Uint8Array;
  /** What the file holds instead, if an interrupted run has written it already. */
  readonly onDisk?: Uint8Array;
  readonly error?: FileError;
}

/** A file that is yet to be read. */
export type FoundFile = Pick<InputFile, "path" | "location" | "isConverted" | "isUnasked" | "error">;

/** What came of one file that was named. */
export interface FileResult {
  readonly file: InputFile;
  /** Undefined if it could not be parsed. */
  readonly reading: DialectDecision | undefined;
  /** The converted bytes, if they differ from the file's. */
  readonly output: Uint8Array | undefined;
  /** The body of the unified diff, one byte a character. Empty unless `diffs` was asked for. */
  readonly hunks: string;
  readonly fixes: readonly ReviewableFix[];
  readonly findings: readonly ReviewableFinding[];
  readonly error: FileError | undefined;
}

export interface RunResult {
  /** In the order of their paths. */
  readonly files: readonly FileResult[];
  /** What the project was taken for. Undefined under `--from`. */
  readonly verdict: Verdict | undefined;
  /** Why the converted files keep what shields them from a second conversion, if they do. */
  readonly unfinished: "python2" | "unread" | undefined;
  /** The files that are proved Python 2 and still are, though nothing will prove it to a later run. */
  readonly leftBehind: readonly string[];
  /** Whether the project was too large for all of it to be read for evidence. */
  readonly isEvidenceCut: boolean;
  /** The journals of interrupted runs that this one takes up. */
  readonly journals: readonly string[];
  /** What to tell the user of the traces that were given. */
  readonly traceNotes: readonly string[];
  /** Of the stubs that could not be read. */
  readonly warnings?: readonly string[];
}

/** The result for a file that stays as it was, because of `error`. */
export function failed(result: Pick<FileResult, "file"> & Partial<FileResult>, error: FileError): FileResult {
  return { file: result.file, reading: result.reading, output: undefined, hunks: "", fixes: [], findings: [], error };
}

/** The result for a file that only the audit has read. */
export function unchanged(file: InputFile, findings: readonly ReviewableFinding[]): FileResult {
  return {
    file,
    reading: { dialect: 3, basis: "given" },
    output: undefined,
    hunks: "",
    fixes: [],
    findings,
    error: undefined,
  };
}
