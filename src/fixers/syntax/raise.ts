import {
  type Code,
  type Context,
  defineFixer,
  type Definition,
  type Expression,
  type Helper,
  py,
} from "../../engine/api.js";
import { integerOf, isMethodCall, isNone, isString, takes } from "../questions/calls.js";
import { definesStringException, isStringException } from "./string-exceptions.js";

const MAKE_ERROR: Helper = {
  name: "make_error",
  source: (name) => `
def ${name}(kind, value):
    """The exception that Python 2's \`raise kind, value\` raised."""
    if not isinstance(kind, type):
        return kind
    if isinstance(value, kind):
        return value
    return kind(*value) if isinstance(value, tuple) else kind() if value is None else kind(value)`,
};

export const raise = defineFixer({
  name: "raise",
  summary: "Write `raise E(value)`, and the same for `throw`",
  explanation:
    "What the second part is decides the call: a tuple is spread, `None` is left out, and an instance is raised itself. " +
    "A traceback goes to `with_traceback`. A global string that is only raised and caught becomes a class. Any other gets a finding, since it has failed since 2.6.",
  example: { before: 'raise ValueError, "too long"\n', after: 'raise ValueError("too long")\n' },
  names: ["throw"],
  visit: {
    Assign(node, ctx) {
      if (definesStringException(ctx, node))
        ctx.replace(node, py`class ${node.targets[0]}(${ctx.builtin("Exception")}):\n    pass`, {
          message: "A string cannot be raised or caught",
        });
    },
    ExceptHandler({ type }, ctx) {
      for (const caught of type?.kind === "Tuple" ? type.elts : type ? [type] : [])
        reportUncatchable(ctx, caught, caught !== type);
    },
    Raise(node, ctx) {
      const { inst, tback } = node;
      let { exc } = node;
      if (!exc) return;
      while (exc.kind === "Tuple" && exc.elts.length > 0) exc = exc.elts[0]!;
      if (ctx.typeOf(exc).is("str", "unicode") && !isStringException(ctx, exc)) {
        const isWrapped = Boolean(inst) || isString(exc) || exc.kind === "BinOp";
        const outcome = isWrapped ? "this raises a plain Exception now" : "this is a TypeError";
        ctx.report(
          exc,
          `a string cannot be raised, so ${outcome}. Make a subclass of Exception for it, and catch that`,
          { rank: isWrapped ? "check" : "will-fail" },
        );
        if (isWrapped) ctx.replace(node, py`raise ${ctx.builtin("Exception")}(${exc}, ${inst})`);
      } else if (tback && !isNone(tback)) {
        if (ctx.targets("3.0"))
          ctx.replace(node, py`raise ${errorFor(ctx, exc, inst!, tback)}.with_traceback(${tback})`);
      } else if (inst || exc !== node.exc) {
        ctx.replace(node, py`raise ${inst ? errorFor(ctx, exc, inst) : exc}`);
      }
    },
    Call(node, ctx) {
      if (
        !isMethodCall(node, "throw") ||
        !takes(node, 2, 3) ||
        !ctx.targets("3.0") ||
        !ctx.typeOf(node.func.value).is("iterator", "unknown")
      )
        return;
      const [kind, value, traceback] = node.args as [Expression, Expression, Expression?];
      const error = errorFor(ctx, kind, value, traceback);
      ctx.replace(
        node,
        py`${node.func}(${traceback && !isNone(traceback) ? py`${error}.with_traceback(${traceback})` : error})`,
      );
    },
  },
});

/** Python 2 passed over what was no class, and looked into a tuple within the tuple. */
function reportUncatchable(ctx: Context, caught: Expression, isInTuple: boolean): void {
  const type = ctx.typeOf(caught);
  const what = type.is("str", "unicode")
    ? "a string"
    : type.is("list")
      ? "a list"
      : isInTuple && type.is("tuple")
        ? "a tuple within a tuple"
        : type.is("none")
          ? "None"
          : undefined;
  if (!what || isStringException(ctx, caught)) return;
  const advice = what === "a string" ? "Make a subclass of Exception for it" : "Name classes, in one flat tuple";
  ctx.report(
    caught,
    `${what} cannot be caught, so any exception that gets to this clause becomes a TypeError. ${advice}`,
    { rank: "will-fail" },
  );
}

function errorFor(ctx: Context, kind: Expression, value: Expression, traceback?: Expression): Code | Expression {
  if (isNone(value))
    return kind.kind === "Call" || ctx.typeOf(kind).is("instance")
      ? kind
      : isClass(ctx, kind)
        ? py`${kind}()`
        : viaHelper(ctx, kind, value);
  if (value.kind === "Tuple") return py`${kind}(${value.elts})`;
  const type = ctx.typeOf(value);
  if (type.is("tuple")) return py`${kind}(*${value})`;
  const raised = ctx.qualifiedName(kind) ?? "";
  const classes = [raised, ...ctx.typeOf(kind).classes.map(({ qualifiedName }) => qualifiedName)];
  const isOwnInstance =
    type.is("instance", "none") &&
    type.classes.length > 0 &&
    type.classes.every((info) => classes.some((name) => info.inherits(name)));
  if (isOwnInstance && !ctx.hasSideEffects(kind)) return value;
  if (isClass(ctx, kind) && ctx.qualifiedName(kind) !== "sys.exc_type")
    return type.mayBe("tuple") || (ctx.exact && type.mayBe("unknown"))
      ? viaHelper(ctx, kind, value)
      : py`${kind}(${value})`;
  if (!type.mayBe("unknown", "instance", "tuple")) return py`${kind}(${value})`;
  return traceback && isCaughtValue(ctx, value) ? value : viaHelper(ctx, kind, value);
}

/** Whether it is the second of the three parts of a caught exception, and so the exception itself. */
function isCaughtValue(ctx: Context, value: Expression): boolean {
  if (value.kind === "Subscript") return integerOf(value.slice) === 1;
  if (ctx.qualifiedName(value) === "sys.exc_value") return true;
  const isSecondPart = ({ kind, node }: Definition): boolean => {
    const holder = ctx.parent(node)!;
    if (kind === "parameter")
      return (
        holder.kind === "arguments" &&
        holder.args[2] === node &&
        ctx.enclosing(node, "FunctionDef")?.name === "__exit__"
      );
    const source = ctx.parent(holder);
    const isUnpacked =
      holder.kind === "Tuple" && holder.elts[1] === node && source?.kind === "Assign" && source.value.kind === "Call";
    return kind === "except" || (isUnpacked && ctx.qualifiedName(source.value.func) === "sys.exc_info");
  };
  return ctx.binding(value)?.definitions.every(isSecondPart) ?? false;
}

/** A class of the project, or a name that is no variable: what a library offers to be raised is a class. */
function isClass(ctx: Context, node: Expression): boolean {
  let root = node;
  while (root.kind === "Attribute") root = root.value;
  const isImported =
    root.kind === "Name" && (ctx.binding(root)?.definitions.every(({ kind }) => kind === "import") ?? true);
  const type = ctx.typeOf(node);
  return (
    type.is("class") ||
    isStringException(ctx, node) ||
    ctx.flow.externalName(node) !== undefined ||
    (isImported && type.is("unknown"))
  );
}

function viaHelper(ctx: Context, kind: Expression, value: Expression): Code {
  return py`${ctx.helper(MAKE_ERROR)}(${kind}, ${value})`;
}
