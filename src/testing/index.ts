import { PIN_COMMENT } from "../analysis/flow/declarations/pins.js";
import type { ModernizeOptions } from "../convert/modernize.js";
import { convertProject } from "../convert/project.js";
import { parse } from "../cst/parse.js";
import type { Fixer } from "../engine/fixer.js";
import type { Rank } from "../engine/results.js";

/** One file's text, or several by their paths. */
export type Sources = string | Readonly<Record<string, string>>;

export interface FixerCase {
  readonly before: Sources;
  /** What it must become, exactly. The default is `before`: code that must not change. */
  readonly after?: Sources;
  /** Every finding, in order: words of its message, or those with its line and maybe its rank. The default is none. */
  readonly findings?: readonly (
    string | { readonly line: number; readonly message: string; readonly rank?: Rank | undefined }
  )[];
  readonly options?: ModernizeOptions;
}

/** It has `actual` and `expected`, of which test runners show the difference. */
class FixerCaseError extends Error {
  override readonly name: string = "AssertionError";

  constructor(
    message: string,
    readonly actual: unknown,
    readonly expected: unknown,
  ) {
    super(`${message}\n--- expected\n${String(expected)}\n--- actual\n${String(actual)}`);
  }
}

/**
 * Runs one fixer, or those of these names, on a case. Throws unless the output and the findings are as expected, the
 * output is valid, every comment survives, and a second run changes nothing. It works in any test runner.
 */
export function checkFixer(
  fixer: Fixer | string | readonly string[],
  { before, after = before, findings = [], options = {} }: FixerCase,
): void {
  const isOwn = typeof fixer === "object" && "name" in fixer;
  const settings = {
    ...options,
    select: isOwn ? [fixer.name] : [fixer].flat(),
    fixers: [...(isOwn ? [fixer] : []), ...(options.fixers ?? [])],
  };
  const filesOf = (sources: Sources): { path: string; text: string }[] =>
    Object.entries(typeof sources === "string" ? { [options.path ?? "example.py"]: sources } : sources).map(
      ([path, text]) => ({ path, text }),
    );
  const inputs = filesOf(before);
  const expected = new Map(filesOf(after).map(({ path, text }) => [path, text]));
  const results = convertProject(inputs, settings, []);

  inputs.forEach(({ path, text }, index) => {
    const { output } = results[index]!;
    if (output !== (expected.get(path) ?? text))
      throw new FixerCaseError(`${path} was not converted as expected`, output, expected.get(path) ?? text);
    const kept = commentsOf(output, path);
    // A pin that has done its work goes.
    for (const comment of commentsOf(text, path).filter((each) => each.search(PIN_COMMENT) < 0)) {
      if (!kept.includes(comment)) throw new FixerCaseError(`${path} lost a comment`, output, comment);
      kept.splice(kept.indexOf(comment), 1);
    }
  });
  const found = results.flatMap((result) => result.findings);
  const agrees =
    findings.length === found.length &&
    findings.every((wanted, index) => {
      const { line, message, rank } = found[index]!;
      return typeof wanted === "string"
        ? message.includes(wanted)
        : line === wanted.line && rank === (wanted.rank ?? rank) && message.includes(wanted.message);
    });
  const listed = (list: readonly (typeof findings)[number][]): string =>
    list
      .map((each) =>
        typeof each === "string" ? each : `${each.line}: ${each.rank ? `[${each.rank}] ` : ""}${each.message}`,
      )
      .join("\n");
  if (!agrees) throw new FixerCaseError("the findings are not as expected", listed(found), listed(findings));

  const once = inputs.map(({ path }, index) => ({ path, text: results[index]!.output }));
  convertProject(once, { ...settings, from: "auto" }, []).forEach(({ output }, index) => {
    if (output !== once[index]!.text)
      throw new FixerCaseError(`a second run changed ${once[index]!.path} again`, output, once[index]!.text);
  });
}

function commentsOf(text: string, path: string): string[] {
  if (!/\.pyw?$/.test(path)) return [];
  const { commentStarts, commentEnds } = parse(text, { path }).index.tokens;
  return commentStarts
    .map((start, index) => text.slice(start, commentEnds[index]))
    .filter((comment) => !comment.startsWith("#!"));
}
