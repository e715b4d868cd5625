import { defineCheck } from "../check.js";

export const selfAssignment = defineCheck({
  name: "self-assignment",
  summary: "A local variable whose first value is made from itself",
  explanation:
    "In a function, `str = unicode` becomes `str = str`, and `range = xrange(n)` becomes `range = range(n)`. The name is " +
    "local throughout the function, so the right side no longer means the builtin. In a module or class it does no harm.",
  visit: {
    Assign(node, ctx) {
      const [target] = node.targets;
      const variable = target!.kind === "Name" ? ctx.binding(target!) : undefined;
      if (variable?.scope.kind !== "function" || variable.definitions[0]!.node !== target) return;
      const { scope, references, definitions } = variable;
      const read = references.find(({ start }) => start >= node.value.start);
      if (!read || read.end > node.value.end || ctx.scope(read) !== scope || ctx.scope(node) !== scope) return;
      if (definitions.some((each) => ctx.scope(each.node) !== scope || ctx.isWithin(each.node, node.value))) return;
      // A later turn of a loop finds it bound, and a condition may keep the first from reading it.
      const loop = ctx.enclosing(node, "For", "AsyncFor", "While");
      const isConditional = ctx.isWithin(ctx.enclosing(read, "IfExp", "BoolOp") ?? ctx.tree, node);
      if (loop && ctx.isWithin(loop, scope.node) && (definitions.length > 1 || isConditional)) return;
      ctx.report(
        read,
        `${variable.name} is read here before this line first binds it, which raises UnboundLocalError. Give the local variable another name`,
        { rank: "will-fail", raises: "UnboundLocalError" },
      );
    },
  },
});
