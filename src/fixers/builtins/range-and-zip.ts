import { type Call, type Context, defineFixer, type Name, type Use } from "../../engine/api.js";
import { builtinCalled } from "../questions/calls.js";
import { changesDuring, isConsumed, isOnlyInspected, listOf } from "../questions/laziness.js";

const RANGE_USES: ReadonlySet<Use> = new Set(["iterated", "reiterated", "measured", "truth-tested"]);

export const rangeAndZip = defineFixer({
  name: "range-and-zip",
  since: "3.0",
  summary: "Keep range() and zip() lists where a list is needed",
  explanation:
    "A range that is only looped over, measured or searched stays as it is, wherever it flows. A zip stays lazy only " +
    "where it is read once, at once, and its sources do not change meanwhile.",
  example: {
    before: "for i in range(3):\n    seats = range(i) + [9]\n",
    after: "for i in range(3):\n    seats = list(range(i)) + [9]\n",
  },
  names: ["range", "zip"],
  visit: {
    Name: reportHandedOn,
    Call(node, ctx) {
      const name = builtinCalled(ctx, node);
      if (name === "range" ? !servesAsRange(ctx, node) : name === "zip" && !servesAsIterator(ctx, node)) {
        ctx.replace(node, listOf(ctx, node, node), { message: `Keep ${name}() a list` });
      }
    },
  },
});

/** They call their first argument, and pass on what it gives. */
const CALLERS = new Set("builtins.apply builtins.map functools.partial itertools.imap itertools.starmap".split(" "));

/** For `map`, `filter`, `range` or `zip`, where another function calls it, so that there is no call to wrap. */
export function reportHandedOn(node: Name, ctx: Context): void {
  const call = ctx.parent(node)!;
  if (call.kind !== "Call" || call.args[0] !== node || !ctx.isBuiltin(node, node.id)) return;
  const caller = ctx.qualifiedName(call.func) ?? "";
  if (!CALLERS.has(caller) || (caller === "builtins.apply" && node.id !== "map" && isConsumed(ctx, call))) return;
  const padding = node.id === "map" ? ", takes no None, and does not pad" : "";
  const message = `${node.id} gives no list now${padding}. Call it directly, within list()`;
  ctx.report(node, message, { rank: "may-fail" });
}

function servesAsRange(ctx: Context, node: Call): boolean {
  const parent = ctx.parent(node)!;
  if (isConsumed(ctx, node) || isOnlyInspected(ctx, node) || builtinCalled(ctx, parent) === "reversed") return true;
  if (parent.kind === "Subscript") return parent.slice.kind !== "Slice" && parent.ctx === "Load";
  const uses = ctx.flow.usesOf(node);
  return parent.kind !== "Expr" && uses.size > 0 && [...uses].every((use) => RANGE_USES.has(use));
}

export function servesAsIterator(ctx: Context, node: Call): boolean {
  return (
    isConsumed(ctx, node) && !node.args.some((source) => source.kind !== "Lambda" && changesDuring(ctx, source, node))
  );
}
