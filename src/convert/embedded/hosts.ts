import { isDoctestName } from "../../analysis/language/doctest-files.js";
import { textExamples } from "./doctests.js";
import type { Embedded } from "./embedded.js";
import { notebookCells } from "./notebooks.js";

/** The Python within a file that is not itself Python. */
export function embeddedIn(path: string, text: string, isAsciiOnly: boolean): Embedded | undefined {
  if (/\.ipynb$/i.test(path)) return notebookCells(path, text);
  return isDoctestName(path) ? textExamples(text, isAsciiOnly) : undefined;
}
