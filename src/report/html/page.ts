import type { RunResult } from "../../batch/results.js";
import type { Fixer } from "../../engine/fixer.js";

export function reviewPage(run: RunResult, fixers: readonly Fixer[]): string {
  throw new Error(`no page yet for ${run.files.length} files and ${fixers.length} fixers`);
}
