// The options that a file declares with argparse or optparse.
import type { Call, Context, Expression } from "../../../engine/api.js";
import { isMethodCall, isNone, isString, keywordOf } from "../../../fixers/questions/calls.js";
import { isWhollyOwn } from "./classes.js";
import { isTestedForNone } from "./tests.js";

/** The declaration of the option that the node reads, if that is None unless it is given. */
export function optionWithoutDefault(ctx: Context, node: Expression): Call | undefined {
  const declaration = node.kind === "Attribute" ? ctx.once(optionsWithoutDefault).get(node.attr) : undefined;
  if (!declaration || node.kind !== "Attribute") return undefined;
  return ctx.typeOf(node.value).classes.some(isWhollyOwn) ? undefined : declaration;
}

function optionsWithoutDefault(ctx: Context): Map<string, Call> {
  const options = new Map<string, Call>();
  const settled = new Set<string | null>();
  for (const call of ctx.findAll(ctx.tree, "Call")) {
    if (isMethodCall(call, "set_defaults")) for (const { arg } of call.keywords) settled.add(arg);
    const name = isMethodCall(call, "add_argument", "add_option") ? destinationOf(call) : undefined;
    if (name !== undefined && hasValue(call)) settled.add(name);
    else if (name !== undefined) options.set(name, call);
  }
  // Code that assigns it, or tests it anywhere, has thought of its absence.
  for (const node of options.size > 0 ? ctx.findAll(ctx.tree, "Attribute") : [])
    if (options.has(node.attr) && (node.ctx === "Store" || isTestedForNone(ctx, node))) settled.add(node.attr);
  return new Map(settled.has(null) ? [] : [...options].filter(([name]) => !settled.has(name)));
}

function destinationOf(call: Call): string | undefined {
  const flags = call.args.flatMap((flag) => (isString(flag) && flag.value.startsWith("-") ? flag.value : []));
  const given = keywordOf(call, "dest")?.value;
  if (flags.length === 0) return undefined;
  if (given) return isString(given) ? given.value : undefined;
  return (flags.find((flag) => flag.startsWith("--")) ?? flags[0]!).replace(/^-+/, "").replaceAll("-", "_");
}

function hasValue(call: Call): boolean {
  const [fallback, action] = ["default", "action"].map((name) => keywordOf(call, name)?.value);
  const isSwitch = isMethodCall(call, "add_argument") && isString(action) && /^store_(true|false)$/.test(action.value);
  const isOpen = call.keywords.some(({ arg }) => arg === null || arg === "required");
  return (fallback !== undefined && !isNone(fallback)) || isSwitch || isOpen;
}
