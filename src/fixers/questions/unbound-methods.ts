// Methods that are read from a class, which were objects of their own and are plain functions now.

import type { Context, Helper, Node } from "../../engine/api.js";
import { isString } from "./calls.js";

export const CLASS_OF_METHOD: Helper = {
  name: "class_of_method",
  source: (name, spell) => `
def ${name}(method):
    """The class of a bound method's object, or the class that holds a plain function. None for anything else."""
    if ${spell.importModule("inspect")}.ismethod(method):
        return method.__self__.__class__
    classes = [object] if ${spell.importModule("inspect")}.isfunction(method) else []
    namesake = None
    for cls in classes:
        held = vars(cls).get(method.__name__)
        if held is method:
            return cls
        # The class that defined it may hold something else by now.
        if (method.__module__, method.__qualname__) == (vars(cls).get("__module__"), cls.__qualname__ + "." + method.__name__):
            namesake = None if isinstance(held, staticmethod) else cls
        classes += ${spell.builtin("type")}.__subclasses__(cls)
    return namesake`,
};

/** Code that asks whether a method is bound expects some that are not. */
export function isTested(ctx: Context, node: Node): boolean {
  return ["Compare", "If", "IfExp", "BoolOp", "UnaryOp"].includes(ctx.parent(node)!.kind);
}

/** Whether the file tests an `im_self`, or probes for an `im_class`. To be used through `ctx.once`. */
export function expectsUnboundMethods(ctx: Context): boolean {
  return (
    ctx.findAll(ctx.tree, "Attribute").some((use) => use.attr === "im_self" && isTested(ctx, use)) ||
    ctx.findAll(ctx.tree, "Constant").some((each) => isString(each) && each.value === "im_class")
  );
}
