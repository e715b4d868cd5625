import { type Code, type Context, defineFixer, type Expression, py } from "../../engine/api.js";
import { orderTrouble } from "../semantics/order-keys.js";
import { builtinCalled, isMethodCall, isNone, takes } from "../questions/calls.js";

export const sorted = defineFixer({
  name: "sorted",
  since: "2.4",
  summary: "Write sorted() for a new list that is sorted at once",
  explanation:
    "Only where the list is made by `list()`, `map()`, a comprehension, or a dict's `keys`, `values` or `items`, and sorted on the next line.",
  example: { before: "names = ages.keys()\nnames.sort()\n", after: "names = sorted(ages.keys())\n" },
  visit: {
    Assign(node, ctx) {
      const { targets, value } = node;
      const isMapped =
        ctx.dialect === 2 && value.kind === "Call" && builtinCalled(ctx, value) === "map" && takes(value, 2);
      const isNew =
        isMapped ||
        value.kind === "ListComp" ||
        (isMethodCall(value, "keys", "values", "items") && takes(value, 0)) ||
        (builtinCalled(ctx, value) === "list" && value.kind === "Call" && takes(value, 1));
      if (!isNew || targets.length > 1 || targets[0]!.kind !== "Name") return;
      const block = ctx.blockOf(node);
      const next = block[block.indexOf(node) + 1];
      const call = next?.kind === "Expr" ? next.value : undefined;
      if (!isMethodCall(call, "sort") || !takes(call, 0) || !ctx.isSameCode(call.func.value, targets[0]!)) return;
      if (ctx.dialect === 2 && orderTrouble([ctx.typeOf(value).elements])) return;
      ctx.replace(value, py`${ctx.builtin("sorted")}(${sourceOf(ctx, value)})`);
      ctx.remove(next!);
    },
  },
});

/** A call is written anew, so that no other fixer makes a list of it. */
function sourceOf(ctx: Context, list: Expression): Expression | Code {
  if (list.kind !== "Call") return list;
  const [first] = list.args;
  if (builtinCalled(ctx, list) === "list") return first!;
  return first?.kind === "Lambda" || isNone(first) ? list : py`${list.func}(${list.args})`;
}
