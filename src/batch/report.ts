import type { Dialect } from "../cst/tree-index.js";
import { type Finding, type Fix, plainFinding, plainFix, type Rank } from "../engine/results.js";
import { causesOf, countByRank } from "./causes.js";
import type { FileError, FileResult, RunResult } from "./results.js";

export interface FileReport {
  /** Relative to the working folder, with forward slashes. */
  readonly path: string;
  /** What it was read as, or null if it could not be parsed. */
  readonly dialect: Dialect | null;
  /** Whether it was changed or, in a dry run, would be. */
  readonly changed: boolean;
  readonly fixes: readonly Fix[];
  readonly findings: readonly Finding[];
  readonly error: FileError | null;
}

export interface ReportSummary {
  readonly files: number;
  readonly changed: number;
  readonly fixes: number;
  /** Each place counts. */
  readonly findings: number;
  /** The findings by rank, where all the places of one cause count once, at their worst. */
  readonly causes: Readonly<Record<Rank, number>>;
  readonly errors: number;
}

/** What `--format json` prints. Fields may be added, and are never removed. */
export interface Report {
  readonly version: 1;
  readonly files: readonly FileReport[];
  readonly summary: ReportSummary;
  /** One line for each stub that could not be read. Absent if there is none. */
  readonly warnings?: readonly string[];
}

export function summarize({ files }: RunResult): ReportSummary {
  const total = (count: (file: FileResult) => number): number => files.reduce((sum, file) => sum + count(file), 0);
  return {
    files: files.length,
    changed: total(({ output }) => (output ? 1 : 0)),
    fixes: total(({ fixes }) => fixes.length),
    findings: total(({ findings }) => findings.length),
    causes: countByRank(causesOf({ files })),
    errors: total(({ error }) => (error ? 1 : 0)),
  };
}

export function toReport(run: RunResult): Report {
  const files = run.files.map(({ file, reading, output, fixes, findings, error }) => ({
    path: file.path,
    dialect: reading?.dialect ?? null,
    changed: output !== undefined,
    fixes: fixes.map(plainFix),
    findings: findings.map(plainFinding),
    error: error ?? null,
  }));
  return { version: 1, files, summary: summarize(run), ...(run.warnings?.length ? { warnings: run.warnings } : {}) };
}
