import type { FileOptions } from "./options.js";
import { type Report, toReport } from "./report.js";
import { Run } from "./run.js";
import { withSettings } from "./settings.js";

/** Converts files and folders as the command does. A bad file has an `error` in the report. Throws UsageError. */
export async function modernizeFiles(paths: readonly string[], options: FileOptions = {}): Promise<Report> {
  if (!Array.isArray(paths)) throw new TypeError("modernizeFiles takes an array of paths");
  return Run.over(paths, withSettings(paths, options), async (run) => {
    const result = await run.convert();
    return toReport(options.write ? await run.write(result) : result);
  });
}
