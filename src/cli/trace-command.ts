import { accessSync, constants, realpathSync, statSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { reasonOf } from "../batch/file-errors.js";
import { findFiles } from "../batch/find.js";
import { relativePath } from "../batch/paths.js";
import { readInput } from "../batch/read.js";
import { UsageError } from "../engine/results.js";
import { safeText } from "../report/safe-text.js";
import { readTraceFile } from "../trace/evidence.js";
import { FORMAT, mergeFiles, type Trace, VERSION } from "../trace/format.js";
import { record } from "../trace/record.js";
import type { Arguments } from "./arguments.js";

export async function traceCommand({ operands, traced, output, options, quiet }: Arguments): Promise<number> {
  const [path, other] = operands;
  if (output === undefined || path === undefined || other !== undefined || traced.length === 0) {
    throw new UsageError("the form is: unwart trace --output FILE PATH -- COMMAND...");
  }
  const attempt = <Value>(what: string, act: () => Value): Value => {
    try {
      return act();
    } catch (error) {
      throw new UsageError(`cannot ${what}: ${reasonOf(error)}`);
    }
  };
  const top = attempt(`read ${path}`, () =>
    statSync(path).isDirectory() ? realpathSync(path) : dirname(realpathSync(path)),
  );
  attempt(`write ${output}`, () => accessSync(dirname(resolve(output)), constants.W_OK));
  const earlier = (options.trace ?? []).flatMap((file) => readTraceFile(file).files);
  const watched = findFiles([path], options)
    .files.filter((file) => file.isConverted)
    .map((file) => ({ ...readInput(file), path: relativePath(top, file.location) }));

  const { files, hasRunPython2, exitCode, signal } = await record(
    watched.filter((file) => !file.error),
    traced,
  );
  const say = (text: string): void => void process.stderr.write(`unwart: ${safeText(text)}\n`);
  if (hasRunPython2) {
    const trace: Trace = { format: FORMAT, version: VERSION, files: mergeFiles([...earlier, ...files]) };
    attempt(`write ${output}`, () => writeFileSync(output, `${JSON.stringify(trace)}\n`));
    const ran = files.filter(({ sites }) => sites.some(({ seen }) => Object.keys(seen).length > 0)).length;
    const failure =
      exitCode === 0
        ? ""
        : `The command ${signal ? `was ended by ${signal}` : `failed with exit code ${exitCode}`}; what it ran until then is kept. `;
    if (!quiet) say(`${failure}Recorded ${ran} of ${files.length} files in ${output}. Use it with --trace.`);
  } else {
    say("the command started no Python 2.7 (or only with -E or -S), so nothing was recorded");
  }
  if (signal) process.kill(process.pid, signal);
  return exitCode === 0 && !hasRunPython2 ? 2 : (exitCode ?? 1);
}
