import type { WrittenStrings } from "../analysis/flow/queries/written-strings.js";
import type { ProjectLayout } from "../analysis/modules/layout.js";
import type { BoundFile } from "../analysis/modules/module-names.js";
import type { Node } from "../cst/nodes.js";
import { nodeAround } from "../cst/printer/text-edits.js";
import type { Context } from "../engine/context.js";
import { FileContext } from "../engine/file-context.js";
import type { Fixer } from "../engine/fixer.js";
import type { Job } from "../engine/job.js";
import { reportedRange } from "../engine/token-ranges.js";
import { BUILT_IN_FIXERS } from "../fixers/index.js";
import type { Range } from "../source/positions.js";
import type { AuditContext, Check, Fault } from "./check.js";
import { isExpected } from "./questions/handlers.js";
import { isUnreached } from "./questions/reach.js";

/** What a check says of one place of the text that it read. */
export interface FaultAt extends Fault {
  readonly check: string;
  readonly offset: number;
  readonly message: string;
  /** The fixers whose findings say the same. */
  readonly overlaps: readonly string[];
}

/** The engine walks checks as it walks fixers. They are given the wider context that they ask for. */
export function asFixers(checks: readonly Check[]): readonly Fixer[] {
  return checks as readonly Fixer[];
}

function overlappedBy({ overlaps = [] }: Check): Fixer[] {
  return BUILT_IN_FIXERS.filter(({ name, group }) => overlaps.includes(name) || overlaps.includes(group!));
}

function isSureLeftover({ rank, isDoubtful, isUnrelatedToPort }: Fault): boolean {
  return rank === "will-fail" && !isDoubtful && !isUnrelatedToPort;
}

/** The `ctx` of every check of one file. The job's fixers are the checks. */
export class FileAudit extends FileContext implements AuditContext {
  private readonly faults = new Map<string, FaultAt>();

  readonly layout: ProjectLayout;
  readonly wasPython2: boolean;
  readonly supplied: ReadonlySet<string>;
  readonly strings: WrittenStrings;
  readonly wasUnbound: (name: string) => boolean;
  readonly originalFrom: (offset: number) => string;
  readonly isWrittenByFix: (offset: number) => boolean;

  constructor(
    job: Job,
    facts: Pick<
      AuditContext,
      "layout" | "wasPython2" | "supplied" | "strings" | "wasUnbound" | "originalFrom" | "isWrittenByFix"
    >,
  ) {
    super(job);
    this.layout = facts.layout;
    this.wasPython2 = facts.wasPython2;
    this.supplied = facts.supplied;
    this.strings = facts.strings;
    this.wasUnbound = facts.wasUnbound;
    this.originalFrom = facts.originalFrom;
    this.isWrittenByFix = facts.isWrittenByFix;
  }

  get file(): BoundFile {
    return this.job;
  }

  override once<Value>(compute: (ctx: AuditContext) => Value): Value {
    return super.once(compute as (ctx: Context) => Value);
  }

  /** In the order of their places. Throws FixerError. */
  findFaults(): FaultAt[] {
    const { directives } = this.ledger;
    if (directives.skipsFile) return [];
    this.visitAll();
    const found = [...this.faults.values()];
    const isUnported = this.wasPython2 || found.some(isSureLeftover);
    const faults = found.filter(({ isDoubtful }) => isUnported || !isDoubtful);
    // A conversion lists these comments itself. Alone, each stands unless its fault is found anew.
    const todos = (this.wasPython2 ? [] : directives.todos)
      .filter((todo) => !faults.some((fault) => this.notes(todo, fault)))
      .map(({ fixer, start, message }): FaultAt => {
        return { check: fixer, offset: start, message, rank: "check", overlaps: [] };
      });
    const isNoted = (fault: FaultAt): boolean =>
      this.wasPython2 && directives.todos.some((todo) => this.notes(todo, fault));
    return [...faults.filter((fault) => !isNoted(fault)), ...todos].sort((a, b) => a.offset - b.offset);
  }

  override report(at: Node | Range, message: string, fault: Fault): void {
    const check = this.fixer as Check;
    const { start } = reportedRange(this.geometry, at);
    const node = "kind" in at ? at : nodeAround(this.tree, at);
    const overlapped = overlappedBy(check);
    const key = `${check.name} ${this.geometry.lines.lineOf(start)} ${fault.cause ?? message}`;
    if (this.faults.has(key) || [check, ...overlapped].some((each) => this.ledger.directives.spares(each, start)))
      return;
    if (!fault.ignoresGuards && (isUnreached(this, node) || (fault.raises && isExpected(this, node, fault.raises))))
      return;
    const overlaps = [...(check.overlaps ?? []), ...overlapped.map(({ name }) => name)];
    this.faults.set(key, { ...fault, check: check.name, offset: start, message, overlaps });
  }

  private notes(todo: Range & { readonly fixer: string }, { check, overlaps, offset }: FaultAt): boolean {
    const isAbout = todo.fixer === check || overlaps.includes(todo.fixer);
    return isAbout && this.geometry.logicalStart(todo.start) === this.geometry.logicalStart(offset);
  }
}
