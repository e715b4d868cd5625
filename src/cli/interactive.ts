import { createInterface } from "node:readline";
import type { Colors } from "picocolors/types.js";
import type { FileResult, RunResult } from "../batch/results.js";
import type { Decisions, ReviewableFinding, ReviewableFix } from "../engine/results.js";
import { RANK_LABELS } from "../report/ranks.js";
import { excerpt } from "../report/remarks.js";
import { safeText } from "../report/safe-text.js";
import { linesOf } from "../report/source-lines.js";
import { terminalDiff } from "../report/terminal-diff.js";
import { type ColorChoice, colorsFor } from "./terminal.js";

const FIX_ANSWERS = {
  y: "accept this fix",
  n: "skip it",
  a: "accept it and all later fixes of this fixer",
  d: "skip it and all later ones of this fixer",
  q: "quit: write what is accepted, and skip the rest",
};

/** Asks about each fix, and each finding that offers choices. Gives the answers by path. */
export async function review(run: RunResult, color: ColorChoice): Promise<Map<string, Decisions>> {
  const input = createInterface({ input: process.stdin, terminal: false });
  const reviewer = new Reviewer(input[Symbol.asyncIterator](), colorsFor(process.stderr, color));
  const decisions = new Map<string, Decisions>();
  for (const result of run.files) decisions.set(result.file.path, await reviewer.reviewFile(result));
  input.close();
  return decisions;
}

class Reviewer {
  private hasQuit = false;
  /** Standing answers, by fixer and by the key of fixes that go together. */
  private readonly byFixer = new Map<string, boolean>();
  private readonly byBundle = new Map<string, boolean>();

  constructor(
    private readonly answers: AsyncIterator<string>,
    private readonly colors: Colors,
  ) {}

  async reviewFile(result: FileResult): Promise<Decisions> {
    const skipped: string[] = [];
    const chosen: Record<string, string> = {};
    const items = [...result.fixes, ...result.findings.filter(({ choices }) => choices.length > 0)];
    for (const item of items.sort((first, second) => first.line - second.line || first.column - second.column)) {
      if (!("choices" in item)) {
        if (!(await this.accepts(result, item))) skipped.push(item.key);
      } else if (!this.hasQuit) {
        const choice = await this.choose(result, item);
        if (choice !== undefined) chosen[item.key] = choice;
      }
    }
    return { skipped, chosen };
  }

  private async accepts(result: FileResult, fix: ReviewableFix): Promise<boolean> {
    let isAccepted =
      this.byBundle.get(fix.together ?? "") ?? this.byFixer.get(fix.fixer) ?? (this.hasQuit ? false : undefined);
    if (isAccepted === undefined) {
      const note = fix.together === undefined ? "" : " (with the fixes that depend on it)";
      this.show(result, fix, `${fix.confidence === "inferred" ? "(inferred) " : ""}${fix.message}${note}`);
      if (fix.reason) process.stderr.write(`  Reason: ${safeText(fix.reason)}\n`);
      process.stderr.write(terminalDiff(hunkAt(result.hunks, fix.lines[0]), this.colors));
      const answer = await this.ask("Apply?", FIX_ANSWERS);
      isAccepted = answer === "y" || answer === "a";
      if (answer === "a" || answer === "d") this.byFixer.set(fix.fixer, isAccepted);
    }
    if (fix.together !== undefined) this.byBundle.set(fix.together, isAccepted);
    return isAccepted;
  }

  private async choose(result: FileResult, finding: ReviewableFinding): Promise<string | undefined> {
    this.show(result, finding, `${finding.message} [${RANK_LABELS[finding.rank]}]`);
    const byKey = Object.fromEntries(
      finding.choices.map((label, index) => {
        const isUnique =
          !"lq".includes(label[0]!) && finding.choices.filter((other) => other[0] === label[0]).length === 1;
        return [isUnique ? label[0]! : String(index + 1), label];
      }),
    );
    return byKey[await this.ask(`${finding.choices.join(", ")} or later?`, { ...byKey, l: "later", q: FIX_ANSWERS.q })];
  }

  private show({ file }: FileResult, item: ReviewableFix | ReviewableFinding, message: string): void {
    const { colors } = this;
    const heading = `${colors.bold(`${safeText(file.path)}:${item.line}:${item.column}:`)} ${colors.yellow(item.fixer)} ${safeText(message)}`;
    process.stderr.write(`\n${heading}\n${excerpt(linesOf(file.bytes), item, colors)}`);
  }

  private async ask(question: string, meanings: Readonly<Record<string, string>>): Promise<string> {
    for (;;) {
      process.stderr.write(this.colors.bold(`${safeText(question)} [${Object.keys(meanings).join(",")},?] `));
      const { value, done } = (await this.answers.next()) as { value: string; done?: boolean };
      const key = done ? "q" : value.trim().toLowerCase().slice(0, 1);
      this.hasQuit ||= key === "q";
      if (Object.hasOwn(meanings, key)) return key;
      for (const [each, meaning] of Object.entries(meanings)) process.stderr.write(`${each}: ${safeText(meaning)}\n`);
    }
  }
}

const LINES_AROUND = 3;

/** The part of the diff around an old line. It shows the line with all its fixes, not only the one in question. */
function hunkAt(hunks: string, wanted: number): string {
  let [line, runStart] = [0, 0];
  let isInRun = false;
  const rows = hunks.split("\n").filter((row) => {
    if (row.startsWith("@@")) line = Number(/\d+/.exec(row)![0]) - 1;
    if (row.startsWith("@@") || row === "") return false;
    if (row[0] === "-" && !isInRun) runStart = line + 1;
    if (row[0] === " " || row[0] === "-") line++;
    const at = row[0] === "+" ? (isInRun ? Math.min(line, runStart++) : line) : line;
    isInRun = row[0] === "-" || (row[0] === "+" && isInRun);
    return Math.abs(at - wanted) <= LINES_AROUND;
  });
  return rows.map((row) => `${row}\n`).join("");
}
