import { modernOrder } from "../../analysis/linearization.js";
import { type ClassDef, type ClassInfo, type Context, defineFixer, py } from "../../engine/api.js";

export const classicClasses = defineFixer({
  name: "classic-classes",
  summary: "Keep what only a classic class could do",
  explanation:
    "One that is raised or caught now derives from Exception. Where a diamond of classic classes was searched depth " +
    "first, and Python 3's order finds another method, or no order at all, there is a finding.",
  example: {
    before: "class Refused:\n    pass\n\nraise Refused()\n",
    after: "class Refused(Exception):\n    pass\n\nraise Refused()\n",
  },
  visit: {
    ClassDef(node, ctx) {
      const info = ctx.flow.classOf(node);
      if (!info.isClassic) return;
      const isRaisedBelow = (each: ClassInfo): boolean =>
        each.isRaised || each.subclasses.some((sub) => sub.bases[0] === each && isRaisedBelow(sub));
      if (node.bases.length === 0 && isRaisedBelow(info))
        ctx.addArgument(node, py`${ctx.builtin("Exception")}`, { message: "Only an Exception can be raised" });
      if (node.bases.length > 1) checkOrder(ctx, node, info);
    },
  },
});

function newOrder(info: ClassInfo): ClassInfo[] | undefined {
  const orders = info.bases.map(newOrder);
  return orders.every((order) => order !== undefined) ? modernOrder(info, orders) : undefined;
}

function checkOrder(ctx: Context, node: ClassDef, info: ClassInfo): void {
  const order = newOrder(info);
  if (!order)
    return ctx.report(
      node,
      "Python 3 refuses these bases, since one comes before its own subclass. Drop it, or put it last",
    );
  if (order.every((each, index) => each === info.order[index])) return;
  const names = ctx
    .findAll(ctx.tree, "FunctionDef")
    .map(({ name }) => name)
    .concat(ctx.findAll(ctx.tree, "Attribute").map(({ attr }) => attr));
  const name = [...new Set(names)].find(
    (each) => info.find(each) !== order.find((candidate) => candidate.defines(each)),
  );
  if (name === undefined) return;
  const [was, now] = [info.find(name)!, order.find((each) => each.defines(name))!].map(({ qualifiedName }) =>
    qualifiedName.split(".").at(-1),
  );
  ctx.report(
    node,
    `Python 2 found ${name} in ${was}, and Python 3 finds it in ${now}. To keep the old one, add \`${name} = ${was}.${name}\``,
  );
}
