import type { ProjectPlan, Survey } from "../convert/stages.js";
import type { Decisions } from "../engine/results.js";
import { readTraces } from "../trace/evidence.js";
import type { ConvertedFile, Outcome } from "./file-stages.js";
import { findFiles } from "./find.js";
import { Journals } from "./journal.js";
import type { RunOptions } from "./options.js";
import { readInput } from "./read.js";
import { failed, type FileResult, type InputFile, type RunResult } from "./results.js";
import { inSharedMemory, isLargeJob, threadCount, Threads } from "./threads.js";
import { writeRun } from "./write.js";

/** One run over some paths. All of the analysis is done before anything can be written. */
export class Run {
  private plan!: ProjectPlan;
  private surveys!: ReadonlyMap<number, Outcome<Pick<Survey, "proved">>>;
  /** The place of each file that could be parsed among the plan's members. */
  private readonly members = new Map<number, number>();

  private constructor(
    private readonly options: RunOptions,
    private readonly files: readonly InputFile[],
    private readonly threads: Threads,
    private readonly journals: Journals,
    private readonly notes: Pick<RunResult, "isEvidenceCut" | "traceNotes">,
  ) {}

  /** Does `work` with the analysed project. Throws UsageError. */
  static async over<Result>(
    paths: readonly string[],
    options: RunOptions,
    work: (run: Run) => Promise<Result>,
  ): Promise<Result> {
    options.onProgress?.("find", 0);
    const found = findFiles(paths, options);
    const journals = new Journals(options.stdin ? [] : found.files);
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
    const setup = {
      options: { from, target, select, ignore, certain, exact, annotate, fixers },
      plugins,
      rule,
      traced,
      diffs,
      paths: [...files.map(({ path }) => path), ...found.modules],
    };
    if (isLargeJob(files)) options.onLargeJob?.();
    // Functions cannot be sent to a worker.
    const threads = await Threads.start(files, setup, fixers?.length ? 1 : threadCount(files, options.jobs));
    try {
      const run = new Run(options, files, threads, journals, { isEvidenceCut: found.isEvidenceCut, traceNotes: notes });
      await run.analyse();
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
    options.onProgress?.("plan", 0);
    this.plan = threads.main.converter.plan(
      parsed.map((index) => ({ survey: surveys.get(index)!.value!, isConverted: files[index]!.isConverted })),
    );
    this.surveys = new Map(
      [...surveys].map(([index, { value, error }]) => [index, value ? { value: { proved: value.proved } } : { error }]),
    );
  }

  /** `decisions` are a reviewer's answers, by path. */
  async convert(decisions?: ReadonlyMap<string, Decisions>): Promise<RunResult> {
    const { files, plan, members, surveys } = this;
    const convert = (
      indexes: number[],
      python2Remains: boolean,
    ): Promise<ReadonlyMap<number, Outcome<ConvertedFile>>> =>
      this.threads.run({ stage: "convert", files: indexes, plan, members, python2Remains, decisions }, (done) =>
        this.options.onProgress?.("convert", done),
      );
    const named = [...members.keys()].filter((index) => files[index]!.isConverted);
    const outcomes = new Map(await convert(named, false));
    const python2Remains = [...members.keys()].some((index) => {
      const converted = outcomes.get(index)?.value;
      return (converted ? converted.provedAfter : surveys.get(index)!.value!.proved) === 2;
    });
    if (python2Remains && !this.options.leavesPython2) {
      const again = await convert(
        named.filter((index) => outcomes.get(index)!.value?.dependsOnPython2),
        true,
      );
      for (const [index, outcome] of again) outcomes.set(index, outcome);
    }

    const results = files.flatMap((file, index): FileResult[] => {
      if (!file.isConverted) return [];
      const { dialect, basis } = plan.files[members.get(index) ?? -1] ?? {};
      const converted = outcomes.get(index)?.value;
      if (!converted)
        return [
          failed({ file, dialect, basis }, (file.error ?? surveys.get(index)!.error ?? outcomes.get(index)!.error)!),
        ];
      const { bytes: output, hunks, fixes, findings, provedAfter } = converted;
      return [
        {
          file,
          dialect,
          basis,
          output,
          hunks: file.onDisk ? "" : hunks,
          fixes,
          findings,
          provedAfter,
          error: undefined,
        },
      ];
    });
    const unprovedOthers = [...members].flatMap(([index, member]) => {
      const { dialect, basis } = plan.files[member]!;
      return !files[index]!.isConverted && dialect === 2 && basis === "assumed" ? files[index]!.path : [];
    });
    return {
      files: results,
      isPartial: this.threads.main.converter.isPartial,
      unprovedOthers,
      journals: this.journals.locations,
      ...this.notes,
    };
  }

  write(result: RunResult): Promise<RunResult> {
    this.options.onProgress?.("write", 0);
    return writeRun(result, this.journals, this.options.backup ?? false);
  }
}
