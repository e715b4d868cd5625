import { AUDIT } from "../audit/check.js";
import { CHECKS } from "../audit/index.js";
import { AUDIT_ALONE } from "../batch/modernize-files.js";
import { summarize } from "../batch/report.js";
import { Run } from "../batch/run.js";
import { UsageError } from "../engine/results.js";
import { didYouMean } from "../engine/suggestion.js";
import { auditSummaryOf } from "../report/summary.js";
import type { Arguments } from "./arguments.js";
import { readRunInput } from "./run-input.js";
import { writeRemarks, writeReport } from "./write-report.js";

const CHECK_NAMES = ["all", "default", AUDIT, ...CHECKS.map(({ name }) => name)];

export async function auditCommand(args: Arguments): Promise<number> {
  const { write, backup, annotate, rule, select } = args.options;
  const refused = Object.entries({ write, backup, annotate, interactive: args.interactive, pattern: rule });
  for (const [name, isGiven] of refused)
    if (isGiven) throw new UsageError(`\`unwart audit\` changes nothing, so it cannot go with --${name}`);
  // The settings may select fixers for conversions. Whoever types them here expects a narrower audit than would run.
  if (select && !select.some((name) => CHECK_NAMES.includes(name)))
    throw new UsageError(
      `--select names no check.${didYouMean(select[0] ?? "", CHECK_NAMES)} \`unwart fixers\` lists them.`,
    );

  const { paths, options } = await readRunInput(args, AUDIT_ALONE);
  const result = await Run.over(paths, options, (run) => run.audit());
  options.onProgress?.("report", 0);

  await writeReport(result, args);
  writeRemarks(result, args, (colors) => auditSummaryOf(result, colors));
  const { errors, findings } = summarize(result);
  return errors > 0 ? 2 : findings > 0 ? 1 : 0;
}
