import { readFileSync, statSync } from "node:fs";
import { reasonOf } from "./file-errors.js";
import type { FoundFile, InputFile } from "./results.js";

/** Far above any real module, and low enough for the densest code to fit in Node's default heap. */
export const MAX_FILE_BYTES = 10_000_000;
const TOO_LARGE = `it is larger than the limit of ${MAX_FILE_BYTES / 1e6} MB`;

/** Reads a file, or takes `given` as its bytes. */
export function readInput(file: FoundFile, given?: Uint8Array): InputFile {
  const refuse = (message: string): InputFile => ({ ...file, bytes: new Uint8Array(), error: { message } });
  if (file.error) return refuse(file.error.message);
  if (given) return given.length > MAX_FILE_BYTES ? refuse(TOO_LARGE) : { ...file, bytes: given };
  try {
    const status = statSync(file.location);
    // Reading a pipe or a device might never end.
    if (!status.isFile()) return refuse("it is not a regular file");
    return status.size > MAX_FILE_BYTES ? refuse(TOO_LARGE) : { ...file, bytes: readFileSync(file.location) };
  } catch (error) {
    return refuse(file.path.includes("\ufffd") ? "its name is not valid UTF-8" : `cannot read it: ${reasonOf(error)}`);
  }
}
