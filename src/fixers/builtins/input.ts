import { defineFixer, py } from "../../engine/api.js";
import { builtinCalled } from "../questions/calls.js";

export const input = defineFixer({
  name: "input",
  since: "3.0",
  whenUnsure: "report",
  summary: "Keep evaluating what input() reads",
  explanation:
    "Python 2's `input` evaluated the line as code. In a file that is only assumed to be Python 2 it gets a finding " +
    "instead, since adding `eval` to ported code would be a hazard.",
  example: { before: 'count = input("How many? ")\n', after: 'count = eval(input("How many? "))\n' },
  names: ["input"],
  visit: {
    Call(node, ctx) {
      if (builtinCalled(ctx, node) !== "input" || builtinCalled(ctx, ctx.parent(node)) === "eval") return;
      if (ctx.dialectBasis === "assumed")
        ctx.report(
          node,
          "Python 2 evaluates this line as code, and Python 3 gives it as text. If a number is meant, add int() or float()",
          { rank: "may-fail" },
        );
      else ctx.replace(node, py`${ctx.builtin("eval")}(${node})`);
    },
  },
});
