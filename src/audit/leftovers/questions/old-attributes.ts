// Whether an attribute with an old name is the one that Python 3 lacks, or somebody's own.
import { type ClassInfo, type Expression, isStandardModule, type Node, type Scope } from "../../../engine/api.js";
import { builtinCalled, dottedName, isString } from "../../../fixers/questions/calls.js";
import { isImportedModule, isReceiver } from "../../../fixers/questions/receivers.js";
import type { AuditContext } from "../../check.js";
import { releasesFrom } from "../../questions/releases.js";
import { KEEPERS, OLD_ATTRIBUTES } from "../../tables/attributes.js";
import type { Leftover } from "./fallbacks.js";

export interface AttributeUse {
  /** Whether it is used as the old method was, which a doubtful name needs on an unknown receiver. */
  readonly isMethod: boolean;
  /** Whether an unknown receiver may be a builtin, though a class of the project has the name too. */
  readonly isAnyKind?: boolean;
}

export function oldAttribute(
  ctx: AuditContext,
  receiver: Expression,
  name: string,
  { isMethod, isAnyKind = false }: AttributeUse,
): Leftover | undefined {
  const { advice, removedIn, shows, owners } = OLD_ATTRIBUTES.get(name)!;
  const leftover = { name: `.${name}`, advice, removedIn, lackedBy: releasesFrom(removedIn) };
  const type = ctx.typeOf(receiver);
  if (type.mayBe("module") || isImportedModule(ctx, receiver) || isOfOtherLibrary(ctx, receiver)) return undefined;
  if (inheritedDefiner(ctx, receiver, name)) return undefined;
  const classes = type.classes.flatMap((info) => (isReceiver(ctx, receiver) ? withDescendants(info) : [info]));
  if (classes.some((info) => info.find(name) ?? descendsFrom(info, KEEPERS.get(name)))) {
    // The project's override does not help where the library's own class comes here too.
    const meetsOwner = type.classes.some((info) => info.path === undefined && descendsFrom(info, owners));
    return meetsOwner ? { ...leftover, isDoubtful: true } : undefined;
  }
  const isAssigned = ctx.flow.hasAttribute(name, "assigned");
  if (isAssigned && type.mayBe("instance", "class", "function", "unknown")) return undefined;

  const isKnown = owners
    ? classes.some((info) => descendsFrom(info, owners))
    : type.mayBe("dict", "set", "iterator", "view", "file", "function") ||
      (classes.length > 0 && classes.every(isClosed));
  const isOpen = type.mayBe("unknown") || classes.some((info) => !isClosed(info));
  const hasNamesake = isOpen && !isAnyKind && ctx.flow.classesDefining(name).length > 0;
  if (isKnown) return { ...leftover, isDoubtful: hasNamesake };
  if (shows === "nothing" || hasNamesake || (shows === "likely" && !(isOpen && isMethod))) return undefined;
  return { ...leftover, isDoubtful: shows === "likely" };
}

/** For `super()`: the ancestor of the class around it that defines the name. */
export function inheritedDefiner(ctx: AuditContext, receiver: Expression, name: string): ClassInfo | undefined {
  const owner = builtinCalled(ctx, receiver) === "super" ? ctx.enclosing(receiver, "ClassDef") : undefined;
  return (
    owner &&
    ctx.flow
      .classOf(owner)
      .order.slice(1)
      .find((info) => info.defines(name))
  );
}

function isOfOtherLibrary(ctx: AuditContext, receiver: Expression): boolean {
  const name = ctx.flow.externalName(receiver);
  // One step from its package it is a module or a class. What lies deeper may be any object.
  return name !== undefined && !isStandardModule(name.split(".", 1)[0]!) && name.split(".").length <= 2;
}

function withDescendants(info: ClassInfo): ClassInfo[] {
  const found = new Set([info]);
  for (const each of found) for (const subclass of each.subclasses) found.add(subclass);
  return [...found];
}

export function descendsFrom(info: ClassInfo, owners: RegExp | undefined): boolean {
  return info.order.some(({ qualifiedName, path }) => path === undefined && owners?.test(qualifiedName));
}

/** Whether the class has nothing but what the project and the standard library give it. */
export function isClosed(info: ClassInfo): boolean {
  const isSeen = ({ path, qualifiedName }: ClassInfo): boolean =>
    path !== undefined || isStandardModule(qualifiedName.split(".", 1)[0]!);
  return !info.hasUnknownBase && info.order.every(isSeen) && !info.find("__getattr__");
}

/** Whether the function around the place, or one around that, asks `hasattr` or `getattr` for the name. */
export function isAskedFor(ctx: AuditContext, place: Node, name: string): boolean {
  for (let scope: Scope | undefined = ctx.scope(place); scope; scope = scope.parent)
    if (ctx.once(wordsByScope).has(`${scope.node.serial} ?${name}`)) return true;
  return false;
}

/** Whether the scope of the place has the name in a string, or as an attribute of the same receiver. */
export function isUsedBeside(ctx: AuditContext, place: Node, receiver: Expression, name: string): boolean {
  const [words, { serial }] = [ctx.once(wordsByScope), ctx.scope(place).node];
  return words.has(`${serial} "${name}`) || words.has(`${serial} ${dottedName(receiver)}.${name}`);
}

function wordsByScope(ctx: AuditContext): ReadonlySet<string> {
  const words = new Set<string>();
  const add = (node: Node, word: string): void => void words.add(`${ctx.scope(node).node.serial} ${word}`);
  for (const node of ctx.tree.index.nodes) {
    if (node.kind === "Attribute") add(node, `${dottedName(node.value)}.${node.attr}`);
    else if (isString(node)) {
      add(node, `"${node.value}`);
      const asker = builtinCalled(ctx, ctx.parent(node));
      if (asker === "hasattr" || asker === "getattr") add(node, `?${node.value}`);
    }
  }
  return words;
}
