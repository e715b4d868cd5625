import { defineFixer, py } from "../../engine/api.js";
import { builtinCalled, takes } from "../questions/calls.js";

export const setDisplays = defineFixer({
  name: "set-displays",
  since: "2.7",
  summary: "Write {a, b} for set([a, b])",
  explanation: "An empty one becomes `set()`.",
  example: { before: 'vowels = set(["a", "e"])\n', after: 'vowels = {"a", "e"}\n' },
  names: ["set"],
  visit: {
    Call(node, ctx) {
      const [items] = node.args;
      if (builtinCalled(ctx, node) !== "set" || !takes(node, 1) || (items?.kind !== "List" && items?.kind !== "Tuple"))
        return;
      if (items.elts.length === 0) ctx.remove(items);
      else ctx.replace(node, py`{${items.elts}}`);
    },
  },
});
