import { summarize } from "../batch/report.js";
import { Run } from "../batch/run.js";
import { withSettings } from "../batch/settings.js";
import { UsageError } from "../engine/results.js";
import { remarksOf } from "../report/remarks.js";
import { safeText } from "../report/safe-text.js";
import { summaryOf } from "../report/summary.js";
import type { Arguments } from "./arguments.js";
import { tuneCompiler } from "./compiler-settings.js";
import { colorsFor, progressBar, readStandardInput, shellWord } from "./terminal.js";
import { writeReport } from "./write-report.js";

export async function convertCommand(args: Arguments, words: readonly string[]): Promise<number> {
  const isFilter = args.operands.includes("-");
  const isWriting = args.options.write === true || args.interactive;
  if (isFilter && (args.operands.length > 1 || isWriting))
    throw new UsageError("- stands alone, and writes to standard output");
  if (args.stdinFilename !== undefined && !isFilter) throw new UsageError("--stdin-filename goes with - as the path");
  if (args.options.backup && !isWriting) throw new UsageError("--backup goes with --write");

  const paths = isFilter ? [] : args.operands.length > 0 ? args.operands : ["."];
  const onProgress = progressBar(Boolean(process.stderr.isTTY) && !args.quiet && !args.interactive);
  const options = withSettings(paths, {
    ...args.options,
    stdin: isFilter ? { bytes: await readStandardInput(), path: args.stdinFilename } : undefined,
    diffs: args.format === "html" || args.interactive || (args.format === "diff" && !isWriting),
    onProgress,
    onLargeJob: tuneCompiler,
  });
  const result = await Run.over(paths, options, async (run) => {
    let converted = await run.convert();
    if (args.interactive)
      converted = await run.convert(await (await import("./interactive.js")).review(converted, args.color));
    return isWriting ? run.write(converted) : converted;
  });
  onProgress("report", 0);

  if (isFilter && args.format === "diff" && !args.check)
    for (const { file, output } of result.files) writeSource(output ?? file.bytes);
  else if (args.format !== "diff" || !isWriting) await writeReport(result, args);
  const colors = colorsFor(process.stderr, args.color);
  const showsLines = Boolean(process.stderr.isTTY) || colors.isColorSupported;
  let remarks = result.files.map((file) => remarksOf(file, colors, showsLines)).join("");
  if (!args.quiet && !isFilter) {
    const kept = words
      .join("\0")
      .replace(/(^|\0)--(check|format[=\0]\w+)(?=\0|$)/g, "")
      .split("\0")
      .filter(Boolean);
    const writeCommand = isWriting ? undefined : ["unwart", "--write", ...kept].map(shellWord).join(" ");
    remarks += summaryOf(
      result,
      {
        isWritten: isWriting,
        isAnnotated: options.annotate ?? false,
        targets3: !options.target?.startsWith("2"),
        writeCommand,
      },
      colors,
    );
  }
  process.stderr.write(remarks);

  const { errors, changed, findings } = summarize(result);
  return errors > 0 ? 2 : args.check && changed + findings > 0 ? 1 : 0;
}

function writeSource(bytes: Uint8Array): void {
  process.stdout.write(
    process.stdout.isTTY ? Buffer.from(bytes).toString().split(/\r?\n/).map(safeText).join("\n") : bytes,
  );
}
