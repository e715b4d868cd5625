import { wordSet } from "../../analysis/language/word-set.js";
import type { Attribute, Binding, Expression, Name, Node } from "../../engine/api.js";
import { builtinCalled, isMethodCall } from "../../fixers/questions/calls.js";
import { type AuditContext, defineCheck } from "../check.js";
import { isRepeatedWithin, mayFollow } from "./questions/control-flow.js";
import { lazyValueOf, reportLazyValue } from "./questions/lazy-values.js";
import { functionAround } from "./questions/tests.js";

const DRAINING_BUILTINS = wordSet("list tuple set frozenset dict sorted sum min max any all bytes bytearray");
const WRAPPING_BUILTINS = wordSet("enumerate map filter zip");
const DRAINING_METHODS = "join extend update writelines writerows".split(" ");
/** A read is compared with no more of those before it. */
const MAX_EARLIER_READS = 8;

export const spentIterator = defineCheck({
  name: "spent-iterator",
  summary: "What `map`, `filter` or `zip` gave is read a second time",
  explanation:
    "An iterator is empty once it has been read. It is reported where it is read after an earlier read to its end, in a loop " +
    "that does not make it anew, or from an attribute or a global in a function that may run again. An iterator that is " +
    "given to `next`, or whose loop is left early, is taken to be read in parts on purpose.",
  overlaps: ["map-and-filter", "range-and-zip"],
  visit: { Name: checkRead, Attribute: checkRead },
});

function checkRead(node: Name | Attribute, ctx: AuditContext): void {
  if (node.ctx !== "Load" || !ctx.typeOf(node).mayBe("iterator") || !isDrained(ctx, node)) return;
  const lazy = lazyValueOf(ctx, node, ["iterator"]);
  if (!lazy || ctx.flow.usesOf(node).has("advanced")) return;
  const variable = ctx.binding(node);
  const earlier = variable && earlierRead(ctx, node as Name, variable);
  if (earlier) return reportLazyValue(ctx, node, lazy, `is empty after it is read at ${ctx.placeOf(earlier)}`, {});
  const origin = ctx.flow.nodeOf(lazy.maker);
  const home = functionAround(ctx, node);
  const isKept = variable
    ? variable.scope.kind === "module" && home !== ctx.tree
    : home !== ctx.tree && lazy.isSure && !(origin && ctx.isWithin(origin, home));
  if (isKept || (variable && isRepeatedWithin(ctx, node, variable)))
    reportLazyValue(ctx, node, lazy, "is empty when this runs a second time", { rank: "may-fail" });
}

function earlierRead(ctx: AuditContext, node: Name, variable: Binding): Name | undefined {
  const reads = ctx.once(readsSoFar);
  const earlier = reads.get(variable) ?? [];
  reads.set(variable, [...earlier, node].slice(-MAX_EARLIER_READS));
  const isRebound = (since: Name): boolean =>
    variable.definitions.some(({ node: target }) => {
      const statement = ctx.parent(target)!;
      const bound = statement.kind === "Assign" ? statement.end : target.end;
      return since.start < bound && bound <= node.start;
    });
  return earlier.find((each) => mayFollow(ctx, each, node) && !isRebound(each));
}

function readsSoFar(): Map<Binding, readonly Name[]> {
  return new Map();
}

/** Whether the value is read where it stands, to its end or to some place that the code does not mind. */
function isDrained(ctx: AuditContext, node: Expression): boolean {
  const parent = ctx.parent(node)!;
  switch (parent.kind) {
    case "For":
      return parent.iter === node && !isLeftEarly(ctx, parent);
    case "comprehension":
      return parent.iter === node;
    case "Starred":
    case "YieldFrom":
      return true;
    case "Compare":
      return parent.comparators[0] === node && parent.ops[0]!.endsWith("in");
    case "Call": {
      const builtin = builtinCalled(ctx, parent) ?? "";
      if (parent.func === node) return false;
      // `zip` stops at its shortest argument, which is a way to take a few items.
      if (WRAPPING_BUILTINS.has(builtin)) return (builtin !== "zip" || ctx.wasPython2) && isDrained(ctx, parent);
      if (DRAINING_BUILTINS.has(builtin) || isMethodCall(parent, ...DRAINING_METHODS)) return true;
      return ctx.typeOf(parent.func).is("function") && ctx.flow.usesOf(node).has("reiterated");
    }
    default:
      return false;
  }
}

/** A list was read from its start each time, however the last loop ended. */
function isLeftEarly(ctx: AuditContext, loop: Node): boolean {
  return !ctx.wasPython2 && ctx.findAll(loop, "Break").some((exit) => ctx.enclosing(exit, "For", "While") === loop);
}
