import { type Attribute, type Context, defineFixer, type Expression, py } from "../../engine/api.js";
import { isMethodCall, isRepeatable, takes } from "../questions/calls.js";

const CHANGING_METHODS = new Set(["clear", "pop", "popitem", "setdefault", "update"]);

export const classDict = defineFixer({
  name: "class-dict",
  summary: "Set the attributes of a class without its __dict__",
  explanation:
    "That of a classic class could be changed, and is read-only now. " + "Any other change of it gets a finding.",
  example: {
    before: "class Colours:\n    pass\n\nColours.__dict__[name] = code\n",
    after: "class Colours:\n    pass\n\nsetattr(Colours, name, code)\n",
  },
  names: ["__dict__"],
  visit: {
    Attribute(node, ctx) {
      if (!isChanged(ctx, node) || !classOfDict(ctx, node) || ctx.isEdited(ctx.statementOf(node))) return;
      ctx.report(node, "the __dict__ of a class is read-only now, so this raises. Use setattr or delattr", {
        rank: "will-fail",
      });
    },
    Assign(node, ctx) {
      const [target, other] = node.targets;
      const owner = target!.kind === "Subscript" && !other && classOfDict(ctx, target!.value);
      if (owner) ctx.replace(node, py`${ctx.builtin("setattr")}(${owner}, ${target!.slice}, ${node.value})`);
    },
    Delete(node, ctx) {
      const [target, other] = node.targets;
      const owner = target!.kind === "Subscript" && !other && classOfDict(ctx, target!.value);
      if (owner) ctx.replace(node, py`${ctx.builtin("delattr")}(${owner}, ${target!.slice})`);
    },
    Expr(node, ctx) {
      const call = node.value;
      const owner = isMethodCall(call, "update") && takes(call, 1) && classOfDict(ctx, call.func.value);
      if (!owner || !isRepeatable(owner)) return;
      const [name, value] = [ctx.freshName("name"), ctx.freshName("value")];
      const mapping = ctx.typeOf(call.args[0]!).is("dict") ? call.args[0] : py`${ctx.builtin("dict")}(${call.args})`;
      ctx.replace(
        node,
        py`for ${name}, ${value} in ${mapping}.items():\n    ${ctx.builtin("setattr")}(${owner}, ${name}, ${value})`,
      );
    },
  },
});

function isChanged(ctx: Context, mapping: Attribute): boolean {
  const use = ctx.parent(mapping)!;
  if (use.kind === "Subscript") return use.value === mapping && use.ctx !== "Load";
  return mapping.ctx !== "Load" || (use.kind === "Attribute" && CHANGING_METHODS.has(use.attr));
}

function classOfDict(ctx: Context, node: Expression): Expression | undefined {
  return node.kind === "Attribute" && node.attr === "__dict__" && ctx.typeOf(node.value).is("class")
    ? node.value
    : undefined;
}
