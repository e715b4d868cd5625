import type { Expression, Module, Node, Statement } from "../../cst/nodes.js";
import { parentOf } from "../../cst/walk.js";
import { wordSet } from "../language/word-set.js";

export interface OutlinedImport {
  readonly module: string;
  readonly level: number;
  /** What a `from` statement takes. */
  readonly members: readonly string[];
  /** Whether it stands at the top level, and so runs whenever the file is imported. */
  readonly isUnconditional: boolean;
}

/** How a file stands to the others, as plain data that can cross threads. */
export interface ImportOutline {
  readonly imports: readonly OutlinedImport[];
  /** The names that importing it may bind, other than by a plain `import`. */
  readonly defines: readonly string[];
  /** Whether it tests `__name__ == "__main__"`. */
  readonly hasMainTest: boolean;
  /** Whether its top level prints, loops or calls for effect. */
  readonly acts: boolean;
  /** Whether it imports modules by names that it works out, as a runner of tests does. */
  readonly importsByName: boolean;
}

/** The functions and methods that import the modules whose names they are given, or find. */
const IMPORTERS = wordSet("__import__ import_module loadTestsFromName loadTestsFromNames discover");

export function outlineImports(tree: Module): ImportOutline {
  const imports: OutlinedImport[] = [];
  const { nodes, lasts, parents } = tree.index;
  for (let serial = 1; serial < nodes.length; serial++) {
    const node = nodes[serial]!;
    const isUnconditional = parents[serial] === 0;
    // No import lies within an expression.
    if ("parens" in node) serial = lasts[serial]!;
    else if (node.kind === "Import") {
      for (const { name } of node.names) imports.push({ module: name, level: 0, members: [], isUnconditional });
    } else if (node.kind === "ImportFrom") {
      const members = node.names.map(({ name }) => name);
      imports.push({ module: node.module ?? "", level: node.level, members, isUnconditional });
    }
  }
  return {
    imports,
    defines: namesDefined(tree, imports),
    hasMainTest: tree.body.some((statement) => statement.kind === "If" && isMainTest(statement.test)),
    acts: tree.body.some(acts),
    importsByName: nodes.some(isImportByName),
  };
}

function namesDefined(tree: Module, imports: readonly OutlinedImport[]): string[] {
  const names = new Set<string>();
  const { nodes, lasts } = tree.index;
  for (let serial = 1; serial < nodes.length; serial++) {
    const node = nodes[serial]!;
    switch (node.kind) {
      case "FunctionDef":
      case "AsyncFunctionDef":
      case "ClassDef":
        names.add(node.name);
        serial = lasts[serial]!;
        break;
      case "Lambda":
      case "comprehension":
        serial = lasts[serial]!;
        break;
      case "If":
        if (isMainTest(node.test)) serial = lasts[node.body.at(-1)!.serial]!;
        break;
      case "ImportFrom":
        if (node.module !== null) for (const { name, asname } of node.names) names.add(asname ?? name);
        break;
      case "Name":
        if (node.ctx === "Store" && keepsValue(tree, node.id, parentOf(tree, node)!, imports)) names.add(node.id);
    }
  }
  return [...names];
}

/** Whether the holder leaves its target with a value of its own. */
function keepsValue(tree: Module, name: string, holder: Node, imports: readonly OutlinedImport[]): boolean {
  if (holder.kind === "AnnAssign") return holder.value !== null;
  if (holder.kind !== "Assign") return holder.kind !== "ExceptHandler";
  // In `except ImportError: fast = None`, the name still stands for the module wherever there is one.
  const isBlank = holder.value.kind === "Constant" && holder.value.type === "none" && parentOf(tree, holder) !== tree;
  return !isBlank || !imports.some(({ module, members }) => module === name || members.includes(name));
}

function isMainTest(test: Expression): boolean {
  if (test.kind !== "Compare" || test.ops[0] === "!=" || test.ops[0] === "<>") return false;
  return [test.left, ...test.comparators].some((side) => side.kind === "Constant" && side.value === "__main__");
}

function isImportByName(node: Node): boolean {
  if (node.kind !== "Name" && node.kind !== "Attribute") return false;
  return IMPORTERS.has(node.kind === "Name" ? node.id : node.attr);
}

function acts(statement: Statement): boolean {
  if (statement.kind === "Expr") return statement.value.kind === "Call";
  return (
    ["Print", "For", "While", "With"].includes(statement.kind) ||
    (statement.kind === "Try" && statement.body.some(acts))
  );
}
