// What has become of a module or name of the library, for one file and one target.
import {
  type Alias,
  type Context,
  type Expression,
  isStandardModule,
  type Name,
  type Node,
  type Rank,
} from "../../engine/api.js";
import { callOf, dottedName, isString } from "../questions/calls.js";
import { DISSOLVED_MODULES, MOVED_MODULES, type Move } from "./tables/moved-modules.js";
import { MOVED_NAMES } from "./tables/moved-names.js";
import { REMOVED_MODULES, type Removal } from "./tables/removed-modules.js";
import { REMOVED_NAMES } from "./tables/removed-names.js";
import type { Rewrite } from "./tables/rewrite.js";
import { OTHERWISE_HANDLED, REWRITES } from "./tables/rewrites.js";
import { MOVED_PACKAGES } from "./tables/third-parties.js";

/** What the tables know beside the library proper. */
const BORROWED_MODULES = ["_ast", "pkg_resources", "test"];
/** The package has no names of its own. */
const NOT_IN_URLLIB = /^urllib\.(?!(error|parse|request|response|robotparser)$)\w+$/;
const SPLIT_URLLIB: Removal = { advice: "look for it in urllib.request and urllib.parse", removedIn: "3.0" };
const PROVIDED_BY_SETUPTOOLS = /^(distutils|pkg_resources)\b/;

/** The other homes of ElementTree, whose names have fared as those of the library's. */
const ELEMENT_TREES = /^(elementtree\.ElementTree|(xml\.etree\.)?cElementTree)\./;

function inLibrary(qualified: string): string {
  return qualified.replace(ELEMENT_TREES, "xml.etree.ElementTree.");
}

export interface Home {
  /** Empty for a builtin. */
  readonly module: string;
  readonly name: string;
}

/** A name that went with Python 2 cannot be what a Python 3 file means. */
function applies(ctx: Context, { since = "3.0", removedIn = "3.0" }: Pick<Move, "since" | "removedIn">): boolean {
  return (removedIn !== "3.0" || ctx.dialect === 2) && ctx.targets(since);
}

function entry<Value extends Pick<Move, "since" | "removedIn">>(
  ctx: Context,
  value: Value | undefined,
): Value | undefined {
  return value && applies(ctx, value) ? value : undefined;
}

export function movedModule(ctx: Context, module: string): string | undefined {
  return entry(ctx, Object.hasOwn(MOVED_MODULES, module) ? MOVED_MODULES[module] : MOVED_PACKAGES.get(module))?.to;
}

export function isDissolved(ctx: Context, module: string): boolean {
  return Object.hasOwn(DISSOLVED_MODULES, module) && applies(ctx, { removedIn: DISSOLVED_MODULES[module]! });
}

/** The new home of a name that did not simply go along with its module. `use` is where it is written. */
export function movedName(ctx: Context, qualified: string, use?: Expression): Home | undefined {
  const isBuffer = use && /^c?StringIO\.StringIO$/.test(qualified) && ctx.isRunning("files");
  const call = isBuffer && (callOf(ctx, use) ?? use);
  if (call && ctx.dialect === 2 && ctx.flow.strings.carriesBytes(call)) return { module: "io", name: "BytesIO" };
  const [module, name] = entry(ctx, MOVED_NAMES.get(inLibrary(qualified)))?.to.split(":") ?? [];
  return name === undefined ? undefined : { module: module!, name };
}

export function rewriteOf(ctx: Context, spelled: string): Rewrite | undefined {
  const qualified = inLibrary(spelled);
  const rewrite = REWRITES.get(qualified);
  if (!rewrite?.isForPorts) return entry(ctx, rewrite);
  if (ctx.dialect !== 2 || (PROVIDED_BY_SETUPTOOLS.test(qualified) && ctx.once(buildsPackage))) return undefined;
  const chosen = ctx.once(chosenRewrites);
  if (!chosen.has(qualified)) chosen.set(qualified, firstThatFits(ctx, qualified, rewrite));
  return chosen.get(qualified);
}

function chosenRewrites(): Map<string, Rewrite | undefined> {
  return new Map();
}

function firstThatFits(ctx: Context, qualified: string, rewrite: Rewrite | undefined): Rewrite | undefined {
  if (!rewrite || !applies(ctx, rewrite)) return undefined;
  const usesOf = (name: string): readonly Expression[] => ctx.once(libraryUses).get(name) ?? [];
  const fits = rewrite.fits?.(ctx, usesOf(qualified), usesOf) ?? true;
  return fits ? rewrite : firstThatFits(ctx, qualified, rewrite.otherwise);
}

function libraryUses(ctx: Context): Map<string | undefined, Expression[]> {
  const uses = new Map<string | undefined, Expression[]>();
  for (const node of [...ctx.findAll(ctx.tree, "Name"), ...ctx.findAll(ctx.tree, "Attribute")]) {
    const name = libraryName(ctx, node);
    if (!uses.get(name)?.push(node)) uses.set(name, [node]);
  }
  return uses;
}

/** Such a file runs where setuptools is installed. */
function buildsPackage(ctx: Context): boolean {
  const builds = (alias: Alias): boolean => /^(setuptools|distutils\.core)\b/.test(ctx.importedModule(alias).name);
  return ctx.moduleName === "setup" || ctx.findAll(ctx.tree, "alias").some(builds);
}

/** Whether the name, or an attribute that is taken from it, gets a replacement that does without its import. */
export function isReplaced(ctx: Context, use: Expression, qualified: string): boolean {
  const parent = ctx.parent(use)!;
  if (parent.kind !== "Attribute" || !ctx.isRunning("moved-names")) return false;
  const member = `${qualified}.${parent.attr}`;
  const successor = movedName(ctx, member, parent) ?? rewriteOf(ctx, member) ?? movedModule(ctx, member);
  return successor !== undefined || isReplaced(ctx, parent, member);
}

