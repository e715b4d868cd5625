import {
  type Call,
  type Code,
  type Context,
  defineFixer,
  type Expression,
  type Helper,
  type Keyword,
  py,
} from "../../engine/api.js";
import { isSameCode } from "../../cst/same-code.js";
import {
  builtinCalled,
  hasStars,
  isMethodCall,
  isNone,
  isRepeatable,
  isUndefined,
  keywordOf,
  takes,
} from "../questions/calls.js";
import { inheritsFrom, isOwnAttribute } from "../questions/receivers.js";

const SORT_OPTIONS: Helper = {
  name: "sort_options",
  source: (name, spell) => `
def ${name}(cmp=None, key=None, reverse=False):
    """The keywords for what Python 2's sort took."""
    if cmp is None:
        return {"key": key, "reverse": reverse}
    order = ${spell.importName("functools", "cmp_to_key")}(cmp)
    return {"key": order if key is None else lambda item: order(key(item)), "reverse": reverse}`,
};

export const sortCmp = defineFixer({
  name: "sort-cmp",
  since: "2.7",
  whenUnsure: "fix",
  summary: "Sort by key instead of by a comparison function",
  explanation:
    "`lambda a, b: cmp(f(a), f(b))` becomes `key=lambda a: f(a)`, with `reverse=True` if it is the other way round. Any other goes through `cmp_to_key`. " +
    "Where `*args` are handed on to a sort, a helper turns them into keywords.",
  example: {
    before: "rows.sort(lambda a, b: cmp(b[1], a[1]))\n",
    after: "rows.sort(key=lambda a: a[1], reverse=True)\n",
  },
  names: ["sort", "sorted"],
  visit: {
    Call(node, ctx) {
      const isMethod =
        isMethodCall(node, "sort") &&
        ctx.typeOf(node.func.value).mayBe("list", "unknown", "instance") &&
        !isOwnAttribute(ctx, node.func);
      if (!isMethod && builtinCalled(ctx, node) !== "sorted") return;
      const skipped = isMethod && !ctx.isBuiltin(node.func.value, "list") ? 0 : 1;
      if (hasStars(node))
        return forwardsOptions(ctx, node, skipped) ? convertOptions(ctx, node, skipped) : reportAmongStars(ctx, node);
      const [compare, key, reverse] = ["cmp", "key", "reverse"].map(
        (name, index) => node.args[skipped + index] ?? keywordOf(node, name),
      );
      if (!compare || ctx.typeOf(valueOf(compare)).is("int", "str", "bool")) return;
      if (isMethod && compare.kind !== "keyword" && !isComparison(ctx, node.func.value, compare))
        return ctx.report(
          compare,
          `${ctx.flow.explain(node.func.value)}. If it is a list, its sort refuses a comparison function: write key=functools.cmp_to_key(...)`,
          { rank: "may-fail" },
        );
      if (key && !isNone(valueOf(key)) && !isNone(valueOf(compare)) && ctx.typeOf(valueOf(key)).mayBe("none"))
        return convertOptions(ctx, node, skipped);
      const simple = key || reverse ? undefined : simpleKey(ctx, valueOf(compare));
      const keywords = simple ?? [
        keyFor(ctx, valueOf(compare), key && valueOf(key)),
        reverse && py`reverse=${valueOf(reverse)}`,
      ];
      ctx.replace(node, py`${node.func}(${node.args.slice(0, skipped)}, ${keywords})`);
    },
  },
});

/** Whether a method named `sort`, or any function with a `*rest`, hands all that its callers give to the sort of a list. */
function forwardsOptions(ctx: Context, call: Call, skipped: number): boolean {
  const isList =
    !isMethodCall(call) ||
    skipped === 1 ||
    ctx.typeOf(call.func.value).is("list") ||
    inheritsFrom(ctx, call.func.value, "builtins.list");
  const options = call.args.slice(skipped);
  if (!isList || call.args.slice(0, skipped).some(({ kind }) => kind === "Starred") || call.args.length < skipped)
    return false;
  const isSpread = options.every(({ kind }) => kind === "Starred") && call.keywords.every(({ arg }) => arg === null);
  return isSpread && (options.length > 0 || ctx.enclosing(call, "FunctionDef")?.name === "sort");
}

function convertOptions(ctx: Context, call: Call, skipped: number): void {
  const options = py`**${ctx.helper(SORT_OPTIONS)}(${call.args.slice(skipped)}, ${call.keywords})`;
  ctx.replace(call, py`${call.func}(${call.args.slice(0, skipped)}, ${options})`);
}

function reportAmongStars(ctx: Context, call: Call): void {
  const given = call.args[isMethodCall(call) ? 0 : 1];
  const isFunction =
    given && given.kind !== "Starred" && (ctx.typeOf(given).is("function") || ctx.isBuiltin(given, "cmp"));
  const compare = keywordOf(call, "cmp") ?? (isFunction ? given : undefined);
  if (compare)
    ctx.report(
      compare,
      "sorting takes no comparison function now, and raises a TypeError. Write key=functools.cmp_to_key(...)",
      { rank: "will-fail" },
    );
}

/** The `sort` of a query or an array takes a field or an axis first. */
function isComparison(ctx: Context, receiver: Expression, argument: Expression): boolean {
  const isList =
    ctx.typeOf(receiver).mayBe("list") ||
    ctx.isBuiltin(receiver, "list") ||
    inheritsFrom(ctx, receiver, "builtins.list");
  return (
    isList ||
    isUndefined(ctx, receiver) ||
    ctx.typeOf(argument).mayBe("function") ||
    ctx.isBuiltin(argument, "cmp") ||
    ctx.qualifiedName(argument) === "locale.strcoll"
  );
}

function valueOf(argument: Expression | Keyword): Expression {
  return argument.kind === "keyword" ? argument.value : argument;
}

function keyFor(ctx: Context, compare: Expression, key: Expression | undefined): Code | undefined {
  if (isNone(compare) || ctx.isBuiltin(compare, "cmp")) return key && py`key=${key}`;
  const wrapped = py`${ctx.importName("functools", "cmp_to_key")}(${compare})`;
  const item = key && !isNone(key) ? ctx.freshName("item") : undefined;
  const full = item ? py`lambda ${item}: ${wrapped}(${key}(${item}))` : wrapped;
  const isOptional = ctx.typeOf(compare).mayBe("none") && isRepeatable(compare);
  return isOptional ? py`key=${full} if ${compare} else ${key ?? "None"}` : py`key=${full}`;
}

function simpleKey(ctx: Context, compare: Expression): Code[] | undefined {
  if (compare.kind !== "Lambda") return undefined;
  const [first, second, third] = compare.args.args;
  const isNegated = compare.body.kind === "UnaryOp" && compare.body.op === "-";
  const call = compare.body.kind === "UnaryOp" && isNegated ? compare.body.operand : compare.body;
  if (!first?.arg || !second?.arg || third || builtinCalled(ctx, call) !== "cmp" || !takes(call as Call, 2))
    return undefined;
  const sides = (call as Call).args;
  const place = [0, 1].find(
    (index) =>
      isSameCode(sides[index]!, sides[1 - index]!, (name) => (name === first.arg ? second.arg : name)) &&
      !ctx.findAll(sides[index]!, "Name").some(({ id }) => id === second.arg),
  );
  if (place === undefined) return undefined;
  const keywords = sides[place]!.kind === "Name" ? [] : [py`key=lambda ${first.arg}: ${sides[place]}`];
  return (place === 1) === isNegated ? keywords : [...keywords, py`reverse=True`];
}
