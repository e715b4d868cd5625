import type { Context, Expression, Node } from "../../engine/api.js";
import { builtinCalled, lastName } from "../../fixers/questions/calls.js";
import { type AuditContext, defineCheck } from "../check.js";
import { handlerOf } from "../questions/handlers.js";

const SUBSCRIPT_METHODS = { Load: "__getitem__", Store: "__setitem__", Del: "__delitem__" } as const;
const FUNCTION_METHODS: ReadonlyMap<string, string> = new Map([
  ["builtins.len", "__len__"],
  ["operator.getitem", "__getitem__"],
  ["operator.setitem", "__setitem__"],
  ["operator.delitem", "__delitem__"],
]);

export const missingMethodError = defineCheck({
  name: "missing-method-error",
  summary: "An AttributeError awaited from an operation that now raises TypeError",
  explanation:
    "Subscripting an instance of a classic class that lacked the method, or taking its `len`, raised AttributeError. " +
    "This finds an `except AttributeError` or `assertRaises` that awaits it, where the instance's class is known.",
  visit: {
    Try(node, ctx) {
      if (!node.handlers.some(({ type }) => type && ctx.isBuiltin(type, "AttributeError"))) return;
      for (const statement of node.body) {
        const isAwaited = (use: Node): boolean => !handlerOf(ctx, use, "TypeError");
        for (const use of ctx.findAll(statement, "Subscript"))
          if (isAwaited(use)) checkUse(ctx, use, use.value, SUBSCRIPT_METHODS[use.ctx]);
        for (const call of ctx.findAll(statement, "Call"))
          if (builtinCalled(ctx, call) === "len" && isAwaited(call)) checkUse(ctx, call, call.args[0], "__len__");
      }
    },
    Call(node, ctx) {
      if (node.args.length < 3 || !/^(assert|failUnless)Raises$/.test(lastName(node.func) ?? "")) return;
      const [error, operation, operand] = node.args;
      const method = FUNCTION_METHODS.get(ctx.qualifiedName(operation!) ?? "");
      if (method && ctx.isBuiltin(error!, "AttributeError")) checkUse(ctx, node, operand, method);
    },
  },
});

function checkUse(ctx: AuditContext, use: Node, operand: Expression | undefined, method: string): void {
  if (!operand || !lacks(ctx, operand, method)) return;
  ctx.report(use, `without ${method} this raises TypeError now, and AttributeError is awaited. Await TypeError`, {
    rank: "will-fail",
  });
}

function lacks(ctx: Context, operand: Expression, method: string): boolean {
  const type = ctx.typeOf(operand);
  return (
    type.is("instance") &&
    type.classes.length > 0 &&
    type.classes.every(
      ({ order, subclasses }) =>
        !subclasses.some((each) => each.defines(method)) &&
        order.every((each) => (each.path ? !each.defines(method) : each.qualifiedName === "builtins.object")),
    )
  );
}
