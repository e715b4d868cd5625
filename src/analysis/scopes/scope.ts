import type { Name, Node } from "../../cst/nodes.js";

/** In Python 2 a list comprehension has no scope of its own: its variables belong to the scope around it. */
export type ScopeKind = "module" | "class" | "function" | "lambda" | "comprehension" | "type-parameters";

export interface Scope {
  readonly kind: ScopeKind;
  readonly node: Node;
  readonly parent: Scope | undefined;
  readonly children: readonly Scope[];
  /** The variables that live here. One declared `global` or `nonlocal` lives in the scope that it names. */
  readonly bindings: ReadonlyMap<string, Binding>;
  /** Whether `from x import *` may bind more names here. */
  readonly hasStarImport: boolean;
  /** Whether its own code reaches its variables by name: `locals()`, `vars()`, `dir()`, `eval`, `exec`, `execfile`. */
  readonly usesReflection: boolean;
  /** Whether its own code holds a `yield`. */
  readonly isGenerator: boolean;
  /** The variable that the name would mean here; undefined for a builtin or a name that nothing binds. */
  lookup(name: string): Binding | undefined;
}

/** One variable. */
export interface Binding {
  readonly name: string;
  readonly scope: Scope;
  /** Every place that binds or deletes it, inner scopes included, in source order. */
  readonly definitions: readonly Definition[];
  /** Every read of it, inner scopes and `x += 1` included, in source order. */
  readonly references: readonly Name[];
}

export type DefinitionKind =
  | "assignment"
  | "augmented"
  | "parameter"
  | "import"
  | "function"
  | "class"
  | "loop"
  | "comprehension"
  | "with"
  | "except"
  | "pattern"
  | "type"
  | "delete";

export interface Definition {
  readonly kind: DefinitionKind;
  /** The Name, `arg`, `alias`, FunctionDef, ClassDef, pattern or type parameter that holds the name. */
  readonly node: Node;
}

/** The scopes of one file. */
export interface Scopes {
  readonly module: Scope;
  /** Counted from 0, parents first. */
  readonly all: readonly Scope[];
  /** The scope in which the node is evaluated: for a def, its decorators and its defaults, the one around it. */
  scopeOf(node: Node): Scope;
  /** The scope that a Module, def, lambda, class or comprehension opens. */
  scopeInside(node: Node): Scope | undefined;
  /** The variable that a Name, or a definition's node, reads or binds; undefined for a builtin or unbound name. */
  bindingOf(node: Node): Binding | undefined;
  /** The reads of each name that nothing in the file binds: builtins, mostly. */
  readonly unbound: ReadonlyMap<string, readonly Name[]>;
}
