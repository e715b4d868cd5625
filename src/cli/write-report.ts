import type { Colors } from "picocolors/types.js";
import { toReport } from "../batch/report.js";
import type { RunResult } from "../batch/results.js";
import { fileDiff } from "../report/diff.js";
import { githubAnnotations } from "../report/github.js";
import { remarksOf } from "../report/remarks.js";
import { jsonText, safeText } from "../report/safe-text.js";
import { sarifLog } from "../report/sarif.js";
import { terminalDiff } from "../report/terminal-diff.js";
import type { Arguments } from "./arguments.js";
import { describedFixers } from "./describe.js";
import { colorsFor, ownVersion } from "./terminal.js";

/** Writes the diff, or the report that `--format` asks for, to standard output. */
export async function writeReport(result: RunResult, args: Arguments): Promise<void> {
  const { stdout } = process;
  const isAuditAlone = args.command === "audit";
  if (args.format === "json") stdout.write(jsonText(toReport(result)));
  else if (args.format === "sarif")
    stdout.write(jsonText(sarifLog(result, await describedFixers(args.options), ownVersion(), isAuditAlone)));
  else if (args.format === "github") stdout.write(githubAnnotations(result, isAuditAlone));
  else if (args.format === "html") {
    const { reviewPage } = await import("../report/html/page.js");
    stdout.write(reviewPage(result, await describedFixers(args.options), isAuditAlone));
  } else {
    const colors = colorsFor(stdout, args.color);
    const diffs = result.files.map(fileDiff);
    const isForPerson = stdout.isTTY || colors.isColorSupported;
    stdout.write(
      isForPerson ? diffs.map((diff) => terminalDiff(diff, colors)).join("") : Buffer.from(diffs.join(""), "latin1"),
    );
  }
}

/** Writes errors and findings to standard error, and then the summary, unless the run is quiet or a filter. */
export function writeRemarks(
  result: RunResult,
  args: Arguments,
  summaryIn: (colors: Colors) => string,
  isWritten: boolean = false,
): void {
  const { stderr } = process;
  const colors = colorsFor(stderr, args.color);
  const showsLines = Boolean(stderr.isTTY) || colors.isColorSupported;
  const summary = args.quiet || args.operands.includes("-") ? "" : summaryIn(colors);
  writeWarnings(result.warnings ?? []);
  stderr.write(remarksOf(result, { colors, showsLines, isWritten }) + summary);
}

export function writeWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) process.stderr.write(`warning: ${safeText(warning)}\n`);
}
