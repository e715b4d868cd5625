// What the code shows of an exponent's sign. An integer to a negative power is a float.
import type { Expression, Module, Node } from "../../../cst/nodes.js";
import { parentOf } from "../../../cst/walk.js";
import { Op } from "../model/facts.js";
import type { Lowering } from "./lowering.js";

/** The outcome of each comparison with a natural number that shows its left side not to be negative. */
const NATURAL_WHEN: ReadonlyMap<string, boolean> = new Map([
  [">=", true],
  [">", true],
  ["<", false],
  ["<=", false],
]);
const EXITS: ReadonlySet<string> = new Set(["Return", "Raise", "Continue", "Break"]);

/** `-2`, or `-bits` where the code never asks how large `bits` is, as it would if that could be negative itself. */
export function isNegative(lowering: Lowering, exponent: Expression): boolean {
  if (exponent.kind !== "UnaryOp" || exponent.op !== "-") return false;
  const { tree, scopes } = lowering.input;
  const { operand } = exponent;
  const references = operand.kind === "Name" ? scopes.bindingOf(operand)?.references : undefined;
  return operand.kind === "Constant" || (references?.every((use) => parentOf(tree, use)!.kind !== "Compare") ?? false);
}

/** A literal, a value in the branch of a test such as `if places >= 0`, or one right after `if places < 0: return`. */
export function isNatural(lowering: Lowering, exponent: Expression): boolean {
  if (exponent.kind === "Constant") return true;
  const { tree } = lowering.input;
  const shows = (test: Expression, outcome: boolean): boolean => {
    if (test.kind !== "Compare" || test.ops.length > 1 || NATURAL_WHEN.get(test.ops[0]!) !== outcome) return false;
    const bound = test.comparators[0]!;
    const [tested, value] = [lowering.nodeSlots[test.left.serial]!, lowering.nodeSlots[exponent.serial]!];
    return bound.kind === "Constant" && bound.type === "int" && isSameValue(lowering, tested, value);
  };
  let part: Node = exponent;
  for (let whole = parentOf(tree, part); whole; part = whole, whole = parentOf(tree, whole)) {
    if ((whole.kind === "If" || whole.kind === "IfExp") && whole.test !== part) {
      const holds = whole.kind === "If" ? part.serial <= whole.body.at(-1)!.serial : whole.body === part;
      if (shows(whole.test, holds)) return true;
    }
    const before = siblingBefore(tree, part, whole);
    if (before?.kind === "If" && EXITS.has(before.body.at(-1)!.kind) && shows(before.test, false)) return true;
  }
  return false;
}

function siblingBefore(tree: Module, node: Node, parent: Node): Node | undefined {
  let before = tree.index.nodes[node.serial - 1];
  while (before && before !== parent && parentOf(tree, before) !== parent) before = parentOf(tree, before);
  return before === parent ? undefined : before;
}

function isSameValue(lowering: Lowering, first: number, second: number): boolean {
  const unnarrowed = (slot: number): number => (lowering.op(slot) === Op.Narrow ? lowering.subject(slot) : slot);
  const [one, other] = [unnarrowed(first), unnarrowed(second)];
  if (lowering.op(one) !== Op.Attribute || lowering.op(other) !== Op.Attribute) return one === other;
  return (
    lowering.nameId(one) === lowering.nameId(other) &&
    isSameValue(lowering, lowering.subject(one), lowering.subject(other))
  );
}
