import { defineFixer, type Expression, py } from "../../engine/api.js";

function isSurelyTrue(node: Expression): boolean {
  if (node.kind === "Tuple" || node.kind === "List") return node.elts.some(({ kind }) => kind !== "Starred");
  if (node.kind === "UnaryOp") return node.op === "-" && isSurelyTrue(node.operand);
  return node.kind === "Lambda" || (node.kind === "Constant" && Boolean(node.value));
}

export const conditional = defineFixer({
  name: "conditional",
  since: "2.5",
  summary: "Write `a if test else b` for `test and a or b`",
  explanation: "Only where `a` is surely true, since otherwise the two differ.",
  example: { before: 'unit = many and "items" or "item"\n', after: 'unit = "items" if many else "item"\n' },
  visit: {
    BoolOp(node, ctx) {
      const [first, otherwise, more] = node.values;
      if (
        node.op !== "or" ||
        more ||
        first?.kind !== "BoolOp" ||
        first.op !== "and" ||
        !isSurelyTrue(first.values.at(-1)!)
      )
        return;
      const test = first.values.slice(1, -1).reduce((all, each) => py`${all} and ${each}`, py`${first.values[0]}`);
      ctx.replace(node, py`${first.values.at(-1)} if ${test} else ${otherwise}`);
    },
  },
});
