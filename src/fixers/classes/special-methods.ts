import { type Attribute, type ClassDef, type Context, defineFixer, py } from "../../engine/api.js";
import { methodOf, ownNodes, renameMember } from "../questions/blocks.js";
import { builtinCalled, callOf, isString, lastName, takes } from "../questions/calls.js";
import { isReceiver } from "../questions/receivers.js";

export const SUCCESSORS: Readonly<Record<string, string>> = {
  __nonzero__: "__bool__",
  __div__: "__truediv__",
  __rdiv__: "__rtruediv__",
  __idiv__: "__itruediv__",
  __long__: "__int__",
};

const NUMBERS = ["int", "long", "float"];

export const specialMethods = defineFixer({
  name: "special-methods",
  since: "3.0",
  summary: "Rename __nonzero__, __div__, __long__ and their kin",
  explanation:
    "Aliases and direct calls follow, and `__bool__` is made to return a bool. A class that has the new method already " +
    "keeps both. `hex()` and `oct()` of an object with `__hex__` or `__oct__` call that method. `__coerce__` gets a finding. " +
    "A subclass of a number with its own `__repr__` keeps the number's `__str__`.",
  example: {
    before: "class Box:\n    def __nonzero__(self):\n        return len(self.items)\n",
    after: "class Box:\n    def __bool__(self):\n        return bool(len(self.items))\n",
  },
  names: [...Object.keys(SUCCESSORS), "hex", "oct", "hasattr", "getattr", "__str__"],
  visit: {
    ClassDef(node, ctx) {
      const names = ctx.scopeInside(node)!.bindings;
      for (const [old, name] of Object.entries(SUCCESSORS)) {
        if (!names.has(old) || hasOwnSuccessor(ctx, node, old, name)) continue;
        ctx.fix({ at: names.get(old)!.definitions[0]!.node, together: `method ${old}` }, () => {
          renameMember(ctx, node, old, name);
          if (name === "__bool__") returnBools(ctx, node);
        });
      }
      keepNumberText(ctx, node);
      reportFlooringDiv(ctx, node);
      const coerce = methodOf(node, "__coerce__");
      if (coerce)
        ctx.report(coerce, "Python 3 never calls __coerce__. Convert the other operand in each arithmetic method", {
          rank: "may-fail",
        });
    },
    Attribute(node, ctx) {
      if (node.attr === "__str__" && NUMBERS.some((name) => ctx.isBuiltin(node.value, name)))
        ctx.rename(node, "__repr__");
      if (!Object.hasOwn(SUCCESSORS, node.attr) || ctx.qualifiedName(node.value) === "operator") return;
      if (node.attr.endsWith("div__") && isOfInteger(ctx, node))
        return ctx.rename(node, node.attr.replace("div", "floordiv"));
      const { classes } = ctx.typeOf(node.value);
      const keepsOld = (owner: ClassDef): boolean =>
        classes.some((info) => info.find(node.attr) === ctx.flow.classOf(owner)) &&
        hasOwnSuccessor(ctx, owner, node.attr, SUCCESSORS[node.attr]!);
      if (ctx.findAll(ctx.tree, "ClassDef").some(keepsOld)) return;
      // The method that this one passes its work to is inherited, and has the same name now.
      if (isReceiver(ctx, node.value) && ctx.enclosing(node, "FunctionDef")?.name === SUCCESSORS[node.attr])
        ctx.replace(node.value, py`super()`);
      ctx.fix({ at: node, together: `method ${node.attr}` }, () => ctx.rename(node, SUCCESSORS[node.attr]!));
    },
    Assign(node, ctx) {
      const [{ value }, [target, other]] = [node, node.targets];
      if (
        other ||
        target!.kind !== "Attribute" ||
        value.kind !== "Attribute" ||
        !ctx.isSameCode(target!.value, value.value)
      )
        return;
      // `C.__truediv__ = C.__div__` would assign the method to itself.
      if (Object.hasOwn(SUCCESSORS, value.attr) && SUCCESSORS[value.attr] === target!.attr)
        ctx.remove(node, { together: `method ${value.attr}` });
    },
    Call(node, ctx) {
      const name = builtinCalled(ctx, node);
      const [subject, attribute] = node.args;
      if (name?.endsWith("attr") && isString(attribute) && Object.hasOwn(SUCCESSORS, attribute.value))
        ctx.replace(attribute, py.string(SUCCESSORS[attribute.value]!));
      if ((name !== "hex" && name !== "oct") || !takes(node, 1) || !callOf(ctx, node.func)) return;
      const type = ctx.typeOf(subject!);
      if (type.is("instance") && type.classes.length > 0 && type.classes.every((info) => info.find(`__${name}__`)))
        ctx.replace(node, py`${subject}.__${name}__()`);
      else if (type.is("instance", "none") && type.classes.some((info) => info.find(`__${name}__`)))
        ctx.report(
          node,
          `${name}() does not ask __${name}__ now, which this value has at times. Call that method where it has one`,
          { rank: "may-fail" },
        );
    },
  },
});

