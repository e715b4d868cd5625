import type { FileOptions, RunOptions } from "./options.js";
import { type Report, toReport } from "./report.js";
import { Run } from "./run.js";
import { withSettings } from "./settings.js";

/** How to audit files. What is left out comes from `pyproject.toml`. */
export type AuditOptions = Pick<FileOptions, "target" | "select" | "ignore" | "exclude" | "stubs" | "jobs">;

/** What makes a run an audit. A trace that the settings name is of the Python 2 code, and is not read. */
export const AUDIT_ALONE: RunOptions = { isAuditAlone: true, trace: [] };

/** Converts files and folders as the command does. A bad file has an `error` in the report. Throws UsageError. */
export async function modernizeFiles(paths: readonly string[], options: FileOptions = {}): Promise<Report> {
  if (!Array.isArray(paths)) throw new TypeError("modernizeFiles takes an array of paths");
  return Run.over(paths, withSettings(paths, options), async (run) => {
    const result = await run.convert();
    return toReport(options.write ? await run.write(result) : result);
  });
}

/** Checks files and folders as `unwart audit` does, and changes none. Throws UsageError. */
export async function auditFiles(paths: readonly string[], options: AuditOptions = {}): Promise<Report> {
  if (!Array.isArray(paths)) throw new TypeError("auditFiles takes an array of paths");
  return toReport(await Run.over(paths, withSettings(paths, { ...options, ...AUDIT_ALONE }), (run) => run.audit()));
}
