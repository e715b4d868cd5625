// A literal that is compared with how some value is shown.
import type { Constant, Context, Expression, Node } from "../../engine/api.js";
import { soleAssignment } from "./blocks.js";
import { builtinCalled, isMethodCall, isString, lastName } from "./calls.js";

const COMPARING = new Set(
  "assertEqual assertEquals failUnlessEqual assertMultiLineEqual assertIn assert_equal assert_equals eq_".split(" "),
);

/** Where the literal's value is used: there, or wherever its variable is read. */
export function usesOfLiteral(ctx: Context, node: Constant): readonly Expression[] {
  const holder = ctx.parent(node)!;
  const value = holder.kind === "Call" && ctx.qualifiedName(holder.func) === "re.escape" ? holder : node;
  const statement = ctx.parent(value)!;
  const target = statement.kind === "Assign" ? statement.targets[0]! : undefined;
  return target?.kind === "Name" ? (ctx.binding(target)?.references ?? []) : [value];
}

/** Both sides, if the node is one of a comparison. */
export function comparedWith(ctx: Context, node: Expression): readonly Expression[] {
  const parent = ctx.parent(node)!;
  // One of several alternatives allows for both Pythons.
  const joiner = ctx.parent(parent);
  if (parent.kind === "Compare" && !(joiner?.kind === "BoolOp" && joiner.op === "or") && parent.ops.length === 1)
    return [parent.left, parent.comparators[0]!];
  const sides = parent.kind === "Call" && COMPARING.has(lastName(parent.func) ?? "") ? parent.args.slice(0, 2) : [];
  return sides.includes(node) ? sides : [];
}

/** Whether the string is made by `repr`, or by `str` from something else than a string. `maybe` if that is unknown. */
export function showsValue(ctx: Context, node: Expression): "yes" | "maybe" | "no" {
  const value: Node = soleAssignment(ctx, node)?.value ?? node;
  if (value.kind === "BinOp")
    return value.op === "%" && isString(value.left) && value.left.value.includes("%r") ? "yes" : "no";
  const builtin = builtinCalled(ctx, value);
  if ((builtin === "str" || builtin === "unicode") && value.kind === "Call" && value.args.length === 1) {
    const type = ctx.typeOf(value.args[0]!);
    return type.mayBe("str", "unicode") ? "no" : type.is("unknown", "none") ? "maybe" : "yes";
  }
  return value.kind === "Repr" || builtin === "repr" || isMethodCall(value, "__repr__", "__str__", "pformat")
    ? "yes"
    : "no";
}
