// The dicts that hold the attributes of an object, or the variables of a scope.

import type { Context, Expression, Node } from "../../engine/api.js";
import { soleAssignment } from "./blocks.js";
import { builtinCalled, isMethodCall } from "./calls.js";

/** The `x` of `x.__dict__` or `vars(x)`. */
export function ownerOfNamespace(ctx: Context, node: Expression): Expression | undefined {
  if (node.kind === "Call") return builtinCalled(ctx, node) === "vars" ? node.args[0] : undefined;
  return node.kind === "Attribute" && node.attr === "__dict__" ? node.value : undefined;
}

/** Whether it is a namespace that may gain or lose a name while `code` runs. `key` takes each name that it has. */
export function namespaceChanges(
  ctx: Context,
  container: Expression,
  code: readonly Node[],
  key: Expression | undefined,
): boolean {
  const source = soleAssignment(ctx, container)?.value ?? container;
  const owner = ownerOfNamespace(ctx, source);
  // Importing, which any call may do, changes these, and so does the loop's own variable.
  if (!owner)
    return (
      ctx.qualifiedName(source) === "sys.modules" || /^(globals|locals|vars)$/.test(builtinCalled(ctx, source) ?? "")
    );
  if (ctx.scope(container).kind === "module" && !ctx.typeOf(owner).is("class", "instance")) return true;
  const isOwner = (node: Expression): boolean => ctx.isSameCode(node, owner);
  return code.some(
    (part) =>
      ctx.findAll(part, "Attribute").some(({ ctx: use, value }) => use !== "Load" && isOwner(value)) ||
      ctx.findAll(part, "Call").some((call) => {
        const [builtin, [first, name]] = [builtinCalled(ctx, call), call.args];
        if (builtin === "setattr")
          return first !== undefined && isOwner(first) && !(name && key && ctx.isSameCode(name, key));
        if (builtin !== undefined && builtin !== "delattr") return false;
        const given = [...call.args, ...call.keywords.map(({ value }) => value)];
        return given.some(isOwner) || (isMethodCall(call) && isOwner(call.func.value));
      }),
  );
}
