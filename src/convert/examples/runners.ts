// What a Python file shows of how the project runs its doctests.
import type { BoundFile } from "../../analysis/modules/module-names.js";
import type { ProjectLayout } from "../../analysis/modules/layout.js";
import { findAll } from "../../cst/walk.js";
import type { Expression } from "../../engine/api.js";
import { isString, lastName } from "../../fixers/questions/calls.js";

const FILE_RUNNERS = ["testfile", "DocFileSuite", "DocFileTest"];
const NAMESPACE_KEYWORDS = ["globs", "extraglobs", "setUp"];

/** It is plain data. */
export interface DoctestUse {
  /** The file whose globals it gives to the text files that it runs, if it gives any. */
  readonly namespace: string | undefined;
  /** The last parts of the paths and patterns that it names. */
  readonly names: readonly string[];
}

/** Undefined if the file has nothing to do with doctest. */
export function doctestUseOf(path: string, file: BoundFile, layout: ProjectLayout): DoctestUse | undefined {
  const { tree } = file;
  if (!/doctest/i.test(tree.index.text)) return undefined;
  const mentions = tree.index.nodes.some((node) => {
    if (node.kind === "alias" || node.kind === "ImportFrom")
      return /doctest/i.test((node.kind === "alias" ? node.name : node.module) ?? "");
    return isString(node) && /^(sphinx\.ext\.doctest$|--(with-)?doctest)|#\s*doctest:/.test(node.value);
  });
  if (!mentions) return undefined;
  const [given] = findAll(tree, "Call")
    .filter(({ func }) => FILE_RUNNERS.includes(lastName(func) ?? ""))
    .flatMap(({ keywords }) => keywords.filter(({ arg }) => NAMESPACE_KEYWORDS.includes(arg ?? "")));
  if (!given) return { namespace: undefined, names: [] };
  const owner = moduleBehind(given.value);
  const name = owner && file.names.qualifiedName(owner);
  const names = findAll(tree, "Constant").flatMap((node) =>
    isString(node) ? /[^/\\\s]*$/.exec(node.value.slice(-200))![0] : [],
  );
  return { namespace: (name && layout.resolve(path, name, 0, false).path) || path, names };
}

/** The `module` of `vars(module)` or `module.__dict__`. */
function moduleBehind(namespace: Expression): Expression | undefined {
  if (namespace.kind === "Attribute") return namespace.attr === "__dict__" ? namespace.value : undefined;
  if (namespace.kind !== "Call") return undefined;
  if (lastName(namespace.func) === "vars") return namespace.args[0];
  return namespace.func.kind === "Attribute" ? moduleBehind(namespace.func.value) : undefined;
}

/** Gives the file whose globals a text file's examples are taken to see. */
export function namespaceFinder(uses: readonly DoctestUse[]): (path: string) => string | undefined {
  const byName = new Map<string, Set<string>>();
  for (const { namespace, names } of uses)
    for (const name of namespace ? names : [])
      byName.set(name, (byName.get(name) ?? new Set<string>()).add(namespace!));
  return (path) => {
    const name = path.slice(path.lastIndexOf("/") + 1);
    const suffix = name.slice(name.lastIndexOf("."));
    const [namespace, other] = byName.get(name) ?? byName.get(`*${suffix}`) ?? byName.get(suffix) ?? [];
    return other === undefined ? namespace : undefined;
  };
}
