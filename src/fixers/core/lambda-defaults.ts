import {
  type Arg,
  type Binding,
  type Call,
  type Context,
  defineFixer,
  type FunctionDef,
  type Lambda,
  type Node,
  type Scope,
} from "../../engine/api.js";
import { builtinCalled } from "../questions/calls.js";

type Inner = FunctionDef | Lambda;

export const lambdaDefaults = defineFixer({
  name: "lambda-defaults",
  group: "core",
  summary: "Drop default arguments that only stood in for a closure",
  explanation:
    "Before Python 2.1, `lambda n, m=m:` was the only way for an inner function to see `m`. The default goes when the " +
    "closure is the same: `m` belongs to an enclosing function, is not rebound while the inner one can still run, no call " +
    "passes that parameter, and nothing looks at it by reflection. A loop capture stays, and so does `len=len`.",
  example: {
    before: "def scale(rows, m):\n    return sorted(rows, key=lambda n, m=m: n * m)\n",
    after: "def scale(rows, m):\n    return sorted(rows, key=lambda n: n * m)\n",
  },
  visit: { Lambda: visitInner, FunctionDef: visitInner },
});

function isHack(arg: Arg): boolean {
  return arg.default?.kind === "Name" && arg.default.id === arg.arg;
}

function visitInner(node: Inner, ctx: Context): void {
  const { args } = node.args;
  if (!args.some(isHack) || ctx.scope(node).kind === "module") return;
  const calls = ctx.flow.callsOf(node);
  // Code in a string may call whatever has been stored, with any arguments.
  if (reflects(ctx.scopeInside(node)!) || (calls.isExposed && ctx.once(evaluatesCode))) return;
  const confidence = calls.isExposed || calls.escapes ? "inferred" : "certain";
  args.forEach((arg, index) => {
    if (
      !isHack(arg) ||
      calls.reaches(index) ||
      (ctx.wasPassed(arg) ?? calls.escapes) ||
      !isSameAsClosure(ctx, node, arg)
    )
      return;
    const message = `\`${arg.arg}\` is the same through a closure`;
    const reason = confidence === "inferred" ? whyUnpassed(ctx, node, arg) : undefined;
    ctx.fix({ at: arg, confidence, message, reason }, () => ctx.remove(arg));
  });
}

function whyUnpassed(ctx: Context, inner: Inner, arg: Arg): string {
  const callee = inner.kind === "Lambda" ? "the lambda" : `\`${inner.name}\``;
  const callers = ctx.wasPassed(arg) === false ? "in the project or in a traced run" : "in the project";
  return `no call ${callers} passes \`${arg.arg}\` to ${callee} at ${ctx.placeOf(inner)}, though outside code could`;
}

function evaluatesCode(ctx: Context): boolean {
  const isEvaluator = (call: Call): boolean =>
    ["eval", "exec", "execfile", "input"].includes(builtinCalled(ctx, call) ?? "");
  return ctx.findAll(ctx.tree, "Exec").length > 0 || ctx.findAll(ctx.tree, "Call").some(isEvaluator);
}

function reflects(scope: Scope): boolean {
  return scope.usesReflection || scope.hasStarImport || scope.children.some(reflects);
}

function isSameAsClosure(ctx: Context, inner: Inner, arg: Arg): boolean {
  const outer = ctx.binding(arg.default!);
  if (!outer || (outer.scope.kind !== "function" && outer.scope.kind !== "lambda") || outer.scope.usesReflection)
    return false;
  // One that is never read is there to keep its object alive, which no closure would do.
  if (ctx.binding(arg)!.definitions.length > 1 || ctx.binding(arg)!.references.length === 0) return false;
  return outer.definitions.every(({ kind, node }) => {
    if (kind === "parameter") return true;
    if (kind === "except" || kind === "delete" || ctx.scope(node) !== outer.scope || ctx.isWithin(inner, node))
      return false;
    return isBoundBefore(ctx, node, inner, outer) || (kind !== "comprehension" && isUsedUpAtOnce(ctx, inner));
  });
}

/** Whether the definition runs before the inner function is made, and never again in that call. */
function isBoundBefore(ctx: Context, definition: Node, inner: Inner, { scope }: Binding): boolean {
  const statement = ctx.statementOf(definition);
  if (definition.start > inner.start || (statement.kind !== "With" && ctx.isWithin(inner, statement))) return false;
  for (
    let loop = ctx.enclosing(inner, "For", "While");
    loop && ctx.isWithin(loop, scope.node);
    loop = ctx.enclosing(loop, "For", "While")
  ) {
    if (ctx.isWithin(definition, loop)) return false;
  }
  return true;
}

const EAGER_CALLERS = new Set(["sorted", "sort", "min", "max", "reduce"]);

/** A lambda that is given straight to one of these is done with before any name can change. */
function isUsedUpAtOnce(ctx: Context, inner: Inner): boolean {
  const parent = ctx.parent(inner)!;
  const call = parent.kind === "keyword" ? ctx.parent(parent)! : parent;
  if (inner.kind !== "Lambda" || call.kind !== "Call" || ctx.enclosing(inner, "For", "While", "ListComp")) return false;
  // A function or generator that it makes lives on.
  if (ctx.scopeInside(inner)!.children.length > 0) return false;
  const { func } = call;
  return func.kind === "Name"
    ? EAGER_CALLERS.has(func.id) && ctx.isBuiltin(func, func.id)
    : func.kind === "Attribute" && func.attr === "sort" && ctx.typeOf(func.value).is("list");
}
