import type { Flow, Type } from "../analysis/flow/model/types.js";
import { futureFeatures } from "../analysis/language/futures.js";
import { guardedFor } from "../analysis/guards/guarded-code.js";
import { VersionTests } from "../analysis/guards/version-tests.js";
import type { ImportedModule } from "../analysis/modules/module-names.js";
import type { Binding, Scope } from "../analysis/scopes/scope.js";
import { blockOf } from "../cst/blocks.js";
import { isStatement } from "../cst/kinds.js";
import { type Comment, commentsWith } from "../cst/comments.js";
import type * as ast from "../cst/nodes.js";
import { Geometry } from "../cst/printer/geometry.js";
import { isSameCode } from "../cst/same-code.js";
import type { Dialect } from "../cst/tree-index.js";
import { enclosing, findAll, isWithin, parentOf } from "../cst/walk.js";
import type { Range } from "../source/positions.js";
import type { ObservedOperands } from "../analysis/flow/model/observations.js";
import type { PackageRole } from "../analysis/modules/package-roles.js";
import type { ConvertedExamples, DialectBasis, Progress, Questions } from "./context.js";
import type { Job } from "./job.js";
import { type Roster, rosterFor } from "./roster.js";
import { operatorRange } from "./token-ranges.js";
import { PYTHON_3, versionNumber } from "./versions.js";

const EFFECTFUL: ReadonlySet<ast.NodeKind> = new Set(["Call", "Await", "Yield", "YieldFrom", "NamedExpr"]);

/** The answers that depend on the file alone, and not on what has been edited. */
export class FileQuestions implements Omit<Questions, "once" | "isEdited"> {
  readonly path: string;
  readonly moduleName: string;
  readonly packageName: string | undefined;
  readonly tree: ast.Module;
  readonly dialect: Dialect;
  readonly dialectBasis: DialectBasis;
  readonly exact: boolean;
  readonly geometry: Geometry;
  readonly roster: Roster;
  /** Whether an answer has depended on `python2Remains`. */
  askedAboutPython2: boolean = false;
  private futures: ReadonlySet<string> | undefined = undefined;
  private openedFlow: Flow | undefined = undefined;

  constructor(readonly job: Job) {
    this.path = job.path;
    this.moduleName = job.names.moduleName;
    this.packageName = job.names.packageName;
    this.tree = job.tree;
    this.dialect = job.dialect;
    this.dialectBasis = job.basis;
    this.exact = job.settings.exact;
    this.geometry = new Geometry(job.tree);
    this.roster = rosterFor(job);
  }

  targets(version: string): boolean {
    const number = versionNumber(version);
    if (Number.isNaN(number)) throw new TypeError(`"${version}" is no version of Python, such as "3.12"`);
    return this.job.settings.target >= number;
  }

  hasFuture(feature: string): boolean {
    return (this.futures ??= futureFeatures(this.tree)).has(feature);
  }

  mayStayPython2(): boolean {
    if (this.dialect === 3 && this.dialectBasis !== "assumed") return false;
    if (this.job.settings.target < PYTHON_3) return true;
    this.askedAboutPython2 = true;
    return this.job.python2Remains || this.job.keepsFutures;
  }

  progressOf(path: string, fixers: readonly string[]): Progress {
    const { settings, decisions } = this.job;
    const progress = this.job.progressOf(path);
    if (progress !== "converting") return progress;
    const isHeldBack = settings.isStep || settings.certain || settings.target < PYTHON_3 || decisions?.skipped.length;
    const allRun = fixers.every((name) => settings.fixers.some((fixer) => fixer.name === name));
    return allRun && !isHeldBack ? "converting" : "left";
  }

  isRunning(fixer: string): boolean {
    return this.roster.names.has(fixer);
  }

  text(node: ast.Node | Range): string {
    return this.geometry.slice(node);
  }

  lineOf(node: ast.Node | Range): number {
    return this.geometry.lines.lineOf(node.start);
  }

  commentsWith(words: string): readonly Comment[] {
    return commentsWith(this.tree, words);
  }

  placeOf(node: ast.Node | Range): string {
    return `${this.path}:${this.job.hostLineOf?.(node.start) ?? this.lineOf(node)}`;
  }

  parent(node: ast.Node): ast.Node | undefined {
    return parentOf(this.tree, node);
  }

