import type { Call, Expression, Maker, Node, Type } from "../../engine/api.js";
import { hasStars, isMethodCall, keywordOf } from "../../fixers/questions/calls.js";
import { type AuditContext, defineCheck } from "../check.js";
import { causeAt, placeOfMaker, reportWithOrigin } from "./questions/makers.js";
import { adviceFor, causeOf, familiesOf, makersOfFamily, orderlessValue } from "./questions/orders.js";
import { isDistinct } from "../../fixers/questions/ties.js";

/** The functions that order the items of an argument, by its position. */
const ORDERING_FUNCTIONS: ReadonlyMap<string, number> = new Map([
  ..."builtins.sorted builtins.min builtins.max heapq.heapify heapq.heappush heapq.heapreplace heapq.heappushpop bisect.insort bisect.insort_left bisect.insort_right"
    .split(" ")
    .map((name) => [name, 0] as const),
  ["heapq.nlargest", 1],
  ["heapq.nsmallest", 1],
]);

const DEEPEST_JSON = 3;

export const unorderedItems = defineCheck({
  name: "unordered-items",
  summary: "Items that have no order are sorted, or kept in a heap",
  explanation:
    "`sort`, `sorted`, `min`, `max`, `heapq`, `bisect.insort` and the `sort_keys` of `json` are reported where the items are " +
    "dicts or instances with no `__lt__`, or where `None` or a literal of another type is among them. So are tuples that may " +
    "tie before an item with no order. A counter, an index or a dict's key before that item is taken to prevent a tie.",
  overlaps: ["ordering", "heap-entries", "sort-cmp"],
  visit: {
    Call(node, ctx) {
      if (keywordOf(node, "sort_keys")) return checkJson(ctx, node);
      const container = orderedBy(ctx, node);
      if (!container || hasStars(node)) return;
      const key = keywordOf(node, "key")?.value;
      if (!key) checkItems(ctx, node, ctx.typeOf(container).elements);
      else if (key.kind === "Lambda") checkItems(ctx, node, ctx.typeOf(key.body));
    },
  },
});

function orderedBy(ctx: AuditContext, call: Call): Expression | undefined {
  if (isMethodCall(call, "sort"))
    return call.args.length === 0 && ctx.typeOf(call.func.value).mayBe("list") ? call.func.value : undefined;
  const name = ctx.flow.externalName(call.func) ?? "";
  const position = ORDERING_FUNCTIONS.get(name);
  if (position === undefined) return undefined;
  // Any further argument is another candidate, or a key.
  const isPlain = /^(heapq\.heap|bisect)/.test(name) || call.args.length === position + 1;
  return isPlain ? call.args[position] : undefined;
}

function checkItems(ctx: AuditContext, at: Node, items: Type): void {
  const orderless = orderlessValue(ctx, items);
  if (orderless) {
    const message = `${orderless.noun} cannot be ordered, so two or more raise TypeError. ${adviceFor(orderless, "Order them by a `key`")}`;
    ctx.report(at, message, { rank: "may-fail", raises: "TypeError", cause: causeOf(orderless) });
  } else if (items.mayBe("tuple") && items.is("tuple", "unknown")) checkTies(ctx, at, items);
  else checkMixture(ctx, at, items, "items");
}

function checkMixture(ctx: AuditContext, at: Node, items: Type, plural: string): void {
  const families = familiesOf(items);
  if (items.mayBe("instance") || families.length + Number(items.mayBe("none")) < 2) return;
  const isDirect = ({ by, passages }: Maker): boolean =>
    (by === "literal" || by === ".get") && passages.every((passage) => passage === "result" && by === ".get");
  const none = items.makersOf("none").find((each) => isDirect(each) && !isInitialValue(ctx, each));
  const strays = families.map((family) => makersOfFamily(items, family).find(isDirect));
  const areUnlike = families.length > 1 && items.confidence === "certain" && strays.every(Boolean);
  const maker = none ?? (areUnlike ? strays.at(-1) : undefined);
  if (!maker) return;
  const noun = none ? "None" : families.at(-1)!.noun;
  reportWithOrigin(
    ctx,
    at,
    `${noun} from ${placeOfMaker(maker)} may be among these ${plural}, and cannot be ordered against ${families[0]!.noun}. Leave it out, or give it their type`,
    { rank: "may-fail", raises: "TypeError", cause: causeAt(maker) },
    ctx.flow.nodeOf(maker),
    `this may be ${noun}, which ${ctx.placeOf(at)} cannot order against ${families[0]!.noun}. Use a value of that type`,
  );
}

/** `x = None` is nearly always followed by another value before `x` is used. */
function isInitialValue(ctx: AuditContext, maker: Maker): boolean {
  if (maker.by !== "literal") return false;
  const origin = ctx.flow.nodeOf(maker);
  const holder = origin && ctx.parent(origin);
  return !holder || (holder.kind === "Assign" && holder.targets[0]!.kind !== "Subscript");
}

function checkJson(ctx: AuditContext, call: Call): void {
  const wanted = keywordOf(call, "sort_keys")!.value;
  if (!call.args[0] || wanted.kind !== "Constant" || !wanted.value) return;
  if (!/^json\.dumps?$/.test(ctx.flow.externalName(call.func) ?? "")) return;
  let type = ctx.typeOf(call.args[0]);
  for (let depth = 0; depth < DEEPEST_JSON; depth++, type = type.values)
    if (type.is("dict")) checkMixture(ctx, call, type.elements, "keys");
}

function checkTies(ctx: AuditContext, at: Node, items: Type): void {
  const makers = items.makersOf("tuple").filter(({ passages }) => !passages.includes("parameter"));
  const entries = makers.map((maker) => ctx.flow.nodeOf(maker));
  for (const [index, entry] of entries.entries()) {
    if (entry?.kind !== "Tuple") continue;
    const nouns = entry.elts.map((item) => orderlessNoun(ctx, item));
    const place = nouns.findIndex(Boolean);
    if (place < 1 || entry.elts.slice(0, place).some((item) => isDistinct(ctx, item))) continue;
    const advice = "Put a counter before it, or order by a `key`";
    return reportWithOrigin(
      ctx,
      at,
      `where two tuples from ${ctx.placeOf(entry)} tie, ${nouns[place]} is compared, which raises TypeError. ${advice}`,
      { rank: "may-fail", raises: "TypeError", cause: causeAt(makers[index]!) },
      entry,
      `this holds ${nouns[place]}, which ${ctx.placeOf(at)} cannot order where two tuples tie. ${advice}`,
    );
  }
}

function orderlessNoun(ctx: AuditContext, item: Expression): string | undefined {
  const type = ctx.typeOf(item);
  const isAdvanced = type.is("iterator", "unknown") && ctx.flow.usesOf(item).has("advanced");
  return isAdvanced ? "an iterator" : orderlessValue(ctx, type)?.noun;
}
