// The trace file. It holds kinds and counts only, never a value of the traced program.
import { sha256 } from "../source/digest.js";
import { KIND_BITS } from "../analysis/flow/model/kinds.js";
import type { Kind } from "../analysis/flow/model/types.js";
import { asBuffer } from "../source/characters.js";

export const FORMAT = "unwart-trace";
export const VERSION = 1;

export type SiteSort = "division" | "order" | "sort" | "parameter" | "result" | "default";

/** One observed place. */
export interface TracedSite {
  readonly sort: SiteSort;
  readonly line: number;
  readonly column: number;
  /** How often each kind was seen: "int float" for two operands, and "passed" or "defaulted" for a default. */
  readonly seen: Readonly<Record<string, number>>;
}

export interface TracedFile {
  /** Relative to the traced folder. */
  readonly path: string;
  readonly sha256: string;
  /** Those that never ran have nothing in `seen`. */
  readonly sites: readonly TracedSite[];
}

export interface Trace {
  readonly format: typeof FORMAT;
  readonly version: number;
  readonly files: readonly TracedFile[];
}

/** A copy with other line endings is the same file. */
export function contentHash(bytes: Uint8Array): string {
  return sha256(Buffer.from(asBuffer(bytes).toString("latin1").replaceAll("\r\n", "\n"), "latin1"));
}

export function kindNamed(name: string): Kind {
  return Object.hasOwn(KIND_BITS, name) ? (name as Kind) : "unknown";
}

/** Throws if the text is not a whole trace of a known version. */
export function parseTrace(text: string): Trace {
  const trace = JSON.parse(text) as Trace;
  if (trace.format !== FORMAT) throw new Error("it is no trace of unwart's");
  if (trace.version !== VERSION)
    throw new Error(`it is of version ${trace.version}, and this unwart reads version ${VERSION}`);
  const isSite = (site: TracedSite): boolean =>
    site.line >= 1 && site.column >= 1 && Object.values(site.seen).every((count) => typeof count === "number");
  const isFile = (file: TracedFile): boolean =>
    typeof file.path === "string" &&
    typeof file.sha256 === "string" &&
    Array.isArray(file.sites) &&
    file.sites.every(isSite);
  if (!Array.isArray(trace.files) || !trace.files.every(isFile)) throw new Error("part of it is missing or malformed");
  return trace;
}

/** Adds up the runs over each version of each file. */
export function mergeFiles(files: readonly TracedFile[]): TracedFile[] {
  const merged = new Map<string, { file: TracedFile; sites: Map<string, TracedSite> }>();
  for (const file of files) {
    const key = `${file.sha256} ${file.path}`;
    if (!merged.has(key)) merged.set(key, { file, sites: new Map() });
    const { sites } = merged.get(key)!;
    for (const site of file.sites) {
      const place = `${site.sort} ${site.line} ${site.column}`;
      const seen = { ...sites.get(place)?.seen };
      for (const [kinds, count] of Object.entries(site.seen)) seen[kinds] = (seen[kinds] ?? 0) + count;
      sites.set(place, { ...site, seen });
    }
  }
  return [...merged.values()].map(({ file, sites }) => ({ ...file, sites: [...sites.values()] }));
}
