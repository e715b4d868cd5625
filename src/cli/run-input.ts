// What a conversion and an audit both make of their arguments.
import type { RunOptions } from "../batch/options.js";
import { withSettings } from "../batch/settings.js";
import { UsageError } from "../engine/results.js";
import type { Arguments } from "./arguments.js";
import { tuneCompiler } from "./compiler-settings.js";
import { progressBar, readStandardInput } from "./terminal.js";

export interface RunInput {
  readonly paths: readonly string[];
  readonly options: RunOptions;
}

/** `own` is what the command itself asks of the run. Throws UsageError. */
export async function readRunInput(args: Arguments, own: RunOptions): Promise<RunInput> {
  const isFilter = args.operands.includes("-");
  if (isFilter && args.operands.length > 1) throw new UsageError("- stands alone");
  if (args.stdinFilename !== undefined && !isFilter) throw new UsageError("--stdin-filename goes with - as the path");

  const paths = isFilter ? [] : args.operands.length > 0 ? args.operands : ["."];
  const options = withSettings(paths, {
    ...args.options,
    ...own,
    stdin: isFilter ? { bytes: await readStandardInput(), path: args.stdinFilename } : undefined,
    onProgress: progressBar(Boolean(process.stderr.isTTY) && !args.quiet && !args.interactive),
    onLargeJob: tuneCompiler,
  });
  return { paths, options };
}
