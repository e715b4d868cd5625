// Whether a value that was a list may be a view or an iterator instead.
import { type Code, type Context, type Expression, type Node, py } from "../../engine/api.js";
import { methodOf } from "./blocks.js";
import { builtinCalled, isMethodCall, lastName } from "./calls.js";
import { namespaceChanges } from "./namespaces.js";
import { isReceiver } from "./receivers.js";

const LAZY_WRAPPERS = new Set("enumerate zip map filter iter reversed izip imap ifilter chain islice".split(" "));
const RESIZING_METHODS =
  "pop popitem clear update setdefault add remove discard append extend insert sort reverse __delitem__".split(" ");

/** Whether the value is read once, from start to end, right where it is made. */
export function isConsumed(ctx: Context, node: Expression): boolean {
  const parent = ctx.parent(node)!;
  switch (parent.kind) {
    case "For":
    case "comprehension":
      return parent.iter === node;
    case "Starred":
      return true;
    case "Assign":
      return parent.targets.length === 1 && (parent.targets[0]!.kind === "Tuple" || parent.targets[0]!.kind === "List");
    case "Call": {
      if (parent.func === node) return false;
      if (builtinCalled(ctx, parent) === "apply") return parent.args[1] === node;
      const uses = ctx.flow.usesOf(node);
      // A function of the project might read it later than now.
      const isLibrary = ctx.typeOf(parent.func).result.is("unknown");
      return uses.size === 1 && uses.has("iterated") && isLibrary;
    }
    default:
      return false;
  }
}

/** The code that runs while the value is being looped over. */
export function codeDuring(ctx: Context, node: Expression): readonly Node[] {
  let looped: Node = node;
  let parent = ctx.parent(looped)!;
  while (parent.kind === "Call" && LAZY_WRAPPERS.has(lastName(parent.func) ?? ""))
    [looped, parent] = [parent, ctx.parent(parent)!];
  if (parent.kind === "For" && parent.iter === looped) return parent.body;
  if (parent.kind !== "comprehension") return [];
  const whole = ctx.parent(parent)!;
  if (whole.kind === "DictComp") return [whole.key, whole.value, ...parent.ifs];
  return "elt" in whole ? [whole.elt, ...parent.ifs] : [];
}

/** What runs when the callback is called, as far as the file shows it. */
function codeOf(ctx: Context, callback: Expression): readonly Node[] {
  if (callback.kind === "Lambda") return [callback.body];
  if (callback.kind !== "Attribute")
    return (ctx.binding(callback)?.definitions ?? []).flatMap(({ node }) =>
      node.kind === "FunctionDef" ? node.body : [],
    );
  const owner = isReceiver(ctx, callback.value) && ctx.enclosing(callback, "ClassDef");
  return (owner && methodOf(owner, callback.attr)?.body) || [];
}

/** Whether the container may gain or lose items while `loop` is looped over. */
export function changesDuring(ctx: Context, container: Expression, loop: Expression): boolean {
  const mapping = ctx.parent(loop)!;
  const isMapped = ["map", "filter"].includes(builtinCalled(ctx, mapping) ?? "") && mapping.kind === "Call";
  const callback = isMapped && mapping.args[0] !== loop ? mapping.args[0] : undefined;
  const isResizer = callback?.kind === "Attribute" && RESIZING_METHODS.includes(callback.attr);
  if (isResizer && ctx.isSameCode(callback.value, container)) return true;
  const code = [...(callback ? codeOf(ctx, callback) : []), ...codeDuring(ctx, loop)];
  if (code.length === 0) return false;
  const header = ctx.enclosing(loop, "For");
  const key = header?.target.kind === "Tuple" ? header.target.elts[0] : header?.target;
  const isSpelledOut = code.some((part) => {
    const stores = ctx
      .findAll(part, "Subscript")
      .filter(({ ctx: use, slice }) => use === "Del" || (use === "Store" && !(key && ctx.isSameCode(slice, key))));
    const calls = ctx.findAll(part, "Call").filter((call) => isMethodCall(call, ...RESIZING_METHODS));
    return [...stores.map(({ value }) => value), ...calls.map(({ func }) => func.value)].some((changed) =>
      ctx.isSameCode(changed, container),
    );
  });
  if (isSpelledOut || namespaceChanges(ctx, container, code, key) || ctx.flow.mayResize(container, code)) return true;
  // While a generator waits, its caller may call any other method.
  const owner = code.some((part) => ctx.findAll(part, "Yield").length > 0) && ctx.enclosing(loop, "ClassDef");
  return Boolean(owner && ctx.findAll(owner, "Subscript").some(({ ctx: use }) => use === "Del"));
}

/** Whether it is only measured, searched or tested, right where it is made. */
export function isOnlyInspected(ctx: Context, node: Expression): boolean {
  const parent = ctx.parent(node)!;
  if (parent.kind === "Compare") return parent.left !== node && parent.ops.every((op) => op.endsWith("in"));
  if (parent.kind === "If" || parent.kind === "While" || parent.kind === "Assert") return parent.test === node;
  return (
    (parent.kind === "UnaryOp" && parent.op === "not") || ["len", "bool"].includes(builtinCalled(ctx, parent) ?? "")
  );
}

/** A list of what the node gives. Where `list` is some variable, unpacking serves. */
export function listOf(ctx: Context, node: Expression | Code, at: Node): Code {
  return ctx.scope(at).lookup("list") && ctx.targets("3.5") ? py`[*${node}]` : py`${ctx.builtin("list")}(${node})`;
}
