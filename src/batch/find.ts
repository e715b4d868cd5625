import { existsSync, realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { holdsExamples, looksForDoctestFiles } from "./doctest-files.js";
import { findEvidence } from "./evidence.js";
import { excludedBy, matches } from "./exclusions.js";
import { reasonOf } from "./file-errors.js";
import type { RunOptions } from "./options.js";
import { isWithin, relativePath } from "./paths.js";
import type { FoundFile } from "./results.js";
import { holdsSource, walk } from "./walk.js";

export interface FoundFiles {
  /** In the order of their paths. */
  readonly files: readonly FoundFile[];
  /** The paths of what can be imported but is not read: extension modules, and links. */
  readonly modules: readonly string[];
  /** The files that may say which Pythons the project runs on. */
  readonly metadata: readonly FoundFile[];
  /** The other files under the named folders that the audit reads. */
  readonly texts: readonly FoundFile[];
  readonly isEvidenceCut: boolean;
  /** Whether the user's patterns left out some Python code. */
  readonly hasExcluded: boolean;
}

const STDIN_PATH = "<stdin>";

/** The Python files among and under `paths`, each once under its real name, and the rest of their project. */
export function findFiles(paths: readonly string[], options: RunOptions): FoundFiles {
  const here = process.cwd();
  const excluded = excludedBy(options);
  const found = new Map<string, FoundFile>();
  const add = (location: string, isConverted: boolean, problem?: unknown): void => {
    const error = problem === undefined ? undefined : { message: `cannot read it: ${reasonOf(problem)}` };
    found.set(location, { path: relativePath(here, location) || ".", location, isConverted, error });
  };

  const folders: string[] = [];
  const files: string[] = [];
  if (options.stdin) {
    const location = resolve(options.stdin.path ?? STDIN_PATH);
    if (options.stdin.path === undefined) add(location, true);
    else files.push(existsSync(location) ? realpathSync.native(location) : location);
  }
  for (const path of paths) {
    try {
      const location = realpathSync.native(path);
      if (statSync(location).isDirectory()) folders.push(location);
      // Hooks and shell patterns name files one by one, and what the user has excluded must stay safe from them.
      else if (!matches(excluded, location, false)) files.push(location);
    } catch (error) {
      add(resolve(path), true, error);
    }
  }
  for (const location of files) add(location, true);

  const modules: string[] = [];
  const metadata: string[] = [];
  const texts = new Set<string>();
  let hasExcluded = false;
  for (const folder of folders) {
    for (const entry of walk(folder, excluded)) {
      if (entry.kind === "source") add(entry.location, true);
      else if (entry.kind === "unreadable") add(entry.location, true, entry.error);
      else if (entry.kind === "metadata") metadata.push(entry.location);
      else if (entry.kind === "text") texts.add(entry.location);
      else if (entry.kind === "excluded") hasExcluded ||= holdsSource(entry);
      else if (entry.kind !== "other") modules.push(entry.location);
      const target = entry.kind === "link" ? linkedFile(entry.location) : undefined;
      if (target && folders.some((each) => isWithin(each, target)) && !matches(excluded, target, false)) {
        add(target, true);
      }
    }
  }

  const otherTexts = [...texts].filter((location) => !found.has(location));
  for (const location of looksForDoctestFiles(options) ? otherTexts : []) {
    const path = relativePath(here, location);
    if (holdsExamples(path, location)) found.set(location, { path, location, isConverted: true, isUnasked: true });
  }

  const evidence = findEvidence(folders, files, new Set(found.keys()), excluded, options.defaultProject);
  for (const location of evidence.sources) add(location, false);
  const unconverted = (location: string): FoundFile => {
    return { path: relativePath(here, location), location, isConverted: false };
  };
  return {
    files: [...found.values()].sort((a, b) => (a.path < b.path ? -1 : 1)),
    modules: [...new Set([...modules, ...evidence.modules])].map((location) => relativePath(here, location)),
    metadata: [...new Set([...metadata, ...evidence.metadata])].sort().map(unconverted),
    texts: otherTexts.map(unconverted),
    isEvidenceCut: evidence.isCut,
    hasExcluded: hasExcluded || evidence.hasExcluded,
  };
}

/** Undefined for a link that is broken, is part of a loop, or leads to something other than a file. */
function linkedFile(link: string): string | undefined {
  try {
    const target = realpathSync.native(link);
    return statSync(target).isFile() ? target : undefined;
  } catch {
    return undefined;
  }
}
