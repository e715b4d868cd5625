import { existsSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import { unfinishedAudit, withAudit } from "../convert/audit-findings.js";
import { AS_IT_IS, outcomeOf } from "../convert/auditor.js";
import { DIALECT, hasWorkLeft } from "../convert/doubts.js";
import type { LineExplanation } from "../convert/explain-line.js";
import { type Aftermath, NO_AFTERMATH, type ProjectPlan, type SourceFile } from "../convert/stages.js";
import { asBuffer } from "../source/characters.js";
import type { AuditDemands } from "../engine/job.js";
import { type Decisions, UsageError } from "../engine/results.js";
import { readTraces } from "../trace/evidence.js";
import { type AuditOutcomes, auditRun } from "./audit.js";
import type { ConvertedFile, Outcome } from "./file-stages.js";
import { findFiles, type FoundFiles } from "./find.js";
import { Journals } from "./journal.js";
import type { RunOptions } from "./options.js";
import { readInput } from "./read.js";
import { failed, type FileError, type FileResult, type InputFile, type RunResult, unchanged } from "./results.js";
import { StubFiles } from "./stub-files.js";
import { inSharedMemory, isLargeJob, threadCount, Threads } from "./threads.js";
import { writeRun } from "./write.js";

type Outcomes = ReadonlyMap<number, Outcome<ConvertedFile>>;

/** One run over some paths. All of the analysis is done before anything can be written. */
export class Run {
  private plan!: ProjectPlan;
  /** Why each file that is no member could not be read or parsed. */
  private readonly errors = new Map<number, FileError>();
  /** The place of each file that could be parsed among the plan's members. */
  private readonly members = new Map<number, number>();

  private constructor(
    private readonly options: RunOptions,
    private readonly files: readonly InputFile[],
    private readonly threads: Threads,
    private readonly journals: Journals,
    private readonly found: FoundFiles,
    private readonly traceNotes: readonly string[],
    private readonly stubs: StubFiles,
  ) {}

  /** Does `work` with the analysed project. Throws UsageError. */
  static async over<Result>(
    paths: readonly string[],
    options: RunOptions,
    work: (run: Run) => Promise<Result>,
  ): Promise<Result> {
    options.onProgress?.("find", 0);
    const found = findFiles(paths, options);
    const journals = new Journals(options.stdin || options.isAuditAlone ? [] : found.files);
    options.onProgress?.("read", 0);
    const files = inSharedMemory(
      found.files.map((file) => journals.restore(readInput(file, file.isConverted ? options.stdin?.bytes : undefined))),
    );
    const { traced, notes } = readTraces(options.trace ?? [], files);
    const {
      from,
      target,
      select,
      ignore,
      certain,
      exact,
      annotate,
      fixers,
      plugins = [],
      rule,
      diffs = false,
    } = options;
    const modules = [...files.map(({ path }) => path), ...found.modules];
    const stubs = new StubFiles(options.stubs ?? [], modules);
    const setup = {
      options: { from, target, select, ignore, certain, exact, annotate, fixers },
      plugins,
      rule,
      traced,
      diffs,
      isAuditAlone: options.isAuditAlone ?? false,
      paths: [...modules, ...stubs.extensions],
    };
    if (isLargeJob(files)) options.onLargeJob?.();
    // Functions cannot be sent to a worker.
    const threads = await Threads.start(files, setup, fixers?.length ? 1 : threadCount(files, options.jobs));
    try {
      const run = new Run(options, files, threads, journals, found, notes, stubs);
      if (!options.isAuditAlone) await run.analyse();
      return await work(run);
    } finally {
      threads.stop();
    }
  }

  private async analyse(): Promise<void> {
    const { files, threads, options } = this;
    const readable = [...files.keys()].filter((index) => !files[index]!.error);
    const surveys = await threads.run({ stage: "survey", files: readable }, (done) =>
      options.onProgress?.("survey", done),
    );
    const parsed = readable.filter((index) => surveys.get(index)!.value);
    parsed.forEach((index, member) => this.members.set(index, member));
    files.forEach(({ error }, index) => {
      if (!this.members.has(index)) this.errors.set(index, error ?? surveys.get(index)!.error!);
    });
    options.onProgress?.("plan", 0);
    const metadata = this.found.metadata.map((file): SourceFile => ({
      path: file.path,
      text: asBuffer(readInput(file).bytes).toString(),
    }));
    this.plan = threads.main.converter.plan(
      parsed.map((index) => ({ survey: surveys.get(index)!.value!, isConverted: files[index]!.isConverted })),
      metadata,
      this.stubs.library,
    );
  }

  /** `decisions` are a reviewer's answers, by path. */
  async convert(decisions?: ReadonlyMap<string, Decisions>): Promise<RunResult> {
    const { files, plan, members, found, options } = this;
    const isRepeatable = !options.stdin && !options.leavesPython2;
    const convert = (indexes: number[], aftermath: Aftermath, audit?: Map<number, AuditDemands>): Promise<Outcomes> =>
      this.threads.run(
        { stage: "convert", files: indexes, plan, members, aftermath, isRepeatable, decisions, audit },
        (done) => options.onProgress?.(audit ? "audit" : "convert", done),
      );
    const isPartlyUnread = !options.leavesPython2 && (this.errors.size > 0 || found.hasExcluded || found.isEvidenceCut);
    const named = [...members.keys()].filter((index) => files[index]!.isConverted);
    const outcomes = new Map(await convert(named, { ...NO_AFTERMATH, isPartlyUnread }));
    const failedPaths = new Set(named.flatMap((index) => (outcomes.get(index)!.error ? files[index]!.path : [])));
    const aftermath = options.leavesPython2
      ? NO_AFTERMATH
      : { ...(await this.aftermathOf(outcomes, convert)), isPartlyUnread, failed: failedPaths };
    const isAffected = (index: number): boolean => {
      const member = members.get(index)!;
      const { value } = outcomes.get(index)!;
      const isNamed = aftermath.lastProof?.member === member || (aftermath.forgotten.has(member) && value?.isStep);
      const mayNeedPin = failedPaths.size > 0 && value?.fixes.some(({ fixer }) => fixer === "pins");
      return Boolean(isNamed || mayNeedPin || (aftermath.python2Remains && value?.dependsOnAftermath));
    };
    const affected = named.filter(isAffected);
    if (affected.length > 0)
      for (const [index, outcome] of await convert(affected, aftermath)) outcomes.set(index, outcome);

    const audit = await this.auditResults(outcomes);
    const demands = new Map<number, AuditDemands>();
    for (const [index, { value: faults, error }] of audit.outcomes) {
      const converted = outcomes.get(index)!.value!;
      const said = faults ?? [unfinishedAudit(error.message)];
      const { findings, demand } = withAudit(converted, said, options.annotate ?? false);
      outcomes.set(index, { value: { ...converted, findings } });
      if (demand) demands.set(index, demand);
    }
    if (demands.size > 0)
      for (const [index, outcome] of await convert([...demands.keys()], aftermath, demands))
        outcomes.set(index, outcome);

    const results = files.flatMap((file, index): FileResult[] => {
      if (!file.isConverted) return [];
      const reading = plan.files[members.get(index) ?? -1];
      const converted = outcomes.get(index)?.value;
      if (!converted) return [failed({ file, reading }, this.errors.get(index) ?? outcomes.get(index)!.error!)];
      const { bytes: output, hunks, fixes, findings } = converted;
      if (file.isUnasked && !output && findings.length === 0) return [];
      return [{ file, reading, output, hunks: file.onDisk ? "" : hunks, fixes, findings, error: undefined }];
    });
    const leftBehind = named.filter((index) => {
      const member = members.get(index)!;
      const { isStep, findings = [] } = outcomes.get(index)!.value ?? {};
      const isDue = isStep && aftermath.forgotten.has(member) && findings.some(({ fixer }) => fixer === DIALECT);
      return isDue && plan.files[member]!.basis === "proved";
    });
    return {
      files: byPath([...results, ...audit.texts]),
      verdict: plan.verdict,
      unfinished: aftermath.python2Remains ? "python2" : aftermath.isPartlyUnread ? "unread" : undefined,
      leftBehind: leftBehind.map((index) => files[index]!.path),
      journals: this.journals.locations,
      isEvidenceCut: found.isEvidenceCut,
      traceNotes: this.traceNotes,
      warnings: this.warnings,
    };
  }

  /** Checks the files as they are, for `unwart audit`. */
  async audit(): Promise<RunResult> {
    const { files, found, threads, options } = this;
    const results = new Map(files.flatMap(({ path, error }) => (error ? [] : [[path, AS_IT_IS] as const])));
    const audit = await auditRun({ files, texts: found.texts, threads, options, library: this.stubs.library }, results);
    const named = files.flatMap((file, index): FileResult[] => {
      const { value: findings, error = file.error } = audit.outcomes.get(index) ?? {};
      if (!file.isConverted) return [];
      return [findings ? unchanged(file, findings) : failed({ file }, error!)];
    });
    return {
      files: byPath([...named, ...audit.texts]),
      verdict: undefined,
      unfinished: undefined,
      leftBehind: [],
      journals: [],
      isEvidenceCut: found.isEvidenceCut,
      traceNotes: [],
      warnings: this.warnings,
    };
  }

  private auditResults(outcomes: Outcomes): Promise<AuditOutcomes> {
    const { files, found, threads, options } = this;
    const results = [...this.members].map(([index, member]) => {
      const outcome = outcomeOf(this.plan.files[member]!.dialect, outcomes.get(index)?.value);
      return [files[index]!.path, outcome] as const;
    });
    return auditRun({ files, texts: found.texts, threads, options, library: this.stubs.library }, new Map(results));
  }

  /** `convert` serves to see whether the files that were not named have fixes due. */
  private async aftermathOf(
    outcomes: Outcomes,
    convert: (indexes: number[], aftermath: Aftermath) => Promise<Outcomes>,
  ): Promise<Aftermath> {
    const { files, plan, members } = this;
    const converted = [...outcomes].flatMap(([index, { value }]) =>
      value ? [{ member: members.get(index)!, value }] : [],
    );
    const evidence = new Map(converted.map(({ member, value }) => [member, value.evidenceAfter]));
    const aftermath = this.threads.main.converter.aftermathOf(plan, evidence);
    const others = [...members].filter(
      ([index, member]) =>
        !files[index]!.isConverted && aftermath.forgotten.has(member) && plan.files[member]!.basis !== "unsure",
    );
    const proofs = converted.filter(
      ({ member, value }) => value.bytes && plan.files[member]!.basis === "proved" && plan.files[member]!.dialect === 2,
    );
    if (others.length === 0 || proofs.length === 0 || this.options.stdin) return aftermath;
    const tried = await convert(
      others.map(([index]) => index),
      NO_AFTERMATH,
    );
    const due = [...tried.values()].filter(({ value }) => value && hasWorkLeft(value.fixes)).length;
    const member = proofs.reduce((first, each) => Math.min(first, each.member), Infinity);
    return due === 0 ? aftermath : { ...aftermath, lastProof: { member, others: due } };
  }

  /** `name` is one of the paths that the run was given. Throws UsageError. */
  explain(name: string, line: number): LineExplanation {
    const { files, plan, threads } = this;
    const realLocation = existsSync(name) ? realpathSync.native(name) : resolve(name);
    const index = files.findIndex(({ location, isConverted }) => isConverted && location === realLocation);
    if (index < 0) throw new UsageError(`${name} is excluded, so no run reads it`);
    const request = { plan, member: this.members.get(index)!, aftermath: NO_AFTERMATH, isRepeatable: false };
    const unread = this.errors.get(index);
    const { value, error } = unread
      ? { value: undefined, error: unread }
      : threads.main.explain(files[index]!, request, line);
    if (value) return value;
    throw new UsageError(
      `${[files[index]!.path, error.line, error.column].filter(Boolean).join(":")}: ${error.message}`,
    );
  }

  /** Of the stubs that have been needed so far, and could not be read. */
  get warnings(): readonly string[] {
    return this.stubs.warnings;
  }

  get isEvidenceCut(): boolean {
    return this.found.isEvidenceCut;
  }

  /** What was read of a file of the project. */
  bytesOf(path: string): Uint8Array {
    return this.files.find((file) => file.path === path)!.bytes;
  }

  write(result: RunResult): Promise<RunResult> {
    this.options.onProgress?.("write", 0);
    return writeRun(result, this.journals, this.options.backup ?? false);
  }
}

function byPath(results: FileResult[]): FileResult[] {
  return results.sort((first, second) => (first.file.path < second.file.path ? -1 : 1));
}
