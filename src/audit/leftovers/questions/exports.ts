// Which names a module of the project has.
import type { BoundFile } from "../../../analysis/modules/module-names.js";
import { findAll, parentOf } from "../../../cst/walk.js";
import type { Call, Certainty, ImportFrom } from "../../../engine/api.js";
import { lastName } from "../../../fixers/questions/calls.js";
import type { AuditContext } from "../../check.js";
import { isSupplied } from "./library-losses.js";

/** They put the members of an enumeration among their caller's globals, or let a package make up its modules. */
const EXPORTERS = ["_convert_", "_convert", "global_enum", "meta_path"];
const READING_METHODS = ["get", "keys", "values", "items", "copy"];

const openFiles = new WeakMap<BoundFile["tree"], boolean>();
const starImports = new WeakMap<BoundFile["tree"], readonly ImportFrom[]>();

/** Whether the module may come by globals that no statement of it binds. */
export function hasHiddenGlobals(file: BoundFile): boolean {
  if (!openFiles.has(file.tree)) openFiles.set(file.tree, findsHiddenGlobals(file));
  return openFiles.get(file.tree)!;
}

function findsHiddenGlobals(file: BoundFile): boolean {
  const { tree, scopes, names } = file;
  return tree.index.nodes.some((node) => {
    if (node.kind === "Exec") return scopes.scopeOf(node) === scopes.module;
    if (node.kind === "Subscript")
      return lastName(node.slice) === "__name__" && names.qualifiedName(node.value) === "sys.modules";
    if (node.kind === "Name" || node.kind === "Attribute") return EXPORTERS.includes(lastName(node)!);
    if (node.kind !== "Call" || node.func.kind !== "Name") return false;
    const isAtTop = scopes.scopeOf(node) === scopes.module;
    const builtin = node.func.id;
    if (builtin === "exec" || builtin === "execfile") return isAtTop && node.args.length === 1;
    const givesGlobals = builtin === "globals" || (isAtTop && (builtin === "locals" || builtin === "vars"));
    return givesGlobals && node.args.length === 0 && !isOnlyRead(file, node);
  });
}

function isOnlyRead({ tree }: BoundFile, namespace: Call): boolean {
  const user = parentOf(tree, namespace)!;
  if (user.kind === "Subscript") return user.ctx === "Load";
  if (user.kind === "Attribute") return READING_METHODS.includes(user.attr);
  if (user.kind === "Call") return ["eval", "__import__", "dict", "list", "sorted"].includes(lastName(user.func) ?? "");
  return ["Compare", "BinOp", "For", "comprehension"].includes(user.kind) || (user.kind === "keyword" && !user.arg);
}

/** Whether the module at this path has the name. `maybe` if it may get it from code that cannot be read. */
export function offers(ctx: AuditContext, path: string, name: string, seen: Set<string> = new Set()): Certainty {
  if (seen.has(path)) return "no";
  const file = /\.pyw?$/.test(path) ? ctx.file.names.fileAt(path) : undefined;
  if (!file) return "maybe";
  const { bindings } = file.scopes.module;
  if (bindings.has(name) || ctx.layout.submodule(path, name)) return "yes";
  const isOpen = bindings.has("__getattr__") || bindings.has("__path__") || hasHiddenGlobals(file);
  if (isOpen || isSupplied(ctx, `${file.names.moduleName}.${name}`)) return "maybe";
  return starsOffer(ctx, file, name, seen.add(path));
}

/** Whether an `import *` of the file brings the name. */
export function starsOffer(ctx: AuditContext, file: BoundFile, name: string, seen: Set<string> = new Set()): Certainty {
  const answers = starImportsOf(file).map((statement) => {
    const { path } = file.names.importedModule(statement);
    return path === undefined ? "maybe" : offers(ctx, path, name, seen);
  });
  return answers.includes("yes") ? "yes" : answers.includes("maybe") ? "maybe" : "no";
}

export function starImportsOf({ tree }: BoundFile): readonly ImportFrom[] {
  if (!starImports.has(tree))
    starImports.set(
      tree,
      findAll(tree, "ImportFrom").filter(({ names }) => names[0]!.name === "*"),
    );
  return starImports.get(tree)!;
}
