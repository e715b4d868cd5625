import type { Attribute, Expression } from "../../engine/api.js";
import { soleAssignment } from "../../fixers/questions/blocks.js";
import { callOf, hasStars } from "../../fixers/questions/calls.js";
import { type AuditContext, defineCheck } from "../check.js";
import { OLD_ATTRIBUTES } from "../tables/attributes.js";
import { mentions, reportUse } from "./questions/fallbacks.js";
import { isAskedFor, oldAttribute } from "./questions/old-attributes.js";

export const missingAttribute = defineCheck({
  name: "missing-attribute",
  summary: "An attribute or method that Python 3's classes lack",
  explanation:
    "`has_key`, `iteritems`, `.next()`, `func_name`, `isAlive`, `assertEquals` and the like, on any receiver, unless the " +
    "project defines or assigns that name on something that the receiver may be. A name that other libraries use too " +
    "is ranked lower, and a common one, such as `get_data`, is reported only where the class is known.",
  overlaps: ["builtins", "special-methods", "removed-methods", "request-methods", "unittest-names", "slice-methods"],
  names: [...OLD_ATTRIBUTES.keys()],
  visit: {
    Attribute(node, ctx) {
      if (node.ctx !== "Load") return;
      const { takes, successors } = OLD_ATTRIBUTES.get(node.attr)!;
      const call = callOf(ctx, node);
      const isUnbound =
        ctx.typeOf(node.value).is("class") || /^builtins\./.test(ctx.flow.externalName(node.value) ?? "");
      const count = call && !hasStars(call) ? call.args.length + call.keywords.length - Number(isUnbound) : takes;
      if (takes !== undefined && count !== takes) return;
      const leftover = oldAttribute(ctx, node.value, node.attr, {
        isMethod: call !== undefined || isCalledLater(ctx, node),
      });
      if (!leftover || isAskedFor(ctx, node, node.attr) || isFallback(ctx, node, successors)) return;
      reportUse(ctx, node, leftover, "AttributeError", (clause, isSpecific) => {
        if (ctx.guardedFor(node) === 2 || mentions(ctx, clause, [...successors, node.attr])) return true;
        // `dict.iteritems` by itself asks which Python this is.
        return isSpecific && (isUnbound || leftover.isDoubtful === true || successors.length === 0);
      });
    },
  },
});

function isCalledLater(ctx: AuditContext, node: Attribute): boolean {
  const statement = ctx.parent(node)!;
  const [target] = statement.kind === "Assign" ? statement.targets : [];
  const reads = target && soleAssignment(ctx, target) ? ctx.binding(target)!.references : [];
  return reads.some((read) => callOf(ctx, read));
}

/** Whether the code tries the successor first, and comes here only on a Python that lacks that. */
function isFallback(ctx: AuditContext, node: Expression, successors: readonly string[]): boolean {
  const clause = ctx.enclosing(node, "ExceptHandler");
  const attempt = clause && ctx.parent(clause);
  if (attempt?.kind === "Try" && attempt.body.some((statement) => mentions(ctx, statement, successors))) return true;
  const fork = ctx.enclosing(node, "If", "IfExp");
  const asked = fork ? ctx.findAll(fork.test, "Constant") : [];
  const isOtherwise = fork && [fork.orelse].flat().some((part) => ctx.isWithin(node, part));
  return Boolean(isOtherwise) && asked.some(({ value }) => successors.includes(String(value)));
}