/** Whether a name that is imported by itself must stay a variable: other modules read it, or it has other values. */
export function staysVariable(ctx: Context, alias: Alias): boolean {
  const binding = ctx.binding(alias);
  if (!binding || ctx.parent(alias)!.kind !== "ImportFrom") return false;
  const isOther = (node: Node): boolean =>
    node.kind !== "alias" ||
    node.name !== alias.name ||
    ctx.importedModule(node).name !== ctx.importedModule(alias).name;
  return (
    (binding.scope.kind === "module" && ctx.flow.isUsedElsewhere(binding.name)) ||
    binding.definitions.some(({ node }) => isOther(node))
  );
}

export function removalOf(ctx: Context, qualified: string): Removal | undefined {
  const own = entry(ctx, REMOVED_NAMES.get(qualified));
  if (own) return own;
  if (NOT_IN_URLLIB.test(qualified)) return entry(ctx, SPLIT_URLLIB);
  if (qualified.startsWith("pkg_resources") && ctx.once(buildsPackage)) return undefined;
  for (let module = qualified; module !== ""; module = module.slice(0, Math.max(0, module.lastIndexOf(".")))) {
    const removal = entry(ctx, REMOVED_MODULES.get(module));
    if (removal) return removal;
  }
  return undefined;
}

/** Whether the file itself gives the library this name back on Python 3, as in `operator.div = operator.truediv`. */
export function isSupplied(ctx: Context, qualified: string): boolean {
  return ctx.once(suppliedNames).has(qualified);
}

function suppliedNames(ctx: Context): Set<string | undefined> {
  const stores = ctx
    .findAll(ctx.tree, "Attribute")
    .filter((node) => node.ctx === "Store" && ctx.guardedFor(node) === 3);
  return new Set(stores.map((store) => libraryName(ctx, store)));
}

export function removalMessage(name: string, { advice, removedIn }: Removal): string {
  return `${name} was removed in Python ${removedIn}: ${advice}`;
}

/** A name that the target still has fails only on a later Python. */
export function rankOfRemoval(ctx: Context, removedIn: string): Rank {
  return ctx.targets(removedIn) ? "will-fail" : "may-fail";
}

/** All the imports and uses of one module that is gone have one cause, and so have those of one name. */
export function causeOfRemoval(qualified: string): string {
  const parts = qualified.split(".");
  const prefixes = parts.map((_, index) => parts.slice(0, index + 1).join("."));
  return `removed ${prefixes.find((prefix) => REMOVED_MODULES.has(prefix)) ?? qualified}`;
}

export function reportRemoval(ctx: Context, at: Node, qualified: string, removal: Removal): void {
  const details = { rank: rankOfRemoval(ctx, removal.removedIn), cause: causeOfRemoval(qualified) };
  ctx.report(at, removalMessage(qualified, removal), details);
}

/** Of the modules that a file imports everything from, the last that is known to have the name. */
function starredName(ctx: Context, node: Expression, names: readonly string[]): string | undefined {
  if (!names.every((name) => isStandardModule(name.split(".", 1)[0]!))) return names[0];
  const isKnown = (name: string): boolean =>
    MOVED_NAMES.has(name) || REWRITES.has(name) || OTHERWISE_HANDLED.has(name) || name === ctx.flow.externalName(node);
  return names.findLast(isKnown) ?? names[0];
}

/** `__import__("pkg_resources").name`, as namespace packages write it. */
function ofImportCall(ctx: Context, node: Expression): string | undefined {
  if (node.kind !== "Attribute" || node.value.kind !== "Call") return undefined;
  const [module] = node.value.args;
  const isImported =
    isString(module) && module.value === "pkg_resources" && ctx.isBuiltin(node.value.func, "__import__");
  return isImported ? `pkg_resources.${node.attr}` : undefined;
}

/** For a module of the library that came by way of one of the project, as with `from common import *`. */
function ofPassedModule(ctx: Context, node: Expression, root: Name): string | undefined {
  const module = ctx.flow.externalName(root);
  return module && isStandardModule(module) ? module + dottedName(node)!.slice(root.id.length) : undefined;
}

/** The name in the library that the node stands for. Of two that an import falls back between, the first. */
export function libraryName(ctx: Context, node: Expression): string | undefined {
  let root = node;
  while (root.kind === "Attribute") root = root.value;
  if (root.kind !== "Name") return ofImportCall(ctx, node);
  const definitions = ctx.binding(root)?.definitions;
  const alias = definitions?.find(({ kind }) => kind === "import")?.node;
  const isOfProject = alias?.kind === "alias" ? ctx.importedModule(alias).path !== undefined : !definitions;
  const passedOn = isOfProject && node !== root && ctx.dialect === 2 ? ofPassedModule(ctx, node, root) : undefined;
  if (passedOn) return passedOn;
  if (definitions && (alias?.kind !== "alias" || ctx.importedModule(alias).path !== undefined)) return undefined;
  const names = ctx.qualifiedNames(node).map(inLibrary);
  const name = !alias && names.length > 1 ? starredName(ctx, node, names) : names[0];
  if (!name || (!alias && (name.startsWith("builtins.") || name === root.id))) return undefined;
  const isOpen = definitions?.some(({ kind }) => kind === "function" || kind === "class" || kind === "parameter");
  const top = name.split(".", 1)[0]!;
  return isOpen || !(isStandardModule(top) || (alias && BORROWED_MODULES.includes(top)))
    ? undefined
    : name.replace(/^builtins\./, ctx.dialect === 2 ? "__builtin__." : "$&");
}
