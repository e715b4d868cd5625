// Which strings of a module doctest reads.
import type { Constant, Module, Node } from "../../cst/nodes.js";
import { stringParts } from "../../cst/strings.js";
import { findAll, parentOf, subtreeOf } from "../../cst/walk.js";
import { LiteralText } from "./literal-text.js";
import { wordSet } from "./word-set.js";

/** Where doctest looks for examples. */
const HOLDERS = wordSet("__doc__ __test__ func_doc");
/** What takes examples as a string. */
const READERS = wordSet(`
  get_doctest get_examples run_docstring_examples runstring script_from_examples testsource debug_src
`);
const EXPRESSIONS_ON_THE_WAY = ["Dict", "List", "Tuple", "BinOp", "Call", "keyword"];

const readsByTree = new WeakMap<Module, Map<string, Node[]>>();

/**
 * The text of a docstring, or of a string that goes to `__doc__`, `__test__` or doctest itself. Undefined for any other
 * literal: one with prompts may well be the input of a test, as for a highlighter, and must then stay.
 */
export function doctestTextOf(tree: Module, node: Constant): LiteralText | undefined {
  if (!node.raw.includes(">>>")) return undefined;
  const [part, second] = stringParts(node);
  if (!part || second) return undefined;
  return parentOf(tree, node)!.kind === "Expr" || goesToDoctest(tree, node, true)
    ? LiteralText.ofLiteral(part)
    : undefined;
}

function goesToDoctest(tree: Module, value: Node, followsVariable: boolean): boolean {
  let holder = parentOf(tree, value)!;
  for (; EXPRESSIONS_ON_THE_WAY.includes(holder.kind); holder = parentOf(tree, holder)!) {
    if (holder.kind === "keyword" && (holder.arg === "doc" || HOLDERS.has(holder.arg ?? ""))) return true;
    if (holder.kind !== "Call") continue;
    const { func } = holder;
    if (READERS.has(nameOf(func)) || nameOf(func) === "property" || namesHolder(tree, func)) return true;
  }
  const targets = holder.kind === "Assign" ? holder.targets : holder.kind === "AugAssign" ? [holder.target] : [];
  return targets.some((target) => {
    if (namesHolder(tree, target)) return true;
    if (!followsVariable || target.kind !== "Name") return false;
    const reads = readsIn(tree).get(target.id) ?? [];
    // What its own module never reads is there for another's `__test__`, or for people.
    if (reads.length === 0) return parentOf(tree, holder) === tree && parentOf(tree, value) === holder;
    return reads.some((read) => goesToDoctest(tree, read, false));
  });
}

function namesHolder(tree: Module, root: Node): boolean {
  return subtreeOf(tree, root).some((node) => HOLDERS.has(nameOf(node)));
}

function nameOf(node: Node): string {
  return node.kind === "Name" ? node.id : node.kind === "Attribute" ? node.attr : "";
}

function readsIn(tree: Module): Map<string, Node[]> {
  let reads = readsByTree.get(tree);
  if (reads) return reads;
  readsByTree.set(tree, (reads = new Map<string, Node[]>()));
  for (const name of findAll(tree, "Name"))
    if (name.ctx === "Load" && !reads.get(name.id)?.push(name)) reads.set(name.id, [name]);
  return reads;
}
