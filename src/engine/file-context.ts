import type * as ast from "../cst/nodes.js";
import type { Addition } from "../cst/printer/changes.js";
import { BINARY_LEVELS } from "../cst/printer/precedence.js";
import { nodeAround } from "../cst/printer/text-edits.js";
import { type Code, itemsOf } from "../cst/template.js";
import type { Range } from "../source/positions.js";
import type { Context, FindingDetails, FixDetails, Helper, ImportOptions, Renamable } from "./context.js";
import { Directives } from "./directives.js";
import type { Draft } from "./draft.js";
import type { Fixer } from "./fixer.js";
import { FreshNames } from "./fresh-names.js";
import { Importer, type Use } from "./imports/importer.js";
import type { Job } from "./job.js";
import { Ledger } from "./ledger.js";
import { FileQuestions } from "./questions.js";
import type { Visit } from "./roster.js";
import { FixerError, RANKS } from "./results.js";
import { nameRange, operatorRange, reportedRange } from "./token-ranges.js";

const NO_DETAILS: FixDetails = {};

/** The `ctx` of every visitor of one file. */
export class FileContext extends FileQuestions implements Context {
  readonly ledger: Ledger;
  readonly importer: Importer;
  private readonly freshNames: FreshNames;
  private readonly computed = new Map<(ctx: Context) => unknown, unknown>();
  protected fixer!: Fixer;
  protected visited: ast.Node;
  /** Made only when a visitor edits, which most calls do not. */
  private draft: Draft | undefined = undefined;

  constructor(job: Job) {
    super(job);
    this.visited = job.tree;
    this.ledger = new Ledger(job, this.geometry, new Directives(this.geometry));
    this.freshNames = new FreshNames(job.scopes, job.tree);
    this.importer = new Importer(job, this.ledger, this.freshNames);
  }

  /** The one walk. */
  visitAll(): void {
    const { visits, visitsByName } = this.roster;
    const [ofNames, ofAttributes, ofCalls] = ["Name", "Attribute", "Call"].map((kind) => visitsByName.get(kind)!);
    /** The name that each `as` name stands for. */
    const originals = new Map<string, string>();
    for (const { alias } of this.importer.imports.all)
      if (alias.asname !== null) originals.set(alias.asname, alias.name);
    const byName = (table: typeof ofNames, named: ast.Node): readonly Visit[] | undefined => {
      if (named.kind !== "Name") return named.kind === "Attribute" ? table!.get(named.attr) : undefined;
      return (originals.size > 0 ? table!.get(originals.get(named.id) ?? "") : undefined) ?? table!.get(named.id);
    };
    try {
      for (const node of this.tree.index.nodes) {
        const { kind } = node;
        const named =
          kind === "Call" ? byName(ofCalls, node.func) : byName(kind === "Name" ? ofNames : ofAttributes, node);
        const due = named ?? visits.get(kind);
        if (!due) continue;
        this.visited = node;
        for (const { fixer, visitor } of due) {
          this.fixer = fixer;
          visitor(node, this);
          if (this.draft) this.closeDraft();
        }
      }
    } catch (cause) {
      if (cause instanceof FixerError) throw cause;
      const reason = `the fixer "${this.fixer.name}" failed: ${cause instanceof Error ? cause.message : String(cause)}`;
      const position = this.geometry.lines.positionOf(this.visited.start);
      throw new FixerError(this.fixer.name, reason, this.path, position, { cause });
    }
  }

  once<Value>(compute: (ctx: Context) => Value): Value {
    let value = this.computed.get(compute);
    if (value === undefined && !this.computed.has(compute)) this.computed.set(compute, (value = compute(this)));
    return value as Value;
  }

  isEdited(node: ast.Node): boolean {
    return this.ledger.isEdited(node);
  }

  replace(node: ast.Node, code: Code | ast.Node, details?: FixDetails): void {
    this.add("replace", node, code, details);
  }

  remove(node: ast.Node, details?: FixDetails): void {
    this.openDraft(details).changes.push({ action: "remove", node: this.editable(node) });
  }

  insertBefore(node: ast.Node, code: Code | ast.Node, details?: FixDetails): void {
    this.add("before", node, code, details);
  }

  insertAfter(node: ast.Node, code: Code | ast.Node, details?: FixDetails): void {
    this.add("after", node, code, details);
  }

  addArgument(node: ast.Call | ast.ClassDef, code: Code | ast.Node, details?: FixDetails): void {
    this.add("append", node, code, details);
  }

  addDecorator(node: ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef, code: Code, details?: FixDetails): void {
    this.add("decorate", node, code, details);
  }

  rename(node: Renamable, name: string, index: number = 0): void {
    const { start, end } = nameRange(this.geometry, this.editable(node), index);
    const { changes, renames } = this.openDraft();
    // `from .import x` has no blank of its own before the keyword.
    const isFused = node.kind === "ImportFrom" && /\w/.test(this.geometry.text[end]!) && !name.endsWith(".");
    changes.push({ action: "text", start, end, text: isFused ? `${name} ` : name, node });
    renames.push({ node, name, index });
  }

