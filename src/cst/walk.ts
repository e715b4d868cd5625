import type { Module, Node, NodeKind, NodeOf } from "./nodes.js";

export function parentOf(tree: Module, node: Node): Node | undefined {
  return node.serial === 0 ? undefined : tree.index.nodes[tree.index.parents[node.serial]!];
}

/** In source order. */
export function childrenOf(tree: Module, node: Node): Node[] {
  const { nodes, lasts } = tree.index;
  const children: Node[] = [];
  const last = lasts[node.serial]!;
  for (let serial = node.serial + 1; serial <= last; serial = lasts[serial]! + 1) children.push(nodes[serial]!);
  return children;
}

/** `root` and all below it, parents first, in source order. */
export function subtreeOf(tree: Module, root: Node): Node[] {
  return tree.index.nodes.slice(root.serial, tree.index.lasts[root.serial]! + 1);
}

/** Whether `node` is `root` or lies below it. */
export function isWithin(tree: Module, node: Node, root: Node): boolean {
  return node.serial >= root.serial && node.serial <= tree.index.lasts[root.serial]!;
}

/** Every node of a kind in the tree, or in the part of it from `root` down, in source order. */
export function findAll<Kind extends NodeKind>(tree: Module, kind: Kind, root: Node = tree): NodeOf<Kind>[] {
  const { nodes, lasts } = tree.index;
  const found: NodeOf<Kind>[] = [];
  for (let serial = root.serial, last = lasts[serial]!; serial <= last; serial++) {
    if (nodes[serial]!.kind === kind) found.push(nodes[serial] as NodeOf<Kind>);
  }
  return found;
}

/** The nearest node above `node` that has one of the kinds. */
export function enclosing<Kind extends NodeKind>(
  tree: Module,
  node: Node,
  kinds: readonly Kind[],
): NodeOf<Kind> | undefined {
  for (let above = parentOf(tree, node); above; above = parentOf(tree, above)) {
    if ((kinds as readonly NodeKind[]).includes(above.kind)) return above as NodeOf<Kind>;
  }
  return undefined;
}
