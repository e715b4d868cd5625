import type { Node } from "../cst/nodes.js";
import { type Addition, type Change, holds, rangeOfChange, type Removal } from "../cst/printer/changes.js";
import type { Geometry } from "../cst/printer/geometry.js";
import type { Item } from "../cst/template.js";
import type { Range } from "../source/positions.js";
import type { Directives } from "./directives.js";
import { type Draft, ONLY_INFERRED, type Remark, remarkOn, type Renaming } from "./draft.js";
import type { Fixer } from "./fixer.js";
import type { Job } from "./job.js";
import { FixerError } from "./results.js";
import { reportedRange } from "./token-ranges.js";

/** The fixes and findings of one file so far. It decides which fixes stand, and which give way or become findings. */
export class Ledger {
  readonly drafts: Draft[] = [];
  readonly remarks: Remark[] = [];
  /** The fixers of which a comment or a reviewer has held back a fix. */
  readonly heldBack = new Set<Fixer>();
  /** Who has removed each node, or replaced it with code that does not hold it. */
  private readonly claims = new Map<Node, { readonly draft: Draft; readonly change: Addition | Removal }>();
  private readonly renamings = new Map<Node, Renaming[]>();
  private readonly keys = new Map<string, number>();
  private readonly doubtedBundles = new Set<string>();
  private readonly skipped: ReadonlySet<string>;

  constructor(
    private readonly job: Job,
    private readonly geometry: Geometry,
    readonly directives: Directives,
  ) {
    this.skipped = new Set(job.decisions?.skipped);
  }

  isEdited(node: Node): boolean {
    return this.claims.has(node) || this.renamings.has(node);
  }

  isClaimed(node: Node): boolean {
    return this.claims.has(node);
  }

  newNameOf(node: Node, index: number = 0): string | undefined {
    return this.renamings.get(node)?.find((renaming) => renaming.index === index)?.name;
  }

  keyFor(fixer: Fixer, place: Range, sort: "fix" | "finding"): string {
    const key = `${fixer.name}:${sort}:${place.start}`;
    const count = this.keys.get(key) ?? 0;
    this.keys.set(key, count + 1);
    return count === 0 ? key : `${key}:${count}`;
  }

  /** Whether the fixer's findings at this place are of use to anyone. */
  wantsFindings(fixer: Fixer, place: Range): boolean {
    return !this.directives.spares(fixer, place.start);
  }

  enter(draft: Draft): void {
    const { fixer, changes } = draft;
    const { confidence, bundle } = fixer;
    if (confidence ?? bundle)
      draft.details = { confidence, together: bundle && `${bundle} ${this.job.path}`, ...draft.details };
    const { details } = draft;
    const first = changes[0];
    const edited = first && (first.action === "text" ? first : first.node);
    draft.place = reportedRange(this.geometry, details.at ?? edited ?? draft.visited);
    draft.key = this.keyFor(fixer, draft.place, "fix");
    const isSpared = (range: Range): boolean => this.directives.spares(fixer, range.start);
    if (
      this.skipped.has(draft.key) ||
      isSpared(draft.place) ||
      changes.some((change) => isSpared(rangeOfChange(change)))
    ) {
      this.heldBack.add(fixer);
      return;
    }
    const doubt = this.doubtAbout(draft) ?? this.conflictOf(draft);
    if (doubt === undefined) this.accept(draft);
    else if (this.wouldEdit(draft) && !this.repeatsDoubt(draft)) this.remarks.push(remarkOn(draft, doubt));
  }

  /** Between built-in fixers the later gives way. With a user's own, its author should know. */
  settleConflict(earlier: Draft, later: Draft, what: string): string {
    const { builtIn } = this.job.settings;
    if (builtIn.has(earlier.fixer) && builtIn.has(later.fixer)) {
      return `the fixer ${earlier.fixer.name} changes the same code. Make this change by hand`;
    }
    const culprit = builtIn.has(later.fixer) ? earlier.fixer : later.fixer;
    const who =
      earlier.fixer === later.fixer
        ? `two fixes of the fixer "${culprit.name}"`
        : `the fixers "${earlier.fixer.name}" and "${later.fixer.name}"`;
    const position = this.geometry.lines.positionOf(later.place.start);
    throw new FixerError(culprit.name, `${who} are in conflict: both ${what}`, this.job.path, position);
  }

