import type { Arg, Module, Node } from "../../../cst/nodes.js";
import { Geometry } from "../../../cst/printer/geometry.js";
import type { Range } from "../../../source/positions.js";

/** Finds the code that a comment is about. */
export class LogicalLines {
  private readonly geometry: Geometry;
  private readonly nodesByStart = new Map<number, Node[]>();

  constructor(tree: Module) {
    this.geometry = new Geometry(tree);
    for (const node of tree.index.nodes.slice(1)) {
      // A def that is decorated begins on an earlier line than its header.
      const start = this.geometry.logicalStart("args" in node && "name" in node ? node.args.start : node.start);
      if (!this.nodesByStart.get(start)?.push(node)) this.nodesByStart.set(start, [node]);
    }
  }

  /** Whether the comment stands between two logical lines. */
  standsAlone(comment: Range): boolean {
    const start = this.geometry.logicalStart(comment.start);
    return start > comment.start;
  }

  /** The nodes that begin on the comment's logical line, or on the next if it stands alone. Parents come first. */
  nodesAt(comment: Range): readonly Node[] {
    return this.nodesByStart.get(this.geometry.logicalStart(comment.start)) ?? [];
  }

  /** For a comment within the parentheses of a def: the last parameter before it on its physical line. */
  parameterBefore(comment: Range): Arg | undefined {
    const { geometry } = this;
    const definition = this.nodesAt(comment).find(
      (node) => node.kind === "FunctionDef" || node.kind === "AsyncFunctionDef",
    );
    if (!definition || !geometry.isEnclosed(comment.start) || comment.start > definition.body[0]!.start)
      return undefined;
    return definition.args.args.findLast(({ end }) => end <= comment.start && geometry.onSameLine(end, comment.start));
  }
}
