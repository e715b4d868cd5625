import type { Confidence } from "../analysis/flow/model/types.js";
import type { Position } from "../source/positions.js";

/** A rewrite. Its place is in the original text. */
export interface Fix extends Position {
  readonly fixer: string;
  readonly confidence: Confidence;
  readonly message: string;
  /** The evidence or assumption that it rests on, with its place. Absent if its fixer gave none. */
  readonly reason?: string;
}

/** How bad a finding is. `will-fail`: whenever the place runs. `may-fail`: for some data. `check`: only a person can tell. */
export type Rank = "will-fail" | "may-fail" | "check";

/** Worst first. */
export const RANKS: readonly Rank[] = ["will-fail", "may-fail", "check"];

/** A place left to a person. `line` and `column` are in the original text. */
export interface Finding extends Position {
  readonly fixer: string;
  /** The line after conversion. */
  readonly newLine: number;
  readonly message: string;
  readonly rank: Rank;
  /** Findings with the same value here, in any file, are the places of one cause. */
  readonly cause?: string;
}

/** A fix with what a reviewer's tools need beyond the report. */
export interface ReviewableFix extends Fix {
  /** Unique in its file, and the same in every run over the same text. */
  readonly key: string;
  /** Fixes with the same value here, in any file, are taken or left together. */
  readonly together: string | undefined;
  /** The first and last original line that its edits touch, imports and helpers aside. */
  readonly lines: readonly [number, number];
}

export interface ReviewableFinding extends Finding {
  readonly key: string;
  /** The labels of the ways to settle it, if its fixer offers any. */
  readonly choices: readonly string[];
}

/** A reviewer's answers for one file. */
export interface Decisions {
  /** The keys of the fixes to leave out. */
  readonly skipped: readonly string[];
  /** The label chosen, by a finding's key. */
  readonly chosen: Readonly<Record<string, string>>;
}

/** A fixer threw, wrote invalid code, or clashed with another. The file stays as it was. */
export class FixerError extends Error {
  override readonly name: string = "FixerError";
  readonly line: number | undefined;
  readonly column: number | undefined;

  constructor(
    readonly fixer: string,
    /** What went wrong, naming the fixer, without the place. */
    readonly reason: string,
    path: string,
    position?: Position,
    options?: ErrorOptions,
  ) {
    super(`${path}${position ? `:${position.line}:${position.column}` : ""}: ${reason}`, options);
    this.line = position?.line;
    this.column = position?.column;
  }
}

/** A fixer's definition, or an option, is wrong. Nothing was converted. */
export class UsageError extends Error {
  override readonly name: string = "UsageError";
}

/** Just what a report shows. */
export function plainFix({ fixer, line, column, confidence, message, reason }: Fix): Fix {
  return { fixer, line, column, confidence, message, ...(reason && { reason }) };
}

/** For a format that has one text for both. */
export function messageWithReason({ message, reason }: Pick<Fix, "message" | "reason">): string {
  return reason ? `${message.replace(/\.$/, "")}. Reason: ${reason}` : message;
}

export function plainFinding({ fixer, line, column, newLine, message, rank, cause }: Finding): Finding {
  return { fixer, line, column, newLine, message, rank, ...(cause !== undefined && { cause }) };
}
