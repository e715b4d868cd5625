import { defineFixer, type Helper } from "../../engine/api.js";

const COERCE: Helper = {
  name: "coerce",
  source: (name) => `
def ${name}(a, b):
    kind = type(a + b)
    return kind(a), kind(b)`,
};

export const coerce = defineFixer({
  name: "coerce",
  since: "3.0",
  summary: "Define coerce() where it is used",
  explanation: "The helper brings two numbers to the type of their sum.",
  names: ["coerce"],
  visit: { Name: (node, ctx) => void (ctx.isBuiltin(node, "coerce") && ctx.rename(node, ctx.helper(COERCE))) },
});
