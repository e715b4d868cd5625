// Finds and reads the user's stubs: those under the folders that were named, and those beside the project's modules.
import { readdirSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { BUNDLED_LIBRARY, Library } from "../analysis/flow/library/library.js";
import { ProjectLayout } from "../analysis/modules/layout.js";
import type { StubModule } from "../analysis/stubs/declarations.js";
import { readStub } from "../analysis/stubs/read-stub.js";
import { Stubs } from "../analysis/stubs/stubs.js";
import { UsageError } from "../engine/results.js";
import { decodeSource } from "../source/decode.js";
import { reasonOf, toFileError } from "./file-errors.js";
import { relativePath } from "./paths.js";
import { readInput } from "./read.js";

/** A stub is read when some code first names its module, so a whole `site-packages` costs nothing by its size. */
export class StubFiles {
  readonly library: Library;
  /** Of the stubs that could not be read. It grows as the library is used. */
  readonly warnings: string[] = [];
  /** A path for each extension module of a package that only its stub shows, as it would be once built. */
  readonly extensions: string[] = [];
  /** The location of the stub beside each module, by the module's name. */
  private readonly beside = new Map<string, string>();

  /** `paths` are those of the project's modules. Throws UsageError. */
  constructor(
    private readonly folders: readonly string[],
    paths: readonly string[],
  ) {
    for (const folder of folders) checkFolder(folder);
    this.findBeside(paths);
    const isEmpty = folders.length === 0 && this.beside.size === 0;
    this.library = isEmpty ? BUNDLED_LIBRARY : new Library(new Stubs((module) => this.read(module)));
  }

  private findBeside(paths: readonly string[]): void {
    let layout: ProjectLayout | undefined;
    for (const folder of new Set(paths.filter((path) => !path.startsWith("<")).map(dirname))) {
      const names = namesIn(folder);
      for (const name of names) {
        if (!/^\w+\.pyi$/.test(name)) continue;
        const path = folder === "." ? name : `${folder}/${name}`;
        const { moduleName, packageName } = (layout ??= new ProjectLayout(paths, process.cwd())).placeOf(path);
        if (!this.beside.has(moduleName)) this.beside.set(moduleName, resolve(path));
        if (packageName && !names.has(name.slice(0, -1))) this.extensions.push(path.replace(/pyi$/, "so"));
      }
    }
  }

  private read(module: string): StubModule | undefined {
    const location = this.beside.get(module) ?? this.folders.flatMap((each) => placesOf(each, module)).find(isFile);
    if (location === undefined) return undefined;
    const path = relativePath(process.cwd(), location);
    const file = readInput({ path, location, isConverted: false });
    let problem = file.error;
    try {
      if (!problem) return readStub(decodeSource(file.bytes).text, module, path);
    } catch (error) {
      problem = toFileError(error);
    }
    const place = [path, problem.line, problem.column].filter(Boolean).join(":");
    this.warnings.push(`${place}: this stub is left out: ${problem.message}`);
    return undefined;
  }
}

/** In the order of PEP 561: a package of stubs, stubs among the code, and then code that says it is typed. */
function placesOf(folder: string, module: string): string[] {
  const [top = "", ...rest] = module.split(".");
  if (![top, ...rest].every((part) => /^[\p{L}\p{N}_]+$/u.test(part))) return [];
  const within = (start: string, extension: string): string[] => {
    const stem = resolve(folder, start, ...rest);
    return [join(stem, `__init__${extension}`), stem + extension];
  };
  const isTyped = [top, ...rest].some((_, depth) => isFile(join(folder, top, ...rest.slice(0, depth), "py.typed")));
  return [...within(`${top}-stubs`, ".pyi"), ...within(top, ".pyi"), ...(isTyped ? within(top, ".py") : [])];
}

function checkFolder(folder: string): void {
  try {
    readdirSync(folder);
  } catch (error) {
    throw new UsageError(`cannot read the stubs in ${folder}: ${reasonOf(error)}`, { cause: error });
  }
}

/** A folder that cannot be read is reported with the files in it. */
function namesIn(folder: string): ReadonlySet<string> {
  try {
    return new Set(readdirSync(folder).sort());
  } catch {
    return new Set();
  }
}

function isFile(location: string): boolean {
  try {
    return statSync(location, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}
