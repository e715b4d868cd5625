import { DOCTEST_SUFFIXES } from "../../analysis/language/doctest-format.js";
import { textExamples } from "./doctests.js";
import type { Embedded } from "./embedded.js";
import { notebookCells } from "./notebooks.js";

/** The Python within a file that is not itself Python. */
export function embeddedIn(path: string, text: string): Embedded | undefined {
  if (/\.ipynb$/i.test(path)) return notebookCells(path, text);
  return DOCTEST_SUFFIXES.some((suffix) => path.toLowerCase().endsWith(suffix)) ? textExamples(text) : undefined;
}
