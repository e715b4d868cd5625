import { type Assign, type ClassDef, type Context, defineFixer, py, type Statement } from "../../engine/api.js";

export const metaclass = defineFixer({
  name: "metaclass",
  since: "3.0",
  summary: "Turn __metaclass__ into the metaclass keyword",
  explanation:
    "One at the top of a module goes to each class below it that has no base. A metaclass that is defined inside the " +
    "class moves out above it. The attribute stays as well where the code looks for it.",
  example: {
    before: "class Shape(Base):\n    __metaclass__ = Meta\n    sides = 0\n",
    after: "class Shape(Base, metaclass=Meta):\n    sides = 0\n",
  },
  visit: {
    ClassDef(node, ctx) {
      const binding = ctx.scopeInside(node)!.bindings.get("__metaclass__");
      if (node.keywords.length > 0) return;
      if (!binding) return inheritFromModule(ctx, node);
      const [{ node: target }, other] = binding.definitions as [(typeof binding.definitions)[0], unknown];
      const statement = ctx.statementOf(target);
      const isPlain = !other && node.body.includes(statement);
      if (isPlain && (statement.kind === "ClassDef" || statement.kind === "FunctionDef")) {
        const name = ctx.freshName(`${node.name}Meta`);
        ctx.rename(statement, name);
        ctx.insertBefore(node, py`${statement}`);
        ctx.remove(statement);
        return ctx.addArgument(node, py`metaclass=${name}`);
      }
      const readsClass = (value: Statement): boolean =>
        ctx.findAll(value, "Name").some((name) => name !== target && ctx.binding(name)?.scope === binding.scope);
      if (!isPlain || statement.kind !== "Assign" || readsClass(statement)) {
        return ctx.report(target, "Python 3 ignores __metaclass__. Give it in the class's heading, as `metaclass=`", {
          rank: "may-fail",
        });
      }
      if (binding.references.length === 0 && !ctx.once(asksForMetaclass)) ctx.remove(statement);
      if (!ctx.isBuiltin(statement.value, "type")) ctx.addArgument(node, py`metaclass=${statement.value}`);
    },
    Module(_, ctx) {
      const statement = moduleMetaclass(ctx);
      if (statement && ctx.isBuiltin(statement.value, "type")) ctx.remove(statement);
    },
  },
});

/** A metaclass often tells its base class from the subclasses by this name, and code reaches it by the attribute. */
function asksForMetaclass(ctx: Context): boolean {
  return (
    ctx.flow.hasAttribute("__metaclass__", "read") ||
    ctx.findAll(ctx.tree, "Constant").some(({ value }) => value === "__metaclass__")
  );
}

function moduleMetaclass(ctx: Context): Assign | undefined {
  const target = ctx.scopeInside(ctx.tree)!.bindings.get("__metaclass__")?.definitions[0]?.node;
  const statement = target && ctx.statementOf(target);
  return statement?.kind === "Assign" ? statement : undefined;
}

function inheritFromModule(ctx: Context, node: ClassDef): void {
  const statement = moduleMetaclass(ctx);
  if (!statement || node.bases.length > 0 || statement.start > node.start || ctx.isBuiltin(statement.value, "type"))
    return;
  const isNamed = statement.value.kind === "Name" && ctx.binding(statement.targets[0]!)!.definitions.length === 1;
  ctx.addArgument(node, py`metaclass=${isNamed ? statement.value.id : "__metaclass__"}`);
}
