import { existsSync, mkdirSync, realpathSync, statSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { reasonOf } from "../../batch/file-errors.js";
import { commonFolder, isWithin, relativePath } from "../../batch/paths.js";
import { replaceFile } from "../../batch/replace-file.js";
import { failed, type FileResult } from "../../batch/results.js";
import { Run } from "../../batch/run.js";
import { UsageError } from "../../engine/results.js";
import { safeText } from "../../report/safe-text.js";
import { terminalDiff } from "../../report/terminal-diff.js";
import { tuneCompiler } from "../compiler-settings.js";
import { guarded } from "../main.js";
import { colorsFor, readStandardInput } from "../terminal.js";
import { type OldArguments, readOldArguments } from "./arguments.js";
import { FIXERS_OF_2TO3, OPTIONAL_IN_2TO3 } from "./fixer-names.js";
import { narrowing, selectionOf } from "./selection.js";

function log(line: string): void {
  process.stderr.write(`RefactoringTool: ${safeText(line)}\n`);
}

export function main(words: readonly string[]): Promise<void> {
  return guarded("unwart-2to3", async () => {
    const args = await readOldArguments(words);
    if (args.help !== undefined) return (process.stdout.write(`${args.help}\n`), 0);
    if (args.has("list-fixes"))
      process.stdout.write(
        `Available transformations for the -f/--fix option:\n${[...FIXERS_OF_2TO3.keys()].join("\n")}\n`,
      );
    if (args.paths.length > 0) return convert(args);
    if (args.has("list-fixes")) return 0;
    throw new UsageError("At least one file or directory argument required.\nUse --help to show usage.");
  });
}

async function convert(args: OldArguments): Promise<number> {
  const isWriting = args.has("write") || args.has("write-unchanged-files");
  const isCopying = args.has("output-dir") || args.has("add-suffix");
  if (!args.has("write") && isWriting) process.stderr.write("WARNING: --write-unchanged-files/-W implies -w.\n");
  if (!isWriting && args.has("no-diffs"))
    process.stderr.write("WARNING: not writing files and not printing diffs; that's not very useful\n");
  const named = args.all("fix");
  if (named.length === 0 || named.includes("all"))
    for (const name of OPTIONAL_IN_2TO3) if (!named.includes(name)) log(`Skipping optional fixer: ${name}`);

  const stdin = args.paths.includes("-") ? { bytes: await readStandardInput(), path: undefined } : undefined;
  const paths = stdin ? [] : args.paths;
  const options = {
    ...selectionOf(args),
    stdin,
    diffs: true,
    onLargeJob: tuneCompiler,
    // Those who script 2to3 run its fixers one by one, and expect no line that it did not write.
    leavesPython2: true,
    backup: !args.has("nobackups"),
    jobs: Number(args.all("processes").at(-1)) || undefined,
  };
  const files = await Run.over(paths, options, async (run) => {
    let result = await run.convert();
    const decisions = narrowing(args, result);
    if (decisions) result = await run.convert(decisions);
    if (!isWriting) return result.files;
    return isCopying ? result.files.map((file) => writeCopy(args, file)) : (await run.write(result)).files;
  });
  report(args, files, isWriting);
  return files.some(({ error }) => error) ? 1 : 0;
}

/** The path as the user would have typed it. */
function labelOf(args: OldArguments, { file }: FileResult): string {
  for (const typed of args.paths.filter((path) => existsSync(path))) {
    const real = realpathSync(typed);
    if (real === file.location) return typed;
    if (isWithin(real, file.location))
      return (typed.endsWith(sep) ? typed : typed + sep) + relativePath(real, file.location);
  }
  return file.path;
}

function writeCopy(args: OldArguments, result: FileResult): FileResult {
  const { file, output, error } = result;
  if (error || (!output && !args.has("write-unchanged-files"))) return result;
  const folders = args.paths
    .filter((path) => existsSync(path))
    .map((path) => (statSync(path).isDirectory() ? realpathSync(path) : dirname(realpathSync(path))));
  const folder = args.all("output-dir").at(-1);
  const place =
    folder === undefined ? file.location : join(resolve(folder), relativePath(commonFolder(folders), file.location));
  try {
    mkdirSync(dirname(place), { recursive: true });
    const status = statSync(file.location);
    replaceFile(
      place + (args.all("add-suffix").at(-1) ?? ""),
      output ?? file.bytes,
      Object.assign(status, { uid: process.geteuid?.() ?? status.uid, gid: process.getegid?.() ?? status.gid }),
    );
    return result;
  } catch (cause) {
    return failed(result, { message: `cannot write it: ${reasonOf(cause)}` });
  }
}

function report(args: OldArguments, files: readonly FileResult[], isWriting: boolean): void {
  const errors: string[] = [];
  const changed: string[] = [];
  for (const result of files) {
    const label = labelOf(args, result);
    const { error, output, hunks } = result;
    if (error) {
      const verb = error.message.startsWith("cannot write")
        ? "write"
        : error.message.startsWith("cannot read")
          ? "open"
          : "parse";
      log(
        errors[
          errors.push(`Can't ${verb} ${label}: ${error.message}${error.line ? ` (line ${error.line})` : ""}`) - 1
        ]!,
      );
    } else if (output) {
      log(`Refactored ${label}`);
      const name = Buffer.from(label).toString("latin1");
      const diff = args.has("no-diffs") ? "" : `--- ${name}\t(original)\n+++ ${name}\t(refactored)\n${hunks}`;
      process.stdout.write(
        process.stdout.isTTY ? terminalDiff(diff, colorsFor(process.stdout)) : Buffer.from(diff, "latin1"),
      );
    } else if (args.has("write-unchanged-files") || args.has("verbose")) log(`No changes to ${label}`);
    if (!error && (output ?? args.has("write-unchanged-files"))) changed.push(label);
  }
  const tense = isWriting ? "were" : "need to be";
  log(changed.length > 0 ? `Files that ${tense} modified:` : `No files ${tense} modified.`);
  changed.forEach(log);
  const warned = files.filter(({ findings }) => findings.length > 0);
  if (warned.length > 0) log("Warnings/messages while refactoring:");
  for (const result of warned) {
    log(`### In file ${labelOf(args, result)} ###`);
    for (const { line, message } of result.findings) log(`Line ${line}: ${message}`);
  }
  if (errors.length > 0) log(errors.length === 1 ? "There was 1 error:" : `There were ${errors.length} errors:`);
  errors.forEach(log);
}
