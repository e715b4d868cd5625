// The audit reads a project as a conversion does, in three stages, but from what the conversion made of it:
//   survey each result (any thread)  ->  plan (one thread)  ->  check each file (any thread)
import type { Library } from "../analysis/flow/library/library.js";
import { lowerModule } from "../analysis/flow/lowering/lower.js";
import type { Solution } from "../analysis/flow/model/solution.js";
import { FileFlow } from "../analysis/flow/queries/file-flow.js";
import { ProjectView } from "../analysis/flow/queries/project-view.js";
import { WrittenStrings } from "../analysis/flow/queries/written-strings.js";
import { solveAsWritten } from "../analysis/flow/solve.js";
import { outlineImports } from "../analysis/modules/import-outline.js";
import type { ProjectLayout } from "../analysis/modules/layout.js";
import type { PackageRole } from "../analysis/modules/package-roles.js";
import { asFixers, type FaultAt, FileAudit } from "../audit/audit-file.js";
import type { Check } from "../audit/check.js";
import { isAuditedText, readsText } from "../audit/index.js";
import { suppliedBy } from "../audit/questions/supplied.js";
import { originalOffsetMap } from "../cst/printer/print-changes.js";
import type { Dialect } from "../cst/tree-index.js";
import type { Job, RunSettings } from "../engine/job.js";
import type { ReviewableFinding } from "../engine/results.js";
import { PYTHON_3 } from "../engine/versions.js";
import { applyEdits, LineMap, type TextEdit } from "../source/positions.js";
import { rolesWithDoctests } from "./examples/doctest-plan.js";
import { ProjectModules, type SourceReader } from "./module-analysis.js";
import type { ConversionOptions } from "./options.js";
import { type ParsedFile, parseFile } from "./parsed-file.js";
import { settingsOf } from "./selection.js";
import type { Conversion, SourceFile, Survey } from "./stages.js";

/** What a run makes of a file. */
export interface FileOutcome {
  readonly edits: readonly TextEdit[];
  /** What it is after them. */
  readonly dialect: Dialect;
  readonly wasPython2: boolean;
  /** Whether it is checked, if the run was given it. Any other file is only read for evidence. */
  readonly isAudited: boolean;
}

/** For an audit that runs alone. */
export const AS_IT_IS: FileOutcome = { edits: [], dialect: 3, wasPython2: false, isAudited: true };

/** `dialect` is what the file was read as. It has no conversion if it was not named, or failed. */
export function outcomeOf(dialect: Dialect, conversion: Pick<Conversion, "edits"> | undefined): FileOutcome {
  const isPorted = dialect === 2 && conversion !== undefined;
  return { edits: conversion?.edits ?? [], dialect: isPorted ? 3 : dialect, wasPython2: isPorted, isAudited: isPorted };
}

export type ResultSurvey = Omit<Survey, "evidence"> & { readonly supplied: readonly string[] };

export interface AuditPlan {
  /** By path: each file's role, and the place of its facts among the solution's modules. */
  readonly files: ReadonlyMap<string, { readonly role: PackageRole; readonly module: number }>;
  readonly solution: Solution;
  readonly supplied: ReadonlySet<string>;
}

/** Its line and column are those of the original, as a fixer's are. */
export interface AuditFinding extends ReviewableFinding, Pick<FaultAt, "overlaps" | "takesBack"> {
  /** In the original. */
  readonly offset: number;
}

/** The stages of one audit. Each thread makes its own. Files are given as they were read. */
export class Auditor {
  private readonly settings: RunSettings;
  private readonly project: ProjectModules;
  private readonly kept = new Map<string, ParsedFile>();
  private view: ProjectView | undefined = undefined;

  constructor(
    private readonly checks: readonly Check[],
    options: ConversionOptions,
    private readonly layout: ProjectLayout,
    read: SourceReader,
    /** By path. */
    readonly results: ReadonlyMap<string, FileOutcome>,
  ) {
    const settings = settingsOf(options);
    const target = Math.max(settings.target, PYTHON_3);
    this.settings = { ...settings, target, fixers: asFixers(checks), convertSource: () => undefined };
    this.project = new ProjectModules(layout, (path) => {
      const text = read(path);
      return text && applyEdits(text, results.get(path)?.edits ?? []);
    });
  }

  /** Throws PythonSyntaxError. With `keep`, the tree stays in memory until the file is checked. */
  survey(file: SourceFile, keep: boolean): ResultSurvey {
    const { dialect, isAudited } = this.results.get(file.path)!;
    const parsed = this.parse(file);
    if (keep && isAudited) this.kept.set(file.path, parsed);
    const facts = [parsed, ...parsed.examples].map(({ module }) => lowerModule(module.boundAs(dialect)));
    const supplied = suppliedBy(parsed.module.boundAs(dialect));
    return { path: file.path, outline: outlineImports(parsed.module.tree), facts, supplied };
  }

