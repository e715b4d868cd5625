import { wordSet } from "../../analysis/language/word-set.js";
import type { Call, Comprehension, Expression, For, Node, NodeOf, Subscript } from "../../engine/api.js";
import { methodOf } from "../../fixers/questions/blocks.js";
import { builtinCalled, isMethodCall, takes } from "../../fixers/questions/calls.js";
import { codeDuring } from "../../fixers/questions/laziness.js";
import { type AuditContext, defineCheck } from "../check.js";
import { leavesLoop } from "./questions/control-flow.js";
import { causeAt } from "./questions/makers.js";
import { ownerOfNamespace } from "../../fixers/questions/namespaces.js";

const SHRINKING_METHODS = wordSet("pop popitem clear remove discard __delitem__");
const GROWING_METHODS = wordSet("add update setdefault __setitem__");
const WRAPPERS = wordSet("iter enumerate");

interface Loop {
  readonly node: For | Comprehension;
  readonly container: Expression;
  /** The variable that takes each key, if there is one. */
  readonly key: Expression | undefined;
  readonly code: readonly Node[];
}

export const changedInLoop = defineCheck({
  name: "changed-in-loop",
  summary: "A dict or set changes its size while it is looped over",
  explanation:
    "`keys()`, `values()` and `items()` gave copies, and are live views now. A loop is reported whose body removes from what it " +
    "loops over or adds a key to it, and one over a `__dict__` or `vars()` whose owner may gain an attribute, also in a " +
    "function that it is handed to. A change after which the loop ends is passed over.",
  overlaps: ["dict-methods"],
  visit: { For: checkLoop, comprehension: checkLoop },
});

function checkLoop(node: For | Comprehension, ctx: AuditContext): void {
  let source = node.iter;
  while (source.kind === "Call" && source.args[0] && WRAPPERS.has(builtinCalled(ctx, source) ?? ""))
    source = source.args[0];
  const view = isMethodCall(source, "keys", "values", "items") && takes(source, 0) ? source.func : undefined;
  const container = view?.value ?? source;
  const owner = ownerOfNamespace(ctx, container);
  const type = ctx.typeOf(source);
  const isLive = view ? type.mayBe("view") : type.mayBe("dict", "set") && !type.mayBe("list");
  if (!isLive && !owner) return;
  const key = view?.attr === "items" && node.target.kind === "Tuple" ? node.target.elts[0] : node.target;
  const loop = { node, container, key, code: codeDuring(ctx, source) };
  const change = findChange(ctx, loop) ?? (owner && findNewAttribute(ctx, loop, owner));
  if (!change) return;
  const [maker] = type.makersOf("view");
  const message = `${ctx.placeOf(change)} may add to or remove from what this loops over, which raises RuntimeError. Put \`list()\` around it`;
  ctx.report(node.iter, message, { rank: "may-fail", raises: "RuntimeError", cause: maker && causeAt(maker) });
}

/** The nodes of a kind after which the loop goes on. */
function nodesDuring<Kind extends "Call" | "Subscript">(
  ctx: AuditContext,
  { node, code }: Loop,
  kind: Kind,
): NodeOf<Kind>[] {
  const scopeOf = (each: Node): Node | undefined => ctx.enclosing(each, "FunctionDef", "AsyncFunctionDef", "Lambda");
  return code
    .flatMap((part) => ctx.findAll(part, kind))
    .filter((each) => scopeOf(each) === scopeOf(node) && !(node.kind === "For" && leavesLoop(ctx, each, node)));
}

function findChange(ctx: AuditContext, loop: Loop): Node | undefined {
  const isContainer = (value: Expression): boolean => ctx.isSameCode(value, loop.container);
  const subscripts = nodesDuring(ctx, loop, "Subscript").filter(({ value }) => isContainer(value));
  // A key that the loop reads as well is there already.
  const read = subscripts.filter((each) => each.ctx === "Load" || ctx.parent(each)!.kind === "AugAssign");
  const isNew = (key: Expression | undefined): boolean =>
    !key || ![loop.key, ...read.map(({ slice }) => slice)].some((known) => known && ctx.isSameCode(key, known));
  const resizes = ({ ctx: use, slice }: Subscript): boolean =>
    use === "Del" || (use === "Store" && slice.kind !== "Constant" && isNew(slice));
  const isResizing = (call: Call): boolean =>
    isMethodCall(call) &&
    isContainer(call.func.value) &&
    (SHRINKING_METHODS.has(call.func.attr) || (GROWING_METHODS.has(call.func.attr) && isNew(call.args[0])));
  const calls = nodesDuring(ctx, loop, "Call");
  return subscripts.find(resizes) ?? calls.find(isResizing) ?? calls.find((call) => removesKey(ctx, loop, call));
}

/** Whether the call hands the key to a method of the container's own object, which takes an entry out of it. */
function removesKey(ctx: AuditContext, { container, key }: Loop, call: Call): boolean {
  if (container.kind !== "Attribute" || !isMethodCall(call) || !ctx.isSameCode(call.func.value, container.value))
    return false;
  if (!key || !call.args.some((argument) => ctx.isSameCode(argument, key))) return false;
  const owner = ctx.enclosing(call, "ClassDef");
  const callee = owner && methodOf(owner, call.func.attr);
  if (!callee) return false;
  const deleted = ctx.findAll(callee, "Subscript").flatMap(({ ctx: use, value }) => (use === "Del" ? value : []));
  const shrunk = ctx
    .findAll(callee, "Attribute")
    .flatMap(({ attr, value }) => (SHRINKING_METHODS.has(attr) ? value : []));
  return [...deleted, ...shrunk].some((value) => ctx.isSameCode(value, container));
}

function findNewAttribute(ctx: AuditContext, loop: Loop, owner: Expression): Node | undefined {
  return nodesDuring(ctx, loop, "Call").find((call) => {
    const [first, name] = call.args;
    const builtin = builtinCalled(ctx, call);
    if (builtin === "setattr" || builtin === "delattr") {
      const isKept = builtin === "setattr" && name && loop.key && ctx.isSameCode(name, loop.key);
      return first !== undefined && ctx.isSameCode(first, owner) && !isKept;
    }
    return call.args.some((argument) => ctx.isSameCode(argument, owner)) && ctx.flow.leadsTo(call, "builtins.setattr");
  });
}
