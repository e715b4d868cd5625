import { type Context, defineFixer, type ExceptHandler, type Name, type Node, py } from "../../engine/api.js";
import { ownNodes } from "../questions/blocks.js";
import { builtinCalled } from "../questions/calls.js";

export const exceptionScope = defineFixer({
  name: "exception-scope",
  since: "3.0",
  summary: "Keep an exception that is used after its handler",
  explanation:
    "Python 3 deletes the variable of an `except` clause at its end, and forgets the exception. Where the variable, a bare " +
    "`raise` or `sys.exc_info()` is used afterwards, the handler saves it first.",
  example: {
    before: "try:\n    run()\nexcept OSError as error:\n    pass\nlog(error)\n",
    after: "try:\n    run()\nexcept OSError as exc:\n    error = exc\nlog(error)\n",
  },
  names: ["exc_info"],
  visit: {
    ExceptHandler(node, ctx) {
      if (node.name?.kind !== "Name" || !isReadAfter(ctx, node, node.name)) return;
      const name = ctx.freshName("exc");
      ctx.rename(node.name, name);
      prependTo(ctx, node, py`${node.name.id} = ${name}`);
    },
    Raise(node, ctx) {
      const saved = node.exc ? undefined : savedBefore(ctx, node);
      if (saved) ctx.replace(node, py`raise ${saved}[1]`);
    },
    Call(node, ctx) {
      const saved = ctx.qualifiedName(node.func) === "sys.exc_info" ? savedBefore(ctx, node) : undefined;
      if (saved) ctx.replace(node, py`${saved}`);
    },
  },
});

function prependTo(ctx: Context, { body: [first] }: ExceptHandler, code: Parameters<Context["replace"]>[1]): void {
  ctx.insertBefore(first!, code);
  if (first!.kind === "Pass") ctx.remove(first!);
}

function isReadAfter(ctx: Context, handler: ExceptHandler, variable: Name): boolean {
  const { references, definitions, scope } = ctx.binding(variable)!;
  const deletions = definitions.flatMap(({ kind, node }) => (kind === "delete" ? node : []));
  if (references.some((read) => isDeferred(ctx, read, handler))) return true;
  const loop = ctx.enclosing(handler, "For", "While");
  const last = handler.body.at(-1)!.kind;
  if (
    (last === "Raise" || last === "Return") &&
    !ctx.enclosing(ctx.parent(handler)!, "Try") &&
    (ctx.parent(handler) as Node & { finalbody: unknown[] }).finalbody.length === 0
  )
    return false;
  return [...references, ...deletions].some((read) => {
    const isLater =
      read.start > handler.end ||
      (loop !== undefined && ctx.isWithin(read, loop) && !ctx.isWithin(read, handler)) ||
      (ctx.scope(read) !== scope && !ctx.isWithin(read, handler));
    // A definition that surely comes between the two hides the exception.
    const isHidden = definitions.some(({ node, kind }) => {
      if (node === variable || node === read || node.start > read.start) return false;
      const owner =
        kind === "except" || kind === "loop"
          ? ctx.parent(ctx.parent(node)!.kind === "Tuple" ? ctx.parent(node)! : node)!
          : undefined;
      if (owner && ctx.isWithin(read, owner)) return !ctx.isWithin(handler, owner);
      if (kind === "except" || kind === "parameter" || (node.start < handler.end && read.start > handler.start))
        return false;
      return read.start <= ctx.blockOf(ctx.statementOf(node)).at(-1)!.end;
    });
    return isLater && !isHidden;
  });
}

/** Whether a function that the handler makes reads it, and is not one that a builtin calls at once. */
function isDeferred(ctx: Context, read: Name, handler: ExceptHandler): boolean {
  const closure = ctx.scope(read).node;
  if ((closure.kind !== "Lambda" && closure.kind !== "FunctionDef") || !ctx.isWithin(closure, handler)) return false;
  const user = ctx.parent(closure)!;
  return !builtinCalled(ctx, user.kind === "keyword" ? ctx.parent(user) : user);
}

function savedNames(): Map<Node, string> {
  return new Map();
}

/** The variable in which the handlers that come before this place save what they caught. */
function savedBefore(ctx: Context, place: Node): string | undefined {
  const owner = ctx.enclosing(place, "FunctionDef", "Lambda", "ClassDef") ?? ctx.tree;
  const attempt = ctx.enclosing(place, "Try");
  const handler = ctx.enclosing(place, "ExceptHandler");
  if (
    (handler && ctx.isWithin(handler, owner)) ||
    attempt?.finalbody.some((statement) => ctx.isWithin(place, statement))
  )
    return undefined;
  const handlers = ownNodes(ctx, owner, "ExceptHandler").filter(
    ({ end, body }) => end < place.start && !["Raise", "Return"].includes(body.at(-1)!.kind),
  );
  if (handlers.length === 0 || owner.kind === "Lambda") return undefined;
  let name = ctx.once(savedNames).get(owner);
  if (name !== undefined) return name;
  ctx.once(savedNames).set(owner, (name = ctx.freshName("last_error")));
  ctx.insertBefore(
    owner.body.find((statement) => ctx.isWithin(handlers[0]!, statement))!,
    py`${name} = (None, None, None)`,
  );
  for (const each of handlers) prependTo(ctx, each, py`${name} = ${ctx.importModule("sys")}.exc_info()`);
  return name;
}
