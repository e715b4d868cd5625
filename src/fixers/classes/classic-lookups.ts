// How the ancestors of a classic class, and the order in which they are searched, differ in Python 3.

import { type ClassDef, type ClassInfo, type Context, py, python3Order } from "../../engine/api.js";
import { methodOf, prepend } from "../questions/blocks.js";

/** Whether it is a classic class with no base that is raised or caught, itself or through a subclass. */
export function gainsExceptionBase(info: ClassInfo): boolean {
  const isRaisedBelow = (each: ClassInfo): boolean =>
    each.isRaised || each.subclasses.some((sub) => sub.bases[0] === each && isRaisedBelow(sub));
  return info.isClassic && info.path !== undefined && info.bases.length === 0 && isRaisedBelow(info);
}

interface Lineage {
  readonly bases: readonly Lineage[];
}

/** Keeps each method that Python 3 would find in another ancestor, once the class has these bases. */
export function keepOldOrder(ctx: Context, node: ClassDef, bases: readonly ClassInfo[]): void {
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
  const moved = [...ctx.once(memberNames)].filter((each) => info.find(each) !== finder(each));
  const name = moved.find((each) => !plainDefiner(ctx, node, each));
  const aliases = name === undefined ? moved.map((each) => py`${each} = ${plainDefiner(ctx, node, each)}.${each}`) : [];
  if (aliases.length > 0 && node.body[0]!.kind === "Pass") ctx.replace(node.body[0]!, py`${aliases}`);
  else if (aliases.length > 0) prepend(ctx, node.body, py`${aliases}`);
  if (name === undefined) return;
  const [was, now] = [info.find(name)!, finder(name)!].map(({ qualifiedName }) => qualifiedName.split(".").at(-1));
  const message = `Python 2 found ${name} in ${was}, and Python 3 finds it in ${now}. To keep the old one, add \`${name} = ${was}.${name}\``;
  ctx.report(node, message, {
    rank: "may-fail",
    cause: `order of ${info.find(name)!.qualifiedName}.${name} and ${now}`,
  });
}

/** Those that another fixer renames, and the private ones. */
const UNNAMEABLE = /^(next$|__(?!(init|repr|str|call|len|iter|[gs]etitem)__$))/;

/** The name of the class from which `heir` had the method, if that is a plain def of a class in sight. */
function plainDefiner(ctx: Context, heir: ClassDef, name: string): string | undefined {
  const definer = ctx.flow.classOf(heir).find(name)!;
  const [only, other] = ctx.scope(heir).lookup(definer.qualifiedName.split(".").at(-1)!)?.definitions ?? [];
  if (other || only?.node.kind !== "ClassDef" || ctx.flow.classOf(only.node) !== definer || UNNAMEABLE.test(name))
    return undefined;
  const isPlain =
    methodOf(only.node, name)?.decorator_list.length === 0 &&
    ctx.scopeInside(only.node)!.bindings.get(name)!.definitions.length === 1;
  return isPlain ? only.node.name : undefined;
}

function memberNames(ctx: Context): Set<string> {
  return new Set([
    ...ctx.findAll(ctx.tree, "FunctionDef").map(({ name }) => name),
    ...ctx.findAll(ctx.tree, "Attribute").map(({ attr }) => attr),
  ]);
}
