import { type Alias, type ExceptHandler, isBuiltinName, type Node } from "../../engine/api.js";
import { type AuditContext, defineCheck } from "../check.js";
import { isSurelyThere } from "../questions/outcomes.js";
import { NO_RELEASE } from "../questions/releases.js";
import { type Loss, releasesLacking } from "../questions/removals.js";
import { isExit, offersAnother, reportUse } from "./questions/fallbacks.js";
import { importedName, importedNames, lostModule, lostName } from "./questions/library-losses.js";

export const missingImport = defineCheck({
  name: "missing-import",
  summary: "An import of a module or name that the library has lost",
  explanation:
    "It covers what only Python 2 has, and what went up to 3.14, under the old and the new name of its module. " +
    "`distutils` and `pkg_resources` count as gone in 3.12, except in `setup.py` or beside `setuptools`. Under a `try`, " +
    "it is reported only if the handler does without something that has a successor, or gives up.",
  overlaps: ["moved-modules", "moved-names", "removed-calls"],
  visit: {
    alias(node, ctx) {
      const { name, path } = ctx.importedModule(node);
      const statement = ctx.parent(node)!;
      if (path !== undefined || (statement.kind === "ImportFrom" && statement.level > 0)) return;
      const ofModule = lostModule(ctx, name);
      if (statement.kind !== "ImportFrom")
        return ofModule && reportImport(ctx, node, node, ofModule, "ModuleNotFoundError");
      const ofName = lostName(ctx, importedName(ctx, node));
      if (ofName) reportImport(ctx, node, node, ofName, "ImportError");
      else if (ofModule) reportImport(ctx, statement, node, ofModule, "ModuleNotFoundError");
    },
  },
});

function reportImport(ctx: AuditContext, at: Node, alias: Alias, loss: Loss, error: string): void {
  if (!isForOlderPython(ctx, alias)) reportUse(ctx, at, loss, error, (clause) => isProbe(ctx, clause, alias, loss));
}

/** Whether it is tried only after an import of something that every Python 3 has. */
function isForOlderPython(ctx: AuditContext, alias: Alias): boolean {
  for (let clause = ctx.enclosing(alias, "ExceptHandler"); clause; clause = ctx.enclosing(clause, "ExceptHandler")) {
    const attempt = ctx.parent(clause)!;
    const first = attempt.kind === "Try" ? attempt.body[0]! : undefined;
    const tried =
      first?.kind === "Import" || first?.kind === "ImportFrom" ? importedName(ctx, first.names[0]!) : undefined;
    if (tried && isSurelyThere(tried) && releasesLacking(tried) === NO_RELEASE) return true;
  }
  return false;
}

function isProbe(ctx: AuditContext, clause: ExceptHandler, alias: Alias, { successor }: Loss): boolean {
  if (offersAnother(clause)) return true;
  if (isExit(clause.body.at(-1)!)) return false;
  // With nothing to use in its place, a program that can do without it is as it should be.
  if (successor === undefined) return !ctx.wasPython2;
  const binding = ctx.binding(alias);
  if (!binding) return ctx.once(importedNames).has(successor);
  const isBoundBefore = binding.definitions.some(
    ({ kind, node }) =>
      node !== alias && (kind !== "assignment" || node.start < alias.start) && !ctx.isWithin(node, clause),
  );
  const isOnlyAsked = binding.references.length === 0;
  return isBoundBefore || isOnlyAsked || isBuiltinName(binding.name, 3) || ctx.once(importedNames).has(successor);
}
