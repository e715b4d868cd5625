// The names that a file puts into modules from outside, where no binding shows them.
import type { BoundFile } from "../../analysis/modules/module-names.js";
import type { Call, Expression } from "../../cst/nodes.js";
import { isString, lastName } from "../../fixers/questions/calls.js";

/** Stands for a name that is worked out at run time. */
export const ANY_NAME = "*";
/** `gettext.install` and the `install` of a catalog can put these among the builtins. */
const TRANSLATORS = ["_", "gettext", "ngettext", "pgettext", "npgettext"];

/** Qualified names. One that is put in `sys.modules` stands for itself. */
export function suppliedBy(file: BoundFile): string[] {
  const supplied: string[] = [];
  for (const node of file.tree.index.nodes) {
    if (node.kind === "Call") supplied.push(...suppliedByCall(file, node));
    else if (node.kind === "Attribute" && node.ctx === "Store")
      supplied.push(...modulesOf(file, node.value).map((module) => `${module}.${node.attr}`));
    else if (node.kind === "Subscript" && node.ctx === "Store")
      supplied.push(...entriesOf(file, node.value, node.slice));
  }
  return supplied;
}

function suppliedByCall(file: BoundFile, { func, args: [first, second] }: Call): string[] {
  switch (lastName(func)) {
    case "setattr":
      return first ? modulesOf(file, first).map((module) => `${module}.${nameIn(second)}`) : [];
    case "setdefault":
      return func.kind === "Attribute" ? entriesOf(file, func.value, first) : [];
    case "update":
      return func.kind === "Attribute" ? entriesOf(file, func.value, undefined) : [];
    case "install":
      return TRANSLATORS.map((name) => `builtins.${name}`);
    default:
      return [];
  }
}

function entriesOf(file: BoundFile, table: Expression, key: Expression | undefined): string[] {
  if (lastName(table) === "modules" && file.names.qualifiedName(table) === "sys.modules") return [nameIn(key)];
  const isVars = table.kind === "Call" && lastName(table.func) === "vars";
  const owner = isVars
    ? table.args[0]
    : table.kind === "Attribute" && table.attr === "__dict__"
      ? table.value
      : undefined;
  const modules = owner ? modulesOf(file, owner) : lastName(table) === "__builtins__" ? ["builtins"] : [];
  return modules.map((module) => `${module}.${nameIn(key)}`);
}

function modulesOf({ names, scopes }: BoundFile, node: Expression): string[] {
  if (lastName(node) === "__builtins__") return ["builtins"];
  let root = node;
  while (root.kind === "Attribute") root = root.value;
  if (root.kind !== "Name" || !scopes.bindingOf(root)?.definitions.some(({ kind }) => kind === "import")) return [];
  return names.qualifiedNames(node).map((name) => (/(^|\.)(builtins|__builtin__)$/.test(name) ? "builtins" : name));
}

function nameIn(key: Expression | undefined): string {
  return isString(key) ? key.value : ANY_NAME;
}
