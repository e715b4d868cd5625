// What becomes of a use of something that is gone: it raises, a fallback wins in silence, or it was only a probe.
import type { ExceptHandler, Expression, Node, Statement } from "../../../engine/api.js";
import { lastName } from "../../../fixers/questions/calls.js";
import { causeOfRemoval } from "../../../fixers/stdlib/lookup.js";
import type { AuditContext } from "../../check.js";
import { handlerOf } from "../../questions/handlers.js";
import { releasesReaching } from "../../questions/reach.js";
import { rankAmong, type Releases } from "../../questions/releases.js";

export interface Leftover {
  /** As a message shows it. */
  readonly name: string;
  readonly removedIn: string;
  readonly lackedBy: Releases;
  readonly advice: string;
  /** Whether it may be something else of the same name. */
  readonly isDoubtful?: boolean;
  /** What would make it so, as a clause. */
  readonly unless?: string;
}

const EXITS = ["exit", "_exit", "quit"];

function statusOf({ name, removedIn }: Leftover): string {
  return `\`${name}\` ${removedIn === "3.0" ? "is only in Python 2" : `was removed in Python ${removedIn}`}`;
}

/** `isProbe` says whether a clause that catches the error does the same work in Python 3's way. */
export function reportUse(
  ctx: AuditContext,
  node: Node,
  leftover: Leftover,
  error: string,
  isProbe: (clause: ExceptHandler, isSpecific: boolean) => boolean,
): void {
  const found = rankAmong(releasesReaching(ctx, node), leftover.lackedBy);
  if (!found) return;
  const [cause, rank] = [causeOfRemoval(leftover.name), leftover.isDoubtful ? "may-fail" : found] as const;
  const failure = `${statusOf(leftover)}, so this raises ${error}${leftover.isDoubtful ? `, unless ${leftover.unless ?? "the object has its own"}` : ""}`;
  const fault = { rank, cause, isUnrelatedToPort: leftover.removedIn !== "3.0" };
  const handler = handlerOf(ctx, node, error);
  if (!handler) return ctx.report(node, `${failure}: ${leftover.advice}`, { ...fault, raises: error });
  const { clause, isSpecific } = handler;
  if (ctx.guardedFor(ctx.parent(clause)!) === 2 || isProbe(clause, isSpecific)) return;
  if (isExit(clause.body.at(-1)!))
    return ctx.report(node, `${failure}: ${leftover.advice}`, { ...fault, ignoresGuards: true });
  // Whoever catches the loss of what the target still has, has thought of it.
  if (isSpecific && found !== "will-fail") return;
  const message = `${failure}, and the handler at ${ctx.placeOf(clause)} hides that: ${leftover.advice}`;
  ctx.report(node, message, { rank: "may-fail", cause, ignoresGuards: true });
}

/** For `hasattr`, or `getattr` with a default. */
export function reportLookup(ctx: AuditContext, node: Node, leftover: Leftover): void {
  if (!rankAmong(releasesReaching(ctx, node), leftover.lackedBy)) return;
  const message = `${statusOf(leftover)}, so this lookup finds nothing, and the code goes on without it: ${leftover.advice}`;
  ctx.report(node, message, { rank: "may-fail", cause: causeOfRemoval(leftover.name) });
}

export function isExit(statement: Statement): boolean {
  if (statement.kind === "Raise") return true;
  const call = statement.kind === "Expr" ? statement.value : undefined;
  return call?.kind === "Call" && EXITS.includes(lastName(call.func) ?? "");
}

/** A literal or an empty display: what a program sets when it does without. */
export function isBlank(value: Expression | null | undefined): boolean {
  if (!value || value.kind === "Constant") return true;
  return value.kind === "Dict" ? value.keys.length === 0 : "elts" in value && value.elts.length === 0;
}

/** Whether the clause gets the thing from somewhere else, and does not merely do without it. */
export function offersAnother({ body }: ExceptHandler): boolean {
  return body.some((statement) =>
    statement.kind === "Assign" || statement.kind === "Return"
      ? !isBlank(statement.value)
      : ["Import", "ImportFrom", "FunctionDef", "ClassDef", "Try", "If"].includes(statement.kind),
  );
}

/** Whether the code has a variable or attribute of one of these names. */
export function mentions(ctx: AuditContext, code: Node, names: readonly string[]): boolean {
  return [...ctx.findAll(code, "Name"), ...ctx.findAll(code, "Attribute")].some((node) =>
    names.includes(lastName(node)!),
  );
}
