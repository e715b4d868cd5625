// Whether a replacement that does only part of what the old name did is enough for one file.
import type { Attribute, Call, Context, Expression, Node } from "../../engine/api.js";
import { methodOf } from "../questions/blocks.js";
import { builtinCalled, callOf, integerOf, isString, takes } from "../questions/calls.js";
import { isReceiver } from "../questions/receivers.js";

/** `usesOf` gives the places where the file spells a qualified name of the library. */
export type Fit = (
  ctx: Context,
  uses: readonly Expression[],
  usesOf: (name: string) => readonly Expression[],
) => boolean;

/** The file reads, imports or defines none of these members, which the replacement lacks. */
export function lacking(members: string): Fit {
  const names = members.split(/\s+/);
  return (ctx) => !names.some((name) => ctx.once(membersNamed).has(name));
}

function membersNamed(ctx: Context): Set<string> {
  const named = [...ctx.findAll(ctx.tree, "FunctionDef"), ...ctx.findAll(ctx.tree, "alias")];
  return new Set([...named.map(({ name }) => name), ...ctx.findAll(ctx.tree, "Attribute").map(({ attr }) => attr)]);
}

function everyCall(test: (ctx: Context, call: Call) => boolean): Fit {
  return (ctx, uses) =>
    uses.every((use) => {
      const call = callOf(ctx, use);
      return call !== undefined && test(ctx, call);
    });
}

export function calledWith(count: number): Fit {
  return everyCall((_, call) => takes(call, count));
}

/** As a statement: the replacement has another result. */
export function calledForEffect(count: number): Fit {
  return everyCall((ctx, call) => takes(call, count) && ctx.isDiscarded(call));
}

export const declaresOwnNamespace: Fit = everyCall((ctx, call) => {
  const [name] = call.args;
  const isOwn = takes(call, 1) && name?.kind === "Name" && name.id === "__name__";
  return isOwn && ctx.isDiscarded(call) && ctx.parent(ctx.statementOf(call)) === ctx.tree;
});

/** The old `tokenize.tokenize` gave nothing. */
export const feedsTokens: Fit = everyCall((ctx, call) => takes(call, 2) || ctx.isDiscarded(call));

const hasPositiveDivisor = everyCall(
  (ctx, { args: [, second] }) =>
    (integerOf(second) ?? 0) > 0 || ["abs", "len"].includes(builtinCalled(ctx, second) ?? ""),
);

/** `math.gcd` is never negative. */
export const mayHaveNegativeDivisor: Fit = (...given) => !hasPositiveDivisor(...given);

/** `time.clock` began near zero. Only the difference of two readings of `perf_counter` means anything. */
export const readsTimeSpent: Fit = (ctx, uses) => {
  const readings = new Set<Node>(uses.flatMap((use) => callOf(ctx, use) ?? []));
  const holders = ctx.findAll(ctx.tree, "Assign").flatMap(({ targets, value }) => (readings.has(value) ? targets : []));
  const isHeld = (node: Expression): boolean =>
    readings.has(node) || holders.some((holder) => ctx.isSameCode(holder, node));
  // A deadline is a reading with a span added.
  const isSubtracted = [...ctx.findAll(ctx.tree, "BinOp"), ...ctx.findAll(ctx.tree, "AugAssign")].some(
    (each) =>
      (each.op === "-" || each.op === "+") &&
      (each.kind === "BinOp" ? [each.left, each.right] : [each.value]).some(isHeld),
  );
  return !isSubtracted && [...readings].some((each) => !["Expr", "Return", "Lambda"].includes(ctx.parent(each)!.kind));
};

const PARSER_HOOKS = ["_start", "_start_list", "_end", "_data", "_default", "_comment", "_pi"];
const PARSER_PARTS = [...PARSER_HOOKS, "_parser", "parser", "_target", "_fixname", "_fixtext"];

/** A subclass of ElementTree's parser overrides or reads what only the one that was written in Python had. */
export const reachesIntoParser: Fit = (ctx, uses) =>
  uses.some((use) => {
    const owner = ctx.parent(use)!;
    if (owner.kind !== "ClassDef") return false;
    const parts = ctx
      .findAll(owner, "Attribute")
      .filter(({ attr, value }) => PARSER_PARTS.includes(attr) && isReceiver(ctx, value));
    const own = new Set(parts.flatMap((part) => (part.ctx === "Store" ? part.attr : [])));
    return PARSER_HOOKS.some((name) => methodOf(owner, name)) || parts.some(({ attr }) => !own.has(attr));
  });

const PICKLER_PARTS = /^(dispatch|memoize|save|save_\w+|load_\w+|stack)$/;

/** `Pickler` and `Unpickler` are written in C now. Only their twins in Python have a method for each type. */
export const reachesIntoPickler: Fit = (ctx, uses) =>
  uses.some((use) => {
    const taker = ctx.parent(use)!;
    if (taker.kind === "Attribute") return PICKLER_PARTS.test(taker.attr);
    if (taker.kind !== "ClassDef") return false;
    const isInherited = ({ attr, value }: Attribute): boolean =>
      PICKLER_PARTS.test(attr) && isReceiver(ctx, value) && !ctx.flow.classOf(taker).defines(attr);
    return Boolean(methodOf(taker, "save")) || ctx.findAll(taker, "Attribute").some(isInherited);
  });

function isVersion(node: Node | undefined): boolean {
  return node?.kind === "Attribute" && node.attr === "version";
}

function namesDistribution(call: Call): boolean {
  return takes(call, 1) && (!isString(call.args[0]) || /^[\w.-]+$/.test(call.args[0].value));
}

export const asksVersion: Fit = everyCall((ctx, call) => namesDistribution(call) && isVersion(ctx.parent(call)));

const asksFirstVersion = everyCall((ctx, call) => {
  const first = ctx.parent(call)!;
  const isFirst = first.kind === "Subscript" && integerOf(first.slice) === 0;
  return namesDistribution(call) && isFirst && isVersion(ctx.parent(first));
});

const lacksWorkingSets = lacking(`Requirement WorkingSet working_set Environment VersionConflict ResolutionError
  load_entry_point get_entry_map get_entry_info get_provider has_metadata get_metadata get_metadata_lines egg_name
  parsed_version as_requirement`);

/** The calls that look for a distribution and the error that they raise are replaced together, or not at all. */
export const needsOnlyMetadata: Fit = (ctx, uses, usesOf) =>
  lacksWorkingSets(ctx, uses, usesOf) &&
  asksFirstVersion(ctx, usesOf("pkg_resources.require"), usesOf) &&
  everyCall((_, call) => namesDistribution(call))(ctx, usesOf("pkg_resources.get_distribution"), usesOf);

export function both(first: Fit, second: Fit): Fit {
  return (...given) => first(...given) && second(...given);
}
