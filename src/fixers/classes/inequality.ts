import { type ClassInfo, type Context, defineFixer, type Expression, type Node } from "../../engine/api.js";
import { isMethodCall, isNone } from "../questions/calls.js";

const ASSERTIONS = ["assertNotEqual", "assertNotEquals"];

export const inequality = defineFixer({
  name: "inequality",
  since: "3.0",
  dialect: 2,
  summary: "Report != between objects whose class defines only __eq__",
  explanation:
    "Python 2's `!=` did not use `__eq__`, so two such objects were unequal unless they were the same. Python 3 gives " +
    "the opposite of `==`. That is most often what was meant, so the code stays as it is.",
  names: ASSERTIONS,
  visit: {
    Compare(node, ctx) {
      if (node.ops.join() === "!=") reportChange(ctx, node, [node.left, node.comparators[0]!]);
    },
    Call(node, ctx) {
      if (isMethodCall(node, ...ASSERTIONS) && node.args.length > 1) reportChange(ctx, node, node.args.slice(0, 2));
    },
  },
});

function hasOnlyEquality(info: ClassInfo): boolean {
  const isInSight = info.order.every(({ path, qualifiedName }) => path ?? qualifiedName === "builtins.object");
  return isInSight && !info.hasUnknownBase && !!info.find("__eq__") && !info.find("__ne__") && !info.find("__cmp__");
}

function reportChange(ctx: Context, node: Node, sides: readonly Expression[]): void {
  if (sides.some(isNone)) return;
  const types = sides.map((side) => ctx.typeOf(side));
  const known = types.find((type) => type.is("instance") && type.classes.length > 0);
  if (!known || !types.every(({ classes }) => classes.every(hasOnlyEquality))) return;
  const { qualifiedName } = known.classes[0]!.find("__eq__")!;
  ctx.report(
    node,
    `${qualifiedName} has __eq__ but no __ne__, so != compared identities, and is the opposite of == now. If that was relied on, write \`is not\``,
    { rank: "check", cause: `inequality ${qualifiedName}` },
  );
}
