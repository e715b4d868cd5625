import { claimOf, METADATA_FILES, provedDialect } from "../analysis/dialect/index.js";
import type { Claim, Evidence } from "../analysis/dialect/index.js";
import type { Library } from "../analysis/flow/library/library.js";
import { lowerModule } from "../analysis/flow/lowering/lower.js";
import { FileFlow } from "../analysis/flow/queries/file-flow.js";
import { ProjectView } from "../analysis/flow/queries/project-view.js";
import type { Solution } from "../analysis/flow/model/solution.js";
import { solve, type SolverInput } from "../analysis/flow/solve.js";
import { outlineImports } from "../analysis/modules/import-outline.js";
import { ProjectLayout } from "../analysis/modules/layout.js";
import { PythonSyntaxError } from "../cst/syntax-error.js";
import type { Dialect } from "../cst/tree-index.js";
import { FileContext } from "../engine/file-context.js";
import { type FixedFile, fixFile } from "../engine/fix-file.js";
import type { Job, RunSettings } from "../engine/job.js";
import { FixerError, UsageError } from "../engine/results.js";
import { demandsWithin, type Expectation, hostConversion } from "./embedded/embedded.js";
import { importsOf } from "./embedded/prelude.js";
import { convertDocstring } from "./examples/convert-docstring.js";
import { decideWithDoctests, planDoctests, rolesWithDoctests } from "./examples/doctest-plan.js";
import { surveyDoctests } from "./examples/doctest-survey.js";
import type { ExampleSetting } from "./examples/example.js";
import { fixExamples } from "./examples/fix-examples.js";
import { ProjectSetting } from "./examples/project-setting.js";
import { explainLine, type LineExplanation } from "./explain-line.js";
import { FileConversion } from "./file-conversion.js";
import { ParsedModule, ProjectModules, type SourceReader } from "./module-analysis.js";
import type { ConversionOptions } from "./options.js";
import { type ParsedFile, parseFile } from "./parsed-file.js";
import { progressOf } from "./progress.js";
import { settingsOf, type SettingsVariants, variantsOf } from "./selection.js";
import {
  type Aftermath,
  type Conversion,
  type ConversionRequest,
  NO_AFTERMATH,
  type ProjectMember,
  type ProjectPlan,
  type SourceFile,
  type Survey,
} from "./stages.js";

/** The stages, for one set of options and one project. Each thread makes its own. */
export interface Converter {
  /** Throws PythonSyntaxError. With `keep`, the tree stays in memory until the file is converted, to save a parse. */
  survey(file: SourceFile, keep: boolean): Survey;
  /** `metadata` are the project's files that are named in METADATA_FILES or RUNNER_SETTINGS. */
  plan(members: readonly ProjectMember[], metadata: readonly SourceFile[], library?: Library): ProjectPlan;
  /** On the thread that planned. `evidenceAfter` is that of each member that was converted. */
  aftermathOf(plan: ProjectPlan, evidenceAfter: ReadonlyMap<number, Evidence>): Aftermath;
  /** Throws FixerError. */
  convert(file: SourceFile, request: ConversionRequest): Conversion;
  /** Converts the file, and tells of one line of it. Throws FixerError. */
  explain(file: SourceFile, request: ConversionRequest, line: number): LineExplanation;
}

/** `paths` are all the files of the project. Throws UsageError. */
export function createConverter(
  options: ConversionOptions,
  paths: readonly string[],
  read: SourceReader,
  workingFolder?: string,
): Converter {
  const from = options.from ?? "auto";
  if (!["auto", "2", "3"].includes(String(from))) throw new UsageError(`\`from\` must be auto, 2 or 3, not "${from}"`);
  const project = new ProjectModules(new ProjectLayout(paths, workingFolder), read);
  return new ProjectConverter(settingsOf(options), from === "auto" ? from : (Number(from) as Dialect), project);
}

class ProjectConverter implements Converter {
  private readonly settings: RunSettings;
  private readonly variants: SettingsVariants;
  private readonly kept = new Map<string, ParsedFile>();
  private readonly views = new WeakMap<Solution, ProjectView>();
  /** What the plan was made from, on the thread that made it. */
  private surveys: readonly Survey[] = [];
  private claims: readonly Claim[] = [];

  constructor(
    settings: Omit<RunSettings, "convertSource">,
    private readonly from: "auto" | Dialect,
    private readonly project: ProjectModules,
  ) {
    this.settings = { ...settings, convertSource: (source, dialect) => this.convertSource(source, dialect) };
    this.variants = variantsOf(this.settings);
  }

  survey(file: SourceFile, keep: boolean): Survey {
    const parsed = parseFile(file, this.project);
    const { module, examples } = parsed;
    const evidence = this.evidenceOf(parsed, module);
    const dialect = provedDialect(evidence, this.from) ?? (this.from === 3 ? 3 : 2);
    if (keep) this.kept.set(file.path, parsed);
    const facts = [
      lowerModule(module.boundAs(dialect), file.observations),
      ...examples.map((example) => lowerModule(example.module.boundAs(dialect))),
    ];
    const doctests = surveyDoctests(parsed, dialect, this.project.layout);
    return { path: file.path, evidence, outline: outlineImports(module.tree), facts, doctests };
  }

