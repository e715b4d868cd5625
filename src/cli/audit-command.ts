import { summarize } from "../batch/report.js";
import { Run } from "../batch/run.js";
import { withSettings } from "../batch/settings.js";
import { UsageError } from "../engine/results.js";
import { remarksOf } from "../report/remarks.js";
import type { Arguments } from "./arguments.js";
import { tuneCompiler } from "./compiler-settings.js";
import { colorsFor, progressBar, readStandardInput } from "./terminal.js";
import { writeReport } from "./write-report.js";

export async function auditCommand(args: Arguments): Promise<number> {
  const { write, backup, annotate } = args.options;
  if (write || backup || annotate || args.interactive)
    throw new UsageError("`unwart audit` changes nothing, so it cannot go with --write, --annotate or --interactive");
  const isFilter = args.operands.includes("-");
  if (isFilter && args.operands.length > 1) throw new UsageError("- stands alone");
  if (args.stdinFilename !== undefined && !isFilter) throw new UsageError("--stdin-filename goes with - as the path");

  const paths = isFilter ? [] : args.operands.length > 0 ? args.operands : ["."];
  const onProgress = progressBar(Boolean(process.stderr.isTTY) && !args.quiet);
  const options = withSettings(paths, {
    ...args.options,
    stdin: isFilter ? { bytes: await readStandardInput(), path: args.stdinFilename } : undefined,
    isAuditAlone: true,
    trace: [],
    onProgress,
    onLargeJob: tuneCompiler,
  });
  const result = await Run.over(paths, options, (run) => run.audit());
  onProgress("report", 0);

  await writeReport(result, args);
  const colors = colorsFor(process.stderr, args.color);
  const showsLines = Boolean(process.stderr.isTTY) || colors.isColorSupported;
  process.stderr.write(result.files.map((file) => remarksOf(file, colors, showsLines)).join(""));
  const { errors, findings } = summarize(result);
  return errors > 0 ? 2 : findings > 0 ? 1 : 0;
}
