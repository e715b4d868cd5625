import type { Observations } from "../analysis/flow/observations.js";

export type FileTrace = Observations;

export function observationsOf(trace: FileTrace, text: string): Observations | undefined {
  return text ? trace : undefined;
}

export function readTraces(
  paths: readonly string[],
  files: readonly unknown[],
): { traced: Map<string, FileTrace>; notes: string[] } {
  if (paths.length > 0 && files.length > 0) throw new Error("traces cannot be read yet");
  return { traced: new Map(), notes: [] };
}
