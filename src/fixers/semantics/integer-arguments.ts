import { type Call, type ClassInfo, type Context, defineFixer, type Expression, py } from "../../engine/api.js";
import { formatFields } from "../questions/formats.js";
import { integersOfCall } from "../questions/integer-places.js";

/** The functions and the methods of files that took a float for an integer. */
const TOOK_FLOATS = /^(builtins\.(x?range|chr)|random\.rand(range|int)|struct\.pack|math\.factorial)$/;
const FILE_METHODS = ["seek", "read"];

const INEXACT_CLASSES = ["decimal.Decimal", "fractions.Fraction"];

export const integerArguments = defineFixer({
  name: "integer-arguments",
  summary: "Cut a number to an int where Python 2 did so unasked",
  explanation:
    "`%x`, `%o`, `%c`, `struct.pack`, `range`, `randrange` and a file's `seek` and `read` took a float, and `__len__` could give one. They and the rest of " +
    "the library took a Decimal, a Fraction and any object with `__int__`. Only a value that is known to be one at times gets `int()`.",
  example: { before: 'shade = "%02x" % (level * 255.0)\n', after: 'shade = "%02x" % int(level * 255.0)\n' },
  visit: {
    BinOp(node, ctx) {
      for (const { value, letter } of node.op === "%" ? formatFields(node) : [])
        if ("xXoc".includes(letter) && (ctx.typeOf(value).mayBe("float") || onlyConverts(ctx, value))) cut(ctx, value);
    },
    Return(node, ctx) {
      if (node.value && ctx.enclosing(node, "FunctionDef")?.name === "__len__" && isFloatAtTimes(ctx, node.value))
        cut(ctx, node.value);
    },
    Call(node, ctx) {
      if (!node.args.some((argument) => isFloatAtTimes(ctx, argument) || onlyConverts(ctx, argument))) return;
      const name = ctx.flow.externalName(node.func) ?? ctx.qualifiedName(node.func) ?? "";
      const takesFloats = TOOK_FLOATS.test(name) || isFileMethod(ctx, node);
      const integers =
        takesFloats && name !== "struct.pack" ? node.args : integersOfCall(ctx, node).map(({ value }) => value);
      for (const value of integers)
        if (takesFloats ? isFloatAtTimes(ctx, value) || onlyConverts(ctx, value) : onlyConverts(ctx, value))
          cut(ctx, value);
    },
  },
});

function cut(ctx: Context, value: Expression): void {
  ctx.replace(value, py`${ctx.builtin("int")}(${value})`);
}

function isFileMethod(ctx: Context, { func }: Call): boolean {
  return func.kind === "Attribute" && FILE_METHODS.includes(func.attr) && ctx.typeOf(func.value).is("file");
}

function isFloatAtTimes(ctx: Context, value: Expression): boolean {
  const type = ctx.typeOf(value);
  return (
    type.mayBe("float") && (type.is("float", "int") || (value.kind === "BinOp" && type.is("float", "int", "unknown")))
  );
}

/** Whether it is a number, and at times one with `__int__` but no `__index__`. */
function onlyConverts(ctx: Context, value: Expression): boolean {
  const type = ctx.typeOf(value);
  const lacksIndex = (info: ClassInfo): boolean =>
    INEXACT_CLASSES.some((name) => info.inherits(name)) ||
    (info.find("__int__") !== undefined &&
      !info.find("__index__") &&
      !info.inherits("builtins.int") &&
      !info.inherits("builtins.long"));
  return type.mayBe("instance") && type.is("instance", "int", "float", "unknown") && type.classes.some(lacksIndex);
}
