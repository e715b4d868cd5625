import { type Call, type Code, type Context, defineFixer, type Expression, type Helper, py } from "../../engine/api.js";
import { soleResult } from "../questions/blocks.js";
import { ORDER_KEY, orderTrouble } from "../semantics/order-keys.js";
import { builtinCalled, callOf, integerOf, isMethodCall, type MethodCall, takes } from "../questions/calls.js";

const CMP: Helper = {
  name: "cmp",
  source: (name) => `
def ${name}(a, b):
    return 0 if a == b else -1 if a < b else 1`,
};

const MIXED_CMP: Helper = {
  name: "cmp",
  source: (name, spell) => `
def ${name}(a, b):
    try:
        return 0 if a == b else -1 if a < b else 1
    except TypeError:
        return -1 if ${spell.helper(ORDER_KEY)}(a) < ${spell.helper(ORDER_KEY)}(b) else 1`,
};

export const cmp = defineFixer({
  name: "cmp",
  since: "3.0",
  whenUnsure: "fix",
  summary: "Compare directly instead of with cmp(), or define it",
  explanation:
    "`cmp(a, b) < 0` becomes `a < b`. Any other use gets a two-line `cmp` in the module, which also orders `None` if that can reach it.",
  example: { before: "if cmp(a, b) < 0:\n    swap()\n", after: "if a < b:\n    swap()\n" },
  names: ["cmp", "__cmp__"],
  visit: {
    Call(node, ctx) {
      const sides = isMethodCall(node, "__cmp__") ? sidesOfBuiltinMethod(ctx, node) : undefined;
      if (sides) ctx.replace(node, py`${ctx.helper(ctx.once(comparesUnlikes) ? MIXED_CMP : CMP)}(${sides})`);
    },
    Name(node, ctx) {
      if (!ctx.isBuiltin(node, "cmp")) return;
      const call = callOf(ctx, node);
      const test = call && ctx.parent(call)!;
      const isSigned =
        test?.kind === "Compare" && test.left === call && test.ops.length === 1 && integerOf(test.comparators[0]) === 0;
      if (isSigned && takes(call, 2) && /^([<>]=?|[=!]=)$/.test(test.ops[0]!) && !ctx.once(comparesUnlikes)) {
        ctx.replace(test, py.code(`$0 ${test.ops[0]} $1`, ...call.args));
      } else {
        ctx.rename(node, ctx.helper(ctx.once(comparesUnlikes) ? MIXED_CMP : CMP));
      }
    },
  },
});

/** What a call of the `__cmp__` of an integer compares. Undefined if the method may be one of the project. */
function sidesOfBuiltinMethod(ctx: Context, call: MethodCall): (Code | Expression)[] | undefined {
  const { value } = call.func;
  const asInts = (sides: readonly Expression[]): Code[] => sides.map((side) => py`${ctx.builtin("int")}(${side})`);
  if (["int", "long"].some((name) => ctx.isBuiltin(value, name))) return takes(call, 2) ? asInts(call.args) : undefined;
  if (!takes(call, 1)) return undefined;
  if (value.kind !== "Call" || builtinCalled(ctx, value) !== "super")
    return ctx.typeOf(value).is("int", "bool") ? [value, ...call.args] : undefined;
  const owner = ctx.enclosing(call, "ClassDef");
  const ancestors = owner ? ctx.flow.classOf(owner).order.slice(1) : [];
  const next = ancestors.find((info) => info.path === undefined || info.defines("__cmp__"));
  return /^builtins\.(int|long)$/.test(next?.qualifiedName ?? "") && takes(value, 2)
    ? asInts([value.args[1]!, ...call.args])
    : undefined;
}

function comparesUnlikes(ctx: Context): boolean {
  return (
    ctx.exact ||
    ctx
      .findAll(ctx.tree, "Call")
      .some(
        (call) =>
          builtinCalled(ctx, call) === "cmp" &&
          (orderTrouble(call.args.map((arg) => ctx.typeOf(arg))) !== undefined || takesAnyOperand(ctx, call)),
      )
  );
}

/** A `__cmp__` that passes its other side on as it is will be given None, or anything, by `==`. */
function takesAnyOperand(ctx: Context, call: Call): boolean {
  const method = ctx.enclosing(call, "FunctionDef");
  if (method?.name !== "__cmp__" || soleResult(method) === call) return false;
  // `==` goes through it too, and so it meets values that the code never meant to order.
  if (call.args.length > 0 && call.args.every((arg) => ctx.typeOf(arg).is("unknown"))) return true;
  const isOther = (arg: Expression): boolean => arg.kind === "Name" && arg.id === method.args.args[1]?.arg;
  const branch = ctx.enclosing(call, "If");
  return call.args.some(isOther) && !branch?.body.some((statement) => ctx.isWithin(call, statement));
}
