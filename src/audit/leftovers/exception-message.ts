import type { Attribute, ClassInfo, Expression } from "../../engine/api.js";
import { causeOfRemoval } from "../../fixers/stdlib/lookup.js";
import { type AuditContext, defineCheck } from "../check.js";
import { clauseBinding } from "./questions/caught-variables.js";
import { EVERY_RELEASE } from "../questions/releases.js";
import { reportUse } from "./questions/fallbacks.js";
import { isAskedFor, isClosed } from "./questions/old-attributes.js";

const MESSAGE = {
  name: ".message",
  removedIn: "3.0",
  lackedBy: EVERY_RELEASE,
  advice: "use str(error) or error.args[0]",
};
/** The exceptions of the library that have a `message` of their own. */
const OWN_MESSAGE = /^(configparser\.|argparse\.|builtins\.\w*ExceptionGroup)/;
const BROAD = /^builtins\.(Base)?Exception$/;

export const exceptionMessage = defineCheck({
  name: "exception-message",
  summary: "The `message` of an exception, or an item of one",
  explanation:
    "An exception has no `message` and cannot be indexed, unless its class sees to that. The exceptions of other " +
    "libraries often do, so they are reported only at the end of a conversion, as something to check.",
  overlaps: ["exception-parts"],
  names: ["message"],
  visit: {
    Attribute(node, ctx) {
      if (node.ctx !== "Load" || !isException(ctx, node.value) || isAskedFor(ctx, node, "message")) return;
      const { classes } = ctx.typeOf(node.value);
      if (!ctx.typeOf(node).is("unknown") || classes.some((info) => hasOwnMessage(ctx, info)) || isSetHere(ctx, node))
        return;
      if (classes.length > 0 && classes.every(isClosed)) {
        const isDoubtful = classes.some(({ qualifiedName }) => BROAD.test(qualifiedName));
        return reportUse(ctx, node, { ...MESSAGE, isDoubtful }, "AttributeError", (_, isSpecific) => isSpecific);
      }
      if (ctx.wasPython2)
        ctx.report(node, `an exception has no \`message\` in Python 3, unless its class sets one: ${MESSAGE.advice}`, {
          rank: "check",
          cause: causeOfRemoval(MESSAGE.name),
          raises: "AttributeError",
        });
    },
    Subscript(node, ctx) {
      if (node.ctx !== "Load" || node.value.kind !== "Name" || !clauseBinding(ctx, node.value)) return;
      const { classes } = ctx.typeOf(node.value);
      if (classes.length > 0 && classes.every((info) => isClosed(info) && !info.find("__getitem__")))
        ctx.report(node, "an exception cannot be indexed in Python 3, so this raises TypeError: index its .args", {
          rank: "will-fail",
          raises: "TypeError",
        });
    },
  },
});

function isException(ctx: AuditContext, node: Expression): boolean {
  const type = ctx.typeOf(node);
  const isKnown = type.classes.length > 0 && type.classes.every((info) => info.inherits("builtins.BaseException"));
  return clauseBinding(ctx, node) !== undefined || (type.is("instance") && isKnown);
}

function hasOwnMessage(ctx: AuditContext, info: ClassInfo): boolean {
  if (info.order.some(({ qualifiedName }) => OWN_MESSAGE.test(qualifiedName))) return true;
  if ([info, ...info.subclasses].some((each) => each.find("message") ?? each.find("__getattr__"))) return true;
  const setsUp = [...info.order, ...info.subclasses].some(
    (each) => each.path !== undefined && each.defines("__init__"),
  );
  return setsUp && ctx.flow.hasAttribute("message", "assigned");
}

function isSetHere(ctx: AuditContext, { value, start }: Attribute): boolean {
  return (ctx.binding(value)?.references ?? []).some((read) => {
    const use = ctx.parent(read)!;
    return (
      use.kind === "Attribute" && use.attr === "message" && use.ctx === "Store" && ctx.statementOf(use).end < start
    );
  });
}
