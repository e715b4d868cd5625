// Which releases of Python 3 run each part of a file.
import { leaves, SKIPPING_DECORATORS, statementsAfter } from "../../analysis/guards/guarded-code.js";
import { type Construct, CONSTRUCTS } from "../../cst/constructs.js";
import type { Node } from "../../engine/api.js";
import { lastName } from "../../fixers/questions/calls.js";
import type { AuditContext } from "../check.js";
import { outcomesOf, releasesFallingBack } from "./outcomes.js";
import { EVERY_RELEASE, NO_RELEASE, type Releases, targetedReleases } from "./releases.js";

/** Any tool or person that ports a file mends these first. */
const FIRST_TO_BE_PORTED = [CONSTRUCTS.print, CONSTRUCTS.exceptComma, CONSTRUCTS.raiseComma];

/** Whether no Python from the target on runs the node. */
export function isUnreached(ctx: AuditContext, node: Node): boolean {
  return ctx.guardedFor(node) === 2 || releasesReaching(ctx, node) === NO_RELEASE;
}

/** Whether nobody has begun to port the file. That is then all that there is to say of it. */
export function isUnported(ctx: AuditContext): boolean {
  const isFound = ({ construct, strength }: Construct): boolean =>
    ctx.tree.index.marks.some((mark) => mark.construct === construct && mark.strength === strength);
  return !ctx.wasPython2 && FIRST_TO_BE_PORTED.some(isFound);
}

/** The releases from the target on that the tests around the node let through. The body of a `try` is always begun. */
export function releasesReaching(ctx: AuditContext, node: Node): Releases {
  return ctx.once(findReach)[node.serial]!;
}

function findReach(ctx: AuditContext): Uint16Array {
  const { nodes, lasts } = ctx.tree.index;
  const reach = new Uint16Array(nodes.length).fill(isUnported(ctx) ? NO_RELEASE : targetedReleases(ctx));

  function limit(run: readonly Node[], releases: Releases): void {
    if (releases === EVERY_RELEASE || run.length === 0) return;
    for (let serial = run[0]!.serial; serial <= lasts[run.at(-1)!.serial]!; serial++) reach[serial]! &= releases;
  }

  function visit(node: Node): void {
    switch (node.kind) {
      case "If": {
        const { ifTrue, ifFalse } = outcomesOf(ctx, node.test);
        limit(node.body, ifTrue);
        limit(node.orelse, ifFalse);
        if (ifFalse !== EVERY_RELEASE && !node.isElif && leaves(node.body))
          limit(statementsAfter(ctx.file, node), ifFalse);
        return;
      }
      case "IfExp": {
        const { ifTrue, ifFalse } = outcomesOf(ctx, node.test);
        limit([node.body], ifTrue);
        return limit([node.orelse], ifFalse);
      }
      case "BoolOp": {
        let releases = EVERY_RELEASE;
        for (const value of node.values) {
          limit([value], releases);
          releases &= outcomesOf(ctx, value)[node.op === "and" ? "ifTrue" : "ifFalse"];
        }
        return;
      }
      case "Try":
        return limit(node.handlers, releasesFallingBack(ctx, node));
      case "FunctionDef":
      case "AsyncFunctionDef":
      case "ClassDef":
        for (const decorator of node.decorator_list) {
          if (decorator.kind !== "Call" || !decorator.args[0]) continue;
          const runsOn = SKIPPING_DECORATORS.get(lastName(decorator.func) ?? "");
          if (runsOn !== undefined) limit(node.body, outcomesOf(ctx, decorator.args[0])[runsOn ? "ifTrue" : "ifFalse"]);
        }
    }
  }
  for (const node of nodes) if (reach[node.serial] !== NO_RELEASE) visit(node);
  return reach;
}
