import { defineCheck } from "../check.js";

export const clockStart = defineCheck({
  name: "clock-start",
  summary: "A clock that is called to start it",
  explanation:
    "`time.clock()` counted from its first call, or from the start of the process. `perf_counter` counts from no " +
    "particular time, so a call whose result is thrown away shows code that takes later readings for time spent.",
  names: ["perf_counter"],
  visit: {
    Call(node, ctx) {
      if (!ctx.isDiscarded(node) || ctx.qualifiedName(node.func) !== "time.perf_counter") return;
      // Alone in a `try`, it asks whether the clock exists.
      if (ctx.parent(ctx.statementOf(node))!.kind === "Try") return;
      ctx.report(
        node,
        "this does not start the clock, which counts from no particular time. Keep this reading, and subtract it from the later ones",
        {
          rank: "may-fail",
        },
      );
    },
  },
});
