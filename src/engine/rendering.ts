import type { Node } from "../cst/nodes.js";
import { type Change, ChangeError } from "../cst/printer/changes.js";
import type { LooseComment } from "../cst/printer/comment-placement.js";
import { printChanges, type Printout } from "../cst/printer/print-changes.js";
import { applyEdits, type TextEdit } from "../source/positions.js";
import type { Draft } from "./draft.js";
import type { FileContext } from "./file-context.js";
import type { Need } from "./imports/needs.js";
import { Placement } from "./imports/placement.js";
import { unusedImports } from "./imports/unused.js";
import { PYTHON_3 } from "./versions.js";

/** A file printed with some fixes, and with the imports and helpers that those need. */
export interface Rendering {
  readonly output: string;
  readonly edits: readonly TextEdit[];
  /** The fixes that made a difference. */
  readonly made: readonly Draft[];
  readonly changes: readonly Change[];
  readonly printout: Printout;
}

/** Throws ChangeError, or what a template with a wrong hole throws. */
export function render(ctx: FileContext, drafts: readonly Draft[]): Rendering {
  const changes = drafts.flatMap((draft) => draft.changes);
  // Which fixes reach the output, and so what must be imported and what no longer is, shows only in print.
  let printout = printChanges(ctx.geometry, changes);
  const made: Draft[] = [];
  const needs: Need[] = [];
  const futures = new Set<string>();
  for (const draft of drafts) {
    const hasEdited = draft.changes.some((change) => printout.made.has(change));
    const wanted = draft.needs.filter((need) => isWanted(draft, need, printout));
    const features = hasEdited || draft.changes.length === 0 ? futuresDue(ctx, draft) : [];
    const isFix = draft.changes.length > 0 || draft.isExplicit || draft.visited.kind === "Name";
    if (hasEdited || features.length > 0 || (isFix && wanted.some(isNew))) made.push(draft);
    needs.push(...wanted);
    for (const feature of features) futures.add(feature);
  }

  const removals = printout.edits.length > 0 ? unusedImports(ctx, printout, needs) : [];
  if (needs.length + futures.size + removals.length > 0) {
    const removed = new Set<Node>(
      [...changes, ...removals].flatMap((change) => (change.action === "remove" ? change.node : [])),
    );
    const additions = new Placement(ctx.job, ctx.importer.imports, removed).place(needs, [...futures]);
    if (additions.length + removals.length > 0) {
      // First, so that an import comes before a statement that a fix inserts at the same place.
      changes.unshift(...additions, ...removals);
      printout = printChanges(ctx.geometry, changes);
    }
  }
  return { output: applyEdits(ctx.geometry.text, printout.edits), edits: printout.edits, made, changes, printout };
}

export function withComments(ctx: FileContext, rendering: Rendering, comments: readonly LooseComment[]): Rendering {
  const { edits } = printChanges(ctx.geometry, rendering.changes, comments);
  return { ...rendering, edits, output: applyEdits(ctx.geometry.text, edits) };
}

/** The fixes whose changes the printer refused, in the order in which they were made. */
export function draftsBehind(error: unknown, drafts: readonly Draft[]): Draft[] {
  if (!(error instanceof ChangeError)) return [];
  return drafts.filter((draft) => draft.changes.some((change) => error.changes.includes(change)));
}

/** A name is needed where new code spells it, or where the old code did already, as with `reduce`. */
function isWanted(draft: Draft, need: Need, printout: Printout): boolean {
  if (printout.namesWritten.has(need.bound)) return true;
  const { visited, isExplicit, changes, renames } = draft;
  const isSpelledAlready =
    (visited.kind === "Name" && visited.id === need.bound) || renames.some(({ name }) => name === need.bound);
  if (need.is === "import" && need.beside) return isExplicit || changes.length > 0;
  return (isSpelledAlready || (isExplicit && changes.length === 0)) && printout.survives(draft.place);
}

function isNew(need: Need): boolean {
  return need.is === "import" ? !need.existing : need.definition.source !== undefined;
}

/** A feature would change the meaning of what its fixer was told to leave alone. */
function futuresDue(ctx: FileContext, { futures, fixer }: Draft): string[] {
  const { python2Remains, settings } = ctx.job;
  return futures.filter(
    (feature) =>
      !ctx.hasFuture(feature) &&
      !ctx.ledger.heldBack.has(fixer) &&
      ctx.mayStayPython2() &&
      (python2Remains || settings.target < PYTHON_3),
  );
}
