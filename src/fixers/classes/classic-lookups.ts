// How the ancestors of a classic class, and the order in which they are searched, differ in Python 3.

import { type ClassDef, type ClassInfo, type Context, python3Order } from "../../engine/api.js";

/** Whether it is a classic class with no base that is raised or caught, itself or through a subclass. */
export function gainsExceptionBase(info: ClassInfo): boolean {
  const isRaisedBelow = (each: ClassInfo): boolean =>
    each.isRaised || each.subclasses.some((sub) => sub.bases[0] === each && isRaisedBelow(sub));
  return info.isClassic && info.path !== undefined && info.bases.length === 0 && isRaisedBelow(info);
}

interface Lineage {
  readonly bases: readonly Lineage[];
}

/** Reports a method that Python 3 finds in another ancestor, once the class has these bases. */
export function reportOtherOrder(ctx: Context, node: ClassDef, bases: readonly ClassInfo[]): void {
  const info = ctx.flow.classOf(node);
  const ancestors = python3Order<Lineage>({ bases })?.slice(1) as ClassInfo[] | undefined;
  if (!ancestors)
    return ctx.report(
      node,
      "Python 3 refuses these bases, since one is named twice, or comes before its own subclass. Drop it, or put it last",
      { rank: "will-fail" },
    );
  const order = [info, ...ancestors];
  if (order.every((each, index) => each === info.order[index])) return;
  const finder = (name: string): ClassInfo | undefined => order.find((each) => each.defines(name));
  const name = [...ctx.once(memberNames)].find((each) => info.find(each) !== finder(each));
  if (name === undefined) return;
  const [was, now] = [info.find(name)!, finder(name)!].map(({ qualifiedName }) => qualifiedName.split(".").at(-1));
  const message = `Python 2 found ${name} in ${was}, and Python 3 finds it in ${now}. To keep the old one, add \`${name} = ${was}.${name}\``;
  ctx.report(node, message, {
    rank: "may-fail",
    cause: `order of ${info.find(name)!.qualifiedName}.${name} and ${now}`,
  });
}

function memberNames(ctx: Context): Set<string> {
  return new Set([
    ...ctx.findAll(ctx.tree, "FunctionDef").map(({ name }) => name),
    ...ctx.findAll(ctx.tree, "Attribute").map(({ attr }) => attr),
  ]);
}
