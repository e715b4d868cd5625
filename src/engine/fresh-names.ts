import { BUILTINS } from "../analysis/language/builtin-names.js";
import type { Scope, Scopes } from "../analysis/scopes/scope.js";
import { wordSet } from "../analysis/language/word-set.js";
import type { Module } from "../cst/nodes.js";
import { isWithin } from "../cst/walk.js";

const KEYWORDS = wordSet(`
  False None True and as assert async await break class continue def del elif else except finally for from global if
  import in is lambda nonlocal not or pass raise return try while with yield
`);

/** Names that mean nothing yet. One that has been given out is not given again where the two could meet. */
export class FreshNames {
  private readonly given = new Map<string, Scope[]>();
  /** For each name, the scopes that bind it. */
  private binders: Map<string, Scope[]> | undefined = undefined;

  constructor(
    private readonly scopes: Scopes,
    private readonly tree: Module,
  ) {}

  /** For a def, `inner` is the scope that it opens: that is where its new names are most often used. */
  take(base: string, outer: Scope, inner?: Scope): string {
    const scope = inner ?? outer;
    for (let attempt = 1; ; attempt++) {
      const name = attempt === 1 ? base : attempt === 2 && !base.endsWith("_") ? `${base}_` : `${base}${attempt - 1}`;
      if (!this.isFree(name, scope) || outer.bindings.has(name)) continue;
      this.reserve(name, scope);
      return name;
    }
  }

  reserve(name: string, scope: Scope): void {
    if (!this.given.get(name)?.push(scope)) this.given.set(name, [scope]);
  }

  isGiven(name: string, scope: Scope): boolean {
    return this.given.get(name)?.some((other) => this.holds(other, scope) || this.holds(scope, other)) ?? false;
  }

  private isFree(name: string, scope: Scope): boolean {
    if (KEYWORDS.has(name) || BUILTINS[3].has(name) || scope.lookup(name) || this.isGiven(name, scope)) return false;
    if (this.scopes.unbound.get(name)?.some((read) => isWithin(this.tree, read, scope.node))) return false;
    return !this.bindersOf(name).some((binder) => this.holds(scope, binder));
  }

  private holds(outer: Scope, inner: Scope): boolean {
    return isWithin(this.tree, inner.node, outer.node);
  }

  private bindersOf(name: string): readonly Scope[] {
    if (!this.binders) {
      this.binders = new Map();
      for (const scope of this.scopes.all) {
        for (const bound of scope.bindings.keys())
          if (!this.binders.get(bound)?.push(scope)) this.binders.set(bound, [scope]);
      }
    }
    return this.binders.get(name) ?? [];
  }
}
