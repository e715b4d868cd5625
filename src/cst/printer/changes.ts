import type { Range, TextEdit } from "../../source/positions.js";
import { isClause, isCompound, isDefinition } from "../blocks.js";
import type { Node } from "../nodes.js";
import { isStatements } from "../template-compiler.js";
import { codeFromSource, type Item } from "../template.js";

/** A change that brings new code. */
export interface Addition {
  /** `append` adds to a call's or class's brackets, and `decorate` adds an outermost decorator. */
  readonly action: "replace" | "before" | "after" | "append" | "decorate";
  readonly node: Node;
  readonly items: readonly Item[];
  /** For statements: whether a blank line sets them apart from their neighbours. */
  readonly isApart?: boolean;
  /** The nodes in its holes that the same fix replaces or removes where they stood. Here they print as they were. */
  readonly moved?: readonly Node[];
}

export interface Removal {
  readonly action: "remove";
  readonly node: Node;
}

export interface TextChange extends TextEdit {
  readonly action: "text";
  /** The node that it is part of, where the range alone cannot tell. */
  readonly node?: Node;
}

/** What is to change in a file. The printer works out the text. */
export type Change = Addition | Removal | TextChange;

/** All that is to happen to one node. */
export interface NodeChanges {
  /** Innermost first: each but the first holds the node itself in a hole. */
  readonly replace: Addition[];
  readonly before: Addition[];
  readonly after: Addition[];
  readonly append: Addition[];
  readonly decorate: Addition[];
  readonly remove: Removal[];
}

/** Changes that cannot both be made, or one that cannot be made at all. */
export class ChangeError extends Error {
  constructor(
    message: string,
    readonly changes: readonly Change[],
  ) {
    super(message);
  }
}

export function rangeOfChange(change: Change): Range {
  return change.action === "text" ? change : change.node;
}

export function groupByNode(changes: readonly Change[]): Map<Node, NodeChanges> {
  const groups = new Map<Node, NodeChanges>();
  for (const change of changes) {
    if (change.action === "text") continue;
    const group = changesOf(groups, change.node);
    if (change.action === "remove") group.remove.push(change);
    else if (change.action === "replace" && !holds(change.items, change.node)) group.replace.unshift(change);
    else group[change.action].push(change);
  }
  return groups;
}

export function changesOf(groups: Map<Node, NodeChanges>, node: Node): NodeChanges {
  let group = groups.get(node);
  if (!group) groups.set(node, (group = { replace: [], before: [], after: [], append: [], decorate: [], remove: [] }));
  return group;
}

/** Whether the node itself is in one of the code's holes. */
export function holds(items: readonly Item[], node: Node): boolean {
  return items.some(
    (item) =>
      item === node || (typeof item !== "string" && "holes" in item && item.holes.some((hole) => holds(hole, node))),
  );
}

export function isNode(item: Item | undefined): item is Node {
  return typeof item === "object" && item.kind !== "Code";
}

/** The nodes at the top of the item, in its own tree. */
export function rootsOfItem(item: Item): readonly Node[] {
  if (typeof item === "string") return codeFromSource(item).template.roots;
  if (isNode(item)) return [item];
  return "template" in item ? item.template.roots : [];
}

export function hasDefinition(items: readonly Item[]): boolean {
  return items.some((item) => rootsOfItem(item).some(isDefinition));
}

/** Whether the code is one simple statement, and so can share a line. */
export function isOneSimpleStatement(items: readonly Item[]): boolean {
  if (items.length !== 1) return false;
  const item = items[0]!;
  const roots = rootsOfItem(item);
  return roots.length <= 1 && !roots.some((root) => isClause(root) && isCompound(root));
}

export function isStatementItem(item: Item): boolean {
  if (typeof item === "string") return isStatements(codeFromSource(item).template);
  return isNode(item) ? isClause(item) : "template" in item && isStatements(item.template);
}
