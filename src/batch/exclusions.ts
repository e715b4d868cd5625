import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Ignore } from "ignore";
import type { RunOptions } from "./options.js";
import { foldersUpFrom, relativePath } from "./paths.js";

/** Patterns in the syntax of `.gitignore`, and the folder that they count from. */
export interface PatternList {
  readonly folder: string;
  readonly patterns: Ignore;
}

function patternList(folder: string, patterns: string | readonly string[]): PatternList {
  const ignore = createRequire(import.meta.url)("ignore") as (options: object) => Ignore;
  return { folder, patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns) };
}

/** What `--exclude` and the settings leave out. */
export function excludedBy({ exclude, configuredExclude }: RunOptions): PatternList[] {
  const lists: PatternList[] = [];
  if (configuredExclude) lists.push(patternList(configuredExclude.folder, configuredExclude.patterns));
  // A shell completes a path with a leading "./", which a pattern spells "/".
  const patterns = exclude?.map((pattern) => pattern.replace(/^\.\//, "/"));
  if (patterns?.length) lists.push(patternList(process.cwd(), patterns));
  return lists;
}

/** The folder's own `.gitignore`, if it has one that can be read. */
export function gitignoreOf(folder: string): PatternList[] {
  try {
    return [patternList(folder, readFileSync(join(folder, ".gitignore"), "utf8"))];
  } catch {
    return [];
  }
}

/** The `.gitignore` files above a folder, in its repository, outermost first. Naming an ignored folder overrides them. */
export function gitignoresAbove(folder: string): PatternList[] {
  const folders = foldersUpFrom(folder);
  const top = folders.findIndex((each) => existsSync(join(each, ".git")));
  return folders
    .slice(1, top + 1)
    .reverse()
    .flatMap(gitignoreOf)
    .filter((list) => !matches([list], folder, true));
}

/** As in git, the last list with a word on the path decides. */
export function matches(lists: readonly PatternList[], location: string, isFolder: boolean): boolean {
  for (let index = lists.length - 1; index >= 0; index--) {
    const { folder, patterns } = lists[index]!;
    const path = relativePath(folder, location).replace(/^(\.\.(\/|$))+/, "");
    if (path === "") continue;
    const { ignored, unignored } = patterns.test(isFolder ? `${path}/` : path);
    if (ignored || unignored) return ignored;
  }
  return false;
}
