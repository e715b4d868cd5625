// An operation for which a classic class had no method raised AttributeError, and raises TypeError now.

import { type Context, type Expression, py, type Try } from "../../engine/api.js";
import { builtinCalled, caughtBy } from "../questions/calls.js";

const SUBSCRIPT_METHODS = { Load: "__getitem__", Store: "__setitem__", Del: "__delitem__" } as const;
const CATCHING_TYPE_ERRORS = /^builtins\.(TypeError|StandardError|(Base)?Exception)$/;

export function catchTypeErrorToo(node: Try, ctx: Context): void {
  const handler = node.handlers.find((each) => caughtBy(ctx, each).includes("builtins.AttributeError"));
  if (
    !handler?.type ||
    node.handlers.some((each) => caughtBy(ctx, each).some((name) => CATCHING_TYPE_ERRORS.test(name)))
  )
    return;
  const failing = node.body.flatMap((statement): Expression[] => [
    ...ctx.findAll(statement, "Subscript").filter((use) => lacks(ctx, use.value, SUBSCRIPT_METHODS[use.ctx])),
    ...ctx
      .findAll(statement, "Call")
      .filter((call) => builtinCalled(ctx, call) === "len" && lacks(ctx, call.args[0], "__len__")),
  ]);
  if (failing.length === 0) return;
  const { type } = handler;
  const details = {
    confidence: "inferred",
    message: "A missing special method is a TypeError now",
    reason: `an instance of a classic class with no method for it reaches ${ctx.placeOf(failing[0]!)}, and nothing else there is taken to raise TypeError`,
  } as const;
  if (type.kind === "Tuple") ctx.insertAfter(type.elts.at(-1)!, py`TypeError`, details);
  else ctx.replace(type, py`(${type}, TypeError)`, details);
}

function lacks(ctx: Context, operand: Expression | undefined, method: string): boolean {
  const type = operand && ctx.typeOf(operand);
  if (!type?.mayBe("instance")) return false;
  return type.classes.some(
    (info) =>
      info.isClassic &&
      !info.hasUnknownBase &&
      [info, ...info.subclasses].every((each) => !each.find(method) && !each.find("__getattr__")),
  );
}
