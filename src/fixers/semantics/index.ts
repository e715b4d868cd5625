import type { Fixer } from "../../engine/api.js";
import { exceptionScope } from "./after-handlers.js";
import { codeTemplates } from "./code-templates.js";
import { expectedReprs } from "./expected-reprs.js";
import { comprehensionScope } from "./comprehension-scope.js";
import { evaluatedCode } from "./evaluated-code.js";
import { generatedCode } from "./generated-code.js";
import { ordering } from "./ordering.js";
import { integerArguments } from "./integer-arguments.js";
import { formatSpecs } from "./format-specs.js";
import { numberSpellings } from "./number-spellings.js";
import { rounding } from "./rounding.js";
import { stopIteration } from "./stop-iteration.js";
import { versionGates } from "./version-gates.js";
import { enumConstants } from "./enum-constants.js";
import { finderOrder } from "./finder-order.js";
import { heapEntries } from "./heap-entries.js";

export const SEMANTIC_FIXERS: readonly Fixer[] = [
  ordering,
  heapEntries,
  comprehensionScope,
  exceptionScope,
  stopIteration,
  evaluatedCode,
  codeTemplates,
  generatedCode,
  rounding,
  integerArguments,
  enumConstants,
  numberSpellings,
  expectedReprs,
  formatSpecs,
  versionGates,
  finderOrder,
];
