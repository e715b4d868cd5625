// Code that asks what a value is has thought of the cases, even where the analysis cannot follow its tests.
import { wordSet } from "../../../analysis/language/word-set.js";
import type { Context, Expression, Node } from "../../../engine/api.js";
import { builtinCalled, dottedName, isNone } from "../../../fixers/questions/calls.js";

const TYPE_TESTS = wordSet("isinstance type hasattr callable");

/** Whether only the truth of the value counts where it stands. */
export function isTruthTested(ctx: Context, node: Node): boolean {
  const parent = ctx.parent(node)!;
  if (parent.kind === "BoolOp") return parent.values.at(-1) !== node || isTruthTested(ctx, parent);
  if (parent.kind === "comprehension") return parent.ifs.includes(node as Expression);
  if (parent.kind === "UnaryOp") return parent.op === "not";
  return "test" in parent ? parent.test === node : builtinCalled(ctx, parent) === "bool";
}

export function functionAround(ctx: Context, node: Node): Node {
  return ctx.enclosing(node, "FunctionDef", "AsyncFunctionDef") ?? ctx.tree;
}

/** Whether the function around it asks for the type of this variable or attribute. */
export function isTypeTested(ctx: Context, node: Expression): boolean {
  return ctx.once(testsOfFile).has(keyOf(ctx, "type", node));
}

/** Whether the function around it compares this variable or attribute with None, or tests its truth. */
export function isTestedForNone(ctx: Context, node: Expression): boolean {
  return ctx.once(testsOfFile).has(keyOf(ctx, "none", node)) || isTypeTested(ctx, node);
}

function keyOf(ctx: Context, test: "type" | "none", node: Node): string {
  return `${test} ${functionAround(ctx, node).serial} ${dottedName(node) ?? node.serial}`;
}

function testsOfFile(ctx: Context): Set<string> {
  const tests = new Set<string>();
  for (const node of [...ctx.findAll(ctx.tree, "Name"), ...ctx.findAll(ctx.tree, "Attribute")]) {
    const parent = ctx.parent(node)!;
    const isAskedOf = parent.kind === "Call" && parent.args[0] === node;
    const isCompared = parent.kind === "Compare" && [parent.left, ...parent.comparators].some(isNone);
    if (isAskedOf && TYPE_TESTS.has(builtinCalled(ctx, parent) ?? "")) tests.add(keyOf(ctx, "type", node));
    else if (isCompared || isTruthTested(ctx, node)) tests.add(keyOf(ctx, "none", node));
  }
  return tests;
}
