// Finds what a dotted name stands for, through imports, `import *`, aliases and submodules.
import { bundledStub, isOfTypeshed, packageOf } from "./bundled.js";
import { type Declaration, declarationIn, type StubSource } from "./declarations.js";
import type { Definition, StubClass, StubScope } from "./types.js";

/** A package that has no stub of its own may still hold modules that have, so any name may be a module. */
export type Named = Definition | { readonly module: string };

/** How many imports and aliases a name is followed through. They may go round in a circle. */
const MAX_STEPS = 24;
/** Its own stubs do not say of which type an array's items are in a way that can be followed. Ours do. */
const ALWAYS_BUNDLED = "numpy";
/** It is another name for `Any`, but means a None that callers need not think of. */
const SPECIAL_ALIAS = "_typeshed.MaybeNone";

export abstract class StubNames {
  private readonly scopes = new Map<string, StubScope | undefined>();
  private readonly definitions = new Map<Declaration, Definition>();
  private readonly globals = new Map<string, Named | undefined>();
  private steps: number = 0;

  /** The stubs of `own` come before the bundled ones. */
  constructor(private readonly own: StubSource | undefined) {}

  /** A member of a class, or of the class of a variable. */
  protected abstract attributeOf(owner: Definition, name: string): Definition | undefined;

  scopeOf(module: string): StubScope | undefined {
    if (!this.scopes.has(module)) {
      const own = packageOf(module) === ALWAYS_BUNDLED ? undefined : this.own?.(module);
      const stub = own ?? bundledStub(module);
      this.scopes.set(
        module,
        stub && { name: module, stub, isOfUser: !!own, isOfTypeshed: !own && isOfTypeshed(module) },
      );
    }
    return this.scopes.get(module);
  }

  isOfUser(module: string): boolean {
    return this.own !== undefined && (this.scopeOf(module)?.isOfUser ?? false);
  }

  /** For an absolute name. */
  lookUp(name: string): Named | undefined {
    const [first, ...rest] = name.split(".");
    return this.walk({ module: first! }, rest);
  }

  /** For a name as a module spells it. In the body of `owner`, its nested classes are seen too. */
  lookUpIn(scope: StubScope, name: string, owner?: StubClass): Named | undefined {
    const [first = "", ...rest] = name.split(".");
    const nested = owner && declarationIn(owner.declaration.names, first);
    const start = (nested?.kind === "class"
      ? this.define(`${owner!.name}.${first}`, scope, nested, owner)
      : undefined) ??
      this.globalOf(scope.name, first) ??
      this.globalOf("builtins", first) ?? { module: first };
    return this.walk(start, rest);
  }

  /** Whether `from module import *` gives the name. */
  offers(module: string, name: string, seen: Set<string> = new Set()): boolean {
    const stub = seen.has(module) ? undefined : this.scopeOf(module)?.stub;
    if (!stub) return false;
    if (stub.exported) return stub.exported.includes(name);
    if (name.startsWith("_")) return false;
    const declaration = declarationIn(stub.names, name);
    if (declaration) return declaration.kind !== "import" || !declaration.isPrivate;
    seen.add(module);
    return stub.stars?.some((star) => this.offers(star, name, seen)) ?? false;
  }

  /** What the body of the class itself has under this name. */
  ownMember(owner: StubClass, name: string): Definition | undefined {
    const declaration = declarationIn(owner.declaration.names, name);
    if (!declaration) return undefined;
    const member = this.define(`${owner.name}.${name}`, owner.scope, declaration, owner);
    if (declaration.kind !== "alias" || typeof declaration.target !== "string") return member;
    const { target } = declaration;
    const found = this.step(() => this.ownMember(owner, target) ?? this.lookUpIn(owner.scope, target));
    return found && "declaration" in found ? found : undefined;
  }

  private walk(start: Named, parts: readonly string[]): Named | undefined {
    let at: Named | undefined = start;
    for (const [place, part] of parts.entries()) {
      if (!at) return undefined;
      if (!("module" in at)) {
        at = this.attributeOf(at, part);
        continue;
      }
      // A package may give one name to a submodule and to something that it takes from there.
      const submodule: string = `${at.module}.${part}`;
      const isInside = place + 1 < parts.length && this.globalOf(submodule, parts[place + 1]!) !== undefined;
      at = isInside ? { module: submodule } : this.memberOfModule(at.module, part);
    }
    return at;
  }

  private memberOfModule(module: string, name: string): Named {
    return this.globalOf(module, name) ?? { module: `${module}.${name}` };
  }

  private globalOf(module: string, name: string): Named | undefined {
    const key = `${module}.${name}`;
    if (!this.globals.has(key)) {
      // Imports that go round in a circle find nothing.
      this.globals.set(key, undefined);
      const scope = this.scopeOf(module);
      this.globals.set(key, scope && this.step(() => this.findGlobal(scope, name)));
    }
    return this.globals.get(key);
  }

  private findGlobal(scope: StubScope, name: string): Named | undefined {
    const declaration = declarationIn(scope.stub.names, name);
    if (!declaration) {
      const star = scope.stub.stars?.find((each) => this.offers(each, name));
      return star === undefined ? undefined : this.memberOfModule(star, name);
    }
    const own = this.define(`${scope.name}.${name}`, scope, declaration);
    if (declaration.kind === "import") return this.imported(scope, declaration.target);
    if (declaration.kind !== "alias" || typeof declaration.target !== "string") return own;
    const isKeptApart = own.name === SPECIAL_ALIAS || !/^\w/.test(declaration.target) || declaration.target === "None";
    return isKeptApart ? own : this.lookUpIn(scope, declaration.target);
  }

  private imported(scope: StubScope, target: string): Named {
    const dot = target.lastIndexOf(".");
    const module = target.slice(0, dot);
    const isModule = dot < 0 || (module === scope.name && this.scopeOf(target) !== undefined);
    return isModule ? { module: target } : this.memberOfModule(module, target.slice(dot + 1));
  }

  private step<Result>(work: () => Result | undefined): Result | undefined {
    const result = ++this.steps > MAX_STEPS ? undefined : work();
    this.steps--;
    return result;
  }

  private define(name: string, scope: StubScope, declaration: Declaration, owner?: StubClass): Definition {
    let definition = this.definitions.get(declaration);
    if (!definition) this.definitions.set(declaration, (definition = { name, scope, declaration, owner }));
    return definition;
  }
}

export function isClass(named: Named | undefined): named is StubClass {
  return named !== undefined && "declaration" in named && named.declaration.kind === "class";
}
