import type { Alias, Attribute, Expression, ImportFrom, Module, Name, Node } from "../../cst/nodes.js";
import type { Dialect } from "../../cst/tree-index.js";
import { enclosing, findAll, parentOf, subtreeOf } from "../../cst/walk.js";
import { BUILTINS } from "../language/builtin-names.js";
import { futureFeatures } from "../language/futures.js";
import type { ProjectLayout } from "./layout.js";
import type { BoundFile, ImportedModule, ModuleNames, ProjectGlobal } from "./module-names.js";
import type { Binding, Definition, Scope, Scopes } from "../scopes/scope.js";
import { wordSet } from "../language/word-set.js";

/** What a Name or Attribute stands for. */
interface Meaning {
  readonly name: string | undefined;
  readonly names: readonly string[];
  /** `name`, were it not for `module = None` after a failed import: None has no attributes to confuse with. */
  readonly owner: string | undefined;
}

const UNKNOWN: Meaning = { name: undefined, names: [], owner: undefined };

const BUILTIN_MEANINGS = new Map([...BUILTINS[2], ...BUILTINS[3]].map((id) => [id, surely(`builtins.${id}`)]));

/** A stand-in that is built from one of these was written for an older Python 2. */
const OLD_STRING_TYPES = wordSet("unicode StringType StringTypes");
/** How many modules may pass a name on. */
const MAX_REEXPORTS = 4;

/** The files of a project, as far as names lead to them. */
export interface ProjectFiles {
  readonly layout: ProjectLayout;
  /** Undefined for a file that cannot be read or parsed. */
  fileAt(path: string): BoundFile | undefined;
}

const FUTURE_PACKAGE_BUILTINS = wordSet(`
  ascii bytes chr dict filter hex input int list map max min next object oct open pow range round str super zip
`);

/** The modules whose purpose is to replace Python 2's builtins with Python 3's. */
const REPLACED_BUILTINS: ReadonlyMap<string, ReadonlySet<string>> = new Map([
  ["future_builtins", wordSet("ascii filter hex map oct zip")],
  ["future.builtins", FUTURE_PACKAGE_BUILTINS],
]);

export function resolveNames(
  tree: Module,
  scopes: Scopes,
  project: ProjectFiles,
  path: string,
  dialect: Dialect,
): ModuleNames {
  return new NameResolver(tree, scopes, project, path, dialect);
}

class NameResolver implements ModuleNames {
  readonly moduleName: string;
  readonly packageName: string | undefined;
  private readonly looksBeside: boolean;
  /** By serial. */
  private readonly meanings: (Meaning | undefined)[];
  private readonly variables: Map<Binding, Meaning> = new Map();
  private readonly modules: Map<Alias | ImportFrom, ImportedModule> = new Map();
  private starImports: readonly ImportFrom[] | undefined = undefined;

  constructor(
    private readonly tree: Module,
    private readonly scopes: Scopes,
    private readonly project: ProjectFiles,
    private readonly path: string,
    private readonly dialect: Dialect,
  ) {
    const place = project.layout.placeOf(path);
    this.moduleName = place.moduleName;
    this.packageName = place.packageName;
    this.looksBeside = dialect === 2 && !futureFeatures(tree).has("absolute_import");
    this.meanings = new Array(tree.index.nodes.length);
  }

  qualifiedName(node: Expression): string | undefined {
    return this.meaningOf(node).name;
  }

  qualifiedNames(node: Expression): readonly string[] {
    return this.meaningOf(node).names;
  }

  importedModule(node: Alias | ImportFrom): ImportedModule {
    const statement = node.kind === "alias" ? parentOf(this.tree, node)! : node;
    const source = statement.kind === "ImportFrom" ? statement : node;
    let module = this.modules.get(source);
    if (!module) {
      const [name, level] = source.kind === "alias" ? [source.name, 0] : [source.module ?? "", source.level];
      this.modules.set(source, (module = this.project.layout.resolve(this.path, name, level, this.looksBeside)));
    }
    return module;
  }

  globalNamed(qualifiedName: string): ProjectGlobal | undefined {
    let [importer, name] = [this.path, qualifiedName];
    for (let step = 0; step <= MAX_REEXPORTS; step++) {
      const dot = name.lastIndexOf(".");
      if (dot <= 0 || name.startsWith("builtins.")) return undefined;
      const level = /^\.*/.exec(name)![0].length;
      const { path } = this.project.layout.resolve(importer, name.slice(level, dot), level, false);
      const file = path === undefined || path === this.path ? undefined : this.project.fileAt(path);
      const binding = file?.scopes.module.bindings.get(name.slice(dot + 1));
      if (!file || !binding) return undefined;
      const { node } = binding.definitions[0]!;
      if (node.kind !== "alias" || binding.definitions.length > 1) return { file, binding };
      [importer, name] = [path!, member(file.names.importedModule(node).name, node.name)];
    }
    return undefined;
  }

  fileAt(path: string): BoundFile | undefined {
    return this.project.fileAt(path);
  }

  private meaningOf(node: Expression): Meaning {
    if (node.kind === "Name") return (this.meanings[node.serial] ??= this.meaningOfName(node));
    if (node.kind === "Attribute") return this.meanings[node.serial] ?? this.meaningOfAttribute(node);
    return UNKNOWN;
  }

