import { CONSTRUCTS } from "../../cst/constructs.js";
import type { Node } from "../../engine/api.js";
import { type AuditContext, defineCheck } from "../check.js";
import { isUnported } from "../questions/reach.js";

/** Where the general advice, to convert the file, is more than is needed. */
const ADVICE: ReadonlyMap<string, string> = new Map([
  [CONSTRUCTS.inconsistentTabs.construct, "indent with spaces only"],
  [CONSTRUCTS.constantAsName.construct, "remove the assignment, or choose another name"],
  [CONSTRUCTS.keywordAsName.construct, "choose another name"],
  [CONSTRUCTS.awaitCall.construct, "choose another name"],
]);
const CONVERT = "convert the file with `unwart --from 2`";
/** They are only likely to be Python 2 since 3.14 parses them, or 3.6 did, but they cannot work as they were meant. */
const MISREAD = [CONSTRUCTS.exceptComma.construct, CONSTRUCTS.awaitCall.construct];

export const oldSyntax = defineCheck({
  name: "old-syntax",
  summary: "Syntax that Python 3 refuses, or reads in another way",
  explanation:
    "The first place of each construct is listed, and all of a file are one finding. A file that still has a `print` " +
    "statement, or a comma in an `except` or `raise`, gets no other finding: convert it first. A bare `print`, " +
    "`print >>file`, `import *` in a function, and a `global` after a use of its name are found too.",
  overlaps: ["syntax", "print"],
  names: ["print"],
  visit: {
    Module({ index: { marks } }, ctx) {
      for (const { dialect, strength, construct, offset } of marks) {
        if (dialect !== 2 || (strength !== "only" && !MISREAD.includes(construct))) continue;
        const advice = isUnported(ctx) ? CONVERT : (ADVICE.get(construct) ?? CONVERT);
        const message = `Python 3 refuses ${construct}, so nothing in this file can run: ${advice}`;
        ctx.report({ start: offset, end: offset }, message, {
          rank: "will-fail",
          cause: `syntax ${ctx.path}`,
          ignoresGuards: true,
        });
      }
    },
    Print: (node, ctx) => reportPrint(ctx, node, node.dest !== null || node.values.length > 0),
    Name(node, ctx) {
      const parent = ctx.parent(node)!;
      if (node.id !== "print" || !ctx.isBuiltin(node, "print")) return;
      if (parent.kind === "Expr") reportPrint(ctx, node, false);
      else if (parent.kind === "BinOp" && parent.left === node) reportPrint(ctx, node, true);
    },
    ImportFrom(node, ctx) {
      if (node.names[0]!.name === "*" && ctx.scope(node).kind !== "module")
        refuse(ctx, node, "`import *` in a function or class", "name what is imported");
    },
    Global(node, ctx) {
      const scope = ctx.scope(node);
      const { nodes } = ctx.tree.index;
      const first = "body" in scope.node && Array.isArray(scope.node.body) ? (scope.node.body[0] as Node) : node;
      for (let serial = node.serial; serial >= first.serial; serial--) {
        const earlier = nodes[serial]!;
        if (earlier.kind === "Name" && node.names.includes(earlier.id) && ctx.scope(earlier) === scope)
          return refuse(
            ctx,
            node,
            `a \`global\` after the use of \`${earlier.id}\``,
            "move it to the top of its block",
          );
      }
    },
  },
});

function refuse(ctx: AuditContext, node: Node, construct: string, advice: string): void {
  const message = `Python 3 refuses ${construct}, so nothing in this file can run: ${advice}`;
  ctx.report(node, message, { rank: "will-fail", cause: `syntax ${ctx.path}`, ignoresGuards: true });
}

function reportPrint(ctx: AuditContext, node: Node, hasOperands: boolean): void {
  const cause = `syntax ${ctx.path}`;
  if (!hasOperands)
    return ctx.report(node, "a bare `print` prints nothing: write print()", { rank: "will-fail", cause });
  const message = "Python 3 takes this `print` for an operand, and raises TypeError: write print(..., file=stream)";
  ctx.report(node, message, { rank: "will-fail", cause, raises: "TypeError" });
}
