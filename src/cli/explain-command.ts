import { statSync } from "node:fs";
import { Run } from "../batch/run.js";
import { withSettings } from "../batch/settings.js";
import { UsageError } from "../engine/results.js";
import { explanationText } from "../report/explanation.js";
import { jsonText } from "../report/safe-text.js";
import { linesOf } from "../report/source-lines.js";
import type { LineMap } from "../source/positions.js";
import type { Arguments } from "./arguments.js";
import { tuneCompiler } from "./compiler-settings.js";
import { colorsFor } from "./terminal.js";
import { writeWarnings } from "./write-report.js";

/** A column may follow, so that a finding's place can be pasted as it is. */
const PLACE = /^(.+?):([1-9]\d*)(?::\d+)?:?$/;

const EVIDENCE_CUT =
  "Only the nearest files were read. To see what a run over all does, add its paths after the place.\n";

export async function explainCommand(args: Arguments): Promise<number> {
  const [, path, line] = PLACE.exec(args.operands[0] ?? "") ?? [];
  if (path === undefined) throw new UsageError("`unwart explain` takes a place, as FILE:LINE, such as codec.py:41");
  if (args.options.write || args.interactive || args.check)
    throw new UsageError("`unwart explain` only tells, so it cannot go with --write, --interactive or --check");
  if (args.format !== "diff" && args.format !== "json") throw new UsageError("`unwart explain` has only --format json");
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory())
    throw new UsageError(`${path} is a folder: name a file`);

  const paths = [...args.operands.slice(1), path];
  // The run that is being asked about was most likely `unwart .`.
  const defaultProject = paths.length === 1 ? process.cwd() : undefined;
  const options = withSettings(paths, { ...args.options, annotate: false, defaultProject, onLargeJob: tuneCompiler });
  const text = await Run.over(paths, options, async (run) => {
    if (run.isEvidenceCut) process.stderr.write(EVIDENCE_CUT);
    writeWarnings(run.warnings);
    const explanation = run.explain(path, Number(line));
    if (args.format === "json") return jsonText(explanation);
    const sources = new Map<string, LineMap>();
    const sourceOf = (each: string, number: number): string => {
      if (!sources.has(each)) sources.set(each, linesOf(run.bytesOf(each)));
      return sources.get(each)!.textOf(number);
    };
    return explanationText(explanation, sourceOf, colorsFor(process.stdout, args.color));
  });
  process.stdout.write(text);
  return 0;
}
