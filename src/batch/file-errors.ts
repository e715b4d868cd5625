import { getSystemErrorMap } from "node:util";
import { PythonSyntaxError } from "../cst/syntax-error.js";
import { FixerError } from "../engine/results.js";
import { EncodingError } from "../source/decode.js";
import type { FileError } from "./results.js";

/** The cause alone, such as "permission denied". Node's own message repeats the call and the absolute path. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno } = error as NodeJS.ErrnoException;
  return (errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1]) ?? error.message;
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Whatever was thrown while one file was converted, as plain data. */
export function toFileError(error: unknown): FileError {
  if (error instanceof EncodingError) return { message: error.message, ...error.position };
  if (error instanceof PythonSyntaxError || error instanceof FixerError) {
    const { reason: message, line, column } = error;
    return line === undefined ? { message } : { message, line, column };
  }
  const place = error instanceof Error ? /^\s+(at .*)/m.exec(error.stack ?? "")?.[1] : undefined;
  return { message: `a fault in unwart itself: ${String(error)}${place ? ` ${place}` : ""}` };
}
