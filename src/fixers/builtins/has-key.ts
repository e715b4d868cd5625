import {
  defineFixer,
  type Attribute,
  type Code,
  type Context,
  type Expression,
  type Helper,
  py,
} from "../../engine/api.js";
import { builtinCalled, callOf, takes } from "../questions/calls.js";
import { isOwnAttribute, isReceiver, ownDefiners } from "../questions/receivers.js";
import { differingMethods, reportOwnHasKey } from "./own-has-key.js";

const HAS_KEY: Helper = {
  name: "holds_key",
  source: (name) => `
def ${name}(mapping, key):
    return mapping.has_key(key) if hasattr(type(mapping), "has_key") else key in mapping`,
};

export const hasKey = defineFixer({
  name: "has-key",
  whenUnsure: "fix",
  summary: "Write `key in d` for d.has_key(key)",
  explanation:
    "A class of your own that defines `has_key` keeps it, and its callers. Where the receiver is unknown and such a class " +
    "lacks `__contains__`, or answers otherwise in it, a helper calls `has_key` where there is one. If both sides have effects, `__contains__` keeps their order. " +
    "A class whose `has_key` answers otherwise than `in` gets a finding, if other files use it.",
  example: { before: "if not seen.has_key(name):\n    add(name)\n", after: "if name not in seen:\n    add(name)\n" },
  names: ["has_key"],
  visit: {
    ClassDef: reportOwnHasKey,
    Attribute(node, ctx) {
      if (node.ctx !== "Load" || isOwnAttribute(ctx, node)) return;
      const definers = ownDefiners(ctx, node);
      const differing = [...ctx.once(differingMethods).keys()]
        .map((owner) => ctx.flow.classOf(owner))
        .find((info) => definers.includes(info));
      const lacking =
        differing ??
        definers.find(
          (info) =>
            !info.find("__contains__") &&
            !info.order.some(({ path, qualifiedName }) => !path && qualifiedName !== "builtins.object"),
        );
      const call = callOf(ctx, node);
      const key = call?.args[0];
      if (lacking && !ctx.typeOf(node.value).is("dict", "none")) {
        const doubt = `may be a ${lacking.qualifiedName}, ${differing ? "whose has_key differs from `in`" : "which has has_key but no __contains__"}`;
        if (call && takes(call, 1))
          return ctx.replace(call, py`${ctx.helper(HAS_KEY)}(${node.value}, ${key})`, { message: `This ${doubt}` });
        ctx.report(node, `this asks for __contains__ now, but ${doubt}. If it can be, add that method`, {
          rank: "may-fail",
          cause: `${lacking.qualifiedName} lacks __contains__`,
        });
      }
      const isSuper = node.value.kind === "Call" && ctx.isBuiltin(node.value.func, "super");
      const base = call && takes(call, 1) ? containsOfBase(ctx, node, key!) : undefined;
      if (base) return ctx.replace(call!, base, { message: "The class's own __contains__ is not what has_key called" });
      if (!call || !key || !takes(call, 1) || isSuper || (ctx.hasSideEffects(key) && ctx.hasSideEffects(node.value)))
        return ctx.rename(node, "__contains__");
      const parent = ctx.parent(call)!;
      if (parent.kind === "UnaryOp" && parent.op === "not") ctx.replace(parent, py`${key} not in ${node.value}`);
      else ctx.replace(call, py`${key} in ${node.value}`);
    },
  },
});

/** For a subclass of a mapping that overrides `__contains__` alone, and may build that on the base's `has_key`. */
function containsOfBase(ctx: Context, { value }: Attribute, key: Expression): Code | undefined {
  if (isReceiver(ctx, value) && ctx.enclosing(value, "FunctionDef")!.name === "__contains__" && ctx.targets("3.0"))
    return py`super().__contains__(${key})`;
  const type = ctx.typeOf(value);
  const isOverridden =
    type.is("instance") &&
    type.classes.length > 0 &&
    type.classes.every((info) => info.inherits("builtins.dict") && info.find("__contains__"));
  return isOverridden && builtinCalled(ctx, value) !== "super"
    ? py`${ctx.builtin("dict")}.__contains__(${value}, ${key})`
    : undefined;
}
