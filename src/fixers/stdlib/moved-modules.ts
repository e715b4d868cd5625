import {
  type Alias,
  type Binding,
  type Context,
  defineFixer,
  type Expression,
  type Import,
  type ImportFrom,
  type Name,
  type Node,
  py,
} from "../../engine/api.js";
import { spellingOf } from "../questions/calls.js";
import { sharesGlobalsWithOutside } from "../questions/outside-code.js";
import { deferImport } from "./deferred-imports.js";
import { isCollapsed } from "./import-fallbacks.js";
import {
  type Home,
  isDissolved,
  isReplaced,
  libraryName,
  movedModule,
  movedName,
  removalOf,
  reportRemoval,
  rewriteOf,
  staysVariable,
} from "./lookup.js";
import { hasAlternative, isOptional } from "./optional-imports.js";
import { definitionOf } from "./replacements.js";
import { IMPORTED_BY_NAME } from "./tables/moved-modules.js";
import type { Removal } from "./tables/removed-modules.js";
import type { Rewrite } from "./tables/rewrite.js";
import { OTHERWISE_HANDLED } from "./tables/rewrites.js";
import { MOVED_PACKAGES } from "./tables/third-parties.js";

export const movedModules = defineFixer({
  name: "moved-modules",
  summary: "Import modules and names from where they live now",
  explanation:
    "The uses of a renamed module follow it. Where its new name is taken, or another file imports it from this one or is run among its globals, it is " +
    "imported under its old name. A module that is gone gets a finding that names its successor, and if only functions use it, it is imported in those, so that the rest of the file works. An import that only " +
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
  const { name, path, isImplicitlyRelative } = ctx.importedModule(alias);
  if (path !== undefined || isImplicitlyRelative) return false;
  const isThirdParty = MOVED_PACKAGES.has(name) || MOVED_PACKAGES.has(`${name}.${alias.name}`);
  const isOneChoice = ctx.guardedFor(alias) === 2 || (isThirdParty && hasAlternative(ctx, alias));
  return !isOneChoice || isCollapsed(ctx, alias);
}

/** Deals with an import of what may be gone. True if the import has left its place. */
function settleRemoval(ctx: Context, alias: Alias, name: string, uses: readonly Expression[]): boolean {
  const removal = removalOf(ctx, name);
  if (!removal || isOptional(ctx, alias) || !ctx.targets("3.0")) return false;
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
  const staying = uses.filter((use) => !isReplaced(ctx, use, old));
  const now = movedModule(ctx, old);
  const isShared =
    binding.scope.kind === "module" &&
    (ctx.flow.isUsedElsewhere(binding.name) || (now !== undefined && ctx.once(sharesGlobalsWithOutside)));
  if (now === undefined) {
    const isEmptied =
      isDissolved(ctx, old) ||
      (uses.length > 0 && (old === "urllib" ? ctx.dialect === 2 && ctx.targets("3.0") : removalOf(ctx, old)));
    // `import a.b` brings `a` along, and with it whatever else that imports.
    const others = asname ? [] : binding.references.filter((root) => isUnaccounted(ctx, root, binding));
    // The other modules' uses are rewritten too, and the audit reports any that is left.
    const isKeptForOthers = isShared && !(isDissolved(ctx, old) && ctx.dialect === 2);
    if (isEmptied && staying.length + others.length === 0 && !isKeptForOthers) ctx.remove(alias);
    else settleRemoval(ctx, alias, old, [...staying, ...others]);
    return;
  }
  if (uses.length > 0 && staying.length === 0 && !isShared) return ctx.remove(alias);
  if (now.endsWith(`.${old}`) && MOVED_PACKAGES.has(old))
    return importFromPackage(ctx, statement, alias, now.slice(0, -old.length - 1));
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
      (other.serial < alias.serial || (other.name === now && ctx.parent(other) === statement)) &&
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

/** Whether a use of a package goes through none of the modules that are imported from it, and is not replaced. */
function isUnaccounted(ctx: Context, root: Name, { definitions, name }: Binding): boolean {
  const isImported = definitions.some(({ node }) => node.kind === "alias" && chainOf(ctx, root, node.name));
  return !isImported && !isReplaced(ctx, root, name);
}

function importFromPackage(ctx: Context, statement: Import, alias: Alias, parent: string): void {
  const line = py.code(`from ${parent} import ${spellingOf(alias)}`);
  if (statement.names.length === 1) return ctx.replace(statement, line);
  ctx.remove(alias);
  ctx.insertAfter(statement, line);
}

/** A name whose uses are rewritten needs no import. */
function settleRewritten(ctx: Context, node: ImportFrom, alias: Alias, rewrite: Rewrite | undefined): void {
  const binding = ctx.binding(alias);
  const isVariable = staysVariable(ctx, alias);
  if (rewrite?.value !== undefined && isVariable) {
    ctx.remove(alias);
    ctx.insertAfter(node, definitionOf(ctx, binding!.name, rewrite, { beside: node }));
  } else if (binding?.scope.kind === "module" && ctx.flow.isUsedElsewhere(binding.name)) {
    const message = `${node.module}.${alias.name} is gone, and another module imports it from here. Define it here`;
    ctx.report(alias, message, { rank: "will-fail" });
  } else if (!binding?.references.length || rewrite?.value !== undefined) ctx.remove(alias);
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

/** Whether the module is gone, and so is each use of a name that may have come from it. */
function isEmptiedStar(ctx: Context, module: string): boolean {
  if (!removalOf(ctx, module) || ctx.dialect !== 2 || !ctx.isRunning("moved-names")) return false;
  return ctx.findAll(ctx.tree, "Name").every((use) => {
    const name = ctx.binding(use) ? undefined : libraryName(ctx, use);
    return !name?.startsWith(`${module}.`) || (movedName(ctx, name) ?? rewriteOf(ctx, name)) !== undefined;
  });
}

function moveNames(ctx: Context, node: ImportFrom): void {
  const old = node.module!;
  if (node.names[0]!.name === "*" && isEmptiedStar(ctx, old)) return ctx.remove(node);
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
      settleRewritten(ctx, node, alias, rewrite);
      continue;
    }
    const staying = uses.filter((use) => !isReplaced(ctx, use, qualified));
    const isGone = (removalOf(ctx, qualified) ?? movedModule(ctx, qualified)) !== undefined;
    if (isGone && uses.length > 0 && staying.length === 0 && !isShared) {
      ctx.remove(alias);
      continue;
    }
    const bound = alias.asname ?? alias.name;
    if (!movedName(ctx, qualified) && settleRemoval(ctx, alias, qualified, staying)) continue;
    const isFree = [alias, ...uses].every((at) => (ctx.scope(at).lookup(home.name) ?? binding) === binding);
    const takesNewName =
      alias.asname === null &&
      isFree &&
      !isShared &&
      binding?.definitions.every(
        ({ node: other }) =>
          other.kind === "alias" &&
          other.name === alias.name &&
          (other === alias || home.name === bound || isOfLibrary(ctx, other)),
      );
    uses.forEach((use, index) => {
      if (isReplaced(ctx, use, qualified)) return;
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
