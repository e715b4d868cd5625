import { ProjectLayout } from "../analysis/modules/layout.js";
import type { Check } from "../audit/check.js";
import { type AuditFinding, Auditor, type AuditPlan, type FileOutcome, type ResultSurvey } from "../convert/auditor.js";
import { type Converter, createConverter } from "../convert/converter.js";
import type { LineExplanation } from "../convert/explain-line.js";
import type { ConversionOptions } from "../convert/options.js";
import { checksAfter, checksAlone } from "../convert/selection.js";
import type { Aftermath, Conversion, ConversionRequest, ProjectPlan, SourceFile, Survey } from "../convert/stages.js";
import type { AuditDemands } from "../engine/job.js";
import type { Decisions } from "../engine/results.js";
import { decodeSource, EncodingError, type DecodedSource } from "../source/decode.js";
import { encodeEdits } from "../source/encode.js";
import { unifiedHunks } from "../source/hunks.js";
import { applyEdits, LineMap } from "../source/positions.js";
import { type FileTrace, observationsOf } from "../trace/evidence.js";
import type { RunOptions } from "./options.js";
import { repairCoding } from "./coding-repairs.js";
import { toFileError } from "./file-errors.js";
import { loadPlugins } from "./plugins.js";
import type { FileError, InputFile } from "./results.js";

/** What a thread needs to know before its first file. */
export interface StageSetup {
  readonly options: ConversionOptions;
  readonly plugins: readonly string[];
  readonly rule: RunOptions["rule"];
  /** What was traced in each file, by its path. */
  readonly traced: ReadonlyMap<string, FileTrace>;
  /** Every file of the project, read or not. */
  readonly paths: readonly string[];
  readonly diffs: boolean;
  readonly isAuditAlone: boolean;
  /** Whether files stay parsed between the two stages. */
  readonly keepsTrees: boolean;
}

export type StageFile = Pick<InputFile, "path" | "bytes" | "isConverted" | "isUnasked">;

/** One stage, for the files with these indexes. */
export type Task =
  | { readonly stage: "survey"; readonly files: readonly number[] }
  | {
      readonly stage: "convert";
      readonly files: readonly number[];
      readonly plan: ProjectPlan;
      /** Each file's place among the plan's members. */
      readonly members: ReadonlyMap<number, number>;
      readonly aftermath: Aftermath;
      readonly isRepeatable: boolean;
      readonly decisions: ReadonlyMap<string, Decisions> | undefined;
      readonly audit: ReadonlyMap<number, AuditDemands> | undefined;
    }
  | { readonly stage: "surveyResult"; readonly files: readonly number[]; readonly results: Results }
  | { readonly stage: "audit"; readonly files: readonly number[]; readonly results: Results; readonly plan: AuditPlan };

/** What the run makes of each file that could be parsed, by its path. */
export type Results = ReadonlyMap<string, FileOutcome>;

export interface ConvertedFile extends Omit<Conversion, "output"> {
  /** Undefined if nothing changed. */
  readonly bytes: Uint8Array | undefined;
  readonly hunks: string;
}

export interface StageValues {
  readonly survey: Survey;
  readonly convert: ConvertedFile;
  readonly surveyResult: ResultSurvey;
  readonly audit: readonly AuditFinding[];
}

export type Outcome<Value = StageValues[keyof StageValues]> =
  { readonly value: Value; readonly error?: undefined } | { readonly value?: undefined; readonly error: FileError };

const UNTOUCHED: ConvertedFile = {
  bytes: undefined,
  hunks: "",
  edits: [],
  fixes: [],
  findings: [],
  isStep: false,
  evidenceAfter: {},
  dependsOnAftermath: false,
};

/** The work on single files, from bytes to bytes. Each thread has its own. */
export class FileStages {
  readonly converter: Converter;
  readonly checks: readonly Check[];
  private readonly options: ConversionOptions;
  private auditor: Auditor | undefined = undefined;
  private files: ReadonlyMap<string, StageFile> = new Map();

