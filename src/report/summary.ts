import type { Colors } from "picocolors/types.js";
import { CHECKS } from "../audit/index.js";
import { causesOf } from "../batch/causes.js";
import { relativePath } from "../batch/paths.js";
import { type ReportSummary, summarize } from "../batch/report.js";
import type { RunResult } from "../batch/results.js";
import { RANKS } from "../engine/results.js";
import { withCommas } from "../source/numerals.js";
import { dialectNotes, EVIDENCE_WAS_CUT } from "./dialect-notes.js";
import { countedRank } from "./ranks.js";
import { counted, safeText } from "./safe-text.js";
import { tallyTable } from "./tally-table.js";

export interface SummaryContext {
  readonly isWritten: boolean;
  readonly isAnnotated: boolean;
  readonly targets3: boolean;
  /** The command that would write what a dry run has shown. */
  readonly writeCommand: string | undefined;
}

const NO_FILES = "No Python files were found.";

export function summaryOf(run: RunResult, context: SummaryContext, colors: Colors): string {
  const summary = summarize(run);
  const { files, changed, fixes } = summary;
  const headline =
    `${withCommas(changed)} of ${counted(files, "file")} ${context.isWritten ? "changed" : "would change"}: ` +
    `${counted(fixes, "fix", "fixes")}, ${troublesIn(summary)}.`;
  const notes = [...dialectNotes(run, context.targets3), ...run.traceNotes, ...nextSteps(run, context)];
  return asLines([
    ...tallyTable(run, "fixer", ["certain", "inferred", ...RANKS], colors),
    colors.bold(files === 0 ? NO_FILES : headline),
    ...rankLine(summary),
    ...notes.map(safeText),
  ]);
}

/** For `unwart audit`. */
export function auditSummaryOf(run: RunResult, colors: Colors): string {
  const summary = summarize(run);
  const worst = causesOf(run).find(({ head }) => isCheck(head.fixer));
  return asLines([
    ...tallyTable(run, "name", RANKS, colors),
    colors.bold(summary.files === 0 ? NO_FILES : `${counted(summary.files, "file")} read: ${troublesIn(summary)}.`),
    ...rankLine(summary),
    ...(run.isEvidenceCut ? [EVIDENCE_WAS_CUT] : []),
    ...(worst ? [`To have a check explained: unwart fixers ${worst.head.fixer}`] : []),
  ]);
}

function asLines(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join("");
}

function isCheck(fixer: string): boolean {
  return CHECKS.some(({ name }) => name === fixer);
}

function troublesIn({ findings: places, causes, errors }: ReportSummary): string {
  const findings = RANKS.reduce((sum, rank) => sum + causes[rank], 0);
  const where = places > findings ? ` at ${counted(places, "place")}` : "";
  return `${counted(findings, "finding")}${where}${errors > 0 ? `, ${counted(errors, "error")}` : ""}`;
}

function rankLine({ causes }: ReportSummary): string[] {
  const counts = RANKS.filter((rank) => causes[rank] > 0).map((rank) => countedRank(causes[rank], rank));
  return counts.length > 0 ? [`Findings: ${counts.join(", ")}.`] : [];
}

function nextSteps(run: RunResult, context: SummaryContext): string[] {
  const { isWritten, writeCommand } = context;
  const steps = run.journals.map((location) => {
    const journal = relativePath(process.cwd(), location);
    return isWritten
      ? `Took up the interrupted run that left ${journal}.`
      : `An interrupted run left ${journal}: --write finishes it.`;
  });
  steps.push(...adviceOnKeepingFindings(run, context));
  if (writeCommand && run.files.some(({ output }) => output)) steps.push(`To apply the changes: ${writeCommand}`);
  return steps;
}

/** A later conversion reads a written file as Python 3, and says nothing of it. */
function adviceOnKeepingFindings({ files }: RunResult, { isWritten, isAnnotated }: SummaryContext): string[] {
  if (isAnnotated || !files.some(({ output }) => output)) return [];
  const names = [...new Set(files.flatMap(({ findings }) => findings.map(({ fixer }) => fixer)))];
  const ofFixers = isWritten
    ? "The written files are Python 3 now, so the fixers' own findings will not be shown again: keep this list."
    : "The fixers' own findings are not shown again once a file is written. Add --annotate to keep them in the code as TODO comments.";
  return [
    ...(names.some(isCheck) ? ["`unwart audit` runs the audit's checks again on the written files, at any time."] : []),
    ...(names.every(isCheck) ? [] : [ofFixers]),
  ];
}
