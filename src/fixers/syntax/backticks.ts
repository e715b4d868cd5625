import { defineFixer, py } from "../../engine/api.js";

export const backticks = defineFixer({
  name: "backticks",
  summary: "Write repr() for backticks",
  explanation: "A bare tuple between the backticks gets its parentheses.",
  example: { before: "label = `row`\n", after: "label = repr(row)\n" },
  visit: { Repr: (node, ctx) => ctx.replace(node, py`${ctx.builtin("repr")}(${node.value})`) },
});
