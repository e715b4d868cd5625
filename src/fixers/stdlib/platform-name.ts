import { type Context, defineFixer } from "../../engine/api.js";

export const platformName = defineFixer({
  name: "platform-name",
  since: "3.3",
  dialect: 2,
  confidence: "inferred",
  summary: "Call Linux what sys.platform now does",
  explanation: 'It was `"linux2"`. Only a file that reads `sys.platform`, and does not know the new name, is changed.',
  example: {
    before: 'import sys\n\nis_linux = sys.platform == "linux2"\n',
    after: 'import sys\n\nis_linux = sys.platform == "linux"\n',
  },
  visit: {
    Module(node, ctx) {
      const text = ctx.text(node);
      if (!text.includes("linux2") || /['"]linux['"]/.test(text) || !readsPlatform(ctx)) return;
      for (const { raw, end } of ctx.findAll(node, "Constant"))
        if (/^u?['"]linux2['"]$/.test(raw)) ctx.editText({ start: end - 2, end: end - 1 }, "");
    },
  },
});

function readsPlatform(ctx: Context): boolean {
  const uses = [...ctx.findAll(ctx.tree, "Attribute"), ...ctx.findAll(ctx.tree, "Name")];
  return uses.some((use) => ctx.qualifiedName(use) === "sys.platform");
}
