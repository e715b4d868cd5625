import type { ExceptHandler, MatchCase, Module, Node, Statement } from "./nodes.js";
import { isStatement } from "./kinds.js";
import { parentOf } from "./walk.js";

/** What stands on lines of its own in a block. */
export type Clause = Statement | ExceptHandler | MatchCase;

const BLOCK_FIELDS = ["body", "handlers", "orelse", "finalbody", "cases"] as const;

export function isClause(node: Node): node is Clause {
  return isStatement(node) || node.kind === "ExceptHandler" || node.kind === "match_case";
}

export function isCompound(clause: Clause): boolean {
  return clause.kind === "Match" || ("body" in clause && clause.kind !== "Exec");
}

export function isDefinition(node: Node): boolean {
  return node.kind === "FunctionDef" || node.kind === "AsyncFunctionDef" || node.kind === "ClassDef";
}

/** The list that holds the clause. */
export function blockOf<Member extends Clause>(tree: Module, clause: Member): readonly Member[] {
  const parent = parentOf(tree, clause) as Partial<Record<(typeof BLOCK_FIELDS)[number], readonly Member[]>>;
  // The fields are in source order, so the first that reaches far enough holds it.
  return parent[BLOCK_FIELDS.find((field) => (parent[field]?.at(-1)?.serial ?? -1) >= clause.serial)!]!;
}

/** The place of a node in a list of nodes that is in source order. */
export function indexAmong(siblings: readonly Node[], node: Node): number {
  let low = 0;
  let high = siblings.length - 1;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (siblings[middle]!.serial < node.serial) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function isDocstring(statement: Statement | undefined): boolean {
  if (statement?.kind !== "Expr" || statement.value.kind !== "Constant") return false;
  return ["str", "unicode", "bytes"].includes(statement.value.type);
}
