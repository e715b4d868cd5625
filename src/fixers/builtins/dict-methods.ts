import { type Attribute, type ClassInfo, type Context, defineFixer, type Helper, py } from "../../engine/api.js";
import { builtinCalled, callOf, takes } from "../questions/calls.js";
import { changesDuring, isConsumed, isOnlyInspected, listOf } from "../questions/laziness.js";
import { isOwnAttribute, ownDefiners } from "../questions/receivers.js";
import { reportIntegerOrder, reportUncalledView } from "./dict-doubts.js";

const VIEWS = ["keys", "values", "items"];

const EITHER_METHODS: readonly Helper[] = VIEWS.map((view) => ({
  name: `iter${view}`,
  source: (name) => `
def ${name}(mapping):
    return mapping.iter${view}() if hasattr(type(mapping), "iter${view}") else iter(mapping.${view}())`,
}));

const UNVIEW: Helper = {
  name: "view_to_list",
  source: (name, spell) => `
def ${name}(result):
    """A dict gave a list. What another object's method of that name gives stays as it is."""
    return ${spell.builtin("list")}(result) if isinstance(result, ${spell.importName("collections.abc", "MappingView")}) else result`,
};

export const dictMethods = defineFixer({
  name: "dict-methods",
  since: "3.0",
  summary: "Rename iteritems() and its kin, and copy keys(), values() and items() where a list is needed",
  explanation:
    "A view gets `list()` only where it is kept, indexed, added to, or looped over while the dict may change, also through " +
    "the functions that the loop calls. A former iterator gets `iter()` only where it is not simply looped over. A class " +
    "of your own with such a method is left alone, and where the receiver may be either, a helper tells them apart. " +
    "There is a finding where `keys` itself is handed on, and where items are picked by place from a dict with " +
    "integer keys.",
  example: {
    before: "for name, age in ages.iteritems():\n    show(name, age)\nfirst = ages.keys()[0]\n",
    after: "for name, age in ages.items():\n    show(name, age)\nfirst = list(ages.keys())[0]\n",
  },
  names: VIEWS.flatMap((name) => [name, `iter${name}`, `view${name}`]),
  visit: {
    Attribute(node, ctx) {
      if (node.ctx !== "Load" || (isOwnAttribute(ctx, node) && !isBorrowedView(ctx, node))) return;
      reportIntegerOrder(ctx, node);
      if (!VIEWS.includes(node.attr)) ctx.fix({ suitsBoth: true }, () => renameMethod(ctx, node));
      else if (callOf(ctx, node)) copyIfNeeded(ctx, node);
      else reportUncalledView(ctx, node);
    },
    ClassDef(node, ctx) {
      const info = node.bases.length > 0 ? ctx.flow.classOf(node) : undefined;
      if (!info?.inherits("builtins.dict")) return;
      // Calls of a method that a subclass overrides are left as they are, so the base must still have it.
      for (const view of VIEWS) {
        if (info.find(`iter${view}`) || !info.subclasses.some((subclass) => subclass.find(`iter${view}`))) continue;
        const isOverridden = info.order.slice(1).some((base) => base.defines(view));
        const source = isOverridden ? `${ctx.builtin("dict")}.${view}(self)` : `super().${view}()`;
        ctx.insertAfter(node.body.at(-1)!, py.code(`def iter${view}(self):\n    return iter(${source})`));
      }
    },
  },
});

/** Whether an instance may hold the method of a dict under this name, beside the classes that define their own. */
function isBorrowedView(ctx: Context, node: Attribute): boolean {
  const call =
    VIEWS.includes(node.attr) && ctx.flow.hasAttribute(node.attr, "assigned") ? callOf(ctx, node) : undefined;
  const makers = call ? ctx.typeOf(call).makersOf("list") : [];
  return makers.some((maker) => maker.by === `.${node.attr}` && ctx.flow.nodeOf(maker) === call);
}

