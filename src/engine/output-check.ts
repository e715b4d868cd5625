import type { Module } from "../cst/nodes.js";
import { parse } from "../cst/parse.js";
import { PythonSyntaxError } from "../cst/syntax-error.js";
import type { Dialect, DialectMark } from "../cst/tree-index.js";
import { type Draft, remarkOn } from "./draft.js";
import type { FileContext } from "./file-context.js";
import type { Fixer } from "./fixer.js";
import { draftsBehind, render, type Rendering } from "./rendering.js";
import { FixerError } from "./results.js";
import { PYTHON_3 } from "./versions.js";

export interface CheckedOutput {
  readonly rendering: Rendering;
  readonly tree: Module;
}

/** What came of printing some fixes and parsing the result. */
type Trial = (CheckedOutput & { readonly fault?: undefined }) | { readonly fault: string; readonly cause?: unknown };

/** Prints the file's fixes, and sees that the result is valid in one dialect. Throws FixerError. */
export function renderChecked(ctx: FileContext): CheckedOutput {
  const { ledger, job } = ctx;
  let drafts: readonly Draft[] = ledger.drafts;
  for (;;) {
    const trial = attempt(ctx, drafts);
    let withheld: Draft[];
    let reason: string;
    if (trial.fault !== undefined) {
      const [earlier, later] = draftsBehind(trial.cause, drafts);
      if (!earlier || !later) throw blame(ctx, drafts);
      reason = ledger.settleConflict(earlier, later, (trial.cause as Error).message);
      withheld = [later];
    } else {
      const staysPython2 = job.settings.isPartial || (job.decisions?.skipped.length ?? 0) > 0;
      const [old] = marksOnlyOf(trial.tree, 2);
      if (!staysPython2 || !old || newMarks(ctx, trial.tree, 3).length === 0) return trial;
      const tooNew = fixersOf(drafts).filter((fixer) => writesPython3(ctx, drafts, fixer));
      withheld = drafts.filter((draft) => tooNew.includes(draft.fixer));
      if (withheld.length === 0) return trial;
      reason = `it needs Python 3's syntax, while the file keeps ${old.construct}. Run all the fixers`;
    }
    for (const draft of withheld) if (draft.changes.length > 0) ledger.remarks.push(remarkOn(draft, reason));
    const dropped = new Set(withheld);
    drafts = drafts.filter((draft) => !dropped.has(draft));
  }
}

export function marksOnlyOf(tree: Module, dialect: Dialect): DialectMark[] {
  return tree.index.marks.filter((mark) => mark.strength === "only" && mark.dialect === dialect);
}

function newMarks(ctx: FileContext, output: Module, dialect: Dialect): DialectMark[] {
  const before = ctx.tree.index.marks.filter((mark) => mark.dialect === dialect).map((mark) => mark.construct);
  return marksOnlyOf(output, dialect).filter((mark) => !before.includes(mark.construct));
}

function attempt(ctx: FileContext, drafts: readonly Draft[]): Trial {
  let rendering: Rendering;
  try {
    rendering = render(ctx, drafts);
  } catch (cause) {
    const message = cause instanceof Error ? cause.message : String(cause);
    return { fault: `made an edit that cannot be printed: ${message}`, cause };
  }
  if (rendering.edits.length === 0) return { rendering, tree: ctx.tree };
  try {
    const tree = parse(rendering.output, { path: ctx.path });
    const isFor2 = ctx.job.settings.target < PYTHON_3;
    const [foreign] = isFor2 && ctx.dialect === 3 ? [] : newMarks(ctx, tree, isFor2 ? 3 : 2);
    return foreign
      ? { fault: `wrote ${foreign.construct}, which Python ${isFor2 ? 2 : 3} does not accept` }
      : { rendering, tree };
  } catch (cause) {
    if (!(cause instanceof PythonSyntaxError)) throw cause;
    return { fault: `wrote invalid code: ${cause.reason}\n${cause.excerpt}`, cause };
  }
}

function fixersOf(drafts: readonly Draft[]): Fixer[] {
  return [...new Set(drafts.map((draft) => draft.fixer))];
}

function writesPython3(ctx: FileContext, drafts: readonly Draft[], fixer: Fixer): boolean {
  const trial = attempt(
    ctx,
    drafts.filter((draft) => draft.fixer === fixer),
  );
  // Its `__future__` line is added once it is known that Python 2 remains.
  const willHaveFuture =
    !ctx.job.python2Remains && drafts.some((draft) => draft.fixer === fixer && draft.futures.length > 0);
  return !willHaveFuture && trial.fault === undefined && newMarks(ctx, trial.tree, 3).length > 0;
}

/** Finds, by halving, the first fix with which the output goes wrong. */
function blame(ctx: FileContext, drafts: readonly Draft[]): FixerError {
  const alone = fixersOf(drafts).map((fixer) => drafts.filter((draft) => draft.fixer === fixer));
  const isSound = (some: readonly Draft[]): boolean => attempt(ctx, some).fault === undefined;
  // A user's fixer is the likelier culprit, and one fixer's fixes may be valid only all together.
  const { builtIn } = ctx.job.settings;
  alone.sort((first, second) => Number(builtIn.has(first[0]!.fixer)) - Number(builtIn.has(second[0]!.fixer)));
  const suspects = alone.find((own) => !isSound(own)) ?? drafts;
  let [sound, faulty] = [0, suspects.length];
  while (faulty - sound > 1) {
    const middle = (sound + faulty) >>> 1;
    if (isSound(suspects.slice(0, middle))) sound = middle;
    else faulty = middle;
  }
  const { fixer, place } = suspects[faulty - 1]!;
  const { fault, cause } = attempt(ctx, suspects.slice(0, faulty)) as Extract<Trial, { fault: string }>;
  const position = ctx.geometry.lines.positionOf(place.start);
  return new FixerError(fixer.name, `the fixer "${fixer.name}" ${fault}`, ctx.path, position, { cause });
}
