import { decideDialects } from "../analysis/dialect/index.js";
import { lowerModule } from "../analysis/flow/lower.js";
import { FileFlow } from "../analysis/flow/queries/file-flow.js";
import { ProjectView } from "../analysis/flow/queries/project-view.js";
import { solve } from "../analysis/flow/solve.js";
import { outlineImports } from "../analysis/import-outline.js";
import { ProjectLayout } from "../analysis/layout.js";
import { findPackageRoles } from "../analysis/package-roles.js";
import type { Constant } from "../cst/nodes.js";
import { parse } from "../cst/parse.js";
import { PythonSyntaxError } from "../cst/syntax-error.js";
import type { Dialect } from "../cst/tree-index.js";
import type { ConvertedExamples } from "../engine/context.js";
import { fixFile } from "../engine/fix-file.js";
import type { Job, RunSettings } from "../engine/job.js";
import { FixerError, UsageError } from "../engine/results.js";
import { LineMap } from "../source/positions.js";
import { docstringExamples } from "./embedded/doctests.js";
import { type Embedded, hostConversion } from "./embedded/embedded.js";
import { shownBy } from "./embedded/expected-output.js";
import { embeddedIn } from "./embedded/hosts.js";
import { ParsedModule } from "./module-analysis.js";
import type { ConversionOptions } from "./options.js";
import { settingsOf } from "./selection.js";
import type {
  Conversion,
  ConversionRequest,
  Converter,
  ProjectMember,
  ProjectPlan,
  SourceFile,
  Survey,
} from "./stages.js";

/** A file's Python: its own code, or what a notebook or text holds, and the examples of its docstrings. */
interface ParsedFile {
  readonly module: ParsedModule;
  readonly host: Embedded | undefined;
  readonly examples: readonly {
    readonly docstring: Constant;
    readonly embedded: Embedded;
    readonly module: ParsedModule;
  }[];
}

/** `paths` are all the files of the project. Throws UsageError. */
export function createConverter(
  options: ConversionOptions,
  paths: readonly string[],
  workingFolder?: string,
): Converter {
  const from = options.from ?? "auto";
  if (!["auto", "2", "3"].includes(String(from))) throw new UsageError(`\`from\` must be auto, 2 or 3, not "${from}"`);
  const layout = new ProjectLayout(paths, workingFolder);
  return new ProjectConverter(settingsOf(options), from === "auto" ? from : (Number(from) as Dialect), layout);
}

class ProjectConverter implements Converter {
  readonly isPartial: boolean;
  private readonly settings: RunSettings;
  /** For code within strings, which takes no comments. */
  private readonly innerSettings: RunSettings;
  private readonly kept = new Map<string, ParsedFile>();
  private view: ProjectView | undefined = undefined;

  constructor(
    settings: Omit<RunSettings, "convertSource">,
    private readonly from: "auto" | Dialect,
    private readonly layout: ProjectLayout,
  ) {
    this.isPartial = settings.isPartial;
    this.settings = { ...settings, convertSource: (source, dialect) => this.convertSource(source, dialect) };
    this.innerSettings = { ...this.settings, annotate: false };
  }

  survey(file: SourceFile, keep: boolean): Survey {
    const parsed = this.parse(file);
    const { module, examples, host } = parsed;
    const proved = module.proved(this.from) ?? (this.from === "auto" ? host?.declared : undefined);
    const dialect = proved ?? (this.from === 3 ? 3 : 2);
    if (keep) this.kept.set(file.path, parsed);
    const facts = [
      lowerModule(module.boundAs(dialect), file.observations),
      ...examples.map((example) => lowerModule(example.module.boundAs(dialect))),
    ];
    const isNamed3 = proved === 3 && module.tree.index.marks.length === 0;
    return { path: file.path, proved, isNamed3, outline: outlineImports(module.tree), facts };
  }

  plan(members: readonly ProjectMember[]): ProjectPlan {
    const surveys = members.map(({ survey }) => survey);
    const decisions = decideDialects(
      surveys.map(({ proved }) => proved),
      this.from,
      surveys.filter(({ isNamed3 }) => isNamed3).length,
    );
    const roles = findPackageRoles(surveys, this.layout);
    let count = 0;
    const files = surveys.map(({ facts }, index) => ({
      ...decisions[index]!,
      role: roles[index]!,
      module: (count += facts.length) - facts.length,
    }));
    const inputs = surveys.flatMap(({ facts, path }, index) => {
      return facts.splice(0).map((own, part) => ({
        facts: own,
        dialect: files[index]!.dialect,
        inherits: part === 0 ? undefined : path,
      }));
    });
    return { files, solution: solve(inputs) };
  }

