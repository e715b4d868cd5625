import type { Attribute, ClassInfo, Context, Expression, Node, Type } from "../../engine/api.js";

export function isInteger(type: Type): boolean {
  return type.is("int", "bool", "none") && type.mayBe("int", "bool");
}

/** Whether it is the first parameter of a method, whatever that is called. */
export function isReceiver(ctx: Context, node: Node): boolean {
  const variable = node.kind === "Name" ? ctx.binding(node) : undefined;
  const method = variable?.scope.node;
  if (method?.kind !== "FunctionDef" || variable!.scope.parent?.kind !== "class") return false;
  return (
    variable!.definitions[0]!.node === method.args.args[0] &&
    !method.decorator_list.some((each) => ctx.isBuiltin(each, "staticmethod"))
  );
}

/** The classes of the project, among those that the receiver may have, that give the attribute their own meaning. */
export function ownDefiners(ctx: Context, { value, attr }: Attribute): ClassInfo[] {
  if (value.kind === "Attribute" && value.attr === "__dict__") return [];
  const type = ctx.typeOf(value);
  const classes = type.classes.flatMap((info) => [info, ...(isReceiver(ctx, value) ? info.subclasses : [])]);
  if (type.mayBe("unknown") && classes.length === 0) return nearby(ctx, ctx.flow.classesDefining(attr));
  return classes.flatMap((info) => info.find(attr) ?? []);
}

/** The classes that this file is likely to meet: those of its own package, or of the modules that it imports. */
export function nearby(ctx: Context, classes: readonly ClassInfo[]): ClassInfo[] {
  const packages = ctx.once(packagesInReach);
  return classes.filter(({ qualifiedName }) => packages.has(qualifiedName.split(".", 1)[0]!));
}

function packagesInReach(ctx: Context): Set<string> {
  const imported = ctx.findAll(ctx.tree, "alias").map((alias) => ctx.importedModule(alias).name);
  return new Set([ctx.moduleName, ...imported].map((name) => name.split(".", 1)[0]!));
}

/** Whether the value is surely an object of the project whose class defines the attribute, or a module. */
export function isOwnAttribute(ctx: Context, node: Attribute): boolean {
  const type = ctx.typeOf(node.value);
  if (type.mayBe("module") || isImportedModule(ctx, node.value)) return true;
  return (
    type.is("instance", "class", "none") &&
    type.classes.length > 0 &&
    type.classes.every((info) => info.find(node.attr) ?? info.subclasses.some((sub) => sub.find(node.attr)))
  );
}

export function isImportedModule(ctx: Context, node: Expression): boolean {
  const [first] = node.kind === "Name" ? (ctx.binding(node)?.definitions ?? []) : [];
  return first?.kind === "import" && ctx.parent(first.node)!.kind === "Import";
}

export function inheritsFrom(ctx: Context, node: Expression, ...qualifiedNames: string[]): boolean {
  return ctx.typeOf(node).classes.some((info) => qualifiedNames.some((name) => info.inherits(name)));
}
