// Values that were lists in Python 2, and are views, ranges or iterators now.
import type { Expression, Maker, Node } from "../../../engine/api.js";
import type { AuditContext, Fault } from "../../check.js";
import { causeAt, placeOfMaker, reportWithOrigin } from "./makers.js";
import { isTypeTested } from "./tests.js";

export type Laziness = "view" | "range" | "iterator";

const FORMER_LISTS: ReadonlyMap<string, Laziness> = new Map([
  [".keys", "view"],
  [".values", "view"],
  [".items", "view"],
  ["builtins.range", "range"],
  ["builtins.map", "iterator"],
  ["builtins.filter", "iterator"],
  ["builtins.zip", "iterator"],
]);
const NOUNS: Readonly<Record<Laziness, string>> = { view: "a view", range: "a range", iterator: "an iterator" };

export interface LazyValue {
  readonly laziness: Laziness;
  readonly maker: Maker;
  /** Whether the value is never anything else. */
  readonly isSure: boolean;
}

/** The nearest place where the value is made lazy in one of these ways, if that is good evidence. */
export function lazyValueOf(ctx: AuditContext, node: Expression, ways: readonly Laziness[]): LazyValue | undefined {
  const type = ctx.typeOf(node);
  if (!type.mayBe("view", "iterator")) return undefined;
  const isAlwaysLazy = type.is("view", "iterator", "none");
  if (!isAlwaysLazy && isTypeTested(ctx, node)) return undefined;
  const makers = [...type.makersOf("view"), ...type.makersOf("iterator")];
  const isRefused = ({ by }: Maker): boolean => ways.some((way) => FORMER_LISTS.get(by) === way);
  const isUnmixed = isAlwaysLazy && makers.every(isRefused);
  const maker = makers.find((each) => isRefused(each) && (isUnmixed || staysApart(ctx, each)));
  if (!maker) return undefined;
  return { laziness: FORMER_LISTS.get(maker.by)!, maker, isSure: isUnmixed && !maker.passages.includes("guess") };
}

/** The analysis mixes the items of a container, and what goes in and out of a function, with all others there. */
function staysApart(ctx: AuditContext, { passages, path }: Maker): boolean {
  if (passages.includes("item")) return false;
  // Another file that assigns an attribute does so for objects of its own.
  if (passages.includes("attribute") && !passages.includes("result") && path !== ctx.path) return false;
  return ctx.wasPython2 || !(passages.includes("parameter") && passages.includes("result"));
}

/** `consequence` follows "which": "cannot be indexed". */
export function reportLazyValue(
  ctx: AuditContext,
  at: Node,
  { laziness, maker, isSure }: LazyValue,
  consequence: string,
  fault: Partial<Fault>,
): void {
  const call = `\`${maker.by.split(".").at(-1)}()\``;
  const gives = `gives ${NOUNS[laziness]}`;
  const where = placeOfMaker(maker) === ctx.placeOf(at) ? "" : ` at ${placeOfMaker(maker)}`;
  reportWithOrigin(
    ctx,
    at,
    `${call}${where} ${gives}, which ${consequence}. Put \`list()\` around that call`,
    { rank: isSure ? "will-fail" : "may-fail", cause: causeAt(maker), ...fault },
    ctx.flow.nodeOf(maker),
    `${call} ${gives}, and ${ctx.placeOf(at)} needs a list. Put \`list()\` around it`,
  );
}
