import { accessSync, constants, lstatSync, readFileSync, type Stats, statSync } from "node:fs";
import { setImmediate as nextTurn } from "node:timers/promises";
import { asBuffer } from "../source/characters.js";
import { reasonOf } from "./file-errors.js";
import type { Journals, PlannedWrite } from "./journal.js";
import { overwriteFile, replaceFile } from "./replace-file.js";
import { failed, type FileResult, type RunResult } from "./results.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Writes every changed file. One that cannot be written stays as it was, and has an error in the result. */
export async function writeRun(run: RunResult, journals: Journals, backup: boolean): Promise<RunResult> {
  const errors = new Map<string, string>();
  const attempt = (location: string, act: () => void): void => {
    try {
      act();
    } catch (error) {
      errors.set(location, `cannot write it: ${reasonOf(error)}`);
    }
  };
  const writes: PlannedWrite[] = [];
  for (const { file, output } of run.files) {
    const wanted = output ?? (file.onDisk && file.bytes);
    if (wanted)
      attempt(file.location, () =>
        writes.push({ file, output: wanted, isInPlace: needsOwnInode(statSync(file.location)) }),
      );
  }

  await heedingSignals(async (isStopped) => {
    try {
      journals.open(writes);
    } catch (error) {
      for (const { file } of writes.splice(0))
        errors.set(file.location, `cannot write the journal that must come first: ${reasonOf(error)}`);
      return;
    }
    for (const write of writes) {
      attempt(write.file.location, () => writeFile(write, backup));
      await nextTurn();
      if (isStopped()) return;
    }
    journals.close(new Set(run.files.map(({ file }) => file.location)));
  });
  const settle = (result: FileResult): FileResult => {
    const message = errors.get(result.file.location);
    return message === undefined ? result : failed(result, { message });
  };
  return { ...run, files: run.files.map(settle) };
}

/** A new inode would cut the file's hard links, or belong to another owner. */
function needsOwnInode({ nlink, uid }: Stats): boolean {
  const user = process.geteuid?.() ?? 0;
  return nlink > 1 || (user !== 0 && user !== uid);
}

/** Holds a signal back until the file in hand is whole, and then lets it have its effect. */
async function heedingSignals(work: (isStopped: () => boolean) => Promise<void>): Promise<void> {
  let received: NodeJS.Signals | undefined;
  const note = (signal: NodeJS.Signals): void => void (received = signal);
  for (const signal of SIGNALS) process.on(signal, note);
  try {
    await work(() => received !== undefined);
  } finally {
    for (const signal of SIGNALS) process.off(signal, note);
  }
  if (received === undefined) return;
  if (process.listenerCount(received) === 0) process.kill(process.pid, received);
  throw new Error(`the write was interrupted by ${received}: run it again to finish`);
}

function writeFile({ file, output, isInPlace }: PlannedWrite, backup: boolean): void {
  const { location } = file;
  const status = statSync(location);
  const current = readFileSync(location);
  // An interrupted run, or this one under another of its names, has written it.
  if (current.equals(output)) return;
  if (!current.equals(file.onDisk ?? file.bytes)) throw new Error("it has changed since it was read");
  if ((status.mode & 0o222) === 0) throw new Error("it is read-only");
  accessSync(location, constants.W_OK);
  if (backup) keepBackup(location, file.bytes, status);
  if (isInPlace) overwriteFile(location, output, current);
  else replaceFile(location, output, status);
}

/** `NAME.bak`, or `NAME.bak.1` and so on where an earlier one holds something else. */
function keepBackup(location: string, bytes: Uint8Array, status: Stats): void {
  for (let number = 0; ; number++) {
    const path = number === 0 ? `${location}.bak` : `${location}.bak.${number}`;
    const earlier = lstatSync(path, { throwIfNoEntry: false });
    if (!earlier) return replaceFile(path, bytes, needsOwnInode(status) && status.nlink === 1 ? undefined : status);
    if (earlier.isFile() && asBuffer(bytes).equals(readFileSync(path))) return;
  }
}
