import type { ImportedModule } from "./module-names.js";
import { isStandardModule } from "../language/standard-modules.js";

/** A file that Python can import, or that is built into one: `a.py`, `a.pyx`, `amodule.so`, `a.cpython-38.so`. */
const MODULE_FILE = /^([^.]+)\.(?:py|pyw|pyx|pyc|pyo)$|^([^.]+?)(?:module(?=\.so$))?\.(?:[^.]+\.)?(?:so|pyd)$/;
const IDENTIFIER = /^[\p{L}_][\p{L}\p{N}_]*$/u;
/** Folders that a project's set-up usually puts on the search path. */
const SOURCE_FOLDERS = ["src", "lib", "Lib"];
/** Stands for the name of the working folder, and of those above it, where the paths do not tell it. */
const UNNAMED = "__package__";

/** A file's place among the modules. */
export interface ModulePlace {
  readonly moduleName: string;
  /** The package that holds the file (for an `__init__.py`, its own), or undefined outside any. */
  readonly packageName: string | undefined;
}

class Folder {
  readonly folders: Map<string, Folder> = new Map();
  /** The path of each module, `__init__` included. */
  readonly modules: Map<string, string> = new Map();
  /** For each top-level name, the nearest folder from here down that offers it. */
  readonly offers: Map<string, Folder> = new Map();
  packageName: string | undefined = undefined;

  constructor(
    readonly name: string,
    readonly parent: Folder | undefined,
  ) {}

  child(name: string): Folder {
    let folder = this.folders.get(name);
    if (!folder) this.folders.set(name, (folder = new Folder(name, this)));
    return folder;
  }

  /** A package hides a module of the same name. */
  fileOf(name: string): string | undefined {
    return this.folders.get(name)?.modules.get("__init__") ?? this.modules.get(name);
  }

  find(parts: readonly string[]): string | undefined {
    if (parts.length === 0) return this.modules.get("__init__");
    return parts.length === 1 ? this.fileOf(parts[0]!) : this.folders.get(parts[0]!)?.find(parts.slice(1));
  }

  /** Whether it can be on the search path. A project's top folder may hold a stray `__init__.py`. */
  get isRoot(): boolean {
    return !this.packageName || (this.modules.has("setup") && !this.parent?.packageName);
  }
}

/** Which module each file of a project is, and which file each import leads to, from the paths alone. */
export class ProjectLayout {
  private readonly workingFolder: Folder;

  /** Paths are relative to the working folder. Its own path is needed only to name it, should it be a package. */
  constructor(paths: readonly string[], workingFolder?: string) {
    const climb = paths.reduce((most, path) => Math.max(most, /^(?:\.\.\/)*/.exec(path)![0].length / 3), 0);
    const names = workingFolder?.split(/[\\/]/).filter(Boolean) ?? [];
    while (names.length <= climb) names.unshift(UNNAMED);
    const top = new Folder("", undefined);
    this.workingFolder = names.reduce((folder, name) => folder.child(name), top);
    for (const path of paths) {
      const match = MODULE_FILE.exec(baseName(path));
      if (!match) continue;
      const { modules } = this.folderOf(path);
      const name = match[1] ?? match[2]!;
      if (path.endsWith(".py") || !modules.has(name)) modules.set(name, path);
    }
    // Breadth first, so that the shallowest folder is the first to offer a name.
    const queue = [top];
    for (const folder of queue) {
      if (folder.modules.has("__init__") && IDENTIFIER.test(folder.name)) {
        folder.packageName = dotted(folder.parent!.packageName, folder.name);
      }
      if (folder.isRoot) offerNames(folder);
      for (const child of folder.folders.values()) queue.push(child);
    }
  }

  placeOf(path: string): ModulePlace {
    if (path.startsWith("<")) return { moduleName: "__main__", packageName: undefined };
    const { packageName } = this.folderOf(path);
    const stem = baseName(path).replace(/(?<=.)\..*$/, "");
    return { moduleName: stem === "__init__" && packageName ? packageName : dotted(packageName, stem), packageName };
  }

  /**
   * Where an import in the file `importer` leads. `level` counts its leading dots, and `looksBeside` says whether
   * the file's own package is searched first, as in Python 2 without `absolute_import`.
   */
  resolve(importer: string, name: string, level: number, looksBeside: boolean): ImportedModule {
    const folder = this.folderOf(importer);
    const parts = name ? name.split(".") : [];
    if (level > 0) return this.resolveRelative(folder, parts, level);
    if (looksBeside && folder.packageName && folder.fileOf(parts[0]!)) {
      return { name: dotted(folder.packageName, name), path: folder.find(parts), isImplicitlyRelative: true };
    }
    return { name, path: findRoot(folder, parts)?.find(parts), isImplicitlyRelative: false };
  }

  /** The file of the module `name` in the package whose `__init__.py` is `packagePath`. */
  submodule(packagePath: string, name: string): string | undefined {
    return baseName(packagePath).startsWith("__init__.") ? this.folderOf(packagePath).fileOf(name) : undefined;
  }

  /** Whether a folder of this name, with or without an `__init__.py`, lies beside the file and holds modules. */
  hasFolder(beside: string, name: string): boolean {
    return this.folderOf(beside).folders.has(name);
  }

  private resolveRelative(start: Folder, parts: readonly string[], level: number): ImportedModule {
    let folder: Folder | undefined = start;
    for (let up = 1; up < level; up++) folder = folder?.parent;
    const spelled = parts.join(".");
    const name = folder?.packageName ? dotted(folder.packageName, spelled) : ".".repeat(level) + spelled;
    return { name, path: folder?.find(parts), isImplicitlyRelative: false };
  }

  private folderOf(path: string): Folder {
    let folder = this.workingFolder;
    for (const name of path.split("/").slice(0, -1)) {
      if (name === "..") folder = folder.parent ?? folder;
      else if (name !== ".") folder = folder.child(name);
    }
    return folder;
  }
}

function offerNames(root: Folder): void {
  for (const name of [...root.modules.keys(), ...root.folders.keys()]) {
    // A `string.py` in some other folder does not hide the library's.
    if (!root.fileOf(name) || isStandardModule(name)) continue;
    for (let above: Folder | undefined = root; above && !above.offers.has(name); above = above.parent) {
      above.offers.set(name, root);
    }
  }
}

/** The folder, nearest to the importer's, in which an absolute import finds its first name. */
function findRoot(start: Folder, parts: readonly string[]): Folder | undefined {
  const first = parts[0]!;
  for (let folder: Folder | undefined = start; folder; folder = folder.parent) {
    if (!folder.isRoot) continue;
    if (folder.fileOf(first)) return folder;
    for (const name of SOURCE_FOLDERS) {
      const sources = folder.folders.get(name);
      if (sources?.isRoot && sources.fileOf(first)) return sources;
    }
    const isNamespacePackage = parts.length > 1 && !isStandardModule(first) && folder.find(parts) !== undefined;
    if (isNamespacePackage) return folder;
    const offered = folder.offers.get(first);
    if (offered) return offered;
  }
  // A package may import itself by name though a stray `__init__.py` lies above it.
  for (let folder = start; folder.packageName && !isStandardModule(first); folder = folder.parent!) {
    if (folder.name === first) return folder.parent;
  }
  return undefined;
}

function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

function dotted(first: string | undefined, second: string): string {
  return first && second ? `${first}.${second}` : (first ?? second);
}
