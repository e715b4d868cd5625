import type { Binding, ExceptHandler, Name, Node, Statement } from "../../engine/api.js";
import { type AuditContext, defineCheck } from "../check.js";
import { clauseBinding } from "./questions/caught-variables.js";
import { comprehensionVariables } from "./questions/comprehensions.js";
import { starsOffer } from "./questions/exports.js";
import { isExit } from "./questions/fallbacks.js";

export const expiredVariable = defineCheck({
  name: "expired-variable",
  summary: "A variable that is used after its handler or comprehension has ended",
  explanation:
    "Python 3 deletes the variable of an `except` clause at its end, even one that had a value before, and keeps that of " +
    "a list comprehension inside it. A use that another assignment may come before is passed over.",
  overlaps: ["exception-scope", "comprehension-scope"],
  visit: {
    Module(_, ctx) {
      for (const scope of ctx.file.scopes.all)
        for (const binding of scope.bindings.values())
          if (binding.definitions.some(({ kind }) => kind === "except")) visitCaught(ctx, binding);
      for (const [scope, variables] of ctx.once(comprehensionVariables))
        for (const [name, comprehension] of variables) visitLeaked(ctx, scope.bindings.get(name), comprehension);
    },
  },
});

function errorIn({ scope }: Binding): string {
  return scope.kind === "function" ? "UnboundLocalError" : "NameError";
}

/** Its reads and deletions in its own scope, in order. */
function usesOf(ctx: AuditContext, { references, definitions, scope }: Binding): Node[] {
  const deletions = definitions.flatMap(({ kind, node }) => (kind === "delete" ? node : []));
  return [...references, ...deletions].filter((use) => ctx.scope(use) === scope).sort((a, b) => a.start - b.start);
}

function visitLeaked(ctx: AuditContext, binding: Binding | undefined, comprehension: Node): void {
  const [use] = binding ? usesOf(ctx, binding) : [];
  if (!binding || !use || use.start < comprehension.end) return;
  const given = binding.definitions.filter(({ kind }) => kind !== "delete");
  const mayBeBound = given.some(({ node }) => node.start < use.start || ctx.scope(node) !== binding.scope);
  if (mayBeBound || (given.length > 0 && ctx.enclosing(use, "For", "While", "AsyncFor", "IfExp"))) return;
  if (binding.scope.kind !== "function" && starsOffer(ctx, ctx.file, binding.name) === "yes") return;
  const advice = (use as Name).ctx === "Del" ? "remove the `del`" : "write it as a loop";
  const reason = `the comprehension at ${ctx.placeOf(comprehension)} keeps its variable to itself`;
  const raises = errorIn(binding);
  ctx.report(use, `\`${binding.name}\` raises ${raises} here, since ${reason}: ${advice}`, {
    rank: "will-fail",
    raises,
  });
}

function visitCaught(ctx: AuditContext, binding: Binding): void {
  const given = binding.definitions.filter(({ kind }) => kind !== "delete");
  if (given.some(({ node }) => ctx.scope(node) !== binding.scope)) return;
  const isOnlyCaught = given.every(({ kind }) => kind === "except");
  let count = 0;
  for (const use of usesOf(ctx, binding)) {
    while (count < given.length && given[count]!.node.start < use.start) count++;
    const latest = given[count - 1]?.node;
    const clause = latest && clauseBinding(ctx, latest);
    if (!clause || clauseBinding(ctx, use) || !(isOnlyCaught || leadsTo(ctx, clause, use))) continue;
    const raises = errorIn(binding);
    const reason = `the handler at ${ctx.placeOf(clause)} deletes it at its end`;
    const when = isOnlyCaught ? "" : " after an exception";
    ctx.report(
      use,
      `\`${binding.name}\` raises ${raises} here${when}, since ${reason}: save it there under another name`,
      {
        rank: isOnlyCaught ? "will-fail" : "may-fail",
        cause: `expired ${ctx.placeOf(clause)}`,
        raises,
      },
    );
  }
}

/** Whether control can pass from the end of the clause to a use further down. */
function leadsTo(ctx: AuditContext, clause: ExceptHandler, use: Node): boolean {
  let statement = ctx.statementOf(clause);
  if (statement.kind === "Try" && statement.finalbody.some((each) => ctx.isWithin(use, each))) return true;
  let last: Statement = clause.body.at(-1)!;
  for (;;) {
    if (last.kind === "Return" || isExit(last)) return false;
    if (last.kind === "Break" || last.kind === "Continue")
      statement = ctx.enclosing(last, "For", "While", "AsyncFor") ?? statement;
    last = ctx.blockOf(statement).at(-1)!;
    if (use.start >= statement.end && use.end <= last.end) return true;
    const outer = ctx.parent(statement)!;
    if (outer.kind === "Module" || ctx.scopeInside(outer)) return false;
    statement = ctx.statementOf(outer);
  }
}
