import type { Module } from "../../cst/nodes.js";

/** The features that the file imports from `__future__`. */
export function futureFeatures(tree: Module): ReadonlySet<string> {
  const features = new Set<string>();
  for (const statement of tree.body) {
    if (statement.kind === "ImportFrom" && statement.module === "__future__" && statement.level === 0) {
      for (const alias of statement.names) features.add(alias.name);
    } else if (statement.kind !== "Expr" || statement.value.kind !== "Constant") break;
  }
  return features;
}
