import {
  type Call,
  type Context,
  defineFixer,
  type Expression,
  type Helper,
  py,
  type Tuple,
} from "../../engine/api.js";
import { isMethodCall, takes } from "../questions/calls.js";
import { inheritsFrom } from "../questions/receivers.js";
import { isDistinct } from "../questions/ties.js";
import { ORDER_KEY, orderTrouble } from "./order-keys.js";

const PUSHING = /^(heapq\.heap(push|replace|pushpop)|bisect\.insort(_left|_right)?)$/;

const HEAP_ENTRY: Helper = {
  name: "HeapEntry",
  source: (name, spell) => `
class ${name}(${spell.builtin("tuple")}):
    """A tuple that can be ordered whatever it holds, as any could in Python 2."""

    def __lt__(self, other):
        try:
            return super().__lt__(other)
        except TypeError:
            return ${spell.helper(ORDER_KEY)}(self) < ${spell.helper(ORDER_KEY)}(other)`,
};

export const heapEntries = defineFixer({
  name: "heap-entries",
  since: "3.0",
  summary: "Let the tuples in a heap tie",
  explanation:
    "Where two entries of a heap, a `PriorityQueue` or `bisect.insort` have the same priority, their other items are compared, " +
    "and Python 3 refuses that for most objects. A tuple with such an item, or an unknown one, becomes a subclass of tuple " +
    "that orders them as before. A counter before the item is taken to prevent a tie. Any other such entry gets a finding.",
  names: "heappush heapreplace heappushpop heapify insort insort_left insort_right put put_nowait".split(" "),
  visit: {
    Call(node, ctx) {
      const entry = entryOf(ctx, node);
      if (entry?.kind === "Tuple") return wrap(ctx, entry);
      const isWhole = ctx.qualifiedName(node.func) === "heapq.heapify" && takes(node, 1);
      const type = isWhole ? ctx.typeOf(node.args[0]!).elements : entry && ctx.typeOf(entry);
      if (!type) return;
      const displays = type.makersOf("tuple").map((maker) => ctx.flow.nodeOf(maker));
      if (type.mayBe("tuple") && displays.every((display) => display?.kind === "Tuple")) {
        for (const display of displays) wrap(ctx, display);
      } else if (orderTrouble([type]) !== "mixed") return;
      else if (entry && type.is("tuple") && displays.every((display) => !display))
        ctx.replace(entry, py`${ctx.helper(HEAP_ENTRY)}(${entry})`);
      else
        ctx.report(
          node.args.at(-1)!,
          "where two entries tie, the heap compares things that Python 3 cannot order. Put a counter before them in the tuple",
          { rank: "may-fail" },
        );
    },
  },
});

function entryOf(ctx: Context, call: Call): Expression | undefined {
  if (PUSHING.test(ctx.qualifiedName(call.func) ?? "")) return call.args[1];
  if (!isMethodCall(call, "put", "put_nowait")) return undefined;
  return inheritsFrom(ctx, call.func.value, "Queue.PriorityQueue", "queue.PriorityQueue") ? call.args[0] : undefined;
}

function wrapped(): Set<Tuple> {
  return new Set();
}

function wrap(ctx: Context, entry: Tuple): void {
  if (ctx.once(wrapped).has(entry) || !mayTieBadly(ctx, entry)) return;
  ctx.once(wrapped).add(entry);
  ctx.replace(entry, py`${ctx.helper(HEAP_ENTRY)}((${entry.elts}))`);
}

function mayTieBadly(ctx: Context, { elts }: Tuple): boolean {
  for (const [place, item] of elts.entries()) {
    if (isDistinct(ctx, item)) return false;
    const type = ctx.typeOf(item);
    if (place > 0 && (type.mayBe("unknown", "iterator", "function", "dict") || orderTrouble([type]))) return true;
  }
  return false;
}
