import { sha256 } from "../source/digest.js";
import {
  closeSync,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  renameSync,
  rmSync,
  type Stats,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";

/** Always the same for one file, so that a later run finds what a killed one left. */
export function temporaryFor(location: string): string {
  return join(dirname(location), `.unwart-${sha256(basename(location)).slice(0, 12)}.tmp`);
}

/** Gives the file its contents at one stroke, with the mode and owner of `like`. */
export function replaceFile(location: string, bytes: Uint8Array, like: Stats | undefined): void {
  const temporary = temporaryFor(location);
  rmSync(temporary, { force: true });
  const descriptor = openSync(temporary, "wx", 0o600);
  try {
    try {
      writeFileSync(descriptor, bytes);
      const made = fstatSync(descriptor);
      if (like && (made.uid !== like.uid || made.gid !== like.gid)) fchownSync(descriptor, like.uid, like.gid);
      if (like) fchmodSync(descriptor, like.mode & 0o7777);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, location);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/** Writes through the file's own inode, which all its hard links share. If that fails, `before` is put back. */
export function overwriteFile(location: string, bytes: Uint8Array, before: Uint8Array): void {
  const write = (contents: Uint8Array): void => {
    const descriptor = openSync(location, "r+");
    try {
      writeFileSync(descriptor, contents);
      ftruncateSync(descriptor, contents.length);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  };
  try {
    write(bytes);
  } catch (error) {
    write(before);
    throw error;
  }
}
