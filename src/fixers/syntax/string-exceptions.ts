// Until Python 2.6, a variable that held a string served as a class of exceptions.

import { type Assign, type Context, type Expression, type Name } from "../../engine/api.js";
import { soleAssignment } from "../questions/blocks.js";
import { isString } from "../questions/calls.js";

/** Whether it gives a string to a global that is only raised and caught, and in this file alone. */
export function definesStringException(ctx: Context, { targets: [target, other], value }: Assign): boolean {
  if (other || target!.kind !== "Name" || !isString(value) || ctx.scope(target!).kind !== "module") return false;
  const { references, definitions, name } = ctx.binding(target!)!;
  if (definitions.length > 1 || references.length === 0) return false;
  return references.every((use) => isRaisedOrCaught(ctx, use)) && !ctx.flow.isUsedElsewhere(name);
}

export function isStringException(ctx: Context, node: Expression): boolean {
  const assignment = soleAssignment(ctx, node);
  return assignment !== undefined && definesStringException(ctx, assignment);
}

function isRaisedOrCaught(ctx: Context, use: Name): boolean {
  const user = ctx.parent(use)!;
  if (user.kind === "Raise") return user.exc === use;
  const [clause, type] = user.kind === "Tuple" ? [ctx.parent(user)!, user] : [user, use];
  return clause.kind === "ExceptHandler" && clause.type === type;
}
