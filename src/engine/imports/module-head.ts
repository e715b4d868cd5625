// The top of a module: its docstring, its `__future__` lines and its first imports.
import { isDocstring } from "../../cst/blocks.js";
import type { Import, ImportFrom, Module, Statement } from "../../cst/nodes.js";

export function isImport(statement: Statement): statement is Import | ImportFrom {
  return statement.kind === "Import" || statement.kind === "ImportFrom";
}

export function isFutureImport(statement: Statement): boolean {
  return statement.kind === "ImportFrom" && statement.module === "__future__" && statement.level === 0;
}

/** The docstring and the `__future__` lines, which nothing may come before. */
export function preambleOf({ body }: Module): readonly Statement[] {
  let end = isDocstring(body[0]) ? 1 : 0;
  while (end < body.length && isFutureImport(body[end]!)) end++;
  return body.slice(0, end);
}

/** The module's first run of imports, which may follow notes such as `__version__ = "1.0"`. */
export function leadingImports(tree: Module): readonly (Import | ImportFrom)[] {
  const { body } = tree;
  let start = preambleOf(tree).length;
  while (start < body.length && isNote(body[start]!)) start++;
  let end = start;
  while (end < body.length && isImport(body[end]!)) end++;
  return body.slice(start, end).filter(isImport);
}

/** The first statement after the head. */
export function afterLeadingImports(tree: Module): Statement | undefined {
  const last = leadingImports(tree).at(-1) ?? preambleOf(tree).at(-1);
  return tree.body[last ? tree.body.indexOf(last) + 1 : 0];
}

function isNote(statement: Statement): boolean {
  if (statement.kind !== "Assign") return isDocstring(statement);
  const [target] = statement.targets;
  return statement.value.kind === "Constant" || (target?.kind === "Name" && /^__\w+__$/.test(target.id));
}
