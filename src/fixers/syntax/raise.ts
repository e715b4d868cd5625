import { type Code, type Context, defineFixer, type Expression, type Helper, py } from "../../engine/api.js";
import { isMethodCall, isNone, isString, takes } from "../questions/calls.js";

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
    "A traceback goes to `with_traceback`. A string that is raised or caught gets a finding, since that has failed since 2.6.",
  example: { before: 'raise ValueError, "too long"\n', after: 'raise ValueError("too long")\n' },
  names: ["throw"],
  visit: {
    Raise(node, ctx) {
      const { inst, tback } = node;
      let { exc } = node;
      if (!exc) return;
      while (exc.kind === "Tuple" && exc.elts.length > 0) exc = exc.elts[0]!;
      if (ctx.typeOf(exc).is("str", "unicode")) {
        ctx.report(exc, "a string cannot be raised. Make a subclass of Exception for it, and catch that");
        if (inst || isString(exc) || exc.kind === "BinOp")
          ctx.replace(node, py`raise ${ctx.builtin("Exception")}(${exc}, ${inst})`);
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

function errorFor(ctx: Context, kind: Expression, value: Expression, traceback?: Expression): Code | Expression {
  if (isNone(value))
    return kind.kind === "Call" || ctx.typeOf(kind).is("instance")
      ? kind
      : isNamedAsClass(ctx, kind)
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
  if (isNamedAsClass(ctx, kind))
    return type.mayBe("tuple") || (ctx.exact && type.mayBe("unknown"))
      ? viaHelper(ctx, kind, value)
      : py`${kind}(${value})`;
  if (!type.mayBe("unknown", "instance", "tuple")) return py`${kind}(${value})`;
  // Three variables are the parts of `sys.exc_info()`, of which the second is the exception itself.
  return traceback && (value.kind === "Name" || value.kind === "Subscript" || value.kind === "Attribute")
    ? value
    : viaHelper(ctx, kind, value);
}

function isNamedAsClass(ctx: Context, node: Expression): boolean {
  return ctx.typeOf(node).is("class") || /(^|\.)(_?[A-Z]\w*|\w*error|timeout|failureException)$/.test(ctx.text(node));
}

function viaHelper(ctx: Context, kind: Expression, value: Expression): Code {
  return py`${ctx.helper(MAKE_ERROR)}(${kind}, ${value})`;
}