  convert(file: SourceFile, request: ConversionRequest): Conversion {
    const parsed = this.kept.get(file.path) ?? this.parse(file);
    this.kept.delete(file.path);
    const convertWith = (python2Remains: boolean): Conversion & { readonly isSurely3: boolean } => {
      const fixed = fixFile({
        ...this.jobFor(parsed.module, { ...request, python2Remains }, 0),
        settings: this.settings,
        isAtPrompt: parsed.host !== undefined,
        observations: file.observations,
        decisions: request.decisions,
        convertExamples: (docstring) => this.convertExamples(parsed, docstring, request),
      });
      const after =
        fixed.outputTree === parsed.module.tree
          ? parsed.module
          : new ParsedModule(file.path, fixed.outputTree, this.layout);
      const provedAfter = after.proved("auto");
      const isSurely3 = provedAfter === 3 && after.hasNewSyntax();
      const { output, edits, fixes, findings } = fixed;
      return {
        output,
        edits,
        fixes,
        findings,
        provedAfter,
        isSurely3,
        dependsOnPython2: fixed.askedAboutPython2 && !isSurely3,
      };
    };
    const conversion = convertWith(request.python2Remains);
    return parsed.host
      ? hostConversion(parsed.host, file.text, conversion, request.plan.files[request.member]!.dialect)
      : conversion;
  }

  private parse({ path, text }: SourceFile): ParsedFile {
    const host = embeddedIn(path, text);
    const module = new ParsedModule(path, parse(host?.code ?? text, { path }), this.layout);
    const examples = (host ? [] : docstringExamples(module)).map(({ docstring, embedded, tree }) => {
      return { docstring, embedded, module: new ParsedModule(path, tree, this.layout) };
    });
    return { module, host, examples };
  }

  private jobFor(module: ParsedModule, { plan, member, python2Remains }: ConversionRequest, part: number): Job {
    const { dialect, basis, role, module: first } = plan.files[member]!;
    return {
      ...module.boundAs(dialect),
      settings: this.innerSettings,
      dialect,
      basis,
      role,
      python2Remains,
      isAtPrompt: true,
      observations: undefined,
      decisions: undefined,
      convertExamples: () => undefined,
      openFlow: () => {
        if (this.view?.solution !== plan.solution) this.view = new ProjectView(plan.solution);
        return new FileFlow(this.view, first + part, module.tree);
      },
    };
  }

  private convertExamples(
    { examples }: ParsedFile,
    docstring: Constant,
    request: ConversionRequest,
  ): ConvertedExamples | undefined {
    const index = examples.findIndex((example) => example.docstring === docstring);
    if (index < 0) return undefined;
    const { module, embedded } = examples[index]!;
    try {
      const job = this.jobFor(module, { ...request, python2Remains: false }, index + 1);
      const { edits, findings } = fixFile(job);
      const shown = job.dialect === 2 ? shownBy(module.tree, job.openFlow()) : undefined;
      const lines = new LineMap(embedded.code);
      return {
        edits: embedded.hostEdits(edits, job.dialect, shown),
        findings: findings.map(({ line, column, message }) => ({
          offset: embedded.hostOffset(lines.startOf(line) + column - 1),
          message,
        })),
      };
    } catch (error) {
      if (!(error instanceof FixerError)) throw error;
      return {
        edits: [],
        findings: [{ offset: docstring.start, message: `convert these examples by hand: ${error.reason}` }],
      };
    }
  }

  private convertSource(source: string, dialect: Dialect): string | undefined {
    const converter = new ProjectConverter({ ...this.innerSettings, exact: false }, dialect, new ProjectLayout([]));
    const file = { path: "<string>", text: source };
    try {
      const plan = converter.plan([{ survey: converter.survey(file, true), isConverted: true }]);
      const { output } = converter.convert(file, { plan, member: 0, python2Remains: false });
      const additions = (text: string): number => text.match(/^(import|from|def) /gm)?.length ?? 0;
      return additions(output) > additions(source) ? undefined : output;
    } catch (error) {
      if (error instanceof PythonSyntaxError || error instanceof FixerError) return undefined;
      throw error;
    }
  }
}
