import { BUILTINS } from "../../analysis/language/builtin-names.js";
import type { Binding } from "../../analysis/scopes/scope.js";
import type { Alias, Import, ImportFrom, Node } from "../../cst/nodes.js";
import { parse } from "../../cst/parse.js";
import { isSameCode } from "../../cst/same-code.js";
import { parentOf } from "../../cst/walk.js";
import type { Helper, ImportOptions, Spelling } from "../context.js";
import type { FreshNames } from "../fresh-names.js";
import type { Job } from "../job.js";
import type { Ledger } from "../ledger.js";
import { PYTHON_3 } from "../versions.js";
import { FileImports } from "./file-imports.js";
import { afterLeadingImports } from "./module-head.js";
import { type HelperDefinition, type Importation, meaningOf, type Need } from "./needs.js";

/** Where a name is wanted, and the list that takes what must be added for it. */
export interface Use {
  readonly at: Node;
  readonly needs: Need[];
}

/** Submodules that importing their parent brings along. */
const IMPLIED_MODULES: ReadonlySet<string> = new Set(["os.path"]);

/** Finds how to spell a module, a name in one, a builtin or a helper, so that it means just that at one place. */
export class Importer {
  readonly imports: FileImports;
  /** What each variable that is to be added stands for. */
  private readonly planned = new Map<string, string>();
  private readonly helpers = new Map<Helper, HelperDefinition>();

  constructor(
    private readonly job: Job,
    ledger: Ledger,
    private readonly freshNames: FreshNames,
  ) {
    this.imports = new FileImports(job, ledger);
  }

  importName(use: Use, module: string, name: string, options: ImportOptions = {}): string {
    const wanted: Importation = { module, member: name, bound: name, isAliased: false };
    const meaning = meaningOf(wanted);
    const direct = this.reuse(use, options, (offered) => (meaningOf(offered) === meaning ? offered.bound : undefined));
    if (direct) return direct;
    // Who asks for a name next to an import means to keep that name.
    const owner = options.beside ? undefined : this.reuseModule(use, module, options);
    if (owner) return `${owner}.${name}`;
    if (this.isFree(use.at, wanted, options.beside)) return this.plan(use, wanted, options);
    if (!module.startsWith(".")) return `${this.importModule(use, module, options)}.${name}`;
    return this.planAlias(use, wanted, `${name}_`, options);
  }

  importModule(use: Use, module: string, options: ImportOptions = {}): string {
    const reused = this.reuseModule(use, module, options);
    if (reused) return reused;
    const wanted: Importation = { module, member: undefined, bound: module.split(".", 1)[0]!, isAliased: false };
    if (!this.isFree(use.at, wanted, options.beside)) {
      return this.planAlias(
        use,
        wanted,
        module.includes(".") ? module.replaceAll(".", "_") : `${module}_module`,
        options,
      );
    }
    this.plan(use, wanted, options);
    return module;
  }

  isBuiltinFree(at: Node, name: string): boolean {
    const binding = this.job.scopes.scopeOf(at).lookup(name);
    if (!binding) return !this.planned.has(name);
    // In `str = unicode`, and before it, the module or class has not bound the name yet.
    const isEarlier = binding.scope === this.job.scopes.scopeOf(at) && !this.runsLater(binding, at);
    return isEarlier || binding.definitions.every(({ node }) => this.imports.isGone(node));
  }

  builtin(use: Use, name: string): string {
    if (this.isBuiltinFree(use.at, name)) return name;
    return `${this.importModule(use, this.job.settings.target < PYTHON_3 ? "__builtin__" : "builtins")}.${name}`;
  }

  helper(use: Use, helper: Helper): string {
    let definition = this.helpers.get(helper);
    if (!definition) this.helpers.set(helper, (definition = this.define(helper)));
    use.needs.push({ is: "helper", bound: definition.name, at: use.at, definition });
    return definition.name;
  }

  private define(helper: Helper): HelperDefinition {
    const { scopes, tree } = this.job;
    const use: Use = { at: afterLeadingImports(tree) ?? tree, needs: [] };
    const spell: Spelling = {
      importName: (module, name) => this.importName(use, module, name),
      importModule: (module) => this.importModule(use, module),
      builtin: (name) => (scopes.module.lookup(name) ? `${this.importModule(use, "builtins")}.${name}` : name),
      helper: (other) => this.helper(use, other),
    };
    const [present, other] = scopes.module.bindings.get(helper.name)?.definitions ?? [];
    if (present && !other && isSameCode(present.node, parse(helper.source(helper.name, spell).trim()).body[0]!)) {
      return { name: helper.name, source: undefined, needs: [] };
    }
    // A helper may take the name of the Python 2 builtin that it stands in for.
    const isSuccessor = BUILTINS[2].has(helper.name) && !BUILTINS[3].has(helper.name);
    const isUnbound = !this.planned.has(helper.name) && scopes.all.every((scope) => !scope.bindings.has(helper.name));
    // Or that of the import that it stands in for.
    const isVacated =
      present !== undefined &&
      !this.planned.has(helper.name) &&
      scopes.all.every(
        (scope) =>
          scope.bindings
            .get(helper.name)
            ?.definitions.every(({ kind, node }) => kind === "import" && this.imports.isGone(node)) ?? true,
      );
    const name =
      isVacated || (isSuccessor && isUnbound) ? helper.name : this.freshNames.take(helper.name, scopes.module);
    this.planned.set(name, `<helper>.${name}`);
    return { name, source: helper.source(name, spell), needs: use.needs };
  }

