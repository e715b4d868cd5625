import type { FunctionDef } from "../../engine/api.js";
import { SUCCESSORS } from "../../fixers/classes/special-methods.js";
import { defineCheck } from "../check.js";
import { isSameBlock } from "./same-block.js";

/** By the name that each has now: the method that a port renames onto it. */
const PREDECESSORS: ReadonlyMap<string, string> = new Map([
  ...Object.entries(SUCCESSORS).map(([old, name]) => [name, old] as const),
  ["__str__", "__unicode__"],
  ["__next__", "next"],
  ["__contains__", "has_key"],
  ["__getitem__", "__getslice__"],
  ["__setitem__", "__setslice__"],
  ["__delitem__", "__delslice__"],
  ["items", "iteritems"],
  ["keys", "iterkeys"],
  ["values", "itervalues"],
]);

export const repeatedMethod = defineCheck({
  name: "repeated-method",
  summary: "A method that a renamed one replaces",
  explanation:
    "Where `__unicode__` became `__str__`, `__div__` became `__truediv__` or `iteritems` became `items` in a class that " +
    "had both, the later definition replaces the earlier.",
  visit: {
    ClassDef({ body }, ctx) {
      const seen = new Map<string, FunctionDef>();
      for (const method of body) {
        if (method.kind !== "FunctionDef" || !PREDECESSORS.has(method.name) || method.decorator_list.length > 0)
          continue;
        const earlier = seen.get(method.name);
        seen.set(method.name, method);
        if (!earlier || isSameBlock(ctx, earlier.body, method.body)) continue;
        if (ctx.binding(method)?.references.some(({ start }) => start > earlier.end && start < method.start)) continue;
        ctx.report(
          method,
          `this replaces the ${method.name} at ${ctx.placeOf(earlier)}. If one of them was ${PREDECESSORS.get(method.name)}, keep the one that suits Python 3, or join them`,
          { rank: "may-fail" },
        );
      }
    },
  },
});
