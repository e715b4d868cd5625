// Which dialect a file of examples is. It follows its project, and is no witness for it.
import type { Dialect } from "../../cst/tree-index.js";
import type { OutlinedImport } from "../modules/import-outline.js";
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

/** What the examples of a file show. */
export interface ExampleSigns {
  readonly hasOldSyntax: boolean;
  /** Whether their expected output has what only Python 2 shows. */
  readonly expectsOldReprs: boolean;
  readonly imports: readonly OutlinedImport[];
}

/**
 * For a Python file of a Python 2 project, that neither its code nor its imports tie to the rest. A module of tests may
 * have nothing but examples.
 */
export function isOldByExamples(
  { path, evidence }: SurveyedFile,
  { hasOldSyntax, expectsOldReprs, imports }: ExampleSigns,
  around: Surroundings,
): boolean {
  const { proof, isMarked, fork, looksPorted } = evidence;
  if (around.verdict?.kind !== "python2" || (proof ?? fork) || isMarked || looksPorted) return false;
  return hasOldSyntax || expectsOldReprs || modulesUsed(path, imports, around).some(isOld);
}

function modulesUsed(
  path: string,
  imports: readonly OutlinedImport[],
  { layout, decisions }: Surroundings,
): DialectDecision[] {
  return imports.flatMap(
    ({ module, level }) => decisions.get(layout.resolve(path, module, level, false).path ?? "") ?? [],
  );
}

function isOld({ dialect, basis }: DialectDecision): boolean {
  return dialect === 2 && basis !== "unsure";
}

export function decideDoctestFile(
  { path, evidence }: SurveyedFile,
  { expectsOldReprs, imports }: ExampleSigns,
  around: Surroundings,
  from: "auto" | Dialect,
): DialectDecision {
  const { proof, looksPorted, shim, fork } = evidence;
  if (from !== "auto") {
    const dialect = provedDialect(evidence, from);
    return dialect ? { dialect, basis: "proved" } : { dialect: from, basis: "given" };
  }
  if (proof?.dialect === 3) return { dialect: 3, basis: "proved" };
  if (proof && proof.strength !== "name") return PROVED_2;

  const { verdict } = around;
  const used = modulesUsed(path, imports, around);
  const usesOld = used.length > 0 ? used.some(isOld) : verdict?.kind === "python2";
  // A project for both may well run these very examples on 3, with a checker that forgives `u'..'`.
  const runsOn3 = verdict?.kind === "both" || verdict?.kind === "python3" || used.some(({ isForBoth }) => isForBoth);
  if (shim ?? fork) return ASSUMED_3;
  // The file has no place for a mark, so its calls of print must tell a later run that it is done.
  if (proof ?? expectsOldReprs) return usesOld || (!runsOn3 && !looksPorted) ? ASSUMED_2 : ASSUMED_3;
  return usesOld && (!looksPorted || verdict?.isUntouched) ? ASSUMED_2 : ASSUMED_3;
}