  private reuseModule(use: Use, module: string, options: ImportOptions): string | undefined {
    return this.reuse(use, options, (offered) => {
      if (offered.member !== undefined || offered.isAliased)
        return meaningOf(offered) === module ? offered.bound : undefined;
      const isImplied = IMPLIED_MODULES.has(module) && module.startsWith(`${offered.module}.`);
      return isImplied || `${offered.module}.`.startsWith(`${module}.`) ? module : undefined;
    });
  }

  /** The spelling that `spell` makes of an import that the file has, if one can be relied on at this place. */
  private reuse(
    use: Use,
    { beside }: ImportOptions,
    spell: (offered: Importation) => string | undefined,
  ): string | undefined {
    const at = beside ?? use.at;
    const scope = this.job.scopes.scopeOf(use.at);
    for (const { alias, statement, binding } of this.imports.all) {
      const offered = this.imports.current(alias);
      const spelling = offered && spell(offered);
      if (!spelling || !this.imports.precedes(statement, at) || scope.lookup(binding.name) !== binding) continue;
      const seen = scope.lookup(offered.bound);
      if (seen && !this.onlyMeans(seen, meaningOf(offered), undefined)) continue;
      use.needs.push({ ...offered, is: "import", at: use.at, beside, existing: alias });
      return spelling;
    }
    return undefined;
  }

  private isFree(at: Node, wanted: Importation, beside: Import | ImportFrom | undefined): boolean {
    const { scopes, tree } = this.job;
    const [name, meaning] = [wanted.bound, meaningOf(wanted)];
    if ((this.planned.get(name) ?? meaning) !== meaning) return false;
    const home = beside ? scopes.scopeOf(beside) : scopes.module;
    if (!this.planned.has(name) && this.freshNames.isGiven(name, scopes.scopeOf(at))) return false;
    const seen = scopes.scopeOf(at).lookup(name);
    if (![seen, home.bindings.get(name)].every((binding) => !binding || this.onlyMeans(binding, meaning, beside)))
      return false;
    // A local import would hide the name from the whole of its function, even from the lines above it.
    if (
      seen &&
      seen.scope !== home &&
      seen.scope.kind !== "module" &&
      !seen.definitions.every(({ node }) => this.imports.isGone(node) || node.serial < at.serial)
    )
      return false;

    const reads = scopes.unbound.get(name);
    if (!reads) return true;
    if (BUILTINS[3].has(name)) return false;
    const isModuleLike =
      wanted.member === undefined && reads.every((read) => parentOf(tree, read)!.kind === "Attribute");
    return BUILTINS[2].has(name) || isModuleLike || !scopes.module.hasStarImport;
  }

  /** Whether the variable will stand for nothing but `meaning`. */
  private onlyMeans(binding: Binding, meaning: string, beside: Import | ImportFrom | undefined): boolean {
    return binding.definitions.every(({ kind, node }) => {
      if (kind !== "import") return this.imports.isGone(node);
      const current = this.imports.current(node as Alias);
      if (!current || current.bound !== binding.name || meaningOf(current) === meaning) return true;
      return this.imports.statementOf(node as Alias) === beside;
    });
  }

  /** Whether some definition of a module's or class's variable may have run before `at` does. */
  private runsLater(binding: Binding, at: Node): boolean {
    const { tree, scopes } = this.job;
    if (binding.scope.kind !== "module" && binding.scope.kind !== "class") return true;
    if (binding.scope.kind === "class" && scopes.module.bindings.has(binding.name)) return true;
    let statement = at;
    while (statement !== tree && parentOf(tree, statement) !== binding.scope.node)
      statement = parentOf(tree, statement)!;
    const from = statement.kind === "For" || statement.kind === "While" ? statement.end : at.start;
    return binding.definitions.some(({ node }) => {
      const owner = parentOf(tree, node)!;
      return scopes.scopeOf(node) !== binding.scope || (owner.kind === "Assign" ? owner.end : node.start) <= from;
    });
  }

  private plan(use: Use, wanted: Importation, { beside }: ImportOptions): string {
    if (!this.planned.has(wanted.bound)) this.freshNames.reserve(wanted.bound, this.job.scopes.module);
    this.planned.set(wanted.bound, meaningOf(wanted));
    use.needs.push({ ...wanted, is: "import", at: use.at, beside, existing: undefined });
    return wanted.bound;
  }

  private planAlias(use: Use, wanted: Importation, base: string, options: ImportOptions): string {
    const aliased = { ...wanted, bound: base, isAliased: true };
    const bound = this.isFree(use.at, aliased, options.beside)
      ? base
      : this.freshNames.take(base, this.job.scopes.module);
    return this.plan(use, { ...aliased, bound }, options);
  }
}
