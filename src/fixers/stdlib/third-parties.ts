import { type Alias, defineFixer } from "../../engine/api.js";
import { hasAlternative, isOptional } from "./optional-imports.js";
import { ABANDONED_PACKAGES, MOVED_PACKAGES, REPLACED_DISTRIBUTIONS } from "./tables/third-parties.js";

export const thirdParties = defineFixer({
  name: "third-parties",
  dialect: 2,
  since: "3.0",
  summary: "Name the successor of a package that never came to Python 3",
  explanation:
    "PyGTK, PyQt4, BeautifulSoup 3, nose, MySQL-python and others get a finding. `moved-modules` renames those whose " +
    "successor is a drop-in, such as `Image`, `elementtree`, `pysqlite2` and `unittest2`. A module that the project holds " +
    "is left alone, and so is an import that falls back on another.",
  visit: {
    alias(node, ctx) {
      const { name, path } = ctx.importedModule(node);
      const top = name.split(".", 1)[0]!;
      const [advice, distributions] = [ABANDONED_PACKAGES.get(top), REPLACED_DISTRIBUTIONS.get(top)];
      if (!(advice ?? distributions) || path !== undefined || isMoved(name, node) || hasAlternative(ctx, node)) return;
      if (ctx.once(reportedPackages).has(top)) return;
      ctx.once(reportedPackages).add(top);
      const cause = `package ${top}`;
      if (distributions)
        return ctx.report(node, `${distributions[0]} does not run on Python 3: install ${distributions[1]}`, { cause });
      const rank = isOptional(ctx, node) ? "check" : "may-fail";
      ctx.report(node, `${top} is not kept up for Python 3: ${advice}`, { rank, cause });
    },
  },
});

function isMoved(module: string, alias: Alias): boolean {
  return MOVED_PACKAGES.has(module) || MOVED_PACKAGES.has(`${module}.${alias.name}`);
}

function reportedPackages(): Set<string> {
  return new Set();
}
