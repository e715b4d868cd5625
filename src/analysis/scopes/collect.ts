import type * as ast from "../../cst/nodes.js";
import type { Dialect } from "../../cst/tree-index.js";
import { OpenScope } from "./open-scope.js";
import type { Definition, DefinitionKind, ScopeKind } from "./scope.js";

/** A definition whose variable is not known yet, since a `global` statement may still follow. */
export interface Site {
  readonly definition: Definition;
  readonly name: string;
  readonly scope: OpenScope;
  /** The offset at which the name gets its value: `x = x` reads before it binds. */
  readonly boundFrom: number;
}

type Callable = ast.FunctionDef | ast.AsyncFunctionDef | ast.Lambda;
type Comprehended = ast.ListComp | ast.SetComp | ast.DictComp | ast.GeneratorExp;

/** One pass over a file, which finds its scopes and every place that reads or binds a name. */
export class Collector {
  readonly scopes: OpenScope[] = [];
  /** By serial. A node that opens a scope writes its id over the parts that run there, before they are reached. */
  readonly scopeIds: Int32Array;
  readonly opened: Map<ast.Node, OpenScope> = new Map();
  readonly sites: Site[] = [];
  readonly reads: ast.Name[] = [];

  constructor(
    private readonly tree: ast.Module,
    private readonly dialect: Dialect,
  ) {
    const { nodes } = tree.index;
    this.scopeIds = new Int32Array(nodes.length);
    this.open("module", tree, undefined);
    for (let serial = 1; serial < nodes.length; serial++) this.visit(nodes[serial]!, serial);
  }

  private visit(node: ast.Node, serial: number): void {
    switch (node.kind) {
      case "Name":
        if (node.ctx === "Load") this.reads.push(node);
        else this.visitTarget(node);
        return;
      case "Constant":
      case "Attribute":
      case "Call":
      case "Expr":
      case "Assign":
        return;
      case "arg":
        if (!node.target) this.define(node, node.arg, "parameter");
        return;
      case "FunctionDef":
      case "AsyncFunctionDef":
        this.define(node, node.name, "function");
        return this.openCallable(node);
      case "Lambda":
        return this.openCallable(node);
      case "ClassDef":
        this.define(node, node.name, "class");
        return this.openClass(node);
      case "alias":
        if (node.name === "*") this.scopeAt(serial).hasStarImport = true;
        else this.define(node, node.asname ?? node.name.split(".", 1)[0]!, "import");
        return;
      case "ListComp":
        if (this.dialect === 3) this.openComprehension(node);
        return;
      case "SetComp":
      case "DictComp":
      case "GeneratorExp":
        return this.openComprehension(node);
      case "Yield":
      case "YieldFrom":
        this.scopeAt(serial).isGenerator = true;
        return;
      case "Global":
      case "Nonlocal":
        for (const name of node.names) (this.scopeAt(serial).declared ??= new Map()).set(name, node.kind);
        return;
      case "Exec":
        if (!node.globals && node.body.kind !== "Tuple") this.scopeAt(serial).usesReflection = true;
        return;
      case "MatchAs":
      case "MatchStar":
        if (node.name !== null) this.define(node, node.name, "pattern");
        return;
      case "MatchMapping":
        if (node.rest !== null) this.define(node, node.rest, "pattern");
        return;
      case "TypeAlias":
        return this.place(node.value, this.openTypeParameters(node));
      case "TypeVar":
      case "ParamSpec":
      case "TypeVarTuple":
        return this.define(node, node.name, "type");
    }
  }

  private visitTarget(name: ast.Name): void {
    if (name.ctx === "Del") return this.define(name, name.id, "delete", Infinity);
    const { nodes, parents } = this.tree.index;
    let holder: ast.Node = name;
    do holder = nodes[parents[holder.serial]!]!;
    while (holder.kind === "Tuple" || holder.kind === "List" || holder.kind === "Starred");
    switch (holder.kind) {
      case "AugAssign":
        this.reads.push(name);
        return this.define(name, name.id, "augmented", holder.end);
      case "For":
      case "AsyncFor":
        return this.define(name, name.id, "loop", holder.iter.end);
      case "comprehension":
        return this.define(name, name.id, "comprehension");
      case "withitem":
        return this.define(name, name.id, "with");
      case "ExceptHandler":
        return this.define(name, name.id, "except");
      case "arg":
        return this.define(name, name.id, "parameter");
      case "TypeAlias":
        return this.define(name, name.id, "type");
      case "AnnAssign":
        return this.define(name, name.id, "assignment", holder.value?.end ?? Infinity);
      case "NamedExpr": {
        let scope = this.scopeAt(name.serial);
        while (scope.kind === "comprehension") scope = scope.parent!;
        this.place(name, scope);
        // In `x if (x := f()) else y` the read stands before the binding, and still runs after it.
        return this.define(name, name.id, "assignment", 0);
      }
      default:
        return this.define(name, name.id, "assignment", holder.end);
    }
  }

  private openCallable(node: Callable): void {
    const outer = this.scopeAt(node.serial);
    const annotating = node.kind === "Lambda" ? outer : this.openTypeParameters(node);
    const inner = this.open(node.kind === "Lambda" ? "lambda" : "function", node, annotating);
    this.scopeIds.fill(inner.id, node.args.serial, this.tree.index.lasts[node.serial]! + 1);
    for (const parameter of node.args.args) {
      if (parameter.annotation) this.place(parameter.annotation, annotating);
      if (parameter.default) this.place(parameter.default, outer);
    }
    if (node.kind !== "Lambda" && node.returns) this.place(node.returns, annotating);
  }

  private openClass(node: ast.ClassDef): void {
    const heading = this.openTypeParameters(node);
    for (const base of node.bases) this.place(base, heading);
    for (const keyword of node.keywords) this.place(keyword, heading);
    const inner = this.open("class", node, heading);
    this.scopeIds.fill(inner.id, node.body[0]!.serial, this.tree.index.lasts[node.serial]! + 1);
  }

  private openComprehension(node: Comprehended): void {
    const outer = this.scopeAt(node.serial);
    const inner = this.open("comprehension", node, outer);
    this.scopeIds.fill(inner.id, node.serial + 1, this.tree.index.lasts[node.serial]! + 1);
    this.place(node.generators[0]!.iter, outer);
  }

  /** The scope of the type parameters, or without any, the one around the node. */
  private openTypeParameters(node: Extract<ast.Node, { readonly type_params: unknown }>): OpenScope {
    const outer = this.scopeAt(node.serial);
    // The value of a `type` statement is evaluated late, so it has a scope in any case.
    if (node.type_params.length === 0 && node.kind !== "TypeAlias") return outer;
    const scope = this.open("type-parameters", node, outer);
    for (const parameter of node.type_params) this.place(parameter, scope);
    return scope;
  }

  private open(kind: ScopeKind, node: ast.Node, parent: OpenScope | undefined): OpenScope {
    const scope = new OpenScope(this.scopes.length, kind, node, parent);
    this.scopes.push(scope);
    this.opened.set(node, scope);
    return scope;
  }

  private place(root: ast.Node, scope: OpenScope): void {
    this.scopeIds.fill(scope.id, root.serial, this.tree.index.lasts[root.serial]! + 1);
  }

  private define(node: ast.Node, name: string, kind: DefinitionKind, boundFrom: number = node.end): void {
    this.sites.push({ definition: { kind, node }, name, scope: this.scopeAt(node.serial), boundFrom });
  }

  private scopeAt(serial: number): OpenScope {
    return this.scopes[this.scopeIds[serial]!]!;
  }
}
