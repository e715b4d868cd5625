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
}

/** What one file says of itself. */
export interface Survey {
  readonly path: string;
  /** The dialect that its own text proves, if any. */
  readonly proved: Dialect | undefined;
}

export interface ProjectMember {
  readonly survey: Survey;
  /** False for a file that is only read for evidence. */
  readonly isConverted: boolean;
  /** Overrides the decision, for a file that an interrupted run has decided already. */
  readonly dialect?: Dialect;
}

export interface FilePlan {
  readonly dialect: Dialect;
  readonly basis: DialectBasis;
}

export interface ProjectPlan {
  /** In the order of the members. */
  readonly files: readonly FilePlan[];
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
  /** Throws PythonSyntaxError. With `keep`, the tree stays in memory until the file is converted, to save a parse. */
  survey(file: SourceFile, keep: boolean): Survey;
  plan(members: readonly ProjectMember[]): ProjectPlan;
  /** Throws FixerError. */
  convert(file: SourceFile, request: ConversionRequest): Conversion;
}