  private constructor(
    private readonly setup: StageSetup,
    fixers: ConversionOptions["fixers"],
  ) {
    this.options = { ...setup.options, fixers };
    this.converter = createConverter(this.options, setup.paths, (path) => this.textAt(path), process.cwd());
    this.checks = (setup.isAuditAlone ? checksAlone : checksAfter)(this.options);
  }

  /** Throws UsageError. */
  static async create(setup: StageSetup): Promise<FileStages> {
    return new FileStages(setup, [...(setup.options.fixers ?? []), ...(await loadPlugins(setup.plugins, setup.rule))]);
  }

  /** Comes before the first task: one file's work may need another's text. */
  open(files: readonly StageFile[]): void {
    this.files = new Map(files.map((file) => [file.path, file]));
  }

  run(task: Task, index: number, file: StageFile): Outcome {
    try {
      if (task.stage === "survey") return { value: this.survey(file) };
      if (task.stage !== "convert") {
        const auditor = this.auditorOf(task.results);
        const source = { path: file.path, text: decodeSource(file.bytes).text };
        const keep = file.isConverted && this.setup.keepsTrees;
        return { value: task.stage === "audit" ? auditor.audit(source, task.plan) : auditor.survey(source, keep) };
      }
      const { plan, aftermath, isRepeatable } = task;
      const request = {
        plan,
        member: task.members.get(index)!,
        aftermath,
        isRepeatable,
        decisions: task.decisions?.get(file.path),
        audit: task.audit?.get(index),
      };
      return { value: this.convert(file, request) };
    } catch (error) {
      return { error: toFileError(error) };
    }
  }

  auditorOf(results: Results): Auditor {
    if (this.auditor?.results !== results) {
      const layout = new ProjectLayout(this.setup.paths, process.cwd());
      this.auditor = new Auditor(this.checks, this.options, layout, (path) => this.textAt(path), results);
    }
    return this.auditor;
  }

  explain({ path, bytes }: StageFile, request: ConversionRequest, line: number): Outcome<LineExplanation> {
    try {
      const source = decodeSource(bytes);
      const last = source.text === "" ? 0 : new LineMap(source.text).lineOf(source.text.length - 1);
      if (line > last) return { error: { message: `there is no line ${line}: the file has ${last}` } };
      return { value: this.converter.explain(this.sourceFile(path, source), request, line) };
    } catch (error) {
      return { error: toFileError(error) };
    }
  }

  private textAt(path: string): string | undefined {
    const file = this.files.get(path);
    try {
      return file && decodeSource(file.bytes).text;
    } catch (error) {
      if (error instanceof EncodingError) return undefined;
      throw error;
    }
  }

  private sourceFile(path: string, { text, spelled }: DecodedSource): SourceFile {
    const trace = this.setup.traced.get(path);
    return { path, text, observations: trace && observationsOf(trace, text), isAsciiOnly: spelled !== undefined };
  }

  private survey({ path, bytes, isConverted }: StageFile): Survey {
    return this.converter.survey(this.sourceFile(path, decodeSource(bytes)), isConverted && this.setup.keepsTrees);
  }

  private convert({ path, bytes, isUnasked }: StageFile, request: ConversionRequest): ConvertedFile {
    if (isUnasked && request.plan.files[request.member]!.dialect === 3) return UNTOUCHED;
    const source = decodeSource(bytes);
    const converted = this.converter.convert(this.sourceFile(path, source), request);
    const { output, ...rest } = repairCoding(path, source, converted, this.setup.options, request.decisions);
    if (output === source.text) return { ...rest, bytes: undefined, hunks: "" };
    const encoded = encodeEdits(source, rest.edits);
    const after = applyEdits(encoded.before, encoded.edits);
    // Not from Node's shared pool, all of which would be copied to the main thread with it.
    const buffer = Buffer.allocUnsafeSlow(after.length);
    buffer.write(after, "latin1");
    return { ...rest, bytes: buffer, hunks: this.setup.diffs ? unifiedHunks(encoded.before, encoded.edits) : "" };
  }
}
