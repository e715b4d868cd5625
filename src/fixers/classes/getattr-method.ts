import {
  type ClassDef,
  type Context,
  defineFixer,
  type FunctionDef,
  type Helper,
  type Node,
  py,
} from "../../engine/api.js";
import { isDocstring, methodOf, ownNodes, prepend } from "../questions/blocks.js";
import { isReceiver } from "../questions/receivers.js";

const MISSING: Helper = {
  name: "MissingAttribute",
  source: (name) => `
class ${name}(KeyError, AttributeError):
    """Still a KeyError, and one that hasattr() takes for a no."""`,
};

export const getattrMethod = defineFixer({
  name: "getattr-method",
  since: "3.0",
  summary: "Keep a __getattr__ from raising what hasattr no longer hides",
  explanation:
    "Python 2's `hasattr`, which `copy` and `inspect` use too, took any error for a no. A `__getattr__` that only looks its " +
    "name up in a mapping now raises an error that is both the KeyError and an AttributeError. In a project that copies " +
    "objects, one that reads an attribute of its own refuses `__setstate__`, for which an empty copy would recurse.",
  visit: {
    ClassDef(node, ctx) {
      const target = ctx.scopeInside(node)!.bindings.get("__getattr__")?.definitions.at(-1)!.node;
      if (!target) return;
      const method = methodOf(node, "__getattr__");
      if (!method) return replaceAlias(ctx, target);
      if (method.args.args.length !== 2 || method.decorator_list.length > 0) return;
      if (recursesInCopy(ctx, node, method)) {
        const name = method.args.args[1]!.arg;
        const refusal = py`if ${name} == ${py.string("__setstate__")}:\n    raise AttributeError(${name})`;
        ctx.fix({ at: method, message: "A copy is asked for this before it has any attribute" }, () =>
          prepend(ctx, method.body, refusal),
        );
      }
      guardLookup(ctx, method);
    },
  },
});

/** `__getattr__ = dict.__getitem__`. */
function replaceAlias(ctx: Context, target: Node): void {
  const statement = ctx.parent(target)!;
  if (statement.kind !== "Assign" || statement.targets.length > 1) return;
  if (ctx.qualifiedName(statement.value) !== "builtins.dict.__getitem__") return;
  ctx.replace(
    statement,
    py`
    def __getattr__(self, name):
        try:
            return ${statement.value}(self, name)
        except KeyError:
            raise ${ctx.helper(MISSING)}(name) from None`,
  );
}

function guardLookup(ctx: Context, method: FunctionDef): void {
  const last = method.body.at(-1)!;
  const lookup = last.kind === "Return" ? last.value : undefined;
  const name = ctx.binding(method.args.args[1]!)!;
  if (lookup?.kind !== "Subscript" || ctx.binding(lookup.slice) !== name) return;
  // Any other statement may have seen to it that the key is there.
  const others = method.body.filter((statement) => statement !== last && !isDocstring(statement));
  if (others.some((statement) => statement.kind !== "If" || statement.body.at(-1)!.kind !== "Return")) return;
  const type = ctx.typeOf(lookup.value);
  if (type.classes.some((info) => info.find("__missing__"))) return;
  ctx.replace(last, py`try:\n    ${last}\nexcept KeyError:\n    raise ${ctx.helper(MISSING)}(${name.name}) from None`);
}

/** Whether its first statement reads an attribute that only `__init__` can have set. */
function recursesInCopy(ctx: Context, owner: ClassDef, method: FunctionDef): boolean {
  const info = ctx.flow.classOf(owner);
  const makesOwnCopies = [
    "__setstate__",
    "__reduce__",
    "__reduce_ex__",
    "__deepcopy__",
    "__copy__",
    "__getinitargs__",
    "__new__",
  ];
  if (!ctx.once(copiesObjects) || info.hasUnknownBase || makesOwnCopies.some((name) => info.find(name))) return false;
  const first = method.body.find((statement) => !isDocstring(statement));
  if (!first) return false;
  const head = first.kind === "If" ? first.test : first;
  return ownNodes(ctx, method, "Attribute").some(
    (use) =>
      ctx.isWithin(use, head) &&
      isReceiver(ctx, use.value) &&
      !/^__.*__$/.test(use.attr) &&
      !info.find(use.attr) &&
      info.order.every(({ path, qualifiedName }) => path ?? qualifiedName === "builtins.object"),
  );
}

function copiesObjects(ctx: Context): boolean {
  return (
    ctx.flow.hasAttribute("deepcopy", "read") ||
    ctx.findAll(ctx.tree, "alias").some((alias) => ctx.importedModule(alias).name === "copy")
  );
}