function copyIfNeeded(ctx: Context, node: Attribute): void {
  const call = callOf(ctx, node);
  const isUnbound = ctx.isBuiltin(node.value, "dict");
  if (
    !call ||
    ctx.isEdited(call) ||
    !takes(call, isUnbound ? 1 : 0) ||
    ctx.isDiscarded(call) ||
    isOnlyInspected(ctx, call)
  )
    return;
  if (isConsumed(ctx, call) && !changesDuring(ctx, node.value, call)) return;
  const isReversed =
    builtinCalled(ctx, ctx.parent(call)) === "reversed" && ctx.targets("3.8") && ctx.typeOf(node.value).is("dict");
  // A view can do what a list cannot, such as `&`, but it cannot be indexed or changed.
  const suitsBoth =
    ctx.flow.usesOf(call).has("indexed") ||
    ctx.flow.usesOf(call).has("mutated") ||
    (node.attr === "values" && ctx.qualifiedName(node.value) === "sys.modules");
  const [own] = ctx.typeOf(call).mayBe("str", "unicode", "tuple", "dict", "set", "iterator", "instance")
    ? ownDefiners(ctx, node)
    : [];
  if (own)
    ctx.replace(call, py`${ctx.helper(UNVIEW)}(${call})`, {
      message: `This may be a dict, or a ${own.qualifiedName}, whose ${node.attr}() gives no list`,
      suitsBoth,
    });
  else if (!isReversed)
    ctx.replace(call, listOf(ctx, call, call), { message: `Keep ${node.attr}() a list`, suitsBoth });
}

function assignedAttributes(ctx: Context): Set<string> {
  return new Set(ctx.findAll(ctx.tree, "Attribute").flatMap(({ attr, ctx: use }) => (use === "Store" ? attr : [])));
}

function renameMethod(ctx: Context, node: Attribute): void {
  const name = node.attr.slice("iter".length);
  const call = callOf(ctx, node);
  if (!call && ctx.once(assignedAttributes).has(node.attr)) {
    if (ctx.typeOf(node.value).mayBe("dict"))
      ctx.report(
        node,
        `a dict has no ${node.attr} now, and this file gives that name to other objects too. For a dict, write ${name}`,
        { rank: "may-fail" },
      );
    return;
  }
  const type = ctx.typeOf(node.value);
  const lacking =
    type.mayBe("dict") && type.is("dict", "none", "unknown")
      ? undefined
      : ownDefiners(ctx, node).find((info) => !info.find(name) && !info.hasUnknownBase);
  if (lacking && call && takes(call, 0) && node.attr.startsWith("iter")) {
    const message = `This may be a dict, or a ${lacking.qualifiedName}, which has no ${name}() of its own`;
    return ctx.replace(call, py`${ctx.helper(EITHER_METHODS[VIEWS.indexOf(name)]!)}(${node.value})`, { message });
  }
  if (lacking)
    return ctx.report(
      node,
      `a dict has no ${node.attr} now, and a ${lacking.qualifiedName}, which this may be too, has no ${name}. Give that class one, and write ${name}`,
      { rank: "may-fail", cause: `${lacking.qualifiedName} lacks ${name}` },
    );
  if (call && call.args.length > 1) return;
  // The class's own method of the new name is not the one that was called, and may be built on this one.
  const isOverridden = (info: ClassInfo): boolean => info.inherits("builtins.dict") && info.find(name) !== undefined;
  if (call && takes(call, 0) && type.is("instance") && type.classes.length > 0 && type.classes.every(isOverridden))
    return ctx.replace(call, py`${ctx.builtin("iter")}(${ctx.builtin("dict")}.${name}(${node.value}))`);
  if (!call || node.attr.startsWith("view") || isConsumed(ctx, call) || isOnlyInspected(ctx, call))
    return ctx.rename(node, name);
  const isPlain =
    name === "keys" &&
    takes(call, 0) &&
    node.value.kind !== "Call" &&
    ctx.enclosing(node, "FunctionDef")?.name !== "__iter__";
  if (!isPlain) ctx.rename(node, name);
  ctx.replace(call, py`${ctx.builtin("iter")}(${isPlain ? node.value : call})`);
}
