import type { Check } from "../check.js";
import { codeFromFile } from "./code-from-file.js";
import { markedSource } from "./marked-source.js";
import { oldCodeStrings } from "./old-code-strings.js";
import { oldExamples } from "./old-examples.js";
import { oldExpectedText } from "./old-expected-text.js";
import { oldTemplates } from "./old-templates.js";

export const UNCONVERTED_CHECKS: readonly Check[] = [
  codeFromFile,
  markedSource,
  oldCodeStrings,
  oldExamples,
  oldExpectedText,
  oldTemplates,
];
