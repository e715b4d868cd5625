import {
  type Alias,
  type Context,
  defineFixer,
  type Expression,
  type Import,
  type ImportFrom,
  type Name,
  type Node,
  py,
} from "../../engine/api.js";
import { caughtBy, spellingOf } from "../questions/calls.js";
import { deferImport } from "./deferred-imports.js";
import { isCollapsed } from "./import-fallbacks.js";
import { type Home, isDissolved, movedModule, movedName, removalOf, reportRemoval, rewriteOf } from "./lookup.js";
import { IMPORTED_BY_NAME } from "./tables/moved-modules.js";
import type { Removal } from "./tables/removed-modules.js";
import { OTHERWISE_HANDLED } from "./tables/rewrites.js";

export const movedModules = defineFixer({
  name: "moved-modules",
  summary: "Import modules and names from where they live now",
  explanation:
    "The uses of a renamed module follow it. Where its new name is taken, or another file imports it from this one, it is " +
    "imported under its old name. A module that is gone gets a finding that names its successor, and if only a few functions use it, it is imported in those, so that the rest of the file works. An import that only " +
    "Python 2 reaches, in code written for both, stays.",
  example: {
    before: "import ConfigParser\nfrom urllib import quote, urlopen\n\nConfigParser.RawConfigParser()\n",
    after:
      "import configparser\nfrom urllib.parse import quote\nfrom urllib.request import urlopen\n\nconfigparser.RawConfigParser()\n",
  },
  visit: {
    Import(node, ctx) {
      for (const alias of node.names)
        if (isOfLibrary(ctx, alias)) ctx.fix({ at: alias }, () => moveImport(ctx, node, alias));
    },
    ImportFrom(node, ctx) {
      if (node.level === 0 && isOfLibrary(ctx, node.names[0]!)) moveNames(ctx, node);
    },
  },
});

function isOfLibrary(ctx: Context, alias: Alias): boolean {
  const { path, isImplicitlyRelative } = ctx.importedModule(alias);
  return path === undefined && !isImplicitlyRelative && (ctx.guardedFor(alias) !== 2 || isCollapsed(ctx, alias));
}

/** Deals with an import of what may be gone. True if the import has left its place. */
function settleRemoval(ctx: Context, alias: Alias, name: string, uses: readonly Expression[]): boolean {
  const removal = removalOf(ctx, name);
  const isOptional = ctx
    .enclosing(alias, "Try")
    ?.handlers.some((handler) => caughtBy(ctx, handler).includes("builtins.ImportError"));
  if (!removal || isOptional || !ctx.targets("3.0")) return false;
  const hasLeft = ctx.dialect === 2 && deferImport(ctx, alias, uses);
  if (hasLeft && uses.length === 0) return true;
  if (!ctx.once(reportedRemovals).has(removal)) reportRemoval(ctx, alias, name, removal);
  ctx.once(reportedRemovals).add(removal);
  return hasLeft;
}

/** One finding a file is enough for each. */
function reportedRemovals(): Set<Removal> {
  return new Set();
}

/** The node that spells the whole of a module's dotted name, from the Name that begins it. */
function chainOf(ctx: Context, root: Name, dotted: string): Expression | undefined {
  let node: Expression = root;
  for (const part of dotted.split(".").slice(1)) {
    const parent: Node = ctx.parent(node)!;
    if (parent.kind !== "Attribute" || parent.attr !== part) return undefined;
    node = parent;
  }
  return node;
}

function moveImport(ctx: Context, statement: Import, alias: Alias): void {
  const { name: old, asname } = alias;
  const binding = ctx.binding(alias)!;
  const uses = binding.references.flatMap((root) => (asname ? root : chainOf(ctx, root, old)) ?? []);
  const memberAt = (use: Expression): [string, Expression] | undefined => {
    const parent = ctx.parent(use)!;
    return parent.kind === "Attribute" ? [`${old}.${parent.attr}`, parent] : undefined;
  };
  const staying = uses.filter((use) => {
    const member = memberAt(use);
    return (
      !member ||
      !ctx.isRunning("moved-names") ||
      !(movedName(ctx, ...member) ?? rewriteOf(ctx, member[0]) ?? movedModule(ctx, member[0]))
    );
  });
  const isShared = binding.scope.kind === "module" && ctx.flow.isUsedElsewhere(binding.name);
  const now = movedModule(ctx, old);
  if (now === undefined) {
    const isEmptied =
      isDissolved(ctx, old) || (old === "urllib" && ctx.dialect === 2 && uses.length > 0 && ctx.targets("3.0"));
    if (isEmptied && staying.length === 0 && !isShared) ctx.remove(alias);
    else settleRemoval(ctx, alias, old, staying);
    return;
  }
  if (uses.length > 0 && staying.length === 0 && !isShared) return ctx.remove(alias);
  if (asname !== null) return asname === now ? ctx.replace(alias, py`${now}`) : ctx.rename(alias, now);

  const root = now.split(".", 1)[0]!;
  const isTaken = [alias, ...uses].some((at) => {
    const other = ctx.scope(at).lookup(root);
    return (
      other !== undefined &&
      other !== binding &&
      !other.definitions.every(
        ({ node }) =>
          node.kind === "alias" &&
          node.asname === null &&
          ctx.parent(node)!.kind === "Import" &&
          ctx.importedModule(node).path === undefined,
      )
    );
  });
  const isRebound = binding.definitions.some(({ node }) => node.kind !== "alias" || node.asname !== null);
  if (!old.includes(".") && (isTaken || isShared || isRebound)) return ctx.replace(alias, py.code(`${now} as ${old}`));
  if (
    IMPORTED_BY_NAME.has(old) &&
    staying.every((use) => memberAt(use)?.[0] === `${old}.${old}`) &&
    statement.names.length === 1 &&
    staying.length === uses.length
  ) {
    ctx.replace(statement, py.code(`from ${now} import ${old}`));
    for (const use of staying) ctx.replace(ctx.parent(use)!, use);
    return;
  }
  const imports = ctx.blockOf(statement).flatMap((each) => (each.kind === "Import" ? each.names : []));
  const isDuplicate = imports.some(
    (other) =>
      other.asname === null &&
      other.serial < alias.serial &&
      (movedModule(ctx, other.name) ?? other.name) === now &&
      !(ctx.isEdited(other) && other.name !== now && !ctx.once(renamedImports).has(other)),
  );
  if (isDuplicate) ctx.remove(alias);
  else {
    ctx.rename(alias, now);
    ctx.once(renamedImports).add(alias);
  }
  if (binding.definitions.find(({ node }) => node.kind === "alias" && node.name === old)!.node !== alias) return;
  for (const use of staying) {
    if (use.kind === "Name") ctx.rename(use, now);
    else ctx.replace(use, py`${now}`);
  }
}

