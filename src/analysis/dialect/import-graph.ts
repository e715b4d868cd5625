import type { ProjectLayout } from "../modules/layout.js";
import type { OutlinedFile } from "../modules/package-roles.js";

/** Who imports whom, by the files' places in a list. */
export class ImportGraph {
  /** For each file, all that import it. */
  readonly importers: number[][];
  /** For each file, those that cannot be imported without it: its package's modules too, for an `__init__.py`. */
  readonly dependants: number[][];
  readonly imported: number[][];

  constructor(files: readonly OutlinedFile[], layout: ProjectLayout) {
    const places = new Map(files.map(({ path }, place) => [path, place]));
    [this.importers, this.dependants, this.imported] = [files.map(() => []), files.map(() => []), files.map(() => [])];
    files.forEach(({ path, outline: { imports } }, place) => {
      const isAbsolute = imports.some(
        ({ module, members }) => module === "__future__" && members.includes("absolute_import"),
      );
      for (const { module, level, members, isUnconditional } of imports) {
        const target = layout.resolve(path, module, level, !isAbsolute).path;
        for (const each of target === undefined
          ? []
          : [target, ...members.map((name) => layout.submodule(target, name))]) {
          const other = places.get(each ?? "");
          if (other === undefined || other === place) continue;
          this.imported[place]!.push(other);
          this.importers[other]!.push(place);
          if (isUnconditional) this.dependants[other]!.push(place);
        }
      }
      const level = /(^|\/)__init__\.py$/.test(path) ? 2 : 1;
      const isInPackage = layout.placeOf(path).packageName?.includes(level === 2 ? "." : "") ?? false;
      const init = isInPackage ? places.get(layout.resolve(path, "", level, false).path ?? "") : undefined;
      if (init !== undefined) this.dependants[init]!.push(place);
    });
  }
}

/** The files in `start`, and all that the edges lead to from them. */
export function reachedFrom(start: readonly number[], ...edges: (readonly (readonly number[])[])[]): Set<number> {
  const reached = new Set(start);
  for (const place of reached) for (const each of edges) for (const next of each[place]!) reached.add(next);
  return reached;
}
