import type { DialectDecision, Evidence, Verdict } from "../analysis/dialect/index.js";
import type { ModuleFacts } from "../analysis/flow/model/facts.js";
import type { Observations } from "../analysis/flow/model/observations.js";
import type { Solution } from "../analysis/flow/model/solution.js";
import type { ImportOutline } from "../analysis/modules/import-outline.js";
import type { PackageRole } from "../analysis/modules/package-roles.js";
import type { AuditDemands } from "../engine/job.js";
import type { Decisions, ReviewableFinding, ReviewableFix } from "../engine/results.js";
import type { TextEdit } from "../source/positions.js";
import type { DoctestPlan, DoctestSurvey } from "./examples/doctest-plan.js";

// A project is converted in three stages. What passes between them is plain data that can cross threads:
//   survey each file (any thread)  ->  plan the project (one thread)  ->  convert each file (any thread)

export interface SourceFile {
  /** As in reports, with forward slashes. */
  readonly path: string;
  readonly text: string;
  /** What a real run saw in it. */
  readonly observations?: Observations | undefined;
  /** Whether its coding is one that may lack a new character. */
  readonly isAsciiOnly?: boolean;
}

/** What one file says of itself. */
export interface Survey {
  readonly path: string;
  readonly evidence: Evidence;
  readonly outline: ImportOutline;
  /** Those of its code, and then those of each docstring that has examples. Planning takes them out. */
  readonly facts: ModuleFacts[];
  readonly doctests?: DoctestSurvey;
}

export interface ProjectMember {
  readonly survey: Survey;
  /** False for a file that is only read for evidence. */
  readonly isConverted: boolean;
}

export interface FilePlan extends DialectDecision {
  /** False for a file that is only read for evidence. */
  readonly isConverted: boolean;
  readonly role: PackageRole;
  /** The place of its first facts among the solution's modules. */
  readonly module: number;
  readonly doctests?: DoctestPlan;
}

export interface ProjectPlan {
  /** In the order of the members. */
  readonly files: readonly FilePlan[];
  readonly membersByPath: ReadonlyMap<string, number>;
  readonly verdict: Verdict | undefined;
  readonly solution: Solution;
  /** Where nothing proves either dialect: the solution for the other reading. */
  readonly asPython2: Solution | undefined;
}

/**
 * How the project stands after the run. That is known only afterwards: convert with NO_AFTERMATH, and then again each
 * file that `dependsOnAftermath` or that the real one names.
 */
export interface Aftermath {
  /** Whether some file still proves to be Python 2. */
  readonly python2Remains: boolean;
  /** Whether some file was not read, and so may be. */
  readonly isPartlyUnread: boolean;
  /** The members that are read as Python 2 now, and that a later run will take for 3. */
  readonly forgotten: ReadonlySet<number>;
  /** The paths of the members that were to be converted, and are left as they were by an error. */
  readonly failed: ReadonlySet<string>;
  /** The member that is to report how many of those were not named, and still need fixes. */
  readonly lastProof?: { readonly member: number; readonly others: number } | undefined;
}

export const NO_AFTERMATH: Aftermath = {
  python2Remains: false,
  isPartlyUnread: false,
  forgotten: new Set(),
  failed: new Set(),
};

export interface ConversionRequest {
  readonly plan: ProjectPlan;
  /** The file's place among the members. */
  readonly member: number;
  readonly aftermath: Aftermath;
  /** Whether the result goes back into a project, where a later run may come upon it. */
  readonly isRepeatable: boolean;
  readonly decisions?: Decisions;
  readonly audit?: AuditDemands | undefined;
}

export interface Conversion {
  readonly output: string;
  /** What turns the text into `output`: in ascending order, without overlaps. Empty if nothing changed. */
  readonly edits: readonly TextEdit[];
  readonly fixes: readonly ReviewableFix[];
  readonly findings: readonly ReviewableFinding[];
  /** Whether the file stays Python 2, for a later run to finish. */
  readonly isStep: boolean;
  /** What the output says of its dialect. */
  readonly evidenceAfter: Evidence;
  /** Whether the output might have been another, had Python 2 remained. */
  readonly dependsOnAftermath: boolean;
}