  plan(members: readonly ProjectMember[], metadata: readonly SourceFile[], library?: Library): ProjectPlan {
    const { layout } = this.project;
    const surveys = (this.surveys = members.map(({ survey }) => survey));
    this.claims = metadata.flatMap(
      ({ path, text }) => (METADATA_FILES.has(path.split("/").at(-1)!) && claimOf(path, text)) || [],
    );
    const reading = decideWithDoctests(surveys, this.claims, layout, this.from);
    const roles = rolesWithDoctests(surveys, layout);
    const doctests = planDoctests(surveys, metadata);
    let count = 0;
    const files = surveys.map(({ facts }, index) => ({
      ...reading.files[index]!,
      isConverted: members[index]!.isConverted,
      role: roles[index]!,
      doctests: doctests[index]!,
      module: (count += facts.length) - facts.length,
    }));
    const inputsAs = (dialectOf: (index: number) => Dialect): SolverInput[] =>
      surveys.flatMap(({ facts, path }, index) =>
        facts.map((own, part) => {
          const inherits = part === 0 ? doctests[index]!.namespace : path;
          return { facts: own, dialect: dialectOf(index), inherits };
        }),
      );
    const isInDoubt =
      files.some(({ isUnproved }, index) => isUnproved && members[index]!.isConverted) &&
      this.variants.builtIn.fixers.some(({ dialect }) => dialect === 2);
    const asPython2 = isInDoubt
      ? solve(
          inputsAs((index) => (files[index]!.isUnproved ? 2 : files[index]!.dialect)),
          library,
        )
      : undefined;
    const inputs = inputsAs((index) => files[index]!.dialect);
    for (const { facts } of surveys) facts.length = 0;
    const membersByPath = new Map(surveys.map(({ path }, member) => [path, member]));
    return { files, membersByPath, verdict: reading.verdict, solution: solve(inputs, library), asPython2 };
  }

  aftermathOf(plan: ProjectPlan, evidenceAfter: ReadonlyMap<number, Evidence>): Aftermath {
    const after = this.surveys.map((survey, member) => ({
      ...survey,
      evidence: evidenceAfter.get(member) ?? survey.evidence,
    }));
    const python2Remains = after.some(
      ({ evidence, doctests }) => !doctests?.isText && provedDialect(evidence, "auto") === 2,
    );
    const isWhole = !this.settings.isStep && evidenceAfter.size === after.length;
    if (isWhole || this.from !== "auto") return { ...NO_AFTERMATH, python2Remains };
    const later = decideWithDoctests(after, this.claims, this.project.layout, "auto").files;
    const isForgotten = (member: number): boolean => plan.files[member]!.dialect === 2 && later[member]!.dialect === 3;
    return { ...NO_AFTERMATH, python2Remains, forgotten: new Set([...plan.files.keys()].filter(isForgotten)) };
  }

  convert(file: SourceFile, request: ConversionRequest): Conversion {
    const parsed = this.kept.get(file.path) ?? parseFile(file, this.project);
    this.kept.delete(file.path);
    const { module, host } = parsed;
    const { plan, member } = request;
    const expected = new Map<FixedFile["edits"], ReadonlyMap<number, Expectation>>();
    const fix = (own: ConversionRequest, changes: Partial<Job>): FixedFile => {
      const job: Job = {
        ...this.jobFor(module, own, 0),
        isAtPrompt: host !== undefined,
        observations: file.observations,
        decisions: request.decisions,
        audit: changes.settings ? undefined : host ? demandsWithin(host, request.audit) : request.audit,
        ...changes,
      };
      if (!host?.examples.length)
        return fixFile({ ...job, convertExamples: this.docstringConverter(parsed, own, job) });
      const { fixed, expectations } = fixExamples(job, host, this.settingOf(module, own, 0));
      expected.set(fixed.edits, expectations);
      return fixed;
    };
    const runs = {
      tree: module.tree,
      settings: this.settings,
      variants: this.variants,
      isTraced: file.observations !== undefined,
      fix: (changes: Partial<Job>) => fix(request, changes),
      fixAsPython2: () => {
        const files = { [member]: { ...plan.files[member]!, dialect: 2 as const } };
        const asPython2 = { ...plan, files: Object.assign([], files), solution: plan.asPython2! };
        return fix({ ...request, plan: asPython2 }, { settings: this.variants.builtIn, decisions: undefined });
      },
      fixAlone: (text: string) =>
        this.convertAlone({ path: file.path, text }, this.variants.whole, 2, this.project)?.fixes ?? [],
      evidenceOf: (tree: FixedFile["outputTree"]) =>
        tree === module.tree ? module.evidence() : new ParsedModule(file.path, tree, this.project).evidence(),
    };
    // A notebook's kernel says what it is, and a text file has no place for a mark.
    const isRepeatable = request.isRepeatable && this.from === "auto" && !host;
    const conversion = new FileConversion(runs, { ...request, isRepeatable }).convert();
    return host ? hostConversion(host, file.text, conversion, expected.get(conversion.edits) ?? new Map()) : conversion;
  }

