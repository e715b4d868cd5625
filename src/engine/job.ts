import type { Flow } from "../analysis/flow/model/types.js";
import type { ModuleNames } from "../analysis/modules/module-names.js";
import type { Scopes } from "../analysis/scopes/scope.js";
import type { Observations } from "../analysis/flow/model/observations.js";
import type { PackageRole } from "../analysis/modules/package-roles.js";
import type { Constant, Module } from "../cst/nodes.js";
import type { Dialect } from "../cst/tree-index.js";
import type { ConvertedExamples, DialectBasis, Progress } from "./context.js";
import type { Draft, Remark } from "./draft.js";
import type { Fixer } from "./fixer.js";
import type { Decisions, Rank } from "./results.js";

/** What holds for every file of a run. */
export interface RunSettings {
  /** The selected fixers, in the order in which they visit a node. */
  readonly fixers: readonly Fixer[];
  readonly builtIn: ReadonlySet<Fixer>;
  /** Whether some fixer that runs by default was left out, so that a file may well stay Python 2. */
  readonly isPartial: boolean;
  /** Whether that is because only some were selected, and not because some are ignored. */
  readonly isStep: boolean;
  /** As `versionNumber` gives it. */
  readonly target: number;
  readonly certain: boolean;
  readonly exact: boolean;
  readonly annotate: boolean;
  convertSource(source: string, dialect: Dialect): string | undefined;
}

/** What the audit of an earlier conversion of a file asks of the next. */
export interface AuditDemands {
  /** By a fix's key: what it would bring about. */
  readonly takenBack: ReadonlyMap<string, string>;
  readonly remarks: readonly Remark[];
  /** By the key of a fixer's finding: its rank, with what the audit knows. */
  readonly ranks: ReadonlyMap<string, Rank>;
}

/** One file to fix, with all that is known of it. */
export interface Job {
  readonly settings: RunSettings;
  readonly path: string;
  readonly tree: Module;
  readonly scopes: Scopes;
  readonly names: ModuleNames;
  /** For code within a notebook or a docstring: the line of its file on which an offset lies. */
  readonly hostLineOf?: ((offset: number) => number) | undefined;
  readonly dialect: Dialect;
  readonly basis: DialectBasis;
  readonly role: PackageRole;
  /** Whether the code runs at a prompt, as doctests and notebooks do. */
  readonly isAtPrompt: boolean;
  readonly observations: Observations | undefined;
  /** Converts the examples of a docstring. Undefined if it has none. */
  convertExamples(docstring: Constant): ConvertedExamples | undefined;
  /** Called at most once, and only if a fixer asks. */
  openFlow(): Flow;
  /** Whether a file that may be taken for Python 2 keeps its `__future__` lines, and gains those that fixes rely on. */
  readonly python2Remains: boolean;
  /** Whatever fixers the run has. */
  progressOf(path: string): Progress;
  /** Whether it only keeps them. */
  readonly keepsFutures: boolean;
  /** Gives more findings, once the fixes that are made and the fixers' own findings are known. */
  remarksOn(made: readonly Draft[], said: readonly Remark[]): Remark[];
  readonly decisions: Decisions | undefined;
  readonly audit?: AuditDemands | undefined;
}
