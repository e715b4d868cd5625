import { type Context, defineFixer, type Expression } from "../../engine/api.js";
import { isString } from "../questions/calls.js";
import { counterpartsOf } from "../questions/strings.js";

export const platformName = defineFixer({
  name: "platform-name",
  since: "3.3",
  dialect: 2,
  confidence: "inferred",
  summary: "Call Linux what sys.platform now does",
  explanation:
    'It was `"linux2"`. A literal is changed where it is compared with `sys.platform`, or is a key that it looks up, and ' +
    "the same test does not know the new name. One that is stored or passed on gets a finding.",
  example: {
    before: 'import sys\n\nis_linux = sys.platform == "linux2"\n',
    after: 'import sys\n\nis_linux = sys.platform == "linux"\n',
  },
  visit: {
    Constant(node, ctx) {
      if (!node.raw.includes("linux2") || node.value !== "linux2" || knowsNewName(ctx, node)) return;
      const others = counterpartsOf(ctx, node);
      const digit = node.start + node.raw.lastIndexOf("2");
      const platform = others.find((other) => ctx.qualifiedName(other) === "sys.platform");
      if (platform) {
        const reason = `the literal is matched with the \`sys.platform\` at ${ctx.placeOf(platform)}, and is taken to serve nothing else`;
        ctx.fix({ reason }, () => ctx.editText({ start: digit, end: digit + 1 }, ""));
      } else if (others.some((other) => ctx.typeOf(other).mayBe("unknown")) || ctx.flow.usesOf(node).has("escaped"))
        ctx.report(node, 'if this is meant to match sys.platform, it never will again. Write "linux"', {
          rank: "check",
        });
    },
  },
});

function knowsNewName(ctx: Context, literal: Expression): boolean {
  let whole = ctx.parent(literal)!;
  while (["Compare", "BoolOp", "Tuple", "List", "Set"].includes(ctx.parent(whole)?.kind ?? ""))
    whole = ctx.parent(whole)!;
  return ctx.findAll(whole, "Constant").some((other) => isString(other) && other.value === "linux");
}
