import type { Node } from "../nodes.js";
import type { DialectMark, TreeIndex } from "../tree-index.js";
import type { Draft, Parser } from "./parser.js";

/**
 * Numbers the nodes, parents first. They were made children first, so read backward they come parents first and
 * right to left, and the ancestors of each are those still open that start no later than it does.
 */
export function buildIndex(p: Parser, marks: readonly DialectMark[]): TreeIndex<Node> {
  const { nodes: made, nodeStarts } = p;
  const count = made.length;
  const nodes = made.slice();
  const parents = new Int32Array(count);
  const lasts = new Int32Array(count);
  const open: number[] = [];
  for (let position = count - 1; position >= -1; position--) {
    const start = position < 0 ? -1 : nodeStarts[position]!;
    while (open.length > 0 && nodeStarts[open[open.length - 1]!]! > start) {
      // Before a node in pre-order come its ancestors, and all that was made before its first descendant.
      const finished = open.pop()!;
      const serial = position + 1 + open.length;
      const node = made[finished] as Draft<Node>;
      node.serial = serial;
      nodes[serial] = node;
      lasts[serial] = finished + open.length;
    }
    open.push(position);
  }
  parents[0] = -1;
  for (let serial = 1; serial < count; serial++) {
    let parent = serial - 1;
    while (lasts[parent]! < serial) parent = parents[parent]!;
    parents[serial] = parent;
  }
  return { text: p.text, tokens: p.scanner.tokens(), nodes, parents, lasts, marks };
}
