import { isDoctestName } from "../../analysis/language/doctest-files.js";
import { outlineImports } from "../../analysis/modules/import-outline.js";
import type { ProjectLayout } from "../../analysis/modules/layout.js";
import { oldReprIn } from "../../audit/unconverted/old-reprs.js";
import type { Dialect } from "../../cst/tree-index.js";
import type { Embedded } from "../embedded/embedded.js";
import type { ParsedFile } from "../parsed-file.js";
import type { DoctestSurvey } from "./doctest-plan.js";
import { doctestUseOf } from "./runners.js";

/** A whole output that can only be a `repr`. Printed text may have anything. */
const REPR = /^(u['"]|[[({]|<type '|(frozen)?set\(\[|-?\d+L$)/;

export function surveyDoctests(
  { module, host, examples }: ParsedFile,
  dialect: Dialect,
  layout: ProjectLayout,
): DoctestSurvey {
  const isText = isDoctestName(module.path);
  const parts = isText ? [{ module, embedded: host! }] : examples;
  const signs = {
    hasOldSyntax: parts.some((part) => part.module.tree.index.marks.some((mark) => mark.dialect === 2)),
    expectsOldReprs: parts.some(({ embedded }) => expectsOldReprs(embedded)),
    imports: parts.flatMap((part) => outlineImports(part.module.tree).imports),
  };
  return { isText, signs, use: isText ? undefined : doctestUseOf(module.path, module.boundAs(dialect), layout) };
}

function expectsOldReprs({ code, examples }: Embedded): boolean {
  return examples.some(
    ({ start, end, output }) => REPR.test(output) && oldReprIn(output) && !/\bprint\b/.test(code.slice(start, end)),
  );
}
