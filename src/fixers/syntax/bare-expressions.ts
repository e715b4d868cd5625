import { type Context, defineFixer, type Expression, py } from "../../engine/api.js";

export const bareExpressions = defineFixer({
  name: "parentheses",
  summary: "Add the parentheses that Python 3 asks for, and mend other odd spellings",
  explanation:
    "A list comprehension could loop over a bare tuple or lambda, and a generator could be a bare argument before a comma. " +
    "`* *` and `. . .` could hold spaces, and a keyword's name could stand in parentheses.",
  example: { before: "squares = [n * n for n in 1, 2, 3]\n", after: "squares = [n * n for n in (1, 2, 3)]\n" },
  visit: {
    comprehension(node, ctx) {
      for (const part of [node.iter, ...node.ifs]) {
        if (part.kind === "Lambda" || (part.kind === "Tuple" && part.elts.length > 0)) enclose(ctx, part);
      }
    },
    GeneratorExp(node, ctx) {
      const call = ctx.parent(node)!;
      if (call.kind !== "Call" || node.parens > 0) return;
      const comma = /^\s*,/.exec(ctx.text({ start: node.end, end: call.end }));
      if (call.args.length + call.keywords.length > 1) enclose(ctx, node);
      else if (comma) ctx.editText({ start: node.end + comma[0].length - 1, end: node.end + comma[0].length }, "");
    },
    Constant(node, ctx) {
      if (node.type === "ellipsis") ctx.editText(node, "...");
    },
    keyword(node, ctx) {
      const head = ctx.text({ start: node.start, end: node.value.start });
      const odd = /^\([\s(]*\w+[\s)]*\)/.exec(head)?.[0];
      if (odd) ctx.editText({ start: node.start, end: node.start + odd.length }, node.arg!);
    },
    arg(node, ctx) {
      const odd = node.role === "kwarg" ? /^\*\s+\*/.exec(ctx.text(node))?.[0] : undefined;
      if (odd) ctx.editText({ start: node.start, end: node.start + odd.length }, "**");
    },
  },
});

function enclose(ctx: Context, node: Expression): void {
  if (node.parens === 0) ctx.replace(node, py`(${node})`);
}
