// The text files under the named folders that are converted along with the code.
import { isDoctestName, isKeptUp } from "../analysis/language/doctest-files.js";
import { hasExamples } from "../convert/embedded/doctests.js";
import { convertsDoctests } from "../convert/selection.js";
import { asBuffer } from "../source/characters.js";
import { decodeSource, EncodingError } from "../source/decode.js";
import type { RunOptions } from "./options.js";
import { readInput } from "./read.js";

/** 2to3 reads a text file only if it is named. */
export function looksForDoctestFiles(options: RunOptions): boolean {
  return !options.isAuditAlone && !options.leavesPython2 && convertsDoctests(options);
}

/** Nobody said that the file is Python, so it is no error if it cannot be read as that. */
export function holdsExamples(path: string, location: string): boolean {
  if (!isDoctestName(path) || !isKeptUp(path)) return false;
  const { bytes } = readInput({ path, location, isConverted: true });
  try {
    return asBuffer(bytes).includes(">>> ") && hasExamples(decodeSource(bytes).text);
  } catch (error) {
    if (error instanceof EncodingError) return false;
    throw error;
  }
}