  plan(surveys: readonly ResultSurvey[], library?: Library): AuditPlan {
    const roles = rolesWithDoctests(surveys, this.layout);
    let count = 0;
    const files = surveys.map(
      ({ path, facts }, index) =>
        [path, { role: roles[index]!, module: (count += facts.length) - facts.length }] as const,
    );
    const inputs = surveys.flatMap(({ facts, path }) => {
      const { dialect } = this.results.get(path)!;
      return facts.splice(0).map((own, part) => ({ facts: own, dialect, inherits: part === 0 ? undefined : path }));
    });
    const supplied = new Set(surveys.flatMap((survey) => survey.supplied));
    return { files: new Map(files), solution: solveAsWritten(inputs, library), supplied };
  }

  /** Throws FixerError. */
  audit(file: SourceFile, plan: AuditPlan): AuditFinding[] {
    if (isAuditedText(file.path)) return this.auditText(file);
    const parsed = this.kept.get(file.path) ?? this.parse(file);
    this.kept.delete(file.path);
    const { wasPython2, edits } = this.results.get(file.path)!;
    const { role, module: member } = plan.files.get(file.path)!;
    if (this.view?.solution !== plan.solution) this.view = new ProjectView(plan.solution);
    const { view, layout } = this;
    const { tree } = parsed.module;
    const originalOffset = originalOffsetMap(edits);
    const hostOffset = (offset: number): number => parsed.host?.hostOffset(offset) ?? offset;
    let original: ParsedFile | undefined;
    const faults = new FileAudit(
      this.jobFor(parsed, role, () => new FileFlow(view, member, tree)),
      {
        layout,
        wasPython2,
        supplied: plan.supplied,
        strings: new WrittenStrings(view, member, tree),
        wasUnbound: (name) =>
          wasPython2 && (original ??= parseFile(file, this.project)).module.boundAs(2).scopes.unbound.has(name),
        originalFrom: (offset) => /.*/.exec(file.text.slice(originalOffset(hostOffset(offset))))![0],
        // All of a new text goes back to one offset.
        isWrittenByFix: (offset) => originalOffset(hostOffset(offset)) === originalOffset(hostOffset(offset) + 1),
      },
    ).findFaults();
    return this.placed(
      file,
      faults.map((fault) => ({ ...fault, offset: hostOffset(fault.offset) })),
    );
  }

  /** For a file that is no Python. It needs no plan. */
  auditText(file: SourceFile): AuditFinding[] {
    const faults: FaultAt[] = [];
    const text = applyEdits(file.text, this.editsOf(file));
    for (const { name: check, overlaps = [], texts } of this.checks.filter((each) => readsText(each, file.path))) {
      texts!.read({
        path: file.path,
        text,
        report: (offset, message, fault) => faults.push({ ...fault, check, offset, message, overlaps }),
      });
    }
    return this.placed(
      file,
      faults.sort((first, second) => first.offset - second.offset),
    );
  }

  private editsOf({ path }: SourceFile): readonly TextEdit[] {
    return this.results.get(path)?.edits ?? [];
  }

  /** Messages name the lines of the original, which are those that the user sees beside them. */
  private parse(file: SourceFile): ParsedFile {
    const edits = this.editsOf(file);
    if (edits.length === 0) return parseFile(file, this.project);
    const [lines, originalOffset] = [new LineMap(file.text), originalOffsetMap(edits)];
    const result = { path: file.path, text: applyEdits(file.text, edits) };
    return parseFile(result, this.project, (offset) => lines.lineOf(originalOffset(offset)));
  }

  private jobFor({ module, host }: ParsedFile, role: PackageRole, openFlow: Job["openFlow"]): Job {
    return {
      ...module.boundAs(3),
      settings: this.settings,
      dialect: 3,
      basis: "given",
      role,
      python2Remains: false,
      keepsFutures: false,
      progressOf: () => "done",
      isAtPrompt: host !== undefined,
      observations: undefined,
      decisions: undefined,
      convertExamples: () => undefined,
      remarksOn: () => [],
      openFlow,
    };
  }

  private placed(file: SourceFile, faults: readonly FaultAt[]): AuditFinding[] {
    if (faults.length === 0) return [];
    const edits = this.editsOf(file);
    const [lines, newLines] = [new LineMap(file.text), new LineMap(applyEdits(file.text, edits))];
    const originalOffset = originalOffsetMap(edits);
    return faults.map(({ check: fixer, offset: newOffset, message, rank, cause, overlaps, takesBack }, index) => {
      const offset = originalOffset(newOffset);
      const place = { ...lines.positionOf(offset), offset, newLine: newLines.lineOf(newOffset) };
      return {
        fixer,
        ...place,
        message,
        rank,
        cause,
        overlaps,
        takesBack,
        key: `${fixer}:audit:${index}`,
        choices: [],
      };
    });
  }
}
