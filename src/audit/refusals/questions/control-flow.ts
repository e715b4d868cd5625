// Whether one piece of a function can run after another.
import { type Binding, type Context, isStatement, type Node, type Statement } from "../../../engine/api.js";
import { functionAround } from "./tests.js";

/** The node and those around it, innermost first, short of `limit`. */
function nodesAround(ctx: Context, node: Node, limit: (outer: Node) => boolean): Node[] {
  const nodes: Node[] = [];
  for (let each: Node | undefined = node; each && !limit(each); each = ctx.parent(each)) nodes.push(each);
  return nodes;
}

/** The last statement of each block that holds the node within `root`, innermost first. */
function blockEnds(ctx: Context, node: Node, root: Node): Statement[] {
  return nodesAround(ctx, node, (outer) => outer === root)
    .filter(isStatement)
    .map((statement) => ctx.blockOf(statement).at(-1)!);
}

/** Whether the loop surely ends before its next round, once the node has run. */
export function leavesLoop(ctx: Context, node: Node, loop: Node): boolean {
  const exit = blockEnds(ctx, node, loop).find(({ kind }) => /^(Break|Continue|Return|Raise)$/.test(kind));
  if (exit?.kind === "Break") return ctx.enclosing(exit, "For", "While") === loop;
  return exit !== undefined && exit.kind !== "Continue";
}

/** Whether `second`, which stands later, can run after `first` with no loop going round. */
export function mayFollow(ctx: Context, first: Node, second: Node): boolean {
  if (functionAround(ctx, first) !== functionAround(ctx, second)) return false;
  const apart = nodesAround(ctx, first, (outer) => ctx.isWithin(second, outer));
  const fork = ctx.parent(apart.at(-1)!)!;
  if (fork.kind === "IfExp") return ctx.isWithin(first, fork.test);
  const isInBlock = (statement: Statement): boolean =>
    ctx.blockOf(statement).some((each) => ctx.isWithin(second, each));
  const branch = apart.at(-1)!;
  if (fork.kind === "Match" || branch.kind === "ExceptHandler" || (isStatement(branch) && !isInBlock(branch)))
    return false;
  const isJump = ({ kind }: Statement): boolean => /^(Break|Continue|Return|Raise)$/.test(kind);
  return !blockEnds(ctx, first, branch).some(isJump);
}

/** Whether a loop or comprehension runs the node again and again, without binding the variable anew. */
export function isRepeatedWithin(ctx: Context, node: Node, variable: Binding): boolean {
  const home = functionAround(ctx, node);
  const loop = nodesAround(ctx, node, (outer) => outer === home).find((outer) => {
    if ("generators" in outer) return !ctx.isWithin(node, outer.generators[0]!.iter);
    const isLoop = outer.kind === "For" || outer.kind === "While";
    return isLoop && outer.body.some((each) => ctx.isWithin(node, each)) && !leavesLoop(ctx, node, outer);
  });
  return loop !== undefined && !variable.definitions.some((definition) => ctx.isWithin(definition.node, loop));
}
