import { existsSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import type { PatternList } from "./exclusions.js";
import { foldersUpFrom } from "./paths.js";
import { holdsSource, walk } from "./walk.js";

/** The rest of the project, which is read and never changed. All are absolute paths. */
export interface Evidence {
  readonly sources: string[];
  readonly modules: string[];
  readonly metadata: string[];
  /** Whether the user's patterns left out some Python code. */
  hasExcluded: boolean;
  /** Whether a limit was reached. */
  readonly isCut: boolean;
}

const PROJECT_MARKS = [".git", "pyproject.toml", "setup.py"];
/** One file in a huge repository must still convert in seconds. The nearest files are read first. */
const MAX_EVIDENCE_FILES = 2000;
const MAX_EVIDENCE_BYTES = 10_000_000;
const MAX_ENTRIES_SEARCHED = 50_000;

/** The folders from this one up to its project's top. In no project, that is `defaultTop` or its outermost package. */
function foldersOfProject(folder: string, defaultTop: string | undefined): string[] {
  const folders = foldersUpFrom(folder);
  const top = folders.findIndex((each) => PROJECT_MARKS.some((mark) => existsSync(join(each, mark))));
  if (top >= 0) return folders.slice(0, top + 1);
  const outside = folders.findIndex((each) => !existsSync(join(each, "__init__.py")));
  return outside < 0 ? folders : folders.slice(0, Math.max(outside, folders.indexOf(defaultTop ?? "") + 1));
}

/** Searches outward from what was named: `folders`, which have been searched, and `files`. */
export function findEvidence(
  folders: readonly string[],
  files: readonly string[],
  named: ReadonlySet<string>,
  excluded: readonly PatternList[],
  defaultTop?: string,
): Evidence {
  const evidence: Evidence = { sources: [], modules: [], metadata: [], hasExcluded: false, isCut: false };
  const chains = [...new Set([...folders, ...files.map((file) => dirname(file))])].map((folder) =>
    foldersOfProject(folder, defaultTop),
  );
  // A longer path is never above a shorter one, so this order goes from the inside out.
  const tops = [...new Set(chains.flat())].sort((a, b) => b.length - a.length || (a < b ? -1 : 1));
  const done = new Set(folders);
  const seen = new Set(named);
  let entries = 0;
  let bytes = 0;
  for (const top of tops) {
    if (done.has(top)) continue;
    for (const entry of walk(top, excluded, done)) {
      const { kind, location } = entry;
      const isNew = kind === "source" && !seen.has(location);
      if (isNew) bytes += sizeOf(location);
      if (++entries > MAX_ENTRIES_SEARCHED || bytes > MAX_EVIDENCE_BYTES) return { ...evidence, isCut: true };
      if (kind === "module") evidence.modules.push(location);
      if (kind === "metadata") evidence.metadata.push(location);
      if (entry.kind === "excluded") evidence.hasExcluded ||= holdsSource(entry);
      if (!isNew) continue;
      if (evidence.sources.length === MAX_EVIDENCE_FILES) return { ...evidence, isCut: true };
      evidence.sources.push(location);
      seen.add(location);
    }
    done.add(top);
  }
  return evidence;
}

function sizeOf(location: string): number {
  try {
    return statSync(location).size;
  } catch {
    return 0;
  }
}
