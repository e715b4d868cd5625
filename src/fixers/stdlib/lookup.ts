// What has become of a module or name of the library, for one file and one target.
import { type Context, type Expression, isStandardModule, type Node, type Rank } from "../../engine/api.js";
import { callOf } from "../questions/calls.js";
import { DISSOLVED_MODULES, MOVED_MODULES, type Move } from "./tables/moved-modules.js";
import { MOVED_NAMES } from "./tables/moved-names.js";
import { REMOVED_MODULES, type Removal } from "./tables/removed-modules.js";
import { REMOVED_NAMES } from "./tables/removed-names.js";
import { OTHERWISE_HANDLED, type Rewrite, REWRITES } from "./tables/rewrites.js";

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
  return Object.hasOwn(MOVED_MODULES, module) ? entry(ctx, MOVED_MODULES[module])?.to : undefined;
}

export function isDissolved(ctx: Context, module: string): boolean {
  return Object.hasOwn(DISSOLVED_MODULES, module) && applies(ctx, { removedIn: DISSOLVED_MODULES[module]! });
}

/** The new home of a name that did not simply go along with its module. `use` is where it is written. */
export function movedName(ctx: Context, qualified: string, use?: Expression): Home | undefined {
  const call = use && /^c?StringIO\.StringIO$/.test(qualified) && ctx.isRunning("files") ? callOf(ctx, use) : undefined;
  if (call && ctx.dialect === 2 && ctx.flow.strings.carriesBytes(call)) return { module: "io", name: "BytesIO" };
  const [module, name] = entry(ctx, MOVED_NAMES.get(qualified))?.to.split(":") ?? [];
  return name === undefined ? undefined : { module: module!, name };
}

export function rewriteOf(ctx: Context, qualified: string): Rewrite | undefined {
  return entry(ctx, REWRITES.get(qualified));
}

export function removalOf(ctx: Context, qualified: string): Removal | undefined {
  const own = entry(ctx, REMOVED_NAMES.get(qualified));
  if (own) return own;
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

/** The name in the library that the node stands for. Of two that an import falls back between, the first. */
export function libraryName(ctx: Context, node: Expression): string | undefined {
  let root = node;
  while (root.kind === "Attribute") root = root.value;
  if (root.kind !== "Name") return undefined;
  const definitions = ctx.binding(root)?.definitions;
  const alias = definitions?.find(({ kind }) => kind === "import")?.node;
  if (definitions && (alias?.kind !== "alias" || ctx.importedModule(alias).path !== undefined)) return undefined;
  const names = ctx.qualifiedNames(node);
  const name = !alias && names.length > 1 ? starredName(ctx, node, names) : names[0];
  if (!name || (!alias && (name.startsWith("builtins.") || name === root.id))) return undefined;
  const isOpen = definitions?.some(({ kind }) => kind === "function" || kind === "class" || kind === "parameter");
  return isOpen || !isStandardModule(name.split(".", 1)[0]!)
    ? undefined
    : name.replace(/^builtins\./, ctx.dialect === 2 ? "__builtin__." : "$&");
}
