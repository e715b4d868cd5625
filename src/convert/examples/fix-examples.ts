// Runs the fixers on the examples of one docstring or file, and revises what they expect.
import type { Context, Fixer, Statement } from "../../engine/api.js";
import { type FixedFile, fixFile } from "../../engine/fix-file.js";
import type { Job } from "../../engine/job.js";
import type { ReviewableFix } from "../../engine/results.js";
import { PYTHON_3 } from "../../engine/versions.js";
import { LineMap } from "../../source/positions.js";
import type { Embedded, Expectation, PlacedExample } from "../embedded/embedded.js";
import type { ExampleSetting } from "./example.js";
import { revise, type Revisions } from "./expectations.js";

export const DOCTESTS = "doctests";
const SKIPPED = /#\s*unwart:\s*skip(?![\w-])(?!\[(?![^\]]*\bdoctests\b))/;

export interface FixedExamples {
  readonly fixed: FixedFile;
  /** By the offset of an example's code. */
  readonly expectations: ReadonlyMap<number, Expectation>;
}

/** Throws FixerError. */
export function fixExamples(job: Job, { code, examples }: Embedded, setting: ExampleSetting): FixedExamples {
  const { settings } = job;
  const ofDocstrings = settings.fixers.find(({ name }) => name === DOCTESTS);
  if (!ofDocstrings || settings.target < PYTHON_3) return { fixed: fixFile(job), expectations: new Map() };

  const revised = new Map<PlacedExample, Revisions>();
  const visit = (body: readonly Statement[], ctx: Context): void => {
    let next = 0;
    for (const placed of examples) {
      while (body[next] && body[next]!.start < placed.start) next++;
      const first = next;
      while (body[next] && body[next]!.start < placed.end) next++;
      const written = code.slice(placed.start, placed.end);
      if (first === next || SKIPPED.test(written)) continue;
      const hasOption = (option: string): boolean => new RegExp(`#\\s*doctest:.*\\+${option}\\b`).test(written);
      const revisions = revise(ctx, { statements: body.slice(first, next), output: placed.output, hasOption }, setting);
      revised.set(placed, revisions);
      const edit = revisions.better?.edit;
      if (edit) ctx.fix({ at: body[first]!, message: edit.message }, edit.make);
    }
  };
  const ofExamples: Fixer = { ...ofDocstrings, visit: { Module: ({ body }, ctx) => visit(body, ctx) } };
  const fixers = settings.fixers.map((fixer) => (fixer === ofDocstrings ? ofExamples : fixer));
  const fixed = fixFile({
    ...job,
    settings: { ...settings, fixers, builtIn: new Set([...settings.builtIn, ofExamples]) },
  });

  const lines = new LineMap(code);
  const made = new Set(fixed.fixes.map(({ line, message }) => `${line} ${message}`));
  const expectations = new Map<number, Expectation>();
  const fixes: ReviewableFix[] = [...fixed.fixes];
  for (const [{ start, end, output }, { plain, better }] of revised) {
    const [line, last] = [lines.lineOf(start), lines.lineOf(end - 1)];
    const key = `${DOCTESTS}:output:${start}`;
    const isMade = (): boolean =>
      Array.from({ length: last - line + 1 }, (_, at) => `${line + at} ${better!.edit!.message}`).some((each) =>
        made.has(each),
      );
    if (better && isMade()) expectations.set(start, better);
    else if ((plain.output !== output || plain.options.length > 0) && !job.decisions?.skipped.includes(key)) {
      if (plain.output === output && plain.options.every((option) => code.slice(start, end).includes(option))) continue;
      expectations.set(start, plain);
      const message = "Expect what Python 3 shows";
      fixes.push({
        fixer: DOCTESTS,
        key,
        line,
        column: 1,
        confidence: "certain",
        message,
        together: undefined,
        lines: [line, last],
      });
    }
  }
  return { fixed: { ...fixed, fixes: fixes.sort((first, second) => first.line - second.line) }, expectations };
}
