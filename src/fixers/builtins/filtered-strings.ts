// What the code around a `filter` of an unknown value shows: that this is a string at times.

import type { Call, Context, Expression } from "../../engine/api.js";
import { builtinCalled, isString } from "../questions/calls.js";

const CHARACTER_TESTS = /^is(digit|alpha|alnum|space|upper|lower)$/;
const STRING_METHODS = /^([lr]?strip|r?split|lower|upper|title|replace|(starts|ends)with|encode|decode|is[a-z]+)$/;

export function mayFilterString(ctx: Context, call: Call): boolean {
  return (
    ctx.typeOf(call.args[1]!).mayBe("unknown") && (testsCharacters(ctx, call.args[0]!) || isUsedAsString(ctx, call))
  );
}

function testsCharacters(ctx: Context, test: Expression): boolean {
  if (/^builtins\.(str|unicode)\./.test(ctx.qualifiedName(test) ?? "")) return true;
  if (test.kind === "Attribute") return test.attr === "__contains__" && ctx.typeOf(test.value).is("str", "unicode");
  const definition = test.kind === "Lambda" ? test : ctx.binding(test)?.definitions[0]!.node;
  const item =
    definition?.kind === "Lambda" || definition?.kind === "FunctionDef" ? definition.args.args[0] : undefined;
  return ((item && ctx.binding(item)?.references) ?? []).some((use) => {
    const user = ctx.parent(use)!;
    if (user.kind === "Attribute") return CHARACTER_TESTS.test(user.attr);
    if (user.kind !== "Compare") return builtinCalled(ctx, user) === "ord";
    const other = user.left === use ? user.comparators[0]! : user.left;
    if (user.ops[0]!.endsWith("in")) return user.left === use && ctx.typeOf(other).is("str", "unicode");
    return isString(other) && other.value.length === 1;
  });
}

function isUsedAsString(ctx: Context, call: Call): boolean {
  const holder = ctx.parent(call)!;
  const [target] = holder.kind === "Assign" ? holder.targets : [];
  const reads =
    target?.kind === "Name" ? ctx.binding(target)!.references.filter((use) => ctx.flow.maySee(use, target)) : [call];
  return reads.some((use) => {
    const user = ctx.parent(use)!;
    if (user.kind === "Attribute") return STRING_METHODS.test(user.attr);
    if (user.kind === "BinOp" && user.op === "+") return [user.left, user.right].some((side) => isString(side));
    if (user.kind === "Compare")
      return user.ops[0]!.endsWith("=") && [user.left, ...user.comparators].some((side) => isString(side));
    return ["int", "long", "float"].includes(builtinCalled(ctx, user) ?? "");
  });
}
