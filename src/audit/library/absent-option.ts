import type { Attribute, Call, Context } from "../../engine/api.js";
import { hasStars, isMethodCall, isString, keywordOf } from "../../fixers/questions/calls.js";
import { isReceiver } from "../../fixers/questions/receivers.js";
import { defineCheck } from "../check.js";

const ORDERINGS = ["<", "<=", ">", ">="];

export const absentOption = defineCheck({
  name: "absent-option",
  summary: "A command-line option that is ordered while it may be None",
  explanation:
    "An option of argparse or optparse with no `default`, such as a counted `-v`, is None when it is not given. " +
    "`options.verbose > 1` was then false, and raises TypeError now. There is no finding if the file tests or assigns the option.",
  overlaps: ["ordering"],
  names: ["add_argument", "add_option"],
  visit: {
    Call(node, ctx) {
      const name = isMethodCall(node) && mayBeNone(node) ? destinationOf(node) : undefined;
      if (!name) return;
      const uses =
        ctx
          .once(attributesByName)
          .get(name)
          ?.filter(({ value }) => !isReceiver(ctx, value)) ?? [];
      const ordered = uses.filter((use) => isOrdered(ctx, use));
      if (ordered.length === 0 || uses.some((use) => isTestedOrSet(ctx, use))) return;
      if (ctx.findAll(ctx.tree, "Call").some((call) => setsDefault(call, node, name))) return;
      const fault = { rank: "may-fail", raises: "TypeError", cause: `option ${ctx.placeOf(node)}` } as const;
      ctx.report(
        node,
        `${name} is None unless it is given, and is ordered at ${ctx.placeOf(ordered[0]!)}. Give it a default, such as 0`,
        fault,
      );
      for (const use of ordered)
        ctx.report(
          use,
          `this raises TypeError unless the option is given. Give it a default at ${ctx.placeOf(node)}`,
          fault,
        );
    },
  },
});

function mayBeNone(call: Call): boolean {
  const action = keywordOf(call, "action")?.value;
  const isStored = !action || (isString(action) && ["count", "store"].includes(action.value));
  return isStored && !hasStars(call) && !keywordOf(call, "default") && !keywordOf(call, "required");
}

function destinationOf(call: Call): string | undefined {
  const flags = call.args.flatMap((each) => (isString(each) && each.value.startsWith("-") ? each.value : []));
  const given = keywordOf(call, "dest")?.value;
  if (flags.length === 0 || given) return flags.length > 0 && isString(given) ? given.value : undefined;
  return (flags.find((flag) => flag.startsWith("--")) ?? flags[0]!).replace(/^-+/, "").replaceAll("-", "_");
}

function setsDefault(call: Call, option: Call, name: string): boolean {
  if (isMethodCall(call, "set_defaults")) return hasStars(call) || keywordOf(call, name) !== undefined;
  if (isMethodCall(call, "set_default") || keywordOf(call, "argument_default")) return true;
  return (
    call !== option &&
    isMethodCall(call, "add_argument", "add_option") &&
    destinationOf(call) === name &&
    !mayBeNone(call)
  );
}

function attributesByName(ctx: Context): Map<string, Attribute[]> {
  const uses = new Map<string, Attribute[]>();
  for (const use of ctx.findAll(ctx.tree, "Attribute")) if (!uses.get(use.attr)?.push(use)) uses.set(use.attr, [use]);
  return uses;
}

function isOrdered(ctx: Context, use: Attribute): boolean {
  const parent = ctx.parent(use)!;
  return parent.kind === "Compare" && parent.ops.every((op) => ORDERINGS.includes(op));
}

function isTestedOrSet(ctx: Context, use: Attribute): boolean {
  const parent = ctx.parent(use)!;
  if (parent.kind === "Compare")
    return parent.comparators.some((each) => each.kind === "Constant" && each.type === "none");
  return use.ctx === "Store" || ["If", "IfExp", "BoolOp", "UnaryOp", "While", "Assert"].includes(parent.kind);
}
