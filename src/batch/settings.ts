import { existsSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import type * as Toml from "smol-toml";
import { UsageError } from "../engine/results.js";
import { didYouMean } from "../engine/suggestion.js";
import { reasonOf } from "./file-errors.js";
import type { RunOptions } from "./options.js";
import { commonFolder, foldersUpFrom, relativePath } from "./paths.js";

type Table = Readonly<Record<string, unknown>>;
type Shape = "a string" | "true or false" | "a list of strings" | "a number" | "a string or a number";

/** The keys of `[tool.unwart]`. Plugins are not among them: code from a project never runs unless the user names it. */
const SHAPES: Readonly<Record<string, Shape>> = {
  from: "a string or a number",
  target: "a string",
  select: "a list of strings",
  ignore: "a list of strings",
  exclude: "a list of strings",
  trace: "a list of strings",
  stubs: "a list of strings",
  certain: "true or false",
  exact: "true or false",
  annotate: "true or false",
  backup: "true or false",
  jobs: "a number",
};

function hasShape(value: unknown, shape: Shape): boolean {
  if (shape === "a list of strings") return Array.isArray(value) && value.every((item) => typeof item === "string");
  return shape === "true or false" ? typeof value === "boolean" : shape.includes(`a ${typeof value}`);
}

/** The options, with what they leave out taken from the nearest `pyproject.toml`. Throws UsageError. */
export function withSettings(paths: readonly string[], options: RunOptions): RunOptions {
  const named = [...paths, options.stdin?.path ?? []].flat().map((path) => resolve(path));
  const folders = named.map((path) =>
    statSync(path, { throwIfNoEntry: false })?.isDirectory() ? path : dirname(path),
  );
  const folder = foldersUpFrom(folders.length > 0 ? commonFolder(folders) : process.cwd()).find((each) =>
    existsSync(join(each, "pyproject.toml")),
  );
  if (folder === undefined) return options;

  const location = join(folder, "pyproject.toml");
  const file = relativePath(process.cwd(), location);
  const project = readToml(location, file);
  const table = ((project.tool as Table | undefined)?.unwart ?? {}) as Table;
  for (const [key, value] of Object.entries(table)) {
    const advice = /^plugins?$/.test(key)
      ? " Name plugins with --plugin, since they are code."
      : didYouMean(key, Object.keys(SHAPES));
    if (!Object.hasOwn(SHAPES, key)) throw new UsageError(`${file}: [tool.unwart] has no setting "${key}".${advice}`);
    if (!hasShape(value, SHAPES[key]!))
      throw new UsageError(`${file}: "${key}" in [tool.unwart] must be ${SHAPES[key]}`);
  }
  const { exclude, trace, stubs, ...settings } = table as RunOptions;
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  return {
    target: oldestRequired((project.project as Table | undefined)?.["requires-python"]),
    trace: trace?.map((path) => resolve(folder, path)),
    stubs: stubs?.map((path) => resolve(folder, path)),
    configuredExclude: exclude && { folder, patterns: exclude },
    ...settings,
    ...given,
  };
}

function readToml(location: string, file: string): Table {
  try {
    const text = readFileSync(location, "utf8").replace(/^\ufeff/, "");
    if (!/unwart|requires-python/.test(text)) return {};
    return (createRequire(import.meta.url)("smol-toml") as typeof Toml).parse(text);
  } catch (error) {
    throw new UsageError(`cannot read ${file}: ${reasonOf(error)}`, { cause: error });
  }
}

/** The lower bound of `requires-python`, if that is a Python 3. */
function oldestRequired(requirement: unknown): string | undefined {
  const bound = /(?:>=?|~=|==)\s*3(?:\.(\d+))?/.exec(String(requirement));
  return bound ? `3.${bound[1] ?? 0}` : undefined;
}
