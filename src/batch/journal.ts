// A write of several files is noted first, with their old contents. While the note stands, a later run reads those in
// the place of what has been written, and so comes to the same result.
import { sha256 } from "../source/digest.js";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { UsageError } from "../engine/results.js";
import { asBuffer } from "../source/characters.js";
import { reasonOf } from "./file-errors.js";
import { commonFolder, relativePath } from "./paths.js";
import { replaceFile, temporaryFor } from "./replace-file.js";
import type { InputFile } from "./results.js";

export const JOURNAL_NAME = ".unwart-journal";

interface Entry {
  /** Relative to the journal. */
  readonly path: string;
  /** The recovery copy, in Base64. */
  readonly before: string;
  readonly afterHash: string;
  /** For a file that is written in place, and so can be torn. */
  readonly after?: string;
}

export interface PlannedWrite {
  readonly file: InputFile;
  readonly output: Uint8Array;
  readonly isInPlace: boolean;
}

export class Journals {
  /** The entries of each journal that was found, by the location of their files. */
  private readonly found = new Map<string, Map<string, Entry>>();
  private own: string | undefined = undefined;

  /** Looks in every folder that holds one of the files, or lies above one. Throws UsageError. */
  constructor(files: readonly { readonly location: string }[]) {
    const seen = new Set<string>();
    for (const { location } of files) {
      for (let folder = dirname(location); !seen.has(folder); folder = dirname(folder)) {
        seen.add(folder);
        if (existsSync(join(folder, JOURNAL_NAME))) this.read(join(folder, JOURNAL_NAME));
      }
    }
  }

  get locations(): string[] {
    return [...this.found.keys()];
  }

  /** The file as it was before the interrupted run, if that has written it and nobody has since. */
  restore(file: InputFile): InputFile {
    const entry = [...this.found.values()].map((entries) => entries.get(file.location)).find(Boolean);
    if (!entry || file.error) return file;
    const before = Buffer.from(entry.before, "base64");
    const after = entry.after === undefined ? undefined : Buffer.from(entry.after, "base64");
    const isTorn =
      after !== undefined && file.bytes.every((byte, index) => byte === after[index] || byte === before[index]);
    return isTorn || sha256(file.bytes) === entry.afterHash ? { ...file, bytes: before, onDisk: file.bytes } : file;
  }

  /** Notes the writes that are about to be made. */
  open(writes: readonly PlannedWrite[]): void {
    if (writes.length === 0 || (writes.length === 1 && !writes[0]!.isInPlace)) return;
    const folder = commonFolder([...new Set(writes.map(({ file }) => dirname(file.location)))]);
    const location = join(folder, JOURNAL_NAME);
    const entries = new Map(this.found.get(location));
    for (const { file, output, isInPlace } of writes) {
      const [before, after] = [file.bytes, output].map((bytes) => asBuffer(bytes).toString("base64")) as [
        string,
        string,
      ];
      entries.set(file.location, {
        path: relativePath(folder, file.location),
        before,
        afterHash: sha256(output),
        after: isInPlace ? after : undefined,
      });
    }
    replaceFile(location, Buffer.from(JSON.stringify({ version: 1, files: [...entries.values()] })), undefined);
    this.own = location;
  }

  /** Removes each journal that has no work left, now that the files at `settled` are dealt with. */
  close(settled: ReadonlySet<string>): void {
    const isDone = (entries: ReadonlyMap<string, Entry>): boolean =>
      [...entries].every(
        ([location, { afterHash }]) =>
          settled.has(location) || !existsSync(location) || sha256(readFileSync(location)) === afterHash,
      );
    for (const location of new Set([...this.found.keys(), this.own ?? []].flat())) {
      const entries = this.found.get(location) ?? new Map<string, Entry>();
      for (const file of entries.keys()) if (settled.has(file)) rmSync(temporaryFor(file), { force: true });
      if (isDone(entries)) rmSync(location, { force: true });
    }
  }

  private read(location: string): void {
    try {
      const { version, files } = JSON.parse(readFileSync(location, "utf8")) as { version: number; files: Entry[] };
      if (version !== 1) throw new Error("it is of a later version of unwart");
      this.found.set(location, new Map(files.map((entry) => [resolve(dirname(location), entry.path), entry])));
    } catch (error) {
      throw new UsageError(
        `cannot read the journal ${relativePath(process.cwd(), location)} of an interrupted run: ${reasonOf(error)}`,
      );
    }
  }
}
