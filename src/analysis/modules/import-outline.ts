import type { Expression, Module, Statement } from "../../cst/nodes.js";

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
  /** The names that its top level binds other than by a plain `import`. */
  readonly defines: readonly string[];
  /** Whether it tests `__name__ == "__main__"`. */
  readonly hasMainTest: boolean;
  /** Whether its top level prints, loops or calls for effect. */
  readonly acts: boolean;
}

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
    defines: tree.body.flatMap(namesDefined),
    hasMainTest: tree.body.some((statement) => statement.kind === "If" && isMainTest(statement.test)),
    acts: tree.body.some(acts),
  };
}

function namesDefined(statement: Statement): string[] {
  switch (statement.kind) {
    case "FunctionDef":
    case "ClassDef":
      return [statement.name];
    case "Assign":
      return statement.targets.flatMap((target) => (target.kind === "Name" ? [target.id] : []));
    case "ImportFrom":
      return statement.module === null ? [] : statement.names.map(({ name, asname }) => asname ?? name);
    default:
      return [];
  }
}

function isMainTest(test: Expression): boolean {
  if (test.kind !== "Compare" || test.ops[0] === "!=" || test.ops[0] === "<>") return false;
  return [test.left, ...test.comparators].some((side) => side.kind === "Constant" && side.value === "__main__");
}

function acts(statement: Statement): boolean {
  if (statement.kind === "Expr") return statement.value.kind === "Call";
  return (
    ["Print", "For", "While", "With"].includes(statement.kind) ||
    (statement.kind === "Try" && statement.body.some(acts))
  );
}
