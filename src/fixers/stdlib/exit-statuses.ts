// The status of `commands.getstatusoutput` was that of wait(). That of `subprocess` is the exit code.
import { type Call, type Context, type Expression, type Node } from "../../engine/api.js";
import { integerOf } from "../questions/calls.js";

export function fixStatus(ctx: Context, node: Expression, call: Call | undefined): void {
  const uses = call && usesOfStatus(ctx, call);
  if (!uses) return reportStatus(ctx, node, "check");
  for (const use of uses) {
    const parent = ctx.parent(use)!;
    if (isDecoding(ctx, parent)) ctx.replace(parent, use);
    else if (dependsOnLayout(ctx, use, parent)) reportStatus(ctx, parent, "may-fail");
    else if (parent.kind === "Return") reportStatus(ctx, parent, "check");
  }
}

/** Undefined where they cannot all be seen. */
function usesOfStatus(ctx: Context, call: Call): readonly Expression[] | undefined {
  const parent = ctx.parent(call)!;
  if (parent.kind === "Expr") return [];
  const place = parent.kind === "Subscript" ? integerOf(parent.slice) : undefined;
  if (place === 1 || place === -1) return [];
  const statement = place === 0 ? ctx.parent(parent)! : parent;
  if (statement.kind !== "Assign") return place === 0 ? [parent as Expression] : undefined;
  const [target] = statement.targets;
  const status =
    place === 0 ? target : target?.kind === "Tuple" || target?.kind === "List" ? target.elts[0] : undefined;
  if (status?.kind !== "Name") return undefined;
  const { definitions, references } = ctx.binding(status)!;
  if (definitions.some(({ node }) => ctx.parent(node)!.kind === "AugAssign")) return undefined;
  const others = definitions.flatMap(({ node }) => (node.kind === "Name" && node !== status ? node : []));
  const uses = references.filter((use) => ctx.flow.maySee(use, status));
  const isShared = (use: (typeof uses)[number]): boolean =>
    isDecoding(ctx, ctx.parent(use)!) && others.some((other) => ctx.flow.maySee(use, other));
  return uses.some(isShared) ? undefined : uses;
}

function isDecoding(ctx: Context, node: Node): boolean {
  if (node.kind === "Call") return ctx.qualifiedName(node.func) === "os.WEXITSTATUS";
  return (
    node.kind === "BinOp" && integerOf(node.right) === (node.op === ">>" ? 8 : node.op.startsWith("/") ? 256 : NaN)
  );
}

function dependsOnLayout(ctx: Context, use: Expression, parent: Node): boolean {
  if (parent.kind === "Call") return ctx.qualifiedName(parent.func)?.startsWith("os.W") ?? false;
  if (parent.kind === "BinOp") return parent.left === use;
  return (
    parent.kind === "Compare" &&
    [parent.left, ...parent.comparators].some((other) => other !== use && integerOf(other) !== 0)
  );
}

function reportStatus(ctx: Context, at: Node, rank: "check" | "may-fail"): void {
  ctx.report(
    at,
    "the status of getstatusoutput is the exit code now, and was 256 times that. Mend whatever does more than compare it with 0",
    { rank },
  );
}