  enclosing<Kind extends ast.NodeKind>(node: ast.Node, ...kinds: Kind[]): ast.NodeOf<Kind> | undefined {
    return enclosing(this.tree, node, kinds);
  }

  statementOf(node: ast.Node): ast.Statement {
    let above: ast.Node | undefined = node;
    while (above && !isStatement(above)) above = this.parent(above);
    if (!above) throw new TypeError("a Module is part of no statement");
    return above;
  }

  blockOf(statement: ast.Statement): readonly ast.Statement[] {
    return blockOf(this.tree, statement);
  }

  findAll<Kind extends ast.NodeKind>(root: ast.Node, kind: Kind): ast.NodeOf<Kind>[] {
    return findAll(this.tree, kind, root);
  }

  isWithin(node: ast.Node, root: ast.Node): boolean {
    return isWithin(this.tree, node, root);
  }

  isSameCode(first: ast.Node, second: ast.Node): boolean {
    return isSameCode(first, second);
  }

  hasSideEffects(node: ast.Expression): boolean {
    const { nodes, lasts } = this.tree.index;
    for (let serial = node.serial; serial <= lasts[node.serial]!; serial++) {
      const part = nodes[serial]!;
      if (EFFECTFUL.has(part.kind)) return true;
      // Making a function runs only its defaults.
      if (part.kind === "Lambda" && part.args.args.every((arg) => !arg.default)) serial = lasts[serial]!;
    }
    return false;
  }

  isDiscarded(node: ast.Expression): boolean {
    return this.parent(node)!.kind === "Expr" && !(this.job.isAtPrompt && this.scope(node).kind === "module");
  }

  scope(node: ast.Node): Scope {
    return this.job.scopes.scopeOf(node);
  }

  scopeInside(node: ast.Node): Scope | undefined {
    return this.job.scopes.scopeInside(node);
  }

  binding(node: ast.Node): Binding | undefined {
    return this.job.scopes.bindingOf(node);
  }

  qualifiedName(node: ast.Expression): string | undefined {
    return this.job.names.qualifiedName(node);
  }

  qualifiedNames(node: ast.Expression): readonly string[] {
    return this.job.names.qualifiedNames(node);
  }

  isBuiltin(node: ast.Expression, name: string): boolean {
    if (node.kind === "Name" ? node.id !== name : node.kind !== "Attribute" || node.attr !== name) return false;
    return this.qualifiedName(node) === `builtins.${name}`;
  }

  importedModule(node: ast.Alias | ast.ImportFrom): ImportedModule {
    return this.job.names.importedModule(node);
  }

  guardedFor(node: ast.Node): Dialect | undefined {
    return guardedFor(this.job, node);
  }

  dialectWhere(test: ast.Expression, outcome: boolean): Dialect | undefined {
    return new VersionTests(this.job).dialectWhere(test, outcome);
  }

  typeOf(node: ast.Node): Type {
    return this.flow.typeOf(node);
  }

  get flow(): Flow {
    return (this.openedFlow ??= this.job.openFlow());
  }

  observed(node: ast.BinOp | ast.AugAssign | ast.Compare | ast.Call): readonly ObservedOperands[] {
    const { observations } = this.job;
    if (!observations) return [];
    const { geometry } = this;
    if (node.kind === "Call")
      return observations.operands.get(geometry.after(geometry.outerRange(node.func).end).start) ?? [];
    const exact = observations.operands.get(operatorRange(geometry, node).start);
    if (exact || node.kind === "Compare" || observations.divisionsByLine.size === 0) return exact ?? [];
    const [first, last] = [geometry.logicalStart(node.start), geometry.logicalEnd(node.start)].map((offset) =>
      geometry.lines.lineOf(offset),
    ) as [number, number];
    return Array.from(
      { length: last - first + 1 },
      (_, index) => observations.divisionsByLine.get(first + index) ?? [],
    ).flat();
  }

  wasPassed(parameter: ast.Arg): boolean | undefined {
    return this.job.observations?.passed.get(parameter.start);
  }

  get packageRole(): PackageRole {
    return this.job.role;
  }

  convertExamples(docstring: ast.Constant): ConvertedExamples | undefined {
    return this.job.convertExamples(docstring);
  }

  convertSource(source: string): string | undefined {
    return this.job.settings.convertSource(source, this.dialect);
  }
}