function renamedImports(): Set<Alias> {
  return new Set();
}

function homeOf(ctx: Context, module: string, alias: Alias, use?: Expression): Home {
  const qualified = `${module}.${alias.name}`;
  const submodule = movedModule(ctx, qualified)?.match(/^(.*)\.(\w+)$/);
  return (
    movedName(ctx, qualified, use) ??
    (submodule
      ? { module: submodule[1]!, name: submodule[2]! }
      : { module: movedModule(ctx, module) ?? module, name: alias.name })
  );
}

function moveNames(ctx: Context, node: ImportFrom): void {
  const old = node.module!;
  const lines = new Map<string, string[]>();
  const kept: { alias: Alias; module: string; spelled: string }[] = [];
  for (const alias of node.names) {
    const qualified = `${old}.${alias.name}`;
    const binding = ctx.binding(alias);
    const uses = binding?.references ?? [];
    const isShared = binding?.scope.kind === "module" && ctx.flow.isUsedElsewhere(binding.name);
    const homes = uses.map((use) => homeOf(ctx, old, alias, use));
    const home =
      (homes.some((each) => each.name !== "BytesIO") || isShared ? undefined : homes[0]) ?? homeOf(ctx, old, alias);
    const rewrite = rewriteOf(ctx, qualified);
    if (rewrite ?? (OTHERWISE_HANDLED.has(qualified) && uses.length === 0 && ctx.dialect === 2)) {
      if (isShared)
        ctx.report(alias, `${qualified} is gone, and another module imports it from here. Define it here`, {
          rank: "will-fail",
        });
      else if (uses.length === 0 || rewrite?.value !== undefined) ctx.remove(alias);
      continue;
    }
    const bound = alias.asname ?? alias.name;
    if (!movedName(ctx, qualified) && settleRemoval(ctx, alias, qualified, uses)) continue;
    const isFree = [alias, ...uses].every((at) => (ctx.scope(at).lookup(home.name) ?? binding) === binding);
    const takesNewName =
      alias.asname === null &&
      isFree &&
      !isShared &&
      binding?.definitions.every(({ node: other }) => other.kind === "alias" && other.name === alias.name);
    uses.forEach((use, index) => {
      if (homes[index]!.name !== home.name)
        ctx.replace(use, py`${ctx.importName("io", homes[index]!.name, { beside: node })}`);
      else if (takesNewName && home.name !== bound) ctx.rename(use, home.name);
    });
    if (home.module !== "") {
      kept.push({
        alias,
        module: home.module,
        spelled: takesNewName || home.name === bound ? home.name : `${home.name} as ${bound}`,
      });
      continue;
    }
    ctx.remove(alias);
    if (!takesNewName && home.name !== bound) ctx.insertAfter(node, py`${bound} = ${ctx.builtin(home.name)}`);
  }

  const main = kept.find(({ module }) => module === old)?.module ?? kept[0]?.module;
  if (node.names[0]!.name === "*" && (main === "builtins" || (old === "urllib" && ctx.dialect === 2)))
    return ctx.remove(node);
  if (main !== undefined && main !== old) ctx.rename(node, main);
  const written = new Set<string>();
  for (const { alias, module, spelled } of kept) {
    const isRepeat = written.has(`${module} ${spelled}`) && spelled !== spellingOf(alias);
    written.add(`${module} ${spelled}`);
    if (module !== main || isRepeat) ctx.remove(alias);
    if (module !== main && !isRepeat) lines.set(module, [...(lines.get(module) ?? []), spelled]);
    else if (module === main && !isRepeat && spelled !== spellingOf(alias)) {
      if (spelled.includes(" ") || alias.asname) ctx.replace(alias, py.code(spelled));
      else ctx.rename(alias, spelled);
    }
  }
  for (const [module, names] of lines) ctx.insertAfter(node, py.code(`from ${module} import ${names.join(", ")}`));
}
