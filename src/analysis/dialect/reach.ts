// Whether a piece of evidence means what it seems to, and whether both dialects come to it.
import type { Alias, Expression, Node } from "../../cst/nodes.js";
import type { Dialect } from "../../cst/tree-index.js";
import { enclosing, findAll, parentOf } from "../../cst/walk.js";
import { guardedFor } from "../guards/guarded-code.js";
import { caughtNames } from "../guards/probes.js";
import type { BoundFile } from "../modules/module-names.js";
import { isStandardModule, PYTHON2_ONLY_MODULES } from "../language/standard-modules.js";
import { wordSet } from "../language/word-set.js";
import type { Proof } from "./proof.js";

const PROBING_ERRORS = wordSet("NameError ImportError ModuleNotFoundError AttributeError");
const CONDITIONAL = ["FunctionDef", "Lambda", "If", "IfExp", "BoolOp", "Try", "For", "While"] as const;

const starredFiles = new WeakMap<BoundFile["names"], boolean>();

export function proofAt({ tree }: BoundFile, node: Node, dialect: Dialect, construct: string): Proof {
  return { dialect, strength: "name", construct, offset: node.start, stopsImport: !enclosing(tree, node, CONDITIONAL) };
}

/** The name, if nothing in the file or its star imports can hide the builtin. */
export function builtinNamed(file: BoundFile, node: Expression): string | undefined {
  const { scopes, names } = file;
  if (node.kind !== "Name" || scopes.bindingOf(node) || scopes.module.bindings.has(node.id)) return undefined;
  if (!starredFiles.has(names)) starredFiles.set(names, mayHideBuiltins(file));
  return starredFiles.get(names) ? undefined : node.id;
}

/** `from compat import *` may bring a `unicode` of its own. */
function mayHideBuiltins({ tree, names, scopes }: BoundFile): boolean {
  if (!scopes.module.hasStarImport) return false;
  return findAll(tree, "ImportFrom").some((statement) => {
    if (statement.names[0]!.name !== "*") return false;
    const { name, path } = names.importedModule(statement);
    return path !== undefined || name === "builtins" || !isStandardModule(name.split(".", 1)[0]!);
  });
}

export function isUnguarded(file: BoundFile, node: Node): boolean {
  return !guardedFor(file, node) && !isInProbingTry(file, node);
}

/** Wider than `guardedFor`: any `try` that would survive the name's absence takes away the proof. */
function isInProbingTry({ tree, names }: BoundFile, node: Node): boolean {
  const isOld = (alias: Alias): boolean => PYTHON2_ONLY_MODULES.has(names.importedModule(alias).name);
  const isImport = node.kind === "alias";
  for (let above = parentOf(tree, node); above; above = parentOf(tree, above)) {
    if (above.kind !== "Try") continue;
    // A fallback from one old module to another helps no Python 3.
    const isFallback = isImport && node.start > above.body.at(-1)!.end && isOld(node);
    if (isFallback && above.body.some((statement) => findAll(tree, "alias", statement).some(isOld))) continue;
    const caught = above.handlers.flatMap(caughtNames);
    if (caught.some((name) => PROBING_ERRORS.has(name))) return true;
    if (isImport && (caught.includes("BaseException") || caught.includes("Exception"))) return true;
  }
  return false;
}
