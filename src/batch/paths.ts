import { dirname, relative, sep } from "node:path";

/** `location` relative to `folder`, with forward slashes. Both are absolute. */
export function relativePath(folder: string, location: string): string {
  const path = location.startsWith(folder + sep) ? location.slice(folder.length + 1) : relative(folder, location);
  return sep === "/" ? path : path.replaceAll(sep, "/");
}

/** Whether `location` is `folder` or lies under it. */
export function isWithin(folder: string, location: string): boolean {
  return location === folder || location.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** `folder` and those above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const folders = [folder];
  for (let at = folder; dirname(at) !== at; at = dirname(at)) folders.push(dirname(at));
  return folders;
}

/** The deepest folder that holds all of `folders`, of which there is at least one. */
export function commonFolder(folders: readonly string[]): string {
  const candidates = foldersUpFrom(folders[0]!);
  return candidates.find((above) => folders.every((folder) => isWithin(above, folder))) ?? folders[0]!;
}
