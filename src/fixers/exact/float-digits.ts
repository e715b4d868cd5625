import { type Context, defineFixer, type Expression, type Helper, py } from "../../engine/api.js";
import { builtinCalled, isMethodCall, isString, takes } from "../questions/calls.js";
import { formatFields } from "../questions/formats.js";

const SHORT_FLOAT: Helper = {
  name: "short_float",
  source: (name, spell) => `
def ${name}(value):
    """A float as Python 2's str() showed it, with twelve digits. Anything else stays as it is."""
    if value.__class__ is not ${spell.builtin("float")}:
        return value
    return ${spell.builtin("format")}(value, ".12")`,
};

function shorten(ctx: Context, value: Expression): void {
  if (ctx.exact && value.kind !== "Starred" && ctx.typeOf(value).mayBe("float", "unknown"))
    ctx.replace(value, py`${ctx.helper(SHORT_FLOAT)}(${value})`);
}

export const floatDigits = defineFixer({
  name: "float-digits",
  summary: "With --exact, show floats with twelve digits",
  explanation:
    "Python 2's `str` rounded a float to twelve digits, in `print`, `%s` and `{}` too. Python 3 shows up to seventeen.",
  names: ["str", "unicode", "format", "print"],
  visit: {
    Print: (node, ctx) => node.values.forEach((value) => shorten(ctx, value)),
    BinOp(node, ctx) {
      const fields =
        (ctx.exact && !ctx.typeOf(node.right).mayBe("unknown")) || node.right.kind === "Tuple"
          ? formatFields(node)
          : [];
      for (const { value, letter } of fields) if (letter === "s") shorten(ctx, value);
    },
    Call(node, ctx) {
      const name = builtinCalled(ctx, node);
      const isPlainFormat =
        isMethodCall(node, "format") && isString(node.func.value) && !/\{[^}]*[:!.[]/.test(node.func.value.value);
      if (isPlainFormat || (name && takes(node, 1))) for (const arg of node.args) shorten(ctx, arg);
    },
  },
});