  explain(file: SourceFile, request: ConversionRequest, line: number): LineExplanation {
    const parsed = parseFile(file, this.project);
    const { proof, isMarked } = this.evidenceOf(parsed, parsed.module);
    const contexts = [parsed, ...parsed.examples].map(({ module }, part) => {
      const observations = part === 0 ? file.observations : undefined;
      return new FileContext({ ...this.jobFor(module, request, part), observations });
    });
    const conversion = this.convert(file, request);
    const withAll = this.settings.isPartial && new ProjectConverter(this.variants.whole, this.from, this.project);
    const dueFixes = withAll ? withAll.convert(file, request).fixes : conversion.fixes;
    const plan = request.plan.files[request.member]!;
    return explainLine({ ...file, plan, proof, isMarked, conversion, dueFixes, contexts }, line);
  }

  private evidenceOf({ host }: ParsedFile, module: ParsedModule): Evidence {
    const evidence = module.evidence();
    if (evidence.proof || !host?.declared || this.from !== "auto") return evidence;
    const construct = `a kernel for Python ${host.declared}`;
    return {
      ...evidence,
      proof: { dialect: host.declared, strength: "likely", construct, offset: 0, stopsImport: true },
    };
  }

  private jobFor(module: ParsedModule, { plan, member, aftermath }: ConversionRequest, part: number): Job {
    const { dialect, basis, role, module: first } = plan.files[member]!;
    return {
      ...module.boundAs(dialect),
      settings: this.settings,
      dialect,
      basis,
      role,
      python2Remains: aftermath.python2Remains,
      keepsFutures: aftermath.isPartlyUnread,
      progressOf: (path) => progressOf(path, { plan, member, aftermath }),
      isAtPrompt: true,
      observations: undefined,
      decisions: undefined,
      convertExamples: () => undefined,
      remarksOn: () => [],
      openFlow: () => new FileFlow(this.viewOf(plan), first + part, module.tree),
    };
  }

  private viewOf({ solution }: ProjectPlan): ProjectView {
    if (!this.views.has(solution)) this.views.set(solution, new ProjectView(solution));
    return this.views.get(solution)!;
  }

  private settingOf({ path, tree }: ParsedModule, { plan, member }: ConversionRequest, part: number): ExampleSetting {
    const { module, doctests, basis, isUnproved } = plan.files[member]!;
    // In a file that may be Python 3, the order of a dict is no sign of Python 2.
    const isRun = (doctests?.isRun ?? false) && basis !== "unsure" && !isUnproved;
    const inherits = part === 0 ? doctests?.namespace : path;
    return new ProjectSetting({
      view: this.viewOf(plan),
      project: this.project,
      module: module + part,
      tree,
      inherits,
      isRun,
    });
  }

  /** `host` is the job of the file's own code. */
  private docstringConverter({ examples }: ParsedFile, request: ConversionRequest, host: Job): Job["convertExamples"] {
    const parts = new Map(examples.map(({ docstring }, index) => [docstring, index + 1]));
    const own = { ...request, aftermath: { ...NO_AFTERMATH, failed: request.aftermath.failed } };
    let imports: ReadonlySet<string> | undefined;
    const hostImports = (): ReadonlySet<string> =>
      (imports ??= importsOf(fixFile({ ...host, remarksOn: () => [] }).outputTree));
    return (docstring) => {
      const part = parts.get(docstring);
      if (part === undefined) return undefined;
      const { module, embedded } = examples[part - 1]!;
      // Code within a string takes no comments.
      const job = { ...this.jobFor(module, own, part), settings: { ...host.settings, annotate: false } };
      return convertDocstring(job, embedded, this.settingOf(module, own, part), hostImports);
    };
  }

  private convertSource(source: string, dialect: Dialect): string | undefined {
    const settings = { ...this.settings, annotate: false, exact: false };
    const nowhere = new ProjectModules(new ProjectLayout([]), () => undefined);
    const output = this.convertAlone({ path: "<string>", text: source }, settings, dialect, nowhere)?.output;
    const additions = (text: string): number => text.match(/^(import|from|def) /gm)?.length ?? 0;
    return output === undefined || additions(output) > additions(source) ? undefined : output;
  }

  /** With no other file's facts. Undefined if it does not parse, or a fixer fails. */
  private convertAlone(
    file: SourceFile,
    settings: RunSettings,
    dialect: Dialect,
    project: ProjectModules,
  ): Conversion | undefined {
    const converter = new ProjectConverter(settings, dialect, project);
    try {
      const plan = converter.plan([{ survey: converter.survey(file, true), isConverted: true }], []);
      return converter.convert(file, { plan, member: 0, aftermath: NO_AFTERMATH, isRepeatable: false });
    } catch (error) {
      if (error instanceof PythonSyntaxError || error instanceof FixerError) return undefined;
      throw error;
    }
  }
}
