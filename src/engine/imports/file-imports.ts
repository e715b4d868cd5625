import type { Binding } from "../../analysis/scopes/scope.js";
import { blockOf } from "../../cst/blocks.js";
import type { Alias, Import, ImportFrom, Node, Statement } from "../../cst/nodes.js";
import { isWithin, parentOf } from "../../cst/walk.js";
import type { Job } from "../job.js";
import type { Ledger } from "../ledger.js";
import type { Importation } from "./needs.js";

export interface FileImport {
  readonly alias: Alias;
  readonly statement: Import | ImportFrom;
  readonly binding: Binding;
}

/** The imports that a file has, as the fixes so far leave them. */
export class FileImports {
  private found: FileImport[] | undefined = undefined;

  constructor(
    private readonly job: Job,
    private readonly ledger: Ledger,
  ) {}

  get all(): readonly FileImport[] {
    if (!this.found) {
      this.found = [];
      for (const scope of this.job.scopes.all) {
        for (const binding of scope.bindings.values()) {
          for (const { kind, node } of binding.definitions) {
            if (kind === "import")
              this.found.push({ alias: node as Alias, statement: this.statementOf(node as Alias), binding });
          }
        }
      }
    }
    return this.found;
  }

  statementOf(alias: Alias): Import | ImportFrom {
    return parentOf(this.job.tree, alias) as Import | ImportFrom;
  }

  /** What the alias does now; undefined if it is removed or replaced, alone or with code around it. */
  current(alias: Alias): Importation | undefined {
    const { ledger } = this;
    if (this.isGone(alias)) return undefined;
    const statement = this.statementOf(alias);
    const name = ledger.newNameOf(alias) ?? alias.name;
    const asname = ledger.newNameOf(alias, 1) ?? alias.asname;
    const [bound, isAliased] = [asname ?? name.split(".", 1)[0]!, asname !== null];
    if (statement.kind === "ImportFrom") return { module: this.moduleOf(statement), member: name, bound, isAliased };
    const module = name === alias.name ? this.job.names.importedModule(alias).name : name;
    // An implicit relative import binds a module of the package under its short name.
    return { module, member: undefined, bound, isAliased: isAliased || module !== name };
  }

  moduleOf(statement: ImportFrom): string {
    return this.ledger.newNameOf(statement) ?? this.job.names.importedModule(statement).name;
  }

  isGone(node: Node): boolean {
    for (let above: Node | undefined = node; above; above = parentOf(this.job.tree, above)) {
      if (this.ledger.isClaimed(above)) return true;
      if (above.kind === "FunctionDef" || above.kind === "ClassDef") break;
    }
    return false;
  }

  /** Whether the statement has surely run by the time that `at` does: it comes earlier in a block that holds both. */
  precedes(statement: Statement, at: Node): boolean {
    const { tree } = this.job;
    if (at === tree) return parentOf(tree, statement) === tree;
    if (statement.serial > at.serial) return false;
    const last = blockOf(tree, statement).at(-1)!;
    return at.serial <= last.serial || isWithin(tree, at, last);
  }
}
