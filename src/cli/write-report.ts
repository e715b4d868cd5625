import { toReport } from "../batch/report.js";
import type { RunResult } from "../batch/results.js";
import { fileDiff } from "../report/diff.js";
import { githubAnnotations } from "../report/github.js";
import { jsonText } from "../report/safe-text.js";
import { sarifLog } from "../report/sarif.js";
import { terminalDiff } from "../report/terminal-diff.js";
import type { Arguments } from "./arguments.js";
import { describedFixers } from "./describe.js";
import { colorsFor, ownVersion } from "./terminal.js";

/** Writes the diff, or the report that `--format` asks for, to standard output. */
export async function writeReport(result: RunResult, args: Arguments): Promise<void> {
  const { stdout } = process;
  if (args.format === "json") stdout.write(jsonText(toReport(result)));
  else if (args.format === "sarif")
    stdout.write(jsonText(sarifLog(result, await describedFixers(args.options), ownVersion())));
  else if (args.format === "github") stdout.write(githubAnnotations(result));
  else if (args.format === "html")
    stdout.write((await import("../report/html/page.js")).reviewPage(result, await describedFixers(args.options)));
  else {
    const colors = colorsFor(stdout, args.color);
    const diffs = result.files.map(fileDiff);
    const isForPerson = stdout.isTTY || colors.isColorSupported;
    stdout.write(
      isForPerson ? diffs.map((diff) => terminalDiff(diff, colors)).join("") : Buffer.from(diffs.join(""), "latin1"),
    );
  }
}
