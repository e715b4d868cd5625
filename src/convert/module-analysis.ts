import { findProof, provedDialect } from "../analysis/dialect/index.js";
import type { ProjectLayout } from "../analysis/layout.js";
import type { ModuleNames } from "../analysis/module-names.js";
import { resolveNames } from "../analysis/resolve-names.js";
import { bindScopes } from "../analysis/scopes/bind.js";
import type { Scopes } from "../analysis/scopes/scope.js";
import { CONSTRUCTS } from "../cst/constructs.js";
import type { Module } from "../cst/nodes.js";
import type { Dialect } from "../cst/tree-index.js";

export interface BoundModule {
  readonly path: string;
  readonly tree: Module;
  readonly scopes: Scopes;
  readonly names: ModuleNames;
}

/** A tree with its scopes and names, worked out for a dialect when they are first wanted. */
export class ParsedModule {
  private readonly bound = new Map<Dialect, BoundModule>();

  constructor(
    readonly path: string,
    readonly tree: Module,
    private readonly layout: ProjectLayout,
  ) {}

  boundAs(dialect: Dialect): BoundModule {
    let bound = this.bound.get(dialect);
    if (!bound) {
      const { path, tree, layout } = this;
      const scopes = bindScopes(tree, dialect);
      this.bound.set(
        dialect,
        (bound = { path, tree, scopes, names: resolveNames(tree, scopes, layout, path, dialect) }),
      );
    }
    return bound;
  }

  proved(from: "auto" | Dialect): Dialect | undefined {
    const proof = findProof(this.tree, () => this.boundAs(2));
    // An earlier run may have converted only the print statements.
    if (from === 2 && proof?.dialect === 3 && !this.hasNewSyntax()) return undefined;
    return provedDialect(proof, from);
  }

  /** Whether it has syntax that Python 2 refuses even with `print_function`. */
  hasNewSyntax(): boolean {
    const { printFunction, execFunction } = CONSTRUCTS;
    return this.tree.index.marks.some(({ dialect, strength, construct }) => {
      return (
        dialect === 3 &&
        strength === "only" &&
        construct !== printFunction.construct &&
        construct !== execFunction.construct
      );
    });
  }
}
