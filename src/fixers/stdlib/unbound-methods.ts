import { type Context, defineFixer, type Expression, type Helper, py } from "../../engine/api.js";
import { soleAssignment } from "../questions/blocks.js";
import { builtinCalled } from "../questions/calls.js";

const IS_METHOD: Helper = {
  name: "is_method",
  source: (name, spell) => `
def ${name}(member):
    return ${spell.importModule("inspect")}.isfunction(member) or ${spell.importModule("inspect")}.ismethod(member)`,
};

export const unboundMethods = defineFixer({
  name: "unbound-methods",
  since: "3.0",
  dialect: 2,
  confidence: "inferred",
  summary: "Keep inspect.ismethod true of the methods of a class",
  explanation:
    "A method that is read from its class is a plain function now. Where its owner is unknown, there is a finding.",
  example: {
    before: "import inspect\n\nclass Job:\n    pass\n\nsteps = inspect.getmembers(Job, inspect.ismethod)\n",
    after:
      "import inspect\n\ndef is_method(member):\n    return inspect.isfunction(member) or inspect.ismethod(member)\n\n" +
      "class Job:\n    pass\n\nsteps = inspect.getmembers(Job, is_method)\n",
  },
  names: ["ismethod", "getmembers"],
  visit: {
    Call(node, ctx) {
      const [subject, filter] = node.args;
      const test = ctx.qualifiedName(node.func) === "inspect.getmembers" ? filter : node.func;
      if (!subject || !test || ctx.qualifiedName(test) !== "inspect.ismethod") return;
      const owner = test === filter ? subject : ownerOf(ctx, subject);
      if (owner && ctx.typeOf(owner).mayBe("class")) {
        const reason = `${ctx.flow.explain(owner)}, so the test at ${ctx.placeOf(test)} is taken to look for unbound methods`;
        ctx.replace(test, py`${ctx.helper(IS_METHOD)}`, { reason });
      } else if (owner && ctx.typeOf(owner).mayBe("unknown"))
        ctx.report(
          test,
          `${ctx.flow.explain(owner)}. If it is a class, its methods are plain functions now: ask inspect.isfunction too`,
          { rank: "may-fail" },
        );
    },
  },
});

function ownerOf(ctx: Context, member: Expression): Expression | undefined {
  const read = soleAssignment(ctx, member)?.value ?? member;
  if (read.kind === "Attribute") return read.value;
  return read.kind === "Call" && builtinCalled(ctx, read) === "getattr" ? read.args[0] : undefined;
}
