import { defineFixer, py } from "../../engine/api.js";
import { builtinCalled, callOf, takes } from "../questions/calls.js";

export const apply = defineFixer({
  name: "apply",
  whenUnsure: "fix",
  summary: "Call with * and ** instead of apply()",
  explanation: "A tuple or list that is written out becomes plain arguments.",
  example: { before: "apply(send, args, options)\n", after: "send(*args, **options)\n" },
  names: ["apply"],
  visit: {
    Name(node, ctx) {
      const call = callOf(ctx, node);
      if (!ctx.isBuiltin(node, "apply") || (call && takes(call, 1, 3))) return;
      ctx.replace(node, py`lambda function, args=(), kwargs={}: function(*args, **kwargs)`);
    },
    Call(node, ctx) {
      if (builtinCalled(ctx, node) !== "apply") return;
      if (!takes(node, 1, 3)) return;
      const [callee, args, keywords] = node.args;
      const positional = args?.kind === "Tuple" || args?.kind === "List" ? args.elts : args && py`*${args}`;
      const isEmpty = keywords?.kind === "Dict" && keywords.keys.length === 0;
      ctx.replace(node, py`${callee}(${positional}, ${keywords && !isEmpty && py`**${keywords}`})`);
    },
  },
});
