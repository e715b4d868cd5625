import type { Binding } from "../../analysis/scopes/scope.js";
import type { Removal } from "../../cst/printer/changes.js";
import type { Printout } from "../../cst/printer/print-changes.js";
import type { FileContext } from "../file-context.js";
import type { Need } from "./needs.js";

/** Removes each import whose last use the fixes have taken away. One that was unused before is the author's affair. */
export function unusedImports(ctx: FileContext, printout: Printout, needs: readonly Need[]): Removal[] {
  const needed = new Set(needs.flatMap(namesNeeded));
  const removals: Removal[] = [];
  for (const { alias, statement, binding } of ctx.importer.imports.all) {
    const { name, references } = binding;
    if (references.length === 0 || references.some(printout.survives)) continue;
    if (needed.has(name) || printout.namesWritten.has(name)) continue;
    if (ctx.isEdited(alias) || ctx.isEdited(statement) || !printout.survives(alias)) continue;
    // In a `try`, the import is also a test of whether the module is there.
    const parent = ctx.parent(statement)!;
    if (parent.kind === "ExceptHandler" || (parent.kind === "Try" && parent.handlers.length > 0)) continue;
    if (!mayBeReadUnseen(ctx, binding)) removals.push({ action: "remove", node: alias });
  }
  return removals;
}

function namesNeeded(need: Need): string[] {
  return need.is === "import" ? (need.existing ? [need.bound] : []) : need.definition.needs.flatMap(namesNeeded);
}

function mayBeReadUnseen(ctx: FileContext, { name, scope, definitions }: Binding): boolean {
  if (scope.usesReflection || scope.kind === "class" || definitions.some(({ kind }) => kind === "delete")) return true;
  if (scope.kind !== "module") return false;
  const exports = scope.bindings.get("__all__");
  const mentions = [...(exports?.definitions.map(({ node }) => node) ?? []), ...(exports?.references ?? [])];
  const isExported = mentions.some((node) =>
    ctx.findAll(ctx.statementOf(node), "Constant").some(({ value }) => value === name),
  );
  return isExported || ctx.flow.isUsedElsewhere(name);
}
