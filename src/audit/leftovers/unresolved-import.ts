import { outlineImports } from "../../analysis/modules/import-outline.js";
import type { ImportFrom } from "../../engine/api.js";
import { type AuditContext, defineCheck } from "../check.js";
import { offers } from "./questions/exports.js";

export const unresolvedImport = defineCheck({
  name: "unresolved-import",
  summary: "An import of the project's own code that leads nowhere",
  explanation:
    "A relative import outside a package, or of a module that is not there, and a name that the project's module does " +
    "not bind. A package that is merely unknown is never reported, nor a module that a build is likely to make.",
  visit: {
    ImportFrom(node, ctx) {
      const { path } = ctx.importedModule(node);
      if (node.level > 0 && ctx.once(isTopLevelScript)) {
        const message = "this file is in no package, so a relative import raises ImportError: leave out the dot";
        ctx.report(node, message, { rank: "may-fail", raises: "ImportError", cause: `no package ${ctx.path}` });
      } else if (path !== undefined) visitMembers(ctx, node, path);
      else if (node.level > 0) visitRelative(ctx, node);
    },
  },
});

function visitRelative(ctx: AuditContext, node: ImportFrom): void {
  const folder = ctx.layout.resolve(ctx.path, "", node.level, false).path;
  const spelled = ".".repeat(node.level) + (node.module ?? "");
  // Without an `__init__.py`, the folder may be a namespace package, of which only this part is known.
  if (folder === undefined || node.module === null) return;
  const first = node.module.split(".", 1)[0]!;
  if (ctx.layout.hasFolder(folder, first) || offers(ctx, folder, first) !== "no" || isGenerated(first)) return;
  ctx.report(
    node,
    `the package has no module \`${spelled}\`, so this raises ModuleNotFoundError unless a build makes it: mend the name`,
    {
      raises: "ModuleNotFoundError",
      rank: "may-fail",
      cause: `no module ${ctx.importedModule(node).name}`,
    },
  );
}

/** Extensions and files with the version are made by a build, and by convention named so. */
function isGenerated(module: string): boolean {
  return module.startsWith("_") || module === "version" || module.endsWith("_pb2");
}

function visitMembers(ctx: AuditContext, node: ImportFrom, path: string): void {
  const isPackage = path.endsWith("__init__.py");
  for (const alias of node.names) {
    const { name } = alias;
    if (name === "*" || name.startsWith("__") || offers(ctx, path, name) !== "no") continue;
    if (isPackage && (isGenerated(name) || ctx.layout.hasFolder(path, name))) continue;
    ctx.report(
      alias,
      `${path} does not bind \`${name}\`, so this raises ImportError${isPackage ? " unless a build makes it" : ""}: import it from where it is now`,
      {
        rank: isPackage ? "may-fail" : "will-fail",
        cause: `no name ${path} ${name}`,
        raises: "ImportError",
      },
    );
  }
}

/** A folder with no `__init__.py` may be a namespace package, but not if it is the project's own top. */
function isTopLevelScript(ctx: AuditContext): boolean {
  const hasSetup = ctx.layout.resolve(ctx.path, "setup", 1, false).path !== undefined;
  return ctx.packageName === undefined && (hasSetup || outlineImports(ctx.tree).hasMainTest || !ctx.path.includes("/"));
}
