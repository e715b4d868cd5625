import type { Module } from "../cst/nodes.js";
import { parse } from "../cst/parse.js";
import { rangeOfChange } from "../cst/printer/changes.js";
import { offsetMap, originalOffsetMap } from "../cst/printer/print-changes.js";
import { nodeAround } from "../cst/printer/text-edits.js";
import { LineMap, type TextEdit } from "../source/positions.js";
import { todoComment } from "./directives.js";
import { type Draft, messageOf, type Remark } from "./draft.js";
import { FileContext } from "./file-context.js";
import type { Job } from "./job.js";
import { type CheckedOutput, marksOnlyOf, renderChecked } from "./output-check.js";
import { withComments } from "./rendering.js";
import type { ReviewableFinding, ReviewableFix } from "./results.js";
import { PYTHON_3 } from "./versions.js";

export interface FixedFile {
  readonly output: string;
  readonly outputTree: Module;
  readonly edits: readonly TextEdit[];
  readonly fixes: readonly ReviewableFix[];
  readonly findings: readonly ReviewableFinding[];
  /** Whether the result might have been another, had `python2Remains` been. */
  readonly askedAboutPython2: boolean;
}

/** Walks a file with every fixer, prints it, and checks the result. Throws FixerError. */
export function fixFile(job: Job): FixedFile {
  const ctx = new FileContext(job);
  const { directives } = ctx.ledger;
  const { text } = ctx.geometry;
  if (directives.skipsFile)
    return { output: text, outputTree: job.tree, edits: [], fixes: [], findings: [], askedAboutPython2: false };

  ctx.visitAll();
  const checked = renderChecked(ctx);
  let { rendering, tree } = checked;
  const fresh = standingRemarks(ctx, checked);
  const isWanted = ({ fixer, place }: Remark): boolean =>
    !directives.spares({ name: fixer }, place.start) && !directives.todos.some((todo) => todo.fixer === fixer);
  fresh.push(...job.remarksOn(rendering.made.toSorted(byPlace), fresh).filter(isWanted));
  fresh.push(...(job.audit?.remarks ?? []));
  if (job.settings.annotate && fresh.length > 0) {
    const comments = fresh.map(({ fixer, message, place }) => ({
      offset: place.start,
      text: todoComment(fixer, message),
      mayTrail: false,
    }));
    rendering = withComments(ctx, rendering, comments);
    tree = parse(rendering.output, { path: job.path });
  }
  const todos = directives.todos.map((todo): Remark => ({
    ...todo,
    place: todo,
    key: `todo:${todo.start}`,
    choices: [],
  }));
  return {
    output: rendering.output,
    outputTree: tree,
    edits: rendering.edits,
    fixes: rendering.made.toSorted(byPlace).map((draft) => toFix(ctx, draft)),
    findings: toFindings(ctx, [...fresh, ...todos].sort(byPlace), rendering.edits, rendering.output),
    askedAboutPython2: ctx.askedAboutPython2,
  };
}

function byPlace(first: Draft | Remark, second: Draft | Remark): number {
  return first.place.start - second.place.start;
}

/** The findings that are not about code that is gone, nor written in the file already. */
function standingRemarks(ctx: FileContext, checked: CheckedOutput): Remark[] {
  const { geometry, ledger } = ctx;
  const { printout } = checked.rendering;
  const noted = new Set(ledger.directives.todos.map((todo) => `${todo.fixer} ${geometry.logicalStart(todo.start)}`));
  const seen = new Set<string>();
  const remarks = ledger.remarks.filter(({ fixer, place, message }) => {
    const identity = `${fixer} ${place.start} ${message}`;
    if (seen.has(identity) || (noted.size > 0 && noted.has(`${fixer} ${geometry.logicalStart(place.start)}`)))
      return false;
    seen.add(identity);
    if (printout.survives(place)) return true;
    // What is rewritten in place is still there. What lay within a statement that went is not.
    const statement =
      nodeAround(ctx.tree, place) === ctx.tree ? undefined : ctx.statementOf(nodeAround(ctx.tree, place));
    return !statement || !ctx.importer.imports.isGone(ctx.parent(statement)!);
  });
  return [...remarks, ...leftoverSyntax(ctx, checked, remarks)];
}

/** After all the fixers, syntax that Python 3 refuses must not go unsaid. */
function leftoverSyntax(ctx: FileContext, { tree, rendering }: CheckedOutput, remarks: readonly Remark[]): Remark[] {
  const { job, geometry, ledger } = ctx;
  if (job.settings.isPartial || job.settings.target < PYTHON_3 || job.decisions?.skipped.length) return [];
  const backward = originalOffsetMap(rendering.edits);
  return marksOnlyOf(tree, 2).flatMap(({ construct, offset }) => {
    const start = backward(offset);
    const line = geometry.logicalStart(start);
    const isKnown = remarks.some(({ place }) => geometry.logicalStart(place.start) === line);
    const isSpared = [...ledger.heldBack].some((fixer) => ledger.directives.spares(fixer, start));
    if (isKnown || isSpared || ledger.directives.todos.some((todo) => geometry.logicalStart(todo.start) === line))
      return [];
    const message = `Python 3 does not accept ${construct}, and no fixer could rewrite this one. Rewrite it by hand`;
    const key = `syntax:finding:${start}`;
    return { fixer: "syntax", place: { start, end: start }, message, rank: "will-fail", key, choices: [] };
  });
}

function toFix(ctx: FileContext, draft: Draft): ReviewableFix {
  const { lines } = ctx.geometry;
  const { fixer, details, place, key } = draft;
  let [start, end] = draft.changes.length > 0 ? [Infinity, 0] : [place.start, place.start];
  for (const change of draft.changes) {
    const range = rangeOfChange(change);
    start = Math.min(start, range.start);
    end = Math.max(end, range.start, range.end - 1);
  }
  const { line, column } = lines.positionOf(place.start);
  return {
    fixer: fixer.name,
    line,
    column,
    confidence: details.confidence ?? "certain",
    message: messageOf(draft),
    reason: details.reason,
    key,
    together: details.together,
    lines: [lines.lineOf(start), lines.lineOf(end)],
  };
}

function toFindings(
  ctx: FileContext,
  remarks: readonly Remark[],
  edits: readonly TextEdit[],
  output: string,
): ReviewableFinding[] {
  if (remarks.length === 0) return [];
  const { lines } = ctx.geometry;
  const forward = offsetMap(edits);
  const newLines = edits.length > 0 ? new LineMap(output) : lines;
  return remarks.map(({ fixer, place, message, rank: given = "check", cause, key, choices }) => {
    const rank = ctx.job.audit?.ranks.get(key) ?? given;
    const { line, column } = lines.positionOf(place.start);
    return { fixer, line, column, newLine: newLines.lineOf(forward(place.start)), message, rank, cause, key, choices };
  });
}
