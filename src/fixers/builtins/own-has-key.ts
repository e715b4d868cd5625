// A `has_key` on an unknown receiver becomes `in`, which is wrong for a class in which the two differ.
import type { ClassDef, Context, FunctionDef } from "../../engine/api.js";
import { methodOf } from "../questions/blocks.js";
import { isReceiver } from "../questions/receivers.js";

/** The library's classes that bring a `__contains__`, which knows nothing of a subclass's `has_key`. */
const CONTAINERS =
  /^(builtins\.(dict|list|tuple)|UserDict\.(Iterable)?UserDict|collections\.(Ordered|default)[Dd]ict)$/;

export function reportOwnHasKey(owner: ClassDef, ctx: Context): void {
  const method = ctx.once(differingMethods).get(owner);
  if (!method || !ctx.flow.isUsedElsewhere(owner.name) || !ctx.flow.hasAttribute("has_key", "read")) return;
  ctx.report(
    method,
    `\`in\` does not ask this method, and calls of has_key in other files, on a value of unknown type, are \`in\` now. ` +
      `Where the value is a ${owner.name}, call has_key again, or make __contains__ agree with it`,
    { rank: "may-fail" },
  );
}

/** The classes of the file whose `has_key` answers otherwise than `in`. */
export function differingMethods(ctx: Context): Map<ClassDef, FunctionDef> {
  const methods = new Map<ClassDef, FunctionDef>();
  for (const owner of ctx.findAll(ctx.tree, "ClassDef")) {
    const method = ctx.scopeInside(owner)!.bindings.has("has_key") ? methodOf(owner, "has_key") : undefined;
    if (method && differsFromIn(ctx, owner, method)) methods.set(owner, method);
  }
  return methods;
}

function differsFromIn(ctx: Context, owner: ClassDef, hasKey: FunctionDef): boolean {
  const asksIn = ctx
    .findAll(hasKey, "Compare")
    .some(({ ops, left, comparators }) => ops[0] === "in" && left.kind === "Name" && isReceiver(ctx, comparators[0]!));
  const own = stateOf(ctx, owner, hasKey);
  if (asksIn || own.includes("__contains__")) return false;
  const contains = methodOf(owner, "__contains__");
  if (contains) {
    const other = stateOf(ctx, owner, contains);
    const isApart = !other.some((name) => name === "has_key" || own.includes(name));
    return own.length > 0 && other.length > 0 && isApart;
  }
  const { order } = ctx.flow.classOf(owner);
  if (order.some((info) => info.path !== undefined && info.defines("__contains__"))) return false;
  return order.some(({ qualifiedName }) => CONTAINERS.test(qualifiedName));
}

/** The attributes of its own object that the method reads, itself or through other methods of the class. */
function stateOf(ctx: Context, owner: ClassDef, method: FunctionDef): string[] {
  const [names, methods] = [new Set<string>(), new Set([method])];
  for (const each of methods)
    for (const { value, attr } of ctx.findAll(each, "Attribute")) {
      if (!isReceiver(ctx, value)) continue;
      names.add(attr);
      methods.add(methodOf(owner, attr) ?? method);
    }
  return [...names];
}
