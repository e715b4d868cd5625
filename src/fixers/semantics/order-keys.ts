import type { Helper, Type } from "../../engine/api.js";

export const NONE_FIRST: Helper = {
  name: "none_first",
  source: (name) => `
def ${name}(value):
    return (value is not None, value)`,
};

export const ORDER_KEY: Helper = {
  name: "mixed_order",
  source: (name, spell) => `
def ${name}(value):
    """A key that orders anything as Python 2 did: None, then numbers, then the rest by the name of their type."""
    if value is None:
        return (0,)
    if isinstance(value, ${spell.importModule("numbers")}.Real):
        return (1, value)
    if isinstance(value, (${spell.builtin("tuple")}, ${spell.builtin("list")})):
        return (2, "tuple" if isinstance(value, ${spell.builtin("tuple")}) else "list", [${name}(item) for item in value])
    if isinstance(value, ${spell.builtin("dict")}):
        return (2, "dict", len(value), sorted(${name}(item) for item in value.items()))
    if isinstance(value, ${spell.builtin("str")}):
        return (2, "str", value)
    if isinstance(value, ${spell.builtin("type")}) or ${spell.builtin("type")}(value).__lt__ is ${spell.builtin("object")}.__lt__:
        return (2, ${spell.builtin("type")}(value).__name__, ${spell.builtin("id")}(value))
    return (3, value)`,
};

const FAMILIES = [["int", "bool", "float"], ["str", "unicode"], ["list"], ["tuple"]] as const;
const DEEPEST = 2;

/** Why Python 3 may refuse to order values of these types among themselves. */
export function orderTrouble(types: readonly Type[], depth: number = 0): "none" | "mixed" | undefined {
  const families = FAMILIES.filter((kinds) => types.some((type) => type.mayBe(...kinds)));
  const classes = types.flatMap((type) => (type.mayBe("instance") ? type.classes : []));
  const isOrdered = (name: string): boolean =>
    classes.some((info) => info.find(name) ?? info.subclasses.some((sub) => sub.find(name)));
  if (["__cmp__", "__lt__", "__gt__"].some(isOrdered))
    // Such a class may deal with None itself, but a string or number beside it does not.
    return families.length > 0 && depth > 0 && types.some((type) => type.mayBe("none")) ? "mixed" : undefined;
  const hasPlainObject = classes.some(
    (info) =>
      info.order.every(({ path, qualifiedName }) => path !== undefined || qualifiedName === "builtins.object") &&
      !info.hasUnknownBase,
  );
  if (
    families.length > 1 ||
    hasPlainObject ||
    types.some((type) => type.is("dict") || type.is("iterator") || type.is("function") || type.is("class"))
  )
    return "mixed";
  if (depth < DEEPEST) {
    const rows = types.map((type) => type.items);
    const columns = rows.every((row) => row !== undefined)
      ? (rows[0] ?? []).map((_, place) => rows.flatMap((row) => row[place] ?? []))
      : [types.filter((type) => type.is("list")).map(({ elements }) => elements)];
    if (columns.some((column) => column.length > 0 && orderTrouble(column, depth + 1))) return "mixed";
  }
  return types.some((type) => type.mayBe("none")) ? "none" : undefined;
}
