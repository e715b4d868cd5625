import type { Node, Scope } from "../../../engine/api.js";
import type { AuditContext } from "../../check.js";

/** For each scope, the variables that Python 2's list comprehensions left in it, with the first that binds each. */
export function comprehensionVariables(ctx: AuditContext): ReadonlyMap<Scope, ReadonlyMap<string, Node>> {
  const variables = new Map<Scope, Map<string, Node>>();
  for (const scope of ctx.file.scopes.all.toReversed()) {
    if (scope.node.kind !== "ListComp") continue;
    let outer = scope;
    while (outer.node.kind === "ListComp") outer = outer.parent!;
    if (!variables.has(outer)) variables.set(outer, new Map());
    for (const name of scope.bindings.keys()) variables.get(outer)!.set(name, scope.node);
  }
  return variables;
}