/** Whether it is the method of `int` or `long` itself, which floored. */
function isOfInteger(ctx: Context, { value, attr }: Attribute): boolean {
  if (ctx.isBuiltin(value, "int") || ctx.isBuiltin(value, "long") || ctx.typeOf(value).is("int")) return true;
  const owner = builtinCalled(ctx, value) === "super" ? ctx.enclosing(value, "ClassDef") : undefined;
  const next =
    owner &&
    ctx.flow
      .classOf(owner)
      .order.slice(1)
      .find((info) => info.path === undefined || info.defines(attr));
  return /^builtins\.(int|long)$/.test(next?.qualifiedName ?? "");
}

/** A class that has both keeps both, and `/` goes to the other one now. */
function reportFlooringDiv(ctx: Context, owner: ClassDef): void {
  const names = ctx.scopeInside(owner)!.bindings;
  const old = names.get("__div__");
  if (!old || !hasOwnSuccessor(ctx, owner, "__div__", "__truediv__")) return;
  const floors = (name: string): boolean => {
    const definition = ctx.statementOf(names.get(name)!.definitions[0]!.node);
    const used = [...ctx.findAll(definition, "Name"), ...ctx.findAll(definition, "Attribute")];
    return (
      used.some((each) => lastName(each) === "__floordiv__") ||
      ctx.findAll(definition, "BinOp").some(({ op }) => op === "//")
    );
  };
  if (floors("__div__") && !floors("__truediv__"))
    ctx.report(
      old.definitions[0]!.node,
      "`/` called this method, which floors, and now calls __truediv__. Where flooring was meant, write //",
      { rank: "check" },
    );
}

/** Since 3.8, `str` of a number is its `repr`. */
function keepNumberText(ctx: Context, node: ClassDef): void {
  const method = methodOf(node, "__repr__");
  const info = method && ctx.flow.classOf(node);
  const base = info && NUMBERS.find((name) => info.inherits(`builtins.${name}`));
  if (!base || info.find("__str__") || info.order.slice(1).some((each) => each.defines("__repr__"))) return;
  ctx.insertAfter(method, py`__str__ = ${ctx.builtin(base === "float" ? base : "int")}.__repr__`);
}

/** Whether the new name is bound to something other than the old method. */
function hasOwnSuccessor(ctx: Context, owner: ClassDef, old: string, name: string): boolean {
  const definitions = ctx.scopeInside(owner)!.bindings.get(name)?.definitions ?? [];
  return definitions.some(({ node }) => {
    const statement = ctx.parent(node)!;
    return !(
      statement.kind === "Assign" &&
      statement.targets.length === 1 &&
      lastName(statement.value) === old &&
      statement.value.kind === "Name"
    );
  });
}

function returnBools(ctx: Context, owner: ClassDef): void {
  const method = methodOf(owner, "__nonzero__");
  const target = ctx.scopeInside(owner)!.bindings.get("__nonzero__")!.definitions[0]!.node;
  const alias = ctx.parent(target)!;
  if (
    !method &&
    alias.kind === "Assign" &&
    (lastName(alias.value) === "__len__" || ctx.typeOf(alias.value).result.mayBe("int"))
  ) {
    if (alias.value.kind === "Name" && ctx.binding(alias.value)?.scope.node === owner && alias.targets.length === 1)
      ctx.replace(alias, py`def __bool__(self):\n    return ${ctx.builtin("bool")}(self.${alias.value.id}())`);
    else
      ctx.report(target, "__bool__ must return a bool, and an integer is a TypeError now. Wrap the result in bool()", {
        rank: "will-fail",
      });
  }
  for (const { value } of method ? ownNodes(ctx, method, "Return") : []) {
    if (!value || ctx.typeOf(value).is("bool")) continue;
    ctx.replace(
      value,
      value.kind === "Constant" ? py`${value.value ? "True" : "False"}` : py`${ctx.builtin("bool")}(${value})`,
    );
  }
}
