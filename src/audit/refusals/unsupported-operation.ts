import type { AugAssign, BinOp, ClassInfo, Expression, Maker, Node } from "../../engine/api.js";
import { methodOf } from "../../fixers/questions/blocks.js";
import { type AuditContext, defineCheck } from "../check.js";
import { definitionOf, instanceClasses, nameOfClass, surelyLacks } from "./questions/classes.js";
import { integersOfCall, integersOfOperation, integersOfSubscript } from "../../fixers/questions/integer-places.js";
import { reportWithOrigin } from "./questions/makers.js";
import { isTypeTested } from "./questions/tests.js";

interface Need {
  /** Any one of these serves. */
  readonly methods: readonly string[];
  /** Those that served in Python 2. A class that has one was meant for the operation. */
  readonly formerly: readonly string[];
  /** When such a class counts among other types. Working code has many classes that only seem to reach an index. */
  readonly amongOthers: "always" | "direct" | undefined;
}

function need(methods: string, formerly: string, amongOthers?: Need["amongOthers"]): Need {
  return { methods: methods.split(" "), formerly: formerly.split(" "), amongOthers };
}

/** Any other of the old methods has a finding of its own, as one that Python 3 ignores. */
const STILL_USED = new Set(["__float__", "__int__"]);
const AS_INTEGER = need("__index__", "__int__ __long__ __hex__ __oct__");
/** What each function needs of its first argument. A classic class was asked through `__getattr__` too. */
const FUNCTION_NEEDS: ReadonlyMap<string, Need> = new Map([
  ["builtins.round", need("__round__", "__float__", "always")],
  ["builtins.next", need("__next__", "next", "direct")],
  ["builtins.int", need("__int__ __index__ __trunc__", "__long__")],
  ["builtins.len", need("__len__", "__getattr__")],
]);
const ITEM_NEEDS = {
  Load: need("__getitem__", "__getslice__ __getattr__"),
  Store: need("__setitem__", "__setslice__ __getattr__"),
  Del: need("__delitem__", "__delslice__ __getattr__"),
} as const;
/** Of the left operand, and of the right one. */
const DIVISION_NEEDS: ReadonlyMap<string, readonly [Need, Need]> = new Map([
  ["/", [need("__truediv__", "__div__ __idiv__", "always"), need("__rtruediv__", "__rdiv__", "always")]],
  [
    "//",
    [need("__floordiv__", "__div__ __truediv__", "direct"), need("__rfloordiv__", "__rdiv__ __rtruediv__", "direct")],
  ],
]);

export const unsupportedOperation = defineCheck({
  name: "unsupported-operation",
  summary: "A class lacks the special method that Python 3 asks for",
  explanation:
    "`round` needs `__round__`, and no longer makes do with `__float__`. `/` needs `__truediv__`, `next` needs `__next__`, and " +
    "`hex`, `range` or an index need `__index__`. None of them is found through `__getattr__`. " +
    "Only classes that lie wholly in the project, with no decorator or metaclass, are judged. A `//` " +
    "that the `division` fixer wrote for a class with no `__floordiv__` is taken back.",
  overlaps: ["rounding"],
  visit: {
    BinOp: checkOperation,
    AugAssign: checkOperation,
    Subscript(node, ctx) {
      requireMethod(ctx, node, node.value, ITEM_NEEDS[node.ctx]);
      for (const { value } of integersOfSubscript(ctx, node)) requireMethod(ctx, value, value, AS_INTEGER);
    },
    Call(node, ctx) {
      const [argument] = node.args;
      const wanted = argument && FUNCTION_NEEDS.get(ctx.flow.externalName(node.func) ?? "");
      if (wanted) requireMethod(ctx, node, argument, wanted);
      else if (node.args.some((each) => ctx.typeOf(each).mayBe("instance")))
        for (const { value } of integersOfCall(ctx, node)) requireMethod(ctx, value, value, AS_INTEGER);
    },
  },
});

function checkOperation(node: BinOp | AugAssign, ctx: AuditContext): void {
  if (node.op === "%")
    for (const { value } of integersOfOperation(ctx, node)) requireMethod(ctx, value, value, AS_INTEGER);
  const needs = DIVISION_NEEDS.get(node.op);
  if (!needs) return;
  const operands = node.kind === "BinOp" ? [node.left, node.right] : [node.target, node.value];
  const [left, right] = operands.map((operand) => instanceClasses(ctx.typeOf(operand))) as [ClassInfo[], ClassInfo[]];
  const [direct, reflected] = needs.map(({ methods }) => methods[0]!) as [string, string];
  const inPlace = node.kind === "AugAssign" ? [direct.replace("__", "__i")] : [];
  const takesBack = node.op === "//" ? "division" : undefined;
  if (left.length > 0 && right.every((info) => surelyLacks(ctx, info, reflected)))
    requireMethod(ctx, node, operands[0]!, { ...needs[0], methods: [direct, ...inPlace] }, takesBack);
  else if (ctx.typeOf(operands[0]!).is("int", "float")) requireMethod(ctx, node, operands[1]!, needs[1], takesBack);
}

/** The method by which the class served in Python 2. */
function formerMethod(ctx: AuditContext, info: ClassInfo, { formerly }: Need): string | undefined {
  // Python 3 code with a `__getattr__` may well set its special methods at run time.
  return formerly.find((name) => info.find(name) && (name !== "__getattr__" || ctx.wasPython2));
}

function requireMethod(ctx: AuditContext, at: Node, value: Expression, wanted: Need, takesBack?: string): void {
  const type = ctx.typeOf(value);
  const classes = instanceClasses(type);
  if (classes.length === 0) return;
  const lacking = classes.filter((info) => wanted.methods.every((name) => surelyLacks(ctx, info, name)));
  const isSure = type.is("instance") && lacking.length === classes.length;
  const meant = lacking.find((info) => formerMethod(ctx, info, wanted));
  if (!meant || !(isSure || isTelling(ctx, value, wanted))) return;
  const former = formerMethod(ctx, meant, wanted)!;
  const [method, owner] = [wanted.methods[0]!, meant.find(former)!];
  const definition = STILL_USED.has(former) ? definitionOf(ctx, owner) : undefined;
  const advice = takesBack
    ? "Write `/`, or add that method"
    : `Add that method, since \`${former}\` does not serve for it`;
  const rank = isSure ? "will-fail" : "may-fail";
  reportWithOrigin(
    ctx,
    at,
    `${nameOfClass(owner)} has no \`${method}\`, so this raises TypeError. ${advice}`,
    { rank, raises: "TypeError", cause: `${method} of ${owner.qualifiedName}`, takesBack },
    definition && methodOf(definition, former),
    `${ctx.placeOf(at)} needs \`${method}\`, for which this no longer serves. Add that method`,
  );
}

/** Whether an instance is likely to come here, though other values do too. */
function isTelling(ctx: AuditContext, value: Expression, { methods, amongOthers }: Need): boolean {
  // A special method that hands its work on is called only for what can do it.
  if (!amongOthers || isTypeTested(ctx, value) || ctx.enclosing(value, "FunctionDef")?.name === methods[0])
    return false;
  const isDirect = ({ passages, path }: Maker): boolean =>
    path === ctx.path && passages.length <= 1 && !passages.includes("item");
  return amongOthers === "always" || ctx.typeOf(value).makersOf("instance").some(isDirect);
}