  setOperator(
    node: ast.BinOp | ast.AugAssign | ast.Compare,
    operator: ast.BinaryOperator | ast.ComparisonOperator,
    index?: number,
  ): void {
    const level = BINARY_LEVELS[operator as ast.BinaryOperator] as number | undefined;
    const fits =
      node.kind === "BinOp" ? level === BINARY_LEVELS[node.op] : (level === undefined) === (node.kind === "Compare");
    if (!fits)
      throw new TypeError(`\`${operator}\` does not bind as the operator of this ${node.kind} does: use replace`);
    const { start, end } = operatorRange(this.geometry, this.editable(node), index);
    const isWord = /^[a-z]/.test(operator);
    const blank = (offset: number): string => (isWord && /\S/.test(this.geometry.text[offset]!) ? " " : "");
    const text = node.kind === "AugAssign" ? `${operator}=` : blank(start - 1) + operator + blank(end);
    this.openDraft().changes.push({ action: "text", start, end, text, node });
  }

  editText({ start, end }: Range, text: string): void {
    if (!(start >= 0 && start <= end && end <= this.tree.end))
      throw new RangeError(`${start} to ${end} is no range of the file`);
    this.openDraft().changes.push({ action: "text", start, end, text });
  }

  relyOnFuture(feature: string): void {
    this.openDraft().futures.push(feature);
  }

  fix(details: FixDetails, edit: () => void): void {
    const outer = this.draft;
    this.draft = this.newDraft(details, true);
    edit();
    this.closeDraft();
    this.draft = outer;
  }

  report(at: ast.Node | Range, message: string, details: FindingDetails = {}): void {
    const { fixer, ledger } = this;
    const { rank, cause } = details;
    if (rank !== undefined && !RANKS.includes(rank)) throw new TypeError(`"${rank}" is no rank: ${RANKS.join(", ")}`);
    const place = reportedRange(this.geometry, at);
    if (!ledger.wantsFindings(fixer, place) || this.isOutOfReach(fixer, at)) return;
    const key = ledger.keyFor(fixer, place, "finding");
    const choices = Object.keys(details.choices ?? {});
    const chosen = this.job.decisions?.chosen[key];
    if (chosen !== undefined && choices.includes(chosen)) {
      this.fix({ at, message: `Settled in review: ${chosen}` }, details.choices![chosen]!);
    } else {
      ledger.remarks.push({ fixer: fixer.name, place, message, rank, cause, key, choices });
    }
  }

  freshName(base: string): string {
    const site = this.site();
    return this.freshNames.take(base, this.scope(site), this.scopeInside(site));
  }

  importName(module: string, name: string, options?: ImportOptions): string {
    return this.importer.importName(this.use(), module, name, options);
  }

  importModule(module: string, options?: ImportOptions): string {
    return this.importer.importModule(this.use(), module, options);
  }

  builtin(name: string): string {
    return this.importer.isBuiltinFree(this.site(), name) ? name : this.importer.builtin(this.use(), name);
  }

  helper(helper: Helper): string {
    return this.importer.helper(this.use(), helper);
  }

  /** The node in whose scope names must be right. */
  private site(): ast.Node {
    const at = this.draft?.details.at;
    return !at ? this.visited : "kind" in at ? at : nodeAround(this.tree, at);
  }

  private use(): Use {
    return { at: this.site(), needs: this.openDraft().needs };
  }

  private add(
    action: Addition["action"],
    node: ast.Node,
    code: Code | ast.Node,
    details: FixDetails | undefined,
  ): void {
    this.openDraft(details).changes.push({ action, node: this.editable(node), items: itemsOf(code) });
  }

  private editable<Edited extends ast.Node>(node: Edited): Edited {
    if (this.tree.index.nodes[node?.serial] !== node || !node)
      throw new TypeError("only a node of this file can be edited");
    if (node.kind === "Module") throw new TypeError("a Module cannot be edited as a whole: edit its statements");
    return node;
  }

  private newDraft(details: FixDetails, isExplicit: boolean): Draft {
    const { fixer, visited } = this;
    return {
      fixer,
      visited,
      isExplicit,
      details,
      changes: [],
      renames: [],
      needs: [],
      futures: [],
      place: visited,
      key: "",
    };
  }

  private openDraft(details?: FixDetails): Draft {
    this.draft ??= this.newDraft(NO_DETAILS, false);
    if (details) {
      // A fix is no surer than the least sure of its edits.
      const isInferred = this.draft.details.confidence === "inferred";
      const reason = details.reason ?? this.draft.details.reason;
      this.draft.details = { ...this.draft.details, ...details, reason, ...(isInferred && { confidence: "inferred" }) };
    }
    return this.draft;
  }

  private closeDraft(): void {
    const draft = this.draft!;
    this.draft = undefined;
    const isEmpty = draft.changes.length + draft.needs.length + draft.futures.length === 0;
    if (!isEmpty && !this.isOutOfReach(draft.fixer, draft.details.at ?? draft.visited)) this.ledger.enter(draft);
  }

  /** In a file written for both, what only Python 2 runs is dead, and what only Python 3 runs is ported already. */
  private isOutOfReach(fixer: Fixer, at: ast.Node | Range): boolean {
    return (
      fixer.dialect === 2 && !fixer.fixesGuardedCode && this.guardedFor("kind" in at ? at : this.visited) !== undefined
    );
  }
}
