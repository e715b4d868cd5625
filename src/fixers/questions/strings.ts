// What a string literal is used for. Its text alone does not say: "linux2" may be a host's name.
import { parse } from "../../cst/parse.js";
import { PythonSyntaxError } from "../../cst/syntax-error.js";
import { type Context, type Expression, type Module } from "../../engine/api.js";
import { soleAssignment } from "./blocks.js";
import { isMethodCall } from "./calls.js";

/** How many variables and displays a literal is followed through. */
const MAX_STEPS = 50;

/** The places that the value reaches within its file, by way of variables and of displays that hold it. */
export function placesReached(ctx: Context, start: Expression): Expression[] {
  const reached = new Set([start]);
  for (const node of reached) {
    const parent = ctx.parent(node)!;
    if (reached.size > MAX_STEPS) break;
    const isHeld =
      ["Tuple", "List", "Set", "BoolOp", "IfExp"].includes(parent.kind) ||
      (parent.kind === "Dict" && parent.keys.includes(node));
    if (isHeld) reached.add(parent as Expression);
    const variables = parent.kind === "Assign" ? parent.targets : parent.kind === "arg" ? [parent] : [];
    for (const variable of variables) for (const read of ctx.binding(variable)?.references ?? []) reached.add(read);
  }
  return [...reached];
}

/** What the value is compared with, looked up in, or has looked up in it. */
export function counterpartsOf(ctx: Context, start: Expression): Expression[] {
  const others = placesReached(ctx, start).flatMap((node): readonly Expression[] => {
    const parent = ctx.parent(node)!;
    if (parent.kind === "Compare") return [parent.left, ...parent.comparators];
    if (parent.kind === "Subscript") return [parent.value, parent.slice];
    if (isMethodCall(parent, "startswith", "find", "get", "has_key", "assertEqual", "assertEquals"))
      return [parent.func.value, ...parent.args];
    const call = ctx.parent(parent);
    return isMethodCall(call, "get", "has_key") && call.func === parent ? call.args.slice(0, 1) : [];
  });
  return others.map((other) => sourceOf(ctx, other));
}

/** Through a variable, a slice or a change of case. */
function sourceOf(ctx: Context, node: Expression): Expression {
  const value = soleAssignment(ctx, node)?.value ?? node;
  if (value.kind === "Subscript" && value.slice.kind === "Slice") return value.value;
  return isMethodCall(value, "lower", "strip") ? value.func.value : value;
}

/** The tree of the code that a string holds. Undefined if it is none. */
export function parsedCode(source: string): Module | undefined {
  try {
    return parse(source);
  } catch (error) {
    if (error instanceof PythonSyntaxError) return undefined;
    throw error;
  }
}

/** Whether an `encode` or a `decode` is to be written around the node. */
export function isConverted(ctx: Context, node: Expression): boolean {
  return ctx.flow.strings.conversions.some((conversion) => conversion.node === node);
}
