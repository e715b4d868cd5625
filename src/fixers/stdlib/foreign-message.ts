import { type Attribute, type Context, py } from "../../engine/api.js";
import { again } from "../questions/calls.js";

/** For `error.message` on a class from outside the project: right whether or not that class sets its own. */
export function keepForeignMessage(ctx: Context, node: Attribute): void {
  const [error, fallback] = [node.value, py`${ctx.builtin("str")}(${again(ctx, node.value)})`];
  const reason = `the exception at ${ctx.placeOf(node)} is taken to show its message, unless its class sets one of its own`;
  ctx.replace(node, py`${ctx.builtin("getattr")}(${error}, ${py.string("message")}, ${fallback})`, {
    confidence: "inferred",
    reason,
  });
}
