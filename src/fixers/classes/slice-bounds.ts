// Slices that reach a `__getitem__` in another shape than they did, or did not reach it at all.
import { type Attribute, type ClassDef, type ClassInfo, type Context, type FunctionDef, py } from "../../engine/api.js";
import { methodOf } from "../questions/blocks.js";
import { builtinCalled, isNone } from "../questions/calls.js";

/** The bases, other than `list` and `tuple`, whose own `__getslice__` took the plain slices. */
const SLICING_BASES = ["builtins.str", "builtins.unicode", "UserList.UserList", "UserString.UserString"];

export function reportUnexpectedSlices(ctx: Context, info: ClassInfo, method: FunctionDef): void {
  const key = method.args.args[1];
  if (!key || !SLICING_BASES.some((base) => info.inherits(base))) return;
  // One that only hands its key on copes with a slice.
  const use = ctx.binding(key)!.references.find((each) => ["BinOp", "Compare"].includes(ctx.parent(each)!.kind));
  if (use)
    ctx.report(
      use,
      "slices come to this method too now, and fail here. Test for a slice first, and give it to the base",
      { rank: "may-fail" },
    );
}

/** A classic class got `x[:n]` as a slice from 0, and `x[n:]` as one up to sys.maxint. */
export function allowForOpenBounds(ctx: Context, owner: ClassDef, verb: string): void {
  const method = methodOf(owner, `__${verb}item__`);
  const key = method?.args.args[1];
  if (!key) return;
  const info = ctx.flow.classOf(owner);
  if (!info.isClassic || info.find(`__${verb}slice__`)) return;
  const bounds = (ctx.binding(key)?.references ?? [])
    .map((use) => ctx.parent(use)!)
    .filter((use): use is Attribute => use.kind === "Attribute" && (use.attr === "start" || use.attr === "stop"));
  const tested = new Set(bounds.filter((bound) => isTested(ctx, bound)).map(({ attr }) => attr));
  const bare = bounds.find((bound) => !tested.has(bound.attr) && needsNumber(ctx, bound));
  for (const bound of bounds)
    if (!bare && bound.attr === "start" && !tested.has("start") && isKept(ctx, bound))
      ctx.replace(bound, py`${bound.value}.start or 0`, { message: "A classic class got 0 for a start left out" });
  if (bare)
    ctx.report(
      bare,
      "a bound that a slice leaves out is None now, and a negative one is not counted from the end. Take the bounds from the slice's indices(len(self))",
      { rank: "may-fail" },
    );
}

function isTested(ctx: Context, bound: Attribute): boolean {
  const use = ctx.parent(bound)!;
  if (use.kind === "Compare") return use.comparators.some(isNone);
  return use.kind === "BoolOp" || ("test" in use && use.test === bound) || (use.kind === "UnaryOp" && use.op === "not");
}

/** Whether it is stored or handed on, to be computed with where that cannot be seen. */
function isKept(ctx: Context, bound: Attribute): boolean {
  const use = ctx.parent(bound)!;
  if (use.kind === "Assign") return use.targets.every(({ kind }) => kind === "Attribute");
  return use.kind === "keyword" || (use.kind === "Call" && !builtinCalled(ctx, use));
}

function needsNumber(ctx: Context, bound: Attribute): boolean {
  const use = ctx.parent(bound)!;
  return (
    use.kind === "BinOp" ||
    use.kind === "Compare" ||
    ["range", "xrange", "min", "max"].includes(builtinCalled(ctx, use) ?? "")
  );
}