  private meaningOfAttribute(node: Attribute): Meaning {
    let base = node.value;
    while (base.kind === "Attribute" && !this.meanings[base.serial]) base = base.value;
    let meaning = this.meaningOf(base);
    // Each attribute of a chain comes just before its value in the tree's order.
    for (let serial = base.serial - 1; serial >= node.serial; serial--) {
      if (meaning !== UNKNOWN) {
        const { attr } = this.tree.index.nodes[serial] as Attribute;
        if (meaning.owner !== undefined) meaning = surely(member(meaning.owner, attr));
        else meaning = { ...UNKNOWN, names: [...new Set(meaning.names.map((name) => member(name, attr)))] };
      }
      this.meanings[serial] = meaning;
    }
    return meaning;
  }

  private meaningOfName(node: Name): Meaning {
    const binding = this.scopes.bindingOf(node);
    if (!binding) return this.meaningOfUnbound(node);
    let meaning = this.variables.get(binding);
    if (!meaning) this.variables.set(binding, (meaning = this.meaningOfVariable(binding)));
    return meaning;
  }

  private meaningOfVariable(binding: Binding): Meaning {
    const { definitions } = binding;
    if (this.isFallbackForBuiltin(binding)) return BUILTIN_MEANINGS.get(binding.name)!;
    if (!definitions.some(({ kind }) => kind === "import")) {
      return binding.scope.kind === "module" ? surely(`${this.moduleName}.${binding.name}`) : UNKNOWN;
    }
    const imports = definitions.filter(({ kind }) => kind === "import");
    const names = [...new Set(imports.map(({ node }) => this.importedName(node as Alias)))];
    const others = definitions.filter(({ kind }) => kind !== "import" && kind !== "delete");
    const owner = names.length === 1 && others.every((other) => this.assignsNone(other)) ? names[0] : undefined;
    return { name: others.length === 0 ? owner : undefined, names, owner };
  }

  /** `try: sorted` and `except NameError: def sorted...`, for a Python too old to have it. */
  private isFallbackForBuiltin({ name, scope, definitions }: Binding): boolean {
    if (scope.kind !== "module" || !BUILTINS[2].has(name)) return false;
    return definitions.every(({ node }) => {
      const handler = enclosing(this.tree, node, ["ExceptHandler"]);
      if (handler?.type?.kind !== "Name" || handler.type.id !== "NameError") return false;
      // A fallback for what Python 3 lacks is there for Python 3, unless that could not run it.
      return BUILTINS[3].has(name) || this.isBuiltFromOldStrings(node);
    });
  }

  private isBuiltFromOldStrings(target: Node): boolean {
    const statement = parentOf(this.tree, target)!;
    const parts = statement.kind === "Assign" ? subtreeOf(this.tree, statement.value) : [];
    return parts.some((part) =>
      OLD_STRING_TYPES.has(part.kind === "Name" ? part.id : part.kind === "Attribute" ? part.attr : ""),
    );
  }

  private meaningOfUnbound(node: Name): Meaning {
    const { id } = node;
    const modules = this.starModulesSeenFrom(this.scopes.scopeOf(node));
    if (BUILTINS[this.dialect].has(id)) {
      const replacer = modules.find((module) => REPLACED_BUILTINS.get(module)?.has(id));
      return replacer ? surely(member(replacer, id)) : BUILTIN_MEANINGS.get(id)!;
    }
    if (modules.length === 0 || id.startsWith("__")) return surely(id);
    const names = modules.map((module) => member(module, id));
    return names.length === 1 ? surely(names[0]!) : { ...UNKNOWN, names };
  }

  private starModulesSeenFrom(start: Scope): readonly string[] {
    let modules: readonly string[] = UNKNOWN.names;
    for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
      if (!scope.hasStarImport) continue;
      this.starImports ??= findAll(this.tree, "ImportFrom").filter(({ names }) => names[0]!.name === "*");
      const own = this.starImports.filter((statement) => this.scopes.scopeOf(statement) === scope);
      modules = [...new Set([...modules, ...own.map((statement) => this.sourceOf(statement))])];
    }
    return modules;
  }

  private importedName(alias: Alias): string {
    const statement = parentOf(this.tree, alias)!;
    if (statement.kind === "ImportFrom") return member(this.sourceOf(statement), alias.name);
    const { name } = this.importedModule(alias);
    const dot = alias.name.indexOf(".");
    // `import a.b` binds `a`.
    return alias.asname !== null || dot < 0 ? name : name.slice(0, dot - alias.name.length);
  }

  private sourceOf(statement: ImportFrom): string {
    const { name } = this.importedModule(statement);
    // In Python 2, `builtins` comes from the package `future`, and its `input` and `range` are not the old ones.
    return name === "builtins" && this.dialect === 2 ? "future.builtins" : name;
  }

  private assignsNone({ node }: Definition): boolean {
    const statement = parentOf(this.tree, node)!;
    return statement.kind === "Assign" && statement.value.kind === "Constant" && statement.value.type === "none";
  }
}

function surely(name: string): Meaning {
  return { name, names: [name], owner: name };
}

function member(owner: string, name: string): string {
  if (owner === "__builtin__") return `builtins.${name}`;
  return owner.endsWith(".") ? owner + name : `${owner}.${name}`;
}
