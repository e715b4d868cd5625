// The stubs that come with unwart. The build makes one table for each top-level package, which is loaded as a module
// of this package when some code first names it.
import { createRequire } from "node:module";
import type { StubModule } from "./declarations.js";

export interface StubIndex {
  /** The packages of typeshed, and those that are described in `stubs/`. */
  readonly typeshed: readonly string[];
  readonly own: readonly string[];
  /** Where the modules and names of Python 2 are in Python 3. */
  readonly moves: Readonly<Record<string, string>>;
}

/** The stubs of one package, by module. */
export type StubTable = Readonly<Record<string, StubModule>>;

interface Contents {
  readonly typeshed: ReadonlySet<string>;
  readonly own: ReadonlySet<string>;
  readonly moves: ReadonlyMap<string, string>;
}

let contents: Contents | undefined;
const tables = new Map<string, StubTable>();

function load(name: string): unknown {
  return createRequire(import.meta.url)(`#stubs/${name}.json`);
}

function contentsOfIndex(): Contents {
  if (!contents) {
    const { typeshed, own, moves } = load("index") as StubIndex;
    contents = { typeshed: new Set(typeshed), own: new Set(own), moves: new Map(Object.entries(moves)) };
  }
  return contents;
}

export function packageOf(name: string): string {
  return name.split(".", 1)[0]!;
}

export function bundledStub(module: string): StubModule | undefined {
  const { typeshed, own } = contentsOfIndex();
  const name = packageOf(module);
  if (!typeshed.has(name) && !own.has(name)) return undefined;
  let table = tables.get(name);
  if (!table) tables.set(name, (table = load(`packages/${name}`) as StubTable));
  return Object.hasOwn(table, module) ? table[module] : undefined;
}

export function isOfTypeshed(module: string): boolean {
  return contentsOfIndex().typeshed.has(packageOf(module));
}

/** What a dotted name of Python 2 has become, if it or a module that it is in has moved. */
export function movedName(name: string): string | undefined {
  const { moves } = contentsOfIndex();
  for (let end = name.length; end > 0; end = name.lastIndexOf(".", end - 1)) {
    const home = moves.get(name.slice(0, end));
    if (home !== undefined) return home + name.slice(end);
  }
  return undefined;
}
