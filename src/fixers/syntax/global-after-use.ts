import { defineFixer, py } from "../../engine/api.js";
import { ownNodes, prepend } from "../questions/blocks.js";

export const globalAfterUse = defineFixer({
  name: "global-after-use",
  summary: "Move a global statement above the first use of its names",
  explanation:
    "Python 2 only warned, and applied it to the whole function. At the top of a module it did nothing, and goes.",
  example: {
    before: "def reset():\n    count = 0\n    global count\n",
    after: "def reset():\n    global count\n    count = 0\n",
  },
  visit: {
    Global(node, ctx) {
      const owner = ctx.scope(node).node;
      const earlier = [
        ...ownNodes(ctx, owner, "Name"),
        ...ownNodes(ctx, owner, "FunctionDef"),
        ...ownNodes(ctx, owner, "ClassDef"),
      ].some((use) => {
        return use.start < node.start && use !== owner && node.names.includes(use.kind === "Name" ? use.id : use.name);
      });
      if (!earlier) return;
      ctx.remove(node);
      if (owner.kind !== "FunctionDef" && owner.kind !== "ClassDef") return;
      const first = ownNodes(ctx, owner, "Global").find((other) =>
        node.names.every((name) => other.names.includes(name)),
      );
      if (first === node) prepend(ctx, owner.body, py.code(`global ${node.names.join(", ")}`));
    },
  },
});
