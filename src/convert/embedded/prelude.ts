// The code that examples are read after, and what becomes of the fixers' edits of it.
import { BUILTINS } from "../../analysis/language/builtin-names.js";
import { parseSnippet } from "../../analysis/language/doctest-format.js";
import { futureFeatures } from "../../analysis/language/futures.js";
import type { Definition } from "../../analysis/scopes/scope.js";
import type { Alias, Import, ImportFrom, Module, Statement } from "../../cst/nodes.js";
import { enclosing, findAll, parentOf } from "../../cst/walk.js";
import type { ParsedModule } from "../module-analysis.js";

const HOST = "__host__";
/** It keeps new imports and helpers above itself, and so out of the first example. */
const END = "pass\n";

/** A file's examples are in no package, so their imports never look beside the file. */
export const FILE_PRELUDE = `from __future__ import absolute_import\n${END}`;

/**
 * A docstring's examples run with their module's `__future__` features, and see its globals in the place of builtins.
 * Its imports of the library are repeated, so that the fixers know those names.
 */
export function preludeOf(module: ParsedModule, examples: string): string {
  // Examples that nobody runs can be older than their module's imports.
  const isStale = /\bprint +[^ (]/.test(examples);
  const features = [...futureFeatures(module.tree)].filter((name) => !isStale || name !== "print_function");
  const { scopes, names, tree } = module.boundAs(2);
  const bindings = [...new Set(examples.match(/(?<![\w.])[A-Za-z_]\w*/g))].flatMap(
    (word) => scopes.module.bindings.get(word) ?? [],
  );
  const isFallback = ({ node }: Definition): boolean => enclosing(tree, node, ["ExceptHandler"]) !== undefined;
  const isOfLibrary = ({ node }: Definition): boolean =>
    node.kind === "alias" &&
    names.importedModule(node).path === undefined &&
    !/^(\.|__future__)/.test(names.importedModule(node).name);
  const imported = bindings.filter(({ definitions }) => definitions.every(isOfLibrary));
  const shadowed = [...BUILTINS[2]]
    .flatMap((name) => scopes.module.bindings.get(name) ?? [])
    .filter((binding) => !binding.definitions.every(isFallback) && !binding.definitions.every(isOfLibrary));
  const line = (source: string, members: string[]): string =>
    members.length > 0 ? `from ${source} import ${members.join(", ")}\n` : "";
  const imports = imported.map(({ definitions }) => importOf(tree, definitions[0]!.node as Alias));
  return (
    line("__future__", features) +
    line(
      HOST,
      shadowed.map(({ name }) => name),
    ) +
    imports.join("") +
    END
  );
}

/** The statement that imports just this name. */
function importOf(tree: Module, alias: Alias): string {
  const statement = parentOf(tree, alias) as Import | ImportFrom;
  const source = statement.kind === "ImportFrom" ? `from ${".".repeat(statement.level)}${statement.module ?? ""} ` : "";
  return `${source}import ${alias.name}${alias.asname ? ` as ${alias.asname}` : ""}\n`;
}

/** The statements, one name each, that the module's top level imports. */
export function importsOf(tree: Module): Set<string> {
  const isGlobal = (alias: Alias): boolean => !enclosing(tree, alias, ["FunctionDef", "ClassDef"]);
  return new Set(findAll(tree, "alias").flatMap((alias) => (isGlobal(alias) ? importOf(tree, alias) : [])));
}

/**
 * The examples, each with what it is the first to need of the converted prelude: an import or a helper. `hostImports`
 * gives those that the examples get from their converted module.
 */
export function withPrelude(
  prelude: string,
  codes: readonly string[],
  hostImports: () => ReadonlySet<string>,
): string[] {
  const tree = parseSnippet(prelude);
  const result = [...codes];
  // From the last, since a helper needs the imports above it.
  for (const statement of tree?.body.toReversed() ?? []) {
    for (const { name, code, isImport } of definitionsOf(tree!, statement).toReversed()) {
      const use = new RegExp(`(?<![\\w.])${name}\\b`);
      const first = result.findIndex((each) => use.test(each.replace(/#.*|"[^"\n]*"|'[^'\n]*'/g, "")));
      if (first < 0 || (isImport && hostImports().has(code))) continue;
      const isRepeated = isImport && result[first]!.startsWith(code);
      if (!isRepeated) result[first] = code + result[first];
    }
  }
  return result;
}

function definitionsOf(tree: Module, statement: Statement): { name: string; code: string; isImport: boolean }[] {
  if (statement.kind === "Import" || statement.kind === "ImportFrom") {
    if (statement.kind === "ImportFrom" && (statement.module === HOST || statement.module === "__future__")) return [];
    return statement.names.map((alias) => {
      return { name: alias.asname ?? alias.name.split(".", 1)[0]!, code: importOf(tree, alias), isImport: true };
    });
  }
  // A helper's docstring would end the one that holds the example.
  const code = `${tree.index.text.slice(statement.start, statement.end).trimEnd()}\n`.replace(/^ +"""[^]*?"""\n/gm, "");
  const names =
    "name" in statement
      ? [String(statement.name)]
      : findAll(tree, "Name", statement)
          .filter(({ ctx }) => ctx === "Store")
          .map(({ id }) => id);
  return names.length > 0 ? [{ name: `(?:${names.join("|")})`, code, isImport: false }] : [];
}
