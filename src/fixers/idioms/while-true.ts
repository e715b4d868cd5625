import { defineFixer, py } from "../../engine/api.js";

export const whileTrue = defineFixer({
  name: "while-true",
  since: "2.3",
  summary: "Write `while True` for `while 1`",
  explanation: "`1` was once the faster, and before 2.3 the only way.",
  example: { before: "while 1:\n    poll()\n", after: "while True:\n    poll()\n" },
  visit: {
    While({ test }, ctx) {
      if (test.kind === "Constant" && test.raw === "1" && !ctx.scope(test).lookup("True")) ctx.replace(test, py`True`);
    },
  },
});
