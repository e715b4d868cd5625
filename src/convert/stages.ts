import type { ModuleFacts } from "../analysis/flow/facts.js";
import type { Observations } from "../analysis/flow/observations.js";
import type { Solution } from "../analysis/flow/solution.js";
import type { ImportOutline } from "../analysis/import-outline.js";
import type { PackageRole } from "../analysis/package-roles.js";
import type { Dialect } from "../cst/tree-index.js";
import type { DialectBasis } from "../engine/context.js";
import type { Decisions, ReviewableFinding, ReviewableFix } from "../engine/results.js";
import type { TextEdit } from "../source/positions.js";

// A project is converted in three stages. What passes between them is plain data that can cross threads:
//   survey each file (any thread)  ->  plan the project (one thread)  ->  convert each file (any thread)

export interface SourceFile {
  /** As in reports, with forward slashes. */
  readonly path: string;
  readonly text: string;
  /** What a real run saw in it. */
  readonly observations?: Observations | undefined;
}

/** What one file says of itself. */
export interface Survey {
  readonly path: string;
  /** The dialect that its own text proves, if any. */
  readonly proved: Dialect | undefined;
  /** Whether that is Python 3, and only by a name. */
  readonly isNamed3: boolean;
  readonly outline: ImportOutline;
  /** Those of its code, and then those of each docstring that has examples. Planning takes them out. */
  readonly facts: ModuleFacts[];
}

export interface ProjectMember {
  readonly survey: Survey;
  /** False for a file that is only read for evidence. */
  readonly isConverted: boolean;
}

export interface FilePlan {
  readonly dialect: Dialect;
  readonly basis: DialectBasis;
  readonly role: PackageRole;
  /** The place of its first facts among the solution's modules. */
  readonly module: number;
}

export interface ProjectPlan {
  /** In the order of the members. */
  readonly files: readonly FilePlan[];
  readonly solution: Solution;
}

export interface ConversionRequest {
  readonly plan: ProjectPlan;
  /** The file's place among the members. */
  readonly member: number;
  /**
   * Whether some file of the project is still Python 2 after the run. That is known only afterwards: convert with
   * false, and if `leavesPython2` then holds, convert again with true each file that `dependsOnPython2`.
   */
  readonly python2Remains: boolean;
  readonly decisions?: Decisions;
}

export interface Conversion {
  readonly output: string;
  /** What turns the text into `output`: in ascending order, without overlaps. Empty if nothing changed. */
  readonly edits: readonly TextEdit[];
  readonly fixes: readonly ReviewableFix[];
  readonly findings: readonly ReviewableFinding[];
  /** The dialect that the output proves, if any. */
  readonly provedAfter: Dialect | undefined;
  /** Whether the output might have been another, had `python2Remains` been. */
  readonly dependsOnPython2: boolean;
}

/** The stages, for one set of options and one project. Each thread makes its own. */
export interface Converter {
  /** Whether only some of the usual fixers run. */
  readonly isPartial: boolean;
  /** Throws PythonSyntaxError. With `keep`, the tree stays in memory until the file is converted, to save a parse. */
  survey(file: SourceFile, keep: boolean): Survey;
  plan(members: readonly ProjectMember[]): ProjectPlan;
  /** Throws FixerError. */
  convert(file: SourceFile, request: ConversionRequest): Conversion;
}
