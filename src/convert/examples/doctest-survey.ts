import { isDoctestName } from "../../analysis/language/doctest-files.js";
import type { ProjectLayout } from "../../analysis/modules/layout.js";
import { oldReprIn } from "../../audit/unconverted/old-reprs.js";
import type { Dialect } from "../../cst/tree-index.js";
import type { ParsedFile } from "../parsed-file.js";
import type { DoctestSurvey } from "./doctest-plan.js";
import { doctestUseOf } from "./runners.js";

/** A whole output that can only be a `repr`. Printed text may have anything. */
const REPR = /^(u['"]|[[({]|<type '|(frozen)?set\(\[|-?\d+L$)/;

export function surveyDoctests({ module, host }: ParsedFile, dialect: Dialect, layout: ProjectLayout): DoctestSurvey {
  if (!isDoctestName(module.path))
    return { isText: false, use: doctestUseOf(module.path, module.boundAs(dialect), layout) };
  const expectsOldReprs = host!.examples.some(
    ({ start, end, output }) =>
      REPR.test(output) && oldReprIn(output) && !/\bprint\b/.test(host!.code.slice(start, end)),
  );
  return { isText: true, expectsOldReprs };
}
