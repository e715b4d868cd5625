import type { ImportOutline } from "./import-outline.js";
import type { ProjectLayout } from "./layout.js";

/** How a file that lies in a package is loaded, which decides how it can import its siblings. */
export interface PackageRole {
  /** `script`: run directly, or imported by a script beside it, and so outside the package. */
  readonly loadedAs: "member" | "script" | "either";
  /** The siblings that `from . import name` would miss, since `__init__.py` binds that name to something else. */
  readonly hiddenSiblings: readonly string[];
}

export interface OutlinedFile {
  readonly path: string;
  readonly outline: ImportOutline;
}

const MEMBER: PackageRole = { loadedAs: "member", hiddenSiblings: [] };

/** The role of each file, in order. */
export function findPackageRoles(files: readonly OutlinedFile[], layout: ProjectLayout): PackageRole[] {
  const outlines = new Map(files.map(({ path, outline }) => [path, outline]));
  const siblingImports = new Map<string, string[]>();
  const imported = new Set<string>();
  /** The folders that some import reaches by way of their package. */
  const usedAsPackage = new Set<string>();

  for (const { path, outline } of files) {
    const siblings: string[] = [];
    for (const { module, level, members } of outline.imports) {
      const target = layout.resolve(path, module, level, true);
      if (target.path === undefined) continue;
      imported.add(target.path);
      for (const member of members) imported.add(layout.submodule(target.path, member) ?? target.path);
      const isSibling = target.isImplicitlyRelative && folderOf(target.path) === folderOf(path);
      if (isSibling) siblings.push(target.path);
      else usedAsPackage.add(folderOf(target.path));
    }
    siblingImports.set(path, siblings);
    if (isInit(path) && (outline.imports.length > 0 || outline.defines.length > 0)) usedAsPackage.add(folderOf(path));
    if (path.endsWith("/__main__.py")) usedAsPackage.add(folderOf(path));
  }

  const scripts = files.filter(({ path, outline }) => {
    if (isInit(path) || outline.imports.some(({ level }) => level > 0)) return false;
    return outline.hasMainTest || (outline.acts && !imported.has(path));
  });
  const looselyLoaded = new Set<string>();
  const loadedOutside = new Set(scripts.map(({ path }) => path));
  for (const path of loadedOutside) for (const sibling of siblingImports.get(path) ?? []) loadedOutside.add(sibling);
  // Where nothing imports the package, a runner that starts in its folder may load the tests or tools in it.
  const scriptFolders = new Set(scripts.map(({ path }) => folderOf(path)));
  // So may a runner that lies among them, whatever else imports them.
  const runners = scripts.filter(({ path, outline }) => outline.importsByName && !imported.has(path));
  const runnerFolders = new Set(runners.map(({ path }) => folderOf(path)));
  for (const { path, outline } of files) {
    const folder = folderOf(path);
    const isLoose = usedAsPackage.has(folder)
      ? runnerFolders.has(folder) && holdsTests(folder)
      : scriptFolders.has(folder) || holdsTests(folder);
    if (isLoose && !isInit(path) && !loadedOutside.has(path) && outline.imports.every(({ level }) => level === 0))
      looselyLoaded.add(path);
  }
  // A module that no script loads can only be there to be imported from the package.
  for (const { path } of files) if (!isInit(path) && !loadedOutside.has(path)) usedAsPackage.add(folderOf(path));

  const hiddenByFolder = new Map<string, readonly string[]>();
  for (const { path } of files) {
    if (isInit(path)) hiddenByFolder.set(folderOf(path), findHidden(path, outlines, layout));
  }
  return files.map(({ path }) => {
    const { packageName } = layout.placeOf(path);
    if (packageName === undefined) return MEMBER;
    const hiddenSiblings = hiddenByFolder.get(folderOf(path)) ?? [];
    if (!loadedOutside.has(path)) return { loadedAs: looselyLoaded.has(path) ? "either" : "member", hiddenSiblings };
    const isInstalled = packageName.includes(".") || outlines.has(folderOf(path).replace(/[^/]+\/$/, "setup.py"));
    return { loadedAs: isInstalled || usedAsPackage.has(folderOf(path)) ? "either" : "script", hiddenSiblings };
  });
}

function findHidden(init: string, outlines: ReadonlyMap<string, ImportOutline>, layout: ProjectLayout): string[] {
  const { defines, imports } = outlines.get(init)!;
  const starred = imports
    .filter(({ members }) => members[0] === "*")
    .flatMap(({ module, level }) => outlines.get(layout.resolve(init, module, level, true).path ?? "")?.defines ?? []);
  const ownModules = imports
    .filter(({ module, level }) => layout.resolve(init, module, level, true).path === init)
    .flatMap(({ members }) => members);
  return [...defines, ...starred].filter((name) => layout.submodule(init, name) && !ownModules.includes(name));
}

function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

function holdsTests(folder: string): boolean {
  return /(^|[/_])(unit_?)?test(s|ing|suite)?\/$/i.test(folder);
}

function isInit(path: string): boolean {
  return path.slice(folderOf(path).length) === "__init__.py";
}
