import type { FileResult } from "../batch/results.js";

/** A path as a byte string, in the quotes of git and GNU patch where it needs them. */
function label(prefix: string, path: string): string {
  const bytes = Buffer.from(prefix + path).toString("latin1");
  if (!/[^ !#-[\]-~]/.test(bytes)) return bytes.includes(" ") ? `${bytes}\t` : bytes;
  const escape = (byte: string): string =>
    byte === '"' || byte === "\\" ? `\\${byte}` : `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`;
  return `"${bytes.replace(/[^ !#-[\]-~]/g, escape)}"`;
}

/** The unified diff of one file, as a byte string. */
export function fileDiff({ file, hunks }: FileResult): string {
  return hunks && `--- ${label("a/", file.path)}\n+++ ${label("b/", file.path)}\n${hunks}`;
}
