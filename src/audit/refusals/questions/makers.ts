// A fault has two places: where the value is refused, and where it is made. One edit at the second mends both.
import type { Maker, Node } from "../../../engine/api.js";
import type { AuditContext, Fault } from "../../check.js";
import { isExpected } from "../../questions/handlers.js";
import { isUnreached } from "../../questions/reach.js";

export function placeOfMaker({ path, line }: Maker): string {
  return `${path}:${line}`;
}

export function causeAt({ id }: Maker): string {
  return `made ${id}`;
}

/** Reports the place that fails, and its origin too if that is on another line of this file. */
export function reportWithOrigin(
  ctx: AuditContext,
  at: Node,
  message: string,
  fault: Fault,
  origin: Node | undefined,
  messageAtOrigin: string,
): void {
  if (isUnreached(ctx, at) || (fault.raises && isExpected(ctx, at, fault.raises))) return;
  if (origin && isUnreached(ctx, origin)) return;
  ctx.report(at, message, fault);
  const reported = ctx.once(reportedOrigins);
  if (!origin || reported.has(origin) || ctx.placeOf(origin) === ctx.placeOf(at)) return;
  reported.add(origin);
  ctx.report(origin, messageAtOrigin, { rank: fault.rank, cause: fault.cause });
}

function reportedOrigins(): Set<Node> {
  return new Set();
}
