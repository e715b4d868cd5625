import type { Name, Node } from "../../cst/nodes.js";
import type { Binding, Definition, Scope, ScopeKind } from "./scope.js";

const NONE: never[] = [];

/** The list with one more item. Most hold one or two, and `push` would make room for seventeen. */
export function withItem<Item>(list: Item[], item: Item): Item[] {
  if (list.length > 1) return (list.push(item), list);
  return list.length === 0 ? [item] : [list[0]!, item];
}

/** A Binding that is still being filled in. */
export class OpenBinding implements Binding {
  definitions: Definition[] = NONE;
  references: Name[] = NONE;
  /** In a module or class, the offset before which it surely has no value yet. */
  boundFrom: number = Infinity;

  constructor(
    readonly name: string,
    readonly scope: OpenScope,
  ) {}
}

/** A Scope that is still being filled in. */
export class OpenScope implements Scope {
  readonly children: OpenScope[] = [];
  readonly bindings: Map<string, OpenBinding> = new Map();
  hasStarImport: boolean = false;
  usesReflection: boolean = false;
  isGenerator: boolean = false;
  declared: Map<string, "Global" | "Nonlocal"> | undefined = undefined;
  readonly module: OpenScope;
  /** Whether its code runs when the module's own code reaches it, and not at some later call. */
  readonly runsInPlace: boolean;

  constructor(
    readonly id: number,
    readonly kind: ScopeKind,
    readonly node: Node,
    readonly parent: OpenScope | undefined,
  ) {
    this.module = parent?.module ?? this;
    const isDeferred = kind === "function" || kind === "lambda" || kind === "type-parameters";
    this.runsInPlace = !parent || (parent.runsInPlace && !isDeferred && node.kind !== "GeneratorExp");
    parent?.children.push(this);
  }

  lookup(name: string): OpenBinding | undefined {
    const own = this.bindings.get(name);
    if (own) return own;
    if (this.declared?.get(name) === "Global") return this.module.bindings.get(name);
    for (let outer = this.parent; outer; outer = outer.parent) {
      // Only type parameters see the names of a class around them.
      if (outer.kind === "class" && (this.kind !== "type-parameters" || outer !== this.parent)) continue;
      const binding = outer.bindings.get(name);
      if (binding) return binding;
      if (outer.declared?.get(name) === "Global") return this.module.bindings.get(name);
    }
    return undefined;
  }

  /** The variable of this name that lives here, made if it is new. */
  own(name: string): OpenBinding {
    let binding = this.bindings.get(name);
    if (!binding) this.bindings.set(name, (binding = new OpenBinding(name, this)));
    return binding;
  }
}
