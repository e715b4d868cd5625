// What shows that a file, which Python 2 runs too, was written with Python 3 in mind.
import type { Module, Node, Statement, Try } from "../../cst/nodes.js";
import { findAll, parentOf, subtreeOf } from "../../cst/walk.js";
import { type Fork, forksOf, guardedFor } from "../guards/guarded-code.js";
import { dialectOfMember } from "../guards/members.js";
import { VersionTests } from "../guards/version-tests.js";
import type { BoundFile } from "../modules/module-names.js";
import { PYTHON3_ONLY_BUILTINS } from "../language/builtin-names.js";
import { PYTHON3_ONLY_MODULES } from "../language/standard-modules.js";
import { wordSet } from "../language/word-set.js";
import type { Sign } from "./proof.js";

/** The packages whose purpose is to let one text run on both dialects. A copy of `six` may lie in any package. */
const SHIMS = /^(?:builtins|future|past)(?:\.|$)|(?:^|\.)six(?:\.|$)/;
/** What Python 2 has had from its start, or since before `try: name` was a habit. A stand-in for one is for 3. */
const LOST_BUILTINS = wordSet("long xrange raw_input unichr unicode basestring reduce intern reload cmp execfile");
/** A `try` that imports one of these asks for a backport as often as for Python 3. */
const BACKPORTED = wordSet("concurrent enum faulthandler ipaddress lzma pathlib selectors statistics typing");
const EXITS = wordSet("sys.exit os._exit builtins.exit builtins.quit");

export function findShim(file: BoundFile): Sign | undefined {
  for (const alias of findAll(file.tree, "alias")) {
    const statement = parentOf(file.tree, alias)!;
    const { name, path } = file.names.importedModule(alias);
    const imported = statement.kind === "ImportFrom" && alias.name === "six" ? alias.name : name;
    const isOwnModule = path !== undefined && !imported.split(".").includes("six");
    if (SHIMS.test(imported) && !isOwnModule && !guardedFor(file, alias))
      return { construct: `an import of \`${imported}\``, offset: alias.start };
  }
  return undefined;
}

export function findForkFor3(file: BoundFile): Sign | undefined {
  const fork = forksOf(file).find((each) => (each.test ? testsFor3(file, each) : probesFor3(file, each.node as Try)));
  const construct = fork?.test ? "a test of the version with a branch for 3" : "a fallback for Python 3";
  return fork && { construct, offset: fork.node.start };
}

/** Whether the test parts 2.7 from 3, and does not just turn 3 away. */
function testsFor3(file: BoundFile, { node, test }: Fork): boolean {
  const [on2, on3] = ([2, 3] as const).map((dialect) => new VersionTests(file).truthOn(dialect, test!));
  if (on2 === on3) return false;
  return node.kind !== "If" || !refuses(file, (on3 ?? !on2) ? node.body : node.orelse);
}

function refuses({ names }: BoundFile, block: readonly Statement[]): boolean {
  const last = block.at(-1);
  if (last?.kind !== "Expr" || last.value.kind !== "Call") return last?.kind === "Raise";
  return EXITS.has(names.qualifiedName(last.value.func) ?? "");
}

/** Not `cPickle` with `pickle` behind it, which was for another Python 2. */
function probesFor3({ tree, names, scopes }: BoundFile, attempt: Try): boolean {
  const isFor3 = (node: Node): boolean => {
    if (node.kind === "Name") {
      const isNewBuiltin = PYTHON3_ONLY_BUILTINS.has(node.id) && !scopes.bindingOf(node);
      return node.start < attempt.handlers[0]!.start && (isNewBuiltin || LOST_BUILTINS.has(node.id));
    }
    if (node.kind === "Attribute") return dialectOfMember(names.qualifiedName(node) ?? "") !== undefined;
    if (node.kind !== "alias") return false;
    const { name } = names.importedModule(node);
    const top = name.split(".", 1)[0]!;
    const isNew = (PYTHON3_ONLY_MODULES.has(top) && !BACKPORTED.has(top)) || name === "io";
    return isNew || dialectOfMember(name) === 3 || dialectOfMember(`${name}.${node.name}`) !== undefined;
  };
  return subtreeOf(tree, attempt).some(isFor3);
}

export function hasPrintCalls(tree: Module): boolean {
  return tree.index.nodes.some((node) => node.kind === "Call" && node.func.kind === "Name" && node.func.id === "print");
}
