import { defineFixer } from "../../engine/api.js";

export const notEqual = defineFixer({
  name: "not-equal",
  summary: "Write != for <>",
  explanation: "The two meant the same.",
  example: { before: "changed = old <> new\n", after: "changed = old != new\n" },
  visit: {
    Compare(node, ctx) {
      if (!node.ops.includes("<>")) return;
      node.ops.forEach((op, index) => op === "<>" && ctx.setOperator(node, "!=", index));
    },
  },
});
