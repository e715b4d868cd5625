// What the instances of a class of the project can do.
import type { ClassDef, ClassInfo, Context, Type } from "../../../engine/api.js";

export function nameOfClass({ qualifiedName }: ClassInfo): string {
  return qualifiedName.split(".").at(-1)!;
}

/** Whether all its ancestors, but for `object`, are in the project. */
export function isWhollyOwn(info: ClassInfo): boolean {
  const isOwn = ({ path, qualifiedName }: ClassInfo): boolean =>
    path !== undefined || qualifiedName === "builtins.object";
  return info.path !== undefined && !info.hasUnknownBase && info.order.every(isOwn);
}

/** An instance that the analysis knows only by its class may be one of a subclass. */
export function isDefinedBelow(info: ClassInfo, name: string): boolean {
  const family = new Set([info]);
  for (const each of family) {
    if (each !== info && (each.find(name) !== info.find(name) || !isWhollyOwn(each))) return true;
    for (const subclass of each.subclasses) family.add(subclass);
  }
  return false;
}

/** Whether nothing gives the class this special method: no ancestor, subclass, decorator or assignment. */
export function surelyLacks(ctx: Context, info: ClassInfo, name: string): boolean {
  if (!isWhollyOwn(info) || info.find(name) || info.order.some(({ isDecorated }) => isDecorated)) return false;
  return !isDefinedBelow(info, name) && !ctx.flow.hasAttribute(name, "assigned");
}

/** The classes of the value's instances. None where it may be a class itself, which `classes` does not tell apart. */
export function instanceClasses(type: Type): readonly ClassInfo[] {
  return type.mayBe("instance") && !type.mayBe("class") ? type.classes : [];
}

/** The class's statement, if it is in this file. */
export function definitionOf(ctx: Context, info: ClassInfo): ClassDef | undefined {
  return info.path === ctx.path ? ctx.once(definitionsOfFile).get(info) : undefined;
}

function definitionsOfFile(ctx: Context): Map<ClassInfo, ClassDef> {
  return new Map(ctx.findAll(ctx.tree, "ClassDef").map((node) => [ctx.flow.classOf(node), node]));
}
