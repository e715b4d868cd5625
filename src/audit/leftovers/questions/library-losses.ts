// Whether what a file takes from the library is gone, and nothing in the project makes up for it.
import { isStandardModule, type Alias, type Expression } from "../../../engine/api.js";
import { libraryName } from "../../../fixers/stdlib/lookup.js";
import type { AuditContext } from "../../check.js";
import { type Loss, lossOfModule, lossOfName, releasesLacking } from "../../questions/removals.js";
import { ANY_NAME } from "../../questions/supplied.js";
import { LOST_MODULES, PROVIDED_BY_SETUPTOOLS } from "../../tables/library.js";

export function isSupplied(ctx: AuditContext, qualified: string): boolean {
  return ctx.supplied.has(qualified) || ctx.supplied.has(qualified.replace(/\w+$/, ANY_NAME));
}

export function lostModule(ctx: AuditContext, module: string): Loss | undefined {
  const loss = lossOfModule(module);
  const top = module.split(".", 1)[0]!;
  // The modules of other systems have names as short as `gl` and `cd`, which others have taken since.
  if (!loss || !(isStandardModule(top) || LOST_MODULES.has(loss.name) || top === "test")) return undefined;
  const isOwn = ctx.supplied.has(loss.name) || ctx.layout.resolve(ctx.path, top, 0, true).path !== undefined;
  return isOwn || (PROVIDED_BY_SETUPTOOLS.has(top) && ctx.once(hasSetuptools)) ? undefined : loss;
}

function hasSetuptools(ctx: AuditContext): boolean {
  const { path } = ctx.layout.resolve(ctx.path, "setup", 1, false);
  const isUsedBySetup = path !== undefined && ctx.file.names.fileAt(path)?.scopes.module.bindings.has(ctx.moduleName);
  return lastPartOf(ctx.moduleName) === "setup" || isUsedBySetup || ctx.once(importedNames).has("setuptools");
}

/** Nothing for a name that went with its module, whose import is the place to mend. */
export function lostName(ctx: AuditContext, qualified: string): Loss | undefined {
  const loss = lossOfName(qualified);
  const moduleLacking = lossOfModule(qualified.slice(0, qualified.lastIndexOf(".")))?.lackedBy ?? 0;
  return loss && (loss.lackedBy & ~moduleLacking) !== 0 && !isSupplied(ctx, qualified) ? loss : undefined;
}

/** The name in the library that the node stands for, unless it may as well stand for something that is there. */
export function soleLibraryName(ctx: AuditContext, node: Expression): string | undefined {
  const name = libraryName(ctx, node);
  const isStarred = node.kind === "Name" && !ctx.binding(node);
  const others = isStarred ? [] : ctx.qualifiedNames(node).filter((other) => other !== name);
  return others.every((other) => releasesLacking(other) !== 0) ? name : undefined;
}

/** Every module that the file imports, each package around one, and each qualified name that it takes. */
export function importedNames(ctx: AuditContext): ReadonlySet<string> {
  const names = ctx.findAll(ctx.tree, "alias").flatMap((alias) => {
    const parts = importedName(ctx, alias).split(".");
    return parts.map((_, last) => parts.slice(0, last + 1).join("."));
  });
  return new Set(names);
}

export function importedName(ctx: AuditContext, alias: Alias): string {
  const { name } = ctx.importedModule(alias);
  return ctx.parent(alias)!.kind === "Import" ? name : `${name}.${alias.name}`;
}

export function lastPartOf(qualified: string): string {
  return qualified.slice(qualified.lastIndexOf(".") + 1);
}
