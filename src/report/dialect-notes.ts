// What the summary says of the dialect. No line advises `--from 2` for a file that may have been converted.
import type { DialectDecision, Verdict } from "../analysis/dialect/index.js";
import type { FileResult, RunResult } from "../batch/results.js";
import { counted } from "./safe-text.js";

const MAX_NAMED_FILES = 20;

export const EVIDENCE_WAS_CUT = "The project is large, so only its nearest files were read for evidence.";

const TAKEN_FOR: Readonly<Record<Verdict["kind"], string>> = {
  python2: "Python 2",
  python3: "Python 3",
  both: "code that runs on Python 3 already",
  mixed: "part Python 2 and part Python 3",
  strays: "Python 2 only as far as its files show it",
  unproved: "Python 3",
};

const UNFINISHED = {
  python2: "Part of the project is still Python 2",
  unread: "Some files were not read, and may be Python 2",
} as const;

export function dialectNotes(run: RunResult, targets3: boolean): string[] {
  const { files, verdict, leftBehind } = run;
  const count = (test: (reading: DialectDecision, file: FileResult) => unknown): number =>
    files.filter((file) => file.reading && test(file.reading, file)).length;
  const notes = [
    [
      count(({ dialect, basis }) => dialect === 2 && basis === "assumed"),
      "with no sign of a dialect: taken for Python 2, like the files around. --from 3 says otherwise.",
    ],
    [
      count(({ basis }) => basis === "unsure"),
      "could be either Python: given the fixes that suit both, and findings where the two differ. --from says which.",
    ],
    [
      count(({ isForBoth }, { fixes }) => isForBoth && targets3 && fixes.length > 0),
      "written for both: the changes, such as dropping __future__ lines, can end the support for 2. --target 2.7 keeps it.",
    ],
  ] as const;
  const lines = notes.filter(([number]) => number > 0).map(([number, note]) => `${counted(number, "file")} ${note}`);
  if (verdict && files.length > 0) {
    const advice = verdict.kind === "unproved" ? " --from says which it is." : "";
    lines.unshift(`The project was taken for ${TAKEN_FOR[verdict.kind]}: ${verdict.reason}.${advice}`);
  }
  if (run.isEvidenceCut) lines.push(EVIDENCE_WAS_CUT);
  if (
    run.unfinished &&
    count(({ isForBoth, dialect, basis }) => !isForBoth && (dialect === 2 || basis === "assumed")) > 0
  )
    lines.push(
      `${UNFINISHED[run.unfinished]}, so converted files keep their __future__ lines until a run over all of it.`,
    );
  if (leftBehind.length > 0) {
    const more = leftBehind.length > MAX_NAMED_FILES ? ` and ${leftBehind.length - MAX_NAMED_FILES} more` : "";
    const names = leftBehind.slice(0, MAX_NAMED_FILES).join(", ");
    lines.push(`Nothing will prove that these are still Python 2, so convert them with --from 2: ${names}${more}.`);
  }
  return lines;
}
