// Which dialect a file of examples is. It follows its project, and is no witness for it.
import type { Dialect } from "../../cst/tree-index.js";
import type { ProjectLayout } from "../modules/layout.js";
import { type DialectDecision, provedDialect, type SurveyedFile, type Verdict } from "./decide.js";

const PROVED_2: DialectDecision = { dialect: 2, basis: "proved" };
const ASSUMED_2: DialectDecision = { dialect: 2, basis: "assumed" };
const ASSUMED_3: DialectDecision = { dialect: 3, basis: "assumed" };

/** What the project's Python files were taken for. */
export interface Surroundings {
  readonly layout: ProjectLayout;
  readonly verdict: Verdict | undefined;
  readonly decisions: ReadonlyMap<string, DialectDecision>;
}

/** `expectsOldReprs` says whether its expected output has what only Python 2 shows. */
export function decideDoctestFile(
  { path, evidence, outline }: SurveyedFile,
  expectsOldReprs: boolean,
  { layout, verdict, decisions }: Surroundings,
  from: "auto" | Dialect,
): DialectDecision {
  const { proof, looksPorted, shim, fork } = evidence;
  if (from !== "auto") {
    const dialect = provedDialect(evidence, from);
    return dialect ? { dialect, basis: "proved" } : { dialect: from, basis: "given" };
  }
  if (proof?.dialect === 3) return { dialect: 3, basis: "proved" };
  if (proof && proof.strength !== "name") return PROVED_2;

  const used = outline.imports.flatMap(
    ({ module, level }) => decisions.get(layout.resolve(path, module, level, false).path ?? "") ?? [],
  );
  const isOld = ({ dialect, basis }: DialectDecision): boolean => dialect === 2 && basis !== "unsure";
  const usesOld = used.length > 0 ? used.some(isOld) : verdict?.kind === "python2";
  // A project for both may well run these very examples on 3, with a checker that forgives `u'..'`.
  const runsOn3 = verdict?.kind === "both" || verdict?.kind === "python3" || used.some(({ isForBoth }) => isForBoth);
  if (shim ?? fork) return ASSUMED_3;
  // The file has no place for a mark, so its calls of print must tell a later run that it is done.
  if (proof ?? expectsOldReprs) return usesOld || (!runsOn3 && !looksPorted) ? ASSUMED_2 : ASSUMED_3;
  return usesOld && (!looksPorted || verdict?.isUntouched) ? ASSUMED_2 : ASSUMED_3;
}
