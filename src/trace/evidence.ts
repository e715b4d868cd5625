import { readFileSync } from "node:fs";
import type { Observations, ObservedOperands } from "../analysis/flow/model/observations.js";
import type { Kind } from "../analysis/flow/model/types.js";
import { UsageError } from "../engine/results.js";
import { LineMap } from "../source/positions.js";
import { contentHash, kindNamed, mergeFiles, parseTrace, type TracedFile, type TracedSite } from "./format.js";

/** The evidence for one file. */
export interface FileTrace {
  readonly sites: readonly TracedSite[];
  readonly warnings: readonly DivisionWarning[];
}

interface DivisionWarning {
  readonly path: string;
  readonly line: number;
  readonly kind: Kind;
}

interface ProjectFile {
  readonly path: string;
  readonly bytes: Uint8Array;
}

const WARNING = /^(.+?):(\d+): DeprecationWarning: classic (int|long|float|complex) division/gm;

/** Reads a trace, or a log of `python -Qwarnall`. Throws UsageError. */
export function readTraceFile(path: string): { files: readonly TracedFile[]; warnings: DivisionWarning[] } {
  try {
    const text = readFileSync(path, "utf8").replace(/^\ufeff/, "");
    const warnings = [...text.matchAll(WARNING)].map(([, file, line, kind]) => {
      return {
        path: file!.replaceAll("\\", "/").replace(/^\.\//, ""),
        line: Number(line),
        kind: kindNamed(kind === "long" ? "int" : kind!),
      };
    });
    if (warnings.length > 0) return { files: [], warnings };
    if (!text.trimStart().startsWith("{")) throw new Error("it is neither a trace nor a log of python -Qwarnall");
    return { files: parseTrace(text).files, warnings };
  } catch (error) {
    const reason =
      error instanceof SyntaxError || error instanceof TypeError
        ? "it is damaged or cut short"
        : (error as Error).message;
    throw new UsageError(`cannot use the trace ${path}: ${reason}`, { cause: error });
  }
}

/** How many of their last parts two paths share. */
function sharedTail(first: string, second: string): number {
  const [left, right] = [first.split("/").reverse(), second.split("/").reverse()];
  const differing = left.findIndex((part, index) => part !== right[index]);
  return differing < 0 ? left.length : differing;
}

/** Gives each file of the project its evidence, and says what is covered and what was set aside. Throws UsageError. */
export function readTraces(
  paths: readonly string[],
  files: readonly ProjectFile[],
): { traced: Map<string, FileTrace>; notes: string[] } {
  const traced = new Map<string, { sites: TracedSite[]; warnings: DivisionWarning[] }>();
  const read = paths.map(readTraceFile);
  const byName = new Map<string, ProjectFile[]>();
  const nameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);
  for (const file of paths.length > 0 ? files : [])
    if (!byName.get(nameOf(file.path))?.push(file)) byName.set(nameOf(file.path), [file]);
  const nearest = (path: string): ProjectFile[] => {
    const namesakes = byName.get(nameOf(path)) ?? [];
    const longest = Math.max(...namesakes.map((file) => sharedTail(file.path, path)));
    return namesakes.filter((file) => sharedTail(file.path, path) === longest);
  };
  const evidenceFor = ({ path }: ProjectFile): { sites: TracedSite[]; warnings: DivisionWarning[] } => {
    if (!traced.has(path)) traced.set(path, { sites: [], warnings: [] });
    return traced.get(path)!;
  };

  const notes: string[] = [];
  for (const { path, sha256, sites } of mergeFiles(read.flatMap((each) => each.files))) {
    const candidates = nearest(path);
    const file = candidates.find(({ bytes }) => contentHash(bytes) === sha256);
    if (file) evidenceFor(file).sites = [...sites];
    else if (candidates.length > 0)
      notes.push(`Warning: ${path} has changed since it was traced, so its evidence was set aside.`);
  }
  for (const warning of read.flatMap((each) => each.warnings)) {
    const [file, other] = nearest(warning.path);
    if (file && !other) evidenceFor(file).warnings.push(warning);
  }
  const sites = [...traced.values()].flatMap((each) => each.sites);
  const share = (sort: string): string => {
    const own = sites.filter((site) => site.sort === sort);
    return `${own.filter(({ seen }) => Object.keys(seen).length > 0).length} of ${own.length}`;
  };
  if (sites.length > 0)
    notes.push(
      `The trace saw ${share("division")} divisions and ${share("parameter")} parameters. The rest never ran, and was left to the analysis.`,
    );
  else if (paths.length > 0 && traced.size === 0) notes.push("Warning: the trace has nothing on these files.");
  return { traced, notes };
}

export function observationsOf({ sites, warnings }: FileTrace, text: string): Observations {
  const lines = new LineMap(text);
  const operands = new Map<number, ObservedOperands[]>();
  const divisionsByLine = new Map<number, ObservedOperands[]>();
  const values = new Map<number, Kind[]>();
  const passed = new Map<number, boolean>();
  for (const { sort, line, column, seen } of sites) {
    const entries = Object.entries(seen);
    if (entries.length === 0) continue;
    const start = lines.startOf(line) + Number(line === 1 && text.startsWith("\ufeff"));
    const offset = start + [...text.slice(start, start + 2 * column)].slice(0, column - 1).join("").length;
    if (sort === "default") passed.set(offset, "passed" in seen);
    else if (sort === "parameter" || sort === "result")
      values.set(
        offset,
        entries.map(([kind]) => kindNamed(kind)),
      );
    else
      operands.set(
        offset,
        entries.map(([pair, count]) => ({
          left: kindNamed(pair.split(" ")[0]!),
          right: kindNamed(pair.split(" ")[1] ?? ""),
          count,
        })),
      );
  }
  for (const { line, kind } of warnings) {
    const earlier = (divisionsByLine.get(line) ?? []).filter(({ left }) => left !== kind);
    divisionsByLine.set(line, [...earlier, { left: kind, right: kind, count: 0 }]);
  }
  return { operands, divisionsByLine, values, passed };
}
