import type { Alias, Expression, ImportFrom, Module } from "../../cst/nodes.js";
import type { Binding, Scopes } from "../scopes/scope.js";

/** A tree with its variables and the meanings of its names. */
export interface BoundFile {
  readonly tree: Module;
  readonly scopes: Scopes;
  readonly names: ModuleNames;
}

/** A variable at the top of a module of the project. */
export interface ProjectGlobal {
  readonly file: BoundFile;
  readonly binding: Binding;
}

/** Where an import leads. */
export interface ImportedModule {
  /** The full dotted name: `pkg.sibling` for a relative import, implicit or not. */
  readonly name: string;
  /** Its file, if it is part of the project. */
  readonly path: string | undefined;
  /** Whether Python 2 finds it beside the importer, in its package, where Python 3 would not look. */
  readonly isImplicitlyRelative: boolean;
}

/** What the names of one file stand for, through its imports. */
export interface ModuleNames {
  /** This file's own dotted name. */
  readonly moduleName: string;
  /** The package that holds this file (for an `__init__.py`, its own), or undefined outside any. */
  readonly packageName: string | undefined;
  /**
   * The dotted name of a Name or Attribute, however it was imported: `os.path.join`, `builtins.len`, and for what
   * this module defines at its top, `moduleName.f`. A name that nothing binds, and no builtin, is given as spelled.
   * Undefined for a local variable, and for a name that may stand for several things.
   */
  qualifiedName(node: Expression): string | undefined;
  /** Every imported name that it may stand for, as after `try: import a as m` and `except ImportError: import m`. */
  qualifiedNames(node: Expression): readonly string[];
  /** The module of one name of an `import` statement, or the one that a `from` statement takes its names from. */
  importedModule(node: Alias | ImportFrom): ImportedModule;
  /** The variable of another module of the project that has this qualified name, through any re-exports. */
  globalNamed(qualifiedName: string): ProjectGlobal | undefined;
  /** Another file of the project, bound as Python 2 would, if it can be read. */
  fileAt(path: string): BoundFile | undefined;
}
