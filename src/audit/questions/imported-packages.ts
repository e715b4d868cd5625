import type { Context } from "../../engine/api.js";

function importedPackages(ctx: Context): Set<string> {
  return new Set(ctx.findAll(ctx.tree, "alias").map((alias) => ctx.importedModule(alias).name.split(".", 1)[0]!));
}

/** Whether the file imports this top-level module, or anything from it. */
export function importsPackage(ctx: Context, name: string): boolean {
  return ctx.once(importedPackages).has(name);
}
