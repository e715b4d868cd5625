import { AUDIT } from "../audit/check.js";
import { CHECKS } from "../audit/index.js";
import { summarize } from "../batch/report.js";
import { Run } from "../batch/run.js";
import { UsageError } from "../engine/results.js";
import { safeText } from "../report/safe-text.js";
import { summaryOf } from "../report/summary.js";
import type { Arguments } from "./arguments.js";
import { readRunInput } from "./run-input.js";
import { shellWord } from "./terminal.js";
import { writeRemarks, writeReport } from "./write-report.js";

export async function convertCommand(args: Arguments, words: readonly string[]): Promise<number> {
  const isFilter = args.operands.includes("-");
  const isWriting = args.options.write === true || args.interactive;
  if (isFilter && isWriting) throw new UsageError("- stands alone, and writes to standard output");
  if (args.options.backup && !isWriting) throw new UsageError("--backup goes with --write");
  const { select = [] } = args.options;
  // It would run no fixer, and so no audit, and its report would look clean.
  if (select.length > 0 && select.every((name) => name === AUDIT || CHECKS.some((check) => check.name === name)))
    throw new UsageError(`checks run alone as: unwart audit --select ${select.join(",")}`);

  const diffs = args.format === "html" || args.interactive || (args.format === "diff" && !isWriting);
  const { paths, options } = await readRunInput(args, { diffs });
  const result = await Run.over(paths, options, async (run) => {
    let converted = await run.convert();
    if (args.interactive)
      converted = await run.convert(await (await import("./interactive.js")).review(converted, args.color));
    return isWriting ? run.write(converted) : converted;
  });
  options.onProgress?.("report", 0);

  if (isFilter && args.format === "diff" && !args.check)
    for (const { file, output } of result.files) writeSource(output ?? file.bytes);
  else if (args.format !== "diff" || !isWriting) await writeReport(result, args);
  const context = {
    isWritten: isWriting,
    isAnnotated: options.annotate ?? false,
    targets3: !options.target?.startsWith("2"),
    writeCommand: isWriting ? undefined : writeCommandFor(words),
  };
  writeRemarks(result, args, (colors) => summaryOf(result, context, colors), isWriting);

  const { errors, changed, findings } = summarize(result);
  return errors > 0 ? 2 : args.check && changed + findings > 0 ? 1 : 0;
}

function writeCommandFor(words: readonly string[]): string {
  const kept = words
    .join("\0")
    .replace(/(^|\0)--(check|format[=\0]\w+)(?=\0|$)/g, "")
    .split("\0")
    .filter(Boolean);
  return ["unwart", "--write", ...kept].map(shellWord).join(" ");
}

function writeSource(bytes: Uint8Array): void {
  process.stdout.write(
    process.stdout.isTTY ? Buffer.from(bytes).toString().split(/\r?\n/).map(safeText).join("\n") : bytes,
  );
}
