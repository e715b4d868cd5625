import type { Alias, Import, ImportFrom, Node } from "../../cst/nodes.js";

/** What one name of an import statement does: `from module import member as bound`, or `import module as bound`. */
export interface Importation {
  readonly module: string;
  readonly member: string | undefined;
  /** The variable that it binds. For a plain `import a.b`, that is `a`. */
  readonly bound: string;
  readonly isAliased: boolean;
}

export interface ImportNeed extends Importation {
  readonly is: "import";
  /** Where the name is used. */
  readonly at: Node;
  readonly beside: Import | ImportFrom | undefined;
  /** The import of the file that serves, unless a later fix takes it away. */
  readonly existing: Alias | undefined;
}

export interface HelperDefinition {
  readonly name: string;
  /** Undefined if the file has it already. */
  readonly source: string | undefined;
  readonly needs: readonly Need[];
}

export interface HelperNeed {
  readonly is: "helper";
  readonly bound: string;
  readonly at: Node;
  readonly definition: HelperDefinition;
}

/** What must be in the module for a fix's code to run. */
export type Need = ImportNeed | HelperNeed;

/** The dotted name of what the variable stands for. */
export function meaningOf({ module, member, bound, isAliased }: Importation): string {
  if (member !== undefined) return module.endsWith(".") ? module + member : `${module}.${member}`;
  return isAliased ? module : bound;
}

/** As it is written after the word `import`. */
export function aliasText({ module, member, bound, isAliased }: Importation): string {
  return (member ?? module) + (isAliased ? ` as ${bound}` : "");
}
