import type { Attribute, Name } from "../../engine/api.js";
import { type AuditContext, defineCheck } from "../check.js";
import { LOST_QUALIFIED_NAMES } from "../questions/removals.js";
import { starsOffer } from "./questions/exports.js";
import { mentions, offersAnother, reportUse } from "./questions/fallbacks.js";
import { lastPartOf, lostName, soleLibraryName } from "./questions/library-losses.js";

export const missingMember = defineCheck({
  name: "missing-member",
  summary: "A name that a module of the library has lost",
  explanation:
    "`string.join`, `sys.maxint`, `time.clock`, `unittest.makeSuite` and the like, also where `import *` brought them. " +
    "What the target lacks will fail, and what a later Python lacks may. A name that the project puts back is passed over.",
  overlaps: ["moved-modules", "moved-names", "removed-calls"],
  names: LOST_QUALIFIED_NAMES.map(lastPartOf),
  visit: {
    Attribute(node, ctx) {
      if (node.ctx === "Load") return visitUse(ctx, node, "AttributeError");
      if (node.attr === "exitfunc" && ctx.qualifiedName(node) === "sys.exitfunc")
        ctx.report(node, "Python 3 never calls `sys.exitfunc`: use atexit.register", { rank: "will-fail" });
    },
    Name(node, ctx) {
      // A name that is imported by itself fails at its import.
      if (!ctx.binding(node) && starsOffer(ctx, ctx.file, node.id) === "maybe") visitUse(ctx, node, "NameError");
    },
  },
});

function visitUse(ctx: AuditContext, node: Attribute | Name, error: string): void {
  const qualified = soleLibraryName(ctx, node);
  const loss = qualified?.includes(".") ? lostName(ctx, qualified) : undefined;
  if (!loss) return;
  const successors = loss.successor ? [lastPartOf(loss.successor)] : [];
  reportUse(ctx, node, loss, error, (clause, isSpecific) => {
    if (ctx.guardedFor(node) === 2 || mentions(ctx, clause, successors)) return true;
    return isSpecific && (successors.length === 0 || offersAnother(clause));
  });
}