  /** Whether the fix is right only if the file is Python 2, and that is in doubt. */
  private restsOnDialect({ fixer, details }: Draft): boolean {
    const suitsBoth = details.suitsBoth ?? (fixer.dialect !== 2 || fixer.whenUnsure !== "report");
    return this.job.basis === "unsure" && !suitsBoth;
  }

  /** The fixes of a bundle stand or fall together, so one finding says it for all. */
  private repeatsDoubt(draft: Draft): boolean {
    const { bundle } = draft.fixer;
    if (bundle === undefined || !this.restsOnDialect(draft)) return false;
    return this.doubtedBundles.size === this.doubtedBundles.add(bundle).size;
  }

  private doubtAbout(draft: Draft): string | undefined {
    const harm = this.job.audit?.takenBack.get(draft.key);
    if (harm !== undefined) return harm;
    if (this.restsOnDialect(draft)) return "the file may be Python 2, or have been ported. Say which with --from";
    const isDoubted = this.job.settings.certain && draft.details.confidence === "inferred";
    return isDoubted ? ONLY_INFERRED : undefined;
  }

  private wouldEdit({ changes, isExplicit, needs }: Draft): boolean {
    const edits = changes.some((change) => change.action !== "text" || change.text !== this.geometry.slice(change));
    return edits || (isExplicit && needs.length > 0);
  }

  private conflictOf(draft: Draft): string | undefined {
    for (const change of draft.changes) {
      if (!isClaim(change)) continue;
      const claim = this.claims.get(change.node);
      if (!claim || isSameChange(claim.change, change)) continue;
      return this.settleConflict(claim.draft, draft, `replace or remove the same ${change.node.kind}`);
    }
    return undefined;
  }

  private accept(draft: Draft): void {
    if (draft.changes.length > 1) markMoves(draft.changes);
    let kept = 0;
    for (const change of draft.changes) {
      if (isClaim(change)) {
        // Two replacements that agree are made once. Each removal stays, in case the other's fix is dropped.
        if (change.action === "replace" && this.claims.has(change.node)) continue;
        this.claims.set(change.node, { draft, change });
      }
      draft.changes[kept++] = change;
    }
    draft.changes.length = kept;
    for (const renaming of draft.renames) {
      if (!this.renamings.get(renaming.node)?.push(renaming)) this.renamings.set(renaming.node, [renaming]);
    }
    this.drafts.push(draft);
  }
}

function isClaim(change: Change): change is Addition | Removal {
  return change.action === "remove" || (change.action === "replace" && !holds(change.items, change.node));
}

/** A fix that takes a node from its place, and inserts code that holds it, moves it. */
function markMoves(changes: Change[]): void {
  let taken: Node[] | undefined;
  for (const [index, change] of changes.entries()) {
    if (change.action !== "before" && change.action !== "after" && change.action !== "append") continue;
    taken ??= changes.filter(isClaim).map(({ node }) => node);
    const moved = taken.filter((node) => holds(change.items, node));
    if (moved.length > 0) changes[index] = { ...change, moved };
  }
}

function isSameChange(first: Addition | Removal, second: Addition | Removal): boolean {
  if (first.action === "remove" || second.action === "remove") return first.action === second.action;
  return areSameItems(first.items, second.items);
}

function areSameItems(first: readonly Item[], second: readonly Item[]): boolean {
  return first.length === second.length && first.every((item, index) => isSameItem(item, second[index]!));
}

function isSameItem(first: Item, second: Item): boolean {
  if (typeof first === "string" || typeof second === "string") return first === second;
  if ("literal" in first && "literal" in second) return first.literal === second.literal;
  if (!("template" in first && "template" in second)) return first === second;
  if (first.template.source !== second.template.source) return false;
  return first.holes.every((hole, index) => areSameItems(hole, second.holes[index]!));
}
