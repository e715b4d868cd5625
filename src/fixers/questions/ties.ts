// Whether two tuples can be equal up to some item, so that this one decides their order.

import type { Context, Expression, Node } from "../../engine/api.js";
import { builtinCalled, integerOf, isMethodCall } from "./calls.js";

/** What gives each entry a value of its own. */
const COUNTING_BUILTINS = new Set(["next", "id", "enumerate", "range", "xrange"]);

/** Whether the value differs from one tuple to the next: it is a counter, an index, or the key of a dict. */
export function isDistinct(ctx: Context, item: Expression): boolean {
  if (item.kind === "UnaryOp") return isDistinct(ctx, item.operand);
  if (item.kind === "Call")
    return (
      (COUNTING_BUILTINS.has(builtinCalled(ctx, item) ?? "") || isMethodCall(item, "next")) &&
      ctx.typeOf(item).mayBe("int")
    );
  if (item.kind === "Attribute") return ctx.once(countedAttributes).has(item.attr);
  return (ctx.binding(item)?.definitions ?? []).some(({ kind, node }) => {
    const parent = ctx.parent(node)!;
    if (kind === "augmented") return isStep(parent);
    if (parent.kind === "Assign")
      return parent.value.kind !== "Name" && parent.value.kind !== "UnaryOp" && isDistinct(ctx, parent.value);
    const isFirst = parent.kind === "Tuple" && parent.elts[0] === node;
    const loop = isFirst ? ctx.parent(parent)! : parent;
    if (!("iter" in loop)) return false;
    const isCounting = COUNTING_BUILTINS.has(builtinCalled(ctx, loop.iter) ?? "");
    return (
      isCounting ||
      isMethodCall(loop.iter, "keys", "items", "iterkeys", "iteritems") ||
      ctx.typeOf(loop.iter).is("dict", "set")
    );
  });
}

function isStep(node: Node): boolean {
  return node.kind === "AugAssign" && integerOf(node.value) === 1;
}

function countedAttributes(ctx: Context): Set<string> {
  const steps = ctx.findAll(ctx.tree, "AugAssign").filter(isStep);
  return new Set(steps.flatMap(({ target }) => (target.kind === "Attribute" ? target.attr : [])));
}
