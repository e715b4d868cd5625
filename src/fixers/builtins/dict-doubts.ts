// What a list() around the call cannot keep as it was.
import type { Attribute, Context } from "../../engine/api.js";
import { callOf, integerOf, isMethodCall } from "../questions/calls.js";
import { isConsumed, isOnlyInspected } from "../questions/laziness.js";

/** `keys`, `values` or `items` is not called here, so there is no call to wrap. */
export function reportUncalledView(ctx: Context, node: Attribute): void {
  if (!ctx.typeOf(node.value).is("dict") && !ctx.isBuiltin(node.value, "dict")) return;
  const parent = ctx.parent(node)!;
  if (parent.kind === "Expr" || parent.kind === "Attribute" || parent.kind === "Compare") return;
  if (isMethodCall(parent, "assertRaises", "failUnlessRaises")) return;
  const variable = parent.kind === "Assign" ? ctx.binding(parent.targets[0]!) : undefined;
  const calls = variable?.scope.kind === "function" ? variable.references.map((use) => callOf(ctx, use)) : undefined;
  if (calls?.every((call) => call && (isConsumed(ctx, call) || isOnlyInspected(ctx, call)))) return;
  ctx.report(
    node,
    `whoever calls this ${node.attr} gets a view now, which cannot be indexed or sorted, and changes with the dict. ` +
      "Hand on a function that gives a list",
    { rank: "may-fail" },
  );
}

/** Python 2 kept small integer keys in ascending order. `[0]` is left out, since it mostly asks for any item. */
export function reportIntegerOrder(ctx: Context, node: Attribute): void {
  const call = callOf(ctx, node);
  const pick = call && ctx.parent(call)!;
  if (pick?.kind !== "Subscript" || pick.value !== call) return;
  const isByPlace = pick.slice.kind === "Slice" ? (pick.slice.lower ?? pick.slice.upper) : integerOf(pick.slice);
  const type = ctx.typeOf(node.value);
  if (!isByPlace || !type.is("dict") || !type.elements.is("int")) return;
  ctx.report(
    node,
    "Python 2 gave small integer keys in ascending order, and Python 3 gives them as they were added, so this may " +
      "pick other items. Sort by key first",
    { rank: "may-fail" },
  );
}
