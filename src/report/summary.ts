import { withCommas } from "../source/numerals.js";
import type { Colors } from "picocolors/types.js";
import { relativePath } from "../batch/paths.js";
import { summarize } from "../batch/report.js";
import type { RunResult } from "../batch/results.js";
import { dialectNotes } from "./dialect-notes.js";
import { counted, safeText } from "./safe-text.js";

export interface FixerTally {
  readonly fixer: string;
  certain: number;
  inferred: number;
  findings: number;
}

export interface SummaryContext {
  readonly isWritten: boolean;
  readonly isAnnotated: boolean;
  readonly targets3: boolean;
  /** The command that would write what a dry run has shown. */
  readonly writeCommand: string | undefined;
}

/** Busiest first. */
export function tallyByFixer({ files }: RunResult): FixerTally[] {
  const tallies = new Map<string, FixerTally>();
  const tallyOf = (fixer: string): FixerTally => {
    if (!tallies.has(fixer)) tallies.set(fixer, { fixer, certain: 0, inferred: 0, findings: 0 });
    return tallies.get(fixer)!;
  };
  for (const { fixes, findings } of files) {
    for (const { fixer, confidence } of fixes) tallyOf(fixer)[confidence]++;
    for (const { fixer } of findings) tallyOf(fixer).findings++;
  }
  const total = ({ certain, inferred, findings }: FixerTally): number => certain + inferred + findings;
  return [...tallies.values()].sort(
    (first, second) => total(second) - total(first) || (first.fixer < second.fixer ? -1 : 1),
  );
}

export function summaryOf(run: RunResult, context: SummaryContext, colors: Colors): string {
  const { files, changed, fixes, findings, errors } = summarize(run);
  const tallies = tallyByFixer(run);
  const width = Math.max(5, ...tallies.map(({ fixer }) => fixer.length));
  const row = (name: string, ...cells: (string | number)[]): string =>
    `  ${safeText(name).padEnd(width)}${cells.map((cell) => String(cell || "").padStart(10)).join("")}`.trimEnd();
  const table = tallies.map(({ fixer, certain, inferred, findings: left }) => row(fixer, certain, inferred, left));
  const headline =
    `${withCommas(changed)} of ${counted(files, "file")} ${context.isWritten ? "changed" : "would change"}: ` +
    `${counted(fixes, "fix", "fixes")}, ${counted(findings, "finding")}${errors > 0 ? `, ${counted(errors, "error")}` : ""}.`;
  const lines = [
    ...(table.length > 0 ? ["", colors.dim(row("fixer", "certain", "inferred", "findings")), ...table, ""] : []),
    colors.bold(files === 0 ? "No Python files were found." : headline),
    ...[...dialectNotes(run, context.targets3), ...run.traceNotes, ...nextSteps(run, context)].map(safeText),
  ];
  return lines.map((line) => `${line}\n`).join("");
}

function nextSteps(run: RunResult, { isWritten, isAnnotated, writeCommand }: SummaryContext): string[] {
  const { changed, findings } = summarize(run);
  const steps = run.journals.map((location) => {
    const journal = relativePath(process.cwd(), location);
    return isWritten
      ? `Took up the interrupted run that left ${journal}.`
      : `An interrupted run left ${journal}: --write finishes it.`;
  });
  if (findings > 0 && !isAnnotated && changed > 0) {
    steps.push(
      isWritten
        ? "The written files are Python 3 now, so these findings will not be shown again: keep this list. --annotate writes them into the code."
        : "Findings are not shown again once a file is written. Add --annotate to keep them in the code as TODO comments.",
    );
  }
  if (changed > 0 && writeCommand) steps.push(`To apply the changes: ${writeCommand}`);
  return steps;
}
