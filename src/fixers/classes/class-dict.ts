import { type Attribute, type Context, defineFixer, type Expression, py, type Statement } from "../../engine/api.js";
import { again, isMethodCall, isRepeatable, takes } from "../questions/calls.js";
import { isReceiver } from "../questions/receivers.js";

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
      else if (!other) allowForClass(ctx, node, target!, "setattr", [node.value]);
    },
    Delete(node, ctx) {
      const [target, other] = node.targets;
      const owner = target!.kind === "Subscript" && !other && classOfDict(ctx, target!.value);
      if (owner) ctx.replace(node, py`${ctx.builtin("delattr")}(${owner}, ${target!.slice})`);
      else if (!other) allowForClass(ctx, node, target!, "delattr", []);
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

/** Where the owner is a classic class at times. An instance keeps its `__dict__`, which bypasses its `__setattr__`. */
function allowForClass(ctx: Context, node: Statement, target: Expression, builtin: string, rest: Expression[]): void {
  if (target.kind !== "Subscript" || target.value.kind !== "Attribute" || target.value.attr !== "__dict__") return;
  const owner = target.value.value;
  const type = ctx.typeOf(owner);
  if (!type.mayBe("class") || !type.classes.some(({ isClassic }) => isClassic) || isReceiver(ctx, owner)) return;
  const parts = [owner, target.slice, ...rest];
  if (!parts.every(isRepeatable))
    return ctx.report(target, `the __dict__ of a class is read-only now. If this is one, use ${builtin}`, {
      rank: "may-fail",
    });
  const change = py`${ctx.builtin(builtin)}(${parts.map((part) => again(ctx, part))})`;
  ctx.replace(
    node,
    py`if isinstance(${again(ctx, owner)}, ${ctx.builtin("type")}):\n    ${change}\nelse:\n    ${node}`,
  );
}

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
