// JavaScript, since the fuzzer in scripts/ uses it too.

/** The first way in which a tree's fields, ranges and index disagree, or undefined if it is well formed. */
export function treeFault(tree) {
  const { nodes, parents, lasts } = tree.index;
  const pending = [[tree, -1]];
  let serial = 0;
  for (; pending.length > 0; serial++) {
    const [node, parent] = pending.pop();
    if (node.serial !== serial || nodes[serial] !== node) return `a ${node.kind} is not numbered in pre-order`;
    if (parents[serial] !== parent) return `a ${node.kind} has the wrong parent`;
    const children = Object.values(node)
      .flat()
      .filter((value) => value?.kind)
      .sort((a, b) => a.start - b.start);
    let end = node.start;
    for (const child of children) {
      if (child.start < end) return `the children of a ${node.kind} overlap`;
      end = child.end;
    }
    if (end > node.end) return `a ${node.kind} ends before its children`;
    if (lasts[serial] !== (children.length > 0 ? lasts[children.at(-1).serial] : serial)) {
      return `a ${node.kind} has the wrong last descendant`;
    }
    for (const child of children.reverse()) pending.push([child, serial]);
  }
  return serial === nodes.length ? undefined : "the index lists a node that is not in the tree";
}
