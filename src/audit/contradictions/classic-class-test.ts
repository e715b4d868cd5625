import type { Context, Expression } from "../../engine/api.js";
import { builtinCalled, takes } from "../../fixers/questions/calls.js";
import { defineCheck } from "../check.js";

export const classicClassTest = defineCheck({
  name: "classic-class-test",
  summary: "A test for classic classes, which every class now passes",
  explanation:
    "`type(Empty)`, of a class with no bases, was the type of classic classes. It is `type` now, so the test lets every " +
    "class through. An assignment to `__class__` in its branch then fails for classes of another layout.",
  names: ["type"],
  visit: {
    Call(node, ctx) {
      const parent = ctx.parent(node)!;
      const isTested =
        parent.kind === "Compare" || (parent.kind === "Call" && builtinCalled(ctx, parent) === "isinstance");
      if (!isTested || (parent.kind === "Call" && parent.args[1] !== node)) return;
      if (builtinCalled(ctx, node) !== "type" || !takes(node, 1) || !isEmptyClass(ctx, node.args[0]!)) return;
      const fault = { rank: "may-fail", cause: `classic ${ctx.placeOf(node)}` } as const;
      ctx.report(node, "every class passes this test for classic classes now. Remove it, with its branch", fault);
      const branch = ctx.statementOf(node);
      for (const statement of branch.kind === "If" ? branch.body : [])
        for (const use of ctx.findAll(statement, "Attribute"))
          if (use.attr === "__class__" && use.ctx === "Store")
            ctx.report(
              use,
              "this raises TypeError for a class with a builtin base or __slots__. Make the instance with cls.__new__(cls)",
              fault,
            );
    },
  },
});

/** Such a class is written only to have a sample. */
function isEmptyClass(ctx: Context, node: Expression): boolean {
  const { classes, kinds } = ctx.typeOf(node);
  const [info, other] = kinds.length === 1 && kinds[0] === "class" ? classes : [];
  if (!info || other || info.path !== ctx.path) return false;
  return ctx
    .findAll(ctx.tree, "ClassDef")
    .some(
      (each) =>
        ctx.flow.classOf(each) === info &&
        each.bases.length + each.keywords.length + ctx.scopeInside(each)!.bindings.size === 0,
    );
}
