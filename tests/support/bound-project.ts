// Samples with their scopes and names worked out, by the analysis alone.
import { outlineImports } from "../../src/analysis/modules/import-outline.js";
import { ProjectLayout } from "../../src/analysis/modules/layout.js";
import type { BoundFile } from "../../src/analysis/modules/module-names.js";
import { type ProjectFiles, resolveNames } from "../../src/analysis/modules/resolve-names.js";
import { bindScopes } from "../../src/analysis/scopes/bind.js";
import type { Expression, Module } from "../../src/cst/nodes.js";
import { parse } from "../../src/cst/parse.js";
import type { Dialect } from "../../src/cst/tree-index.js";
import { findAll } from "../../src/cst/walk.js";

/** The text of each file, by path. */
export type Sources = Readonly<Record<string, string>>;

export function boundProject(sources: Sources, dialect: Dialect = 2): ProjectFiles {
  const bound = new Map<string, BoundFile>();
  const project: ProjectFiles = {
    layout: new ProjectLayout(Object.keys(sources)),
    fileAt: (path) => bound.get(path),
  };
  for (const [path, text] of Object.entries(sources)) {
    const tree = parse(text, { path });
    const scopes = bindScopes(tree, dialect);
    bound.set(path, { tree, scopes, names: resolveNames(tree, scopes, project, path, dialect) });
  }
  return project;
}

/** The sample as `main.py`, beside the others. */
export function boundFile(source: string, others: Sources = {}, dialect: Dialect = 2): BoundFile {
  return boundProject({ ...others, "main.py": source }, dialect).fileAt("main.py")!;
}

export function outlinedFiles(sources: Sources) {
  return Object.entries(sources).map(([path, text]) => ({ path, outline: outlineImports(parse(text, { path })) }));
}

/** A sample ends with the expression that a test asks about. */
export function lastExpression(tree: Module): Expression {
  return findAll(tree, "Expr").at(-1)!.value;
}
