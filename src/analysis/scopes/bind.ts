import type { Module, Name, Node } from "../../cst/nodes.js";
import type { Dialect } from "../../cst/tree-index.js";
import { parentOf } from "../../cst/walk.js";
import { BUILTINS } from "../language/builtin-names.js";
import { Collector, type Site } from "./collect.js";
import { type OpenBinding, type OpenScope, withItem } from "./open-scope.js";
import type { Scope, Scopes } from "./scope.js";

/** The builtins that reach their caller's variables, and the most arguments with which they do. */
const REFLECTING_BUILTINS = { locals: 0, vars: 0, dir: 0, eval: 1, exec: 1, execfile: 1 };

/** Links every name in a file to its variable, by the dialect's rules. */
export function bindScopes(tree: Module, dialect: Dialect): Scopes {
  const { scopes, scopeIds, opened, sites, reads } = new Collector(tree, dialect);
  const bindings = new Array<OpenBinding | undefined>(tree.index.nodes.length);
  const unbound = new Map<string, Name[]>();
  const scopeOf = (node: Node): OpenScope => scopes[scopeIds[node.serial]!]!;

  // A `nonlocal` may name a variable that is first bound further down, so all variables are made first.
  for (const { definition, name, scope } of sites) {
    const declared = scope.declared?.get(name);
    if (declared !== "Nonlocal") bindings[definition.node.serial] = (declared ? scope.module : scope).own(name);
  }
  for (const site of sites) {
    const { definition, name, scope } = site;
    const binding = (bindings[definition.node.serial] ??= scope.lookup(name) ?? scope.own(name));
    binding.definitions = withItem(binding.definitions, definition);
    if (binding.boundFrom > 0) binding.boundFrom = Math.min(binding.boundFrom, earliestEffect(tree, site, binding));
  }
  for (const read of reads) {
    const scope = scopeOf(read);
    let binding = scope.lookup(read.id);
    if (read.ctx === "Load") {
      if (binding && read.start < binding.boundFrom) binding = fallBack(read, scope, binding);
      bindings[read.serial] = binding;
    }
    if (binding) binding.references = withItem(binding.references, read);
    else if (!unbound.get(read.id)?.push(read)) unbound.set(read.id, [read]);
  }
  for (const [name, mostArguments] of Object.entries(REFLECTING_BUILTINS)) {
    for (const read of unbound.get(name) ?? []) {
      if (isReflecting(tree, read, mostArguments)) scopeOf(read).usesReflection = true;
    }
  }

  return {
    module: scopes[0]!,
    all: scopes,
    unbound,
    scopeOf,
    scopeInside: (node) => opened.get(node),
    bindingOf: (node) => bindings[node.serial],
  };
}

/** The first offset at which a read could see this definition: a loop carries it back to the loop's start. */
function earliestEffect(tree: Module, site: Site, binding: OpenBinding): number {
  const { kind, node: owner } = binding.scope;
  if (site.scope !== binding.scope || (kind !== "module" && kind !== "class")) return 0;
  let offset = site.boundFrom;
  for (let above = parentOf(tree, site.definition.node)!; above !== owner; above = parentOf(tree, above)!) {
    if (above.kind === "While" || above.kind === "ListComp") offset = above.start;
    else if (above.kind === "For") offset = above.iter.end;
  }
  return offset;
}

/** What a read finds when the class or module has not bound the name yet, as in `open = open`. */
function fallBack(read: Name, scope: OpenScope, binding: OpenBinding): OpenBinding | undefined {
  const { module } = scope;
  if (binding.scope !== module && binding.scope !== scope) return binding;
  // A class skips the functions around it for a name that it binds itself.
  const global = module.bindings.get(read.id);
  if (!global || !scope.runsInPlace || read.start >= global.boundFrom) return global;
  // Code for both dialects reads a builtin of either, to learn whether it must supply one.
  return module.hasStarImport || BUILTINS[2].has(read.id) || BUILTINS[3].has(read.id) ? undefined : global;
}

function isReflecting(tree: Module, builtin: Name, mostArguments: number): boolean {
  const call = parentOf(tree, builtin)!;
  if (call.kind !== "Call" || call.func !== builtin) return false;
  const namespace = call.args[mostArguments];
  return !namespace || namespace.kind === "Starred" || (namespace.kind === "Constant" && namespace.type === "none");
}

/** The outermost scope of any tree, such as that of code held in a string. The others are among its `children`. */
export function moduleScope(tree: Module, dialect: Dialect): Scope {
  return bindScopes(tree, dialect).module;
}
