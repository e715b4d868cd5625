import { defineFixer, py } from "../../engine/api.js";
import { orderTrouble } from "../semantics/order-keys.js";
import { builtinCalled, isMethodCall, takes } from "../questions/calls.js";

export const sorted = defineFixer({
  name: "sorted",
  since: "2.4",
  summary: "Write sorted() for a new list that is sorted at once",
  explanation:
    "Only where the list is made by `list()`, a comprehension, or a dict's `keys`, `values` or `items`, and sorted on the next line.",
  example: { before: "names = ages.keys()\nnames.sort()\n", after: "names = sorted(ages.keys())\n" },
  visit: {
    Assign(node, ctx) {
      const { targets, value } = node;
      const isNew =
        value.kind === "ListComp" ||
        (isMethodCall(value, "keys", "values", "items") && takes(value, 0)) ||
        (builtinCalled(ctx, value) === "list" && value.kind === "Call" && takes(value, 1));
      if (!isNew || targets.length > 1 || targets[0]!.kind !== "Name") return;
      const block = ctx.blockOf(node);
      const next = block[block.indexOf(node) + 1];
      const call = next?.kind === "Expr" ? next.value : undefined;
      if (!isMethodCall(call, "sort") || !takes(call, 0) || !ctx.isSameCode(call.func.value, targets[0]!)) return;
      if (ctx.dialect === 2 && orderTrouble([ctx.typeOf(value).elements])) return;
      const source =
        value.kind === "Call" && value.func.kind === "Name"
          ? value.args[0]
          : value.kind === "Call"
            ? py`${value.func}()`
            : value;
      ctx.replace(value, py`${ctx.builtin("sorted")}(${source})`);
      ctx.remove(next!);
    },
  },
});
