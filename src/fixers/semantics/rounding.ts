import {
  type Call,
  type ClassInfo,
  type Context,
  defineFixer,
  type Expression,
  type Helper,
  py,
} from "../../engine/api.js";
import { builtinCalled, integerOf, takes } from "../questions/calls.js";
import { formatFields } from "../questions/formats.js";
import { nearby } from "../questions/receivers.js";

const ROUND: Helper = {
  name: "round_half_away",
  source: (name, spell) => `
def ${name}(number, ndigits=0):
    """Round as Python 2 did: to a float, with halves going away from zero."""
    number = ${spell.builtin("float")}(number)
    if not ${spell.builtin("abs")}(number) < 1e15 or ndigits > 12:
        return ${spell.builtin("round")}(number, ndigits)
    step = ${spell.importModule("decimal")}.Decimal(1).scaleb(-ndigits)
    return ${spell.builtin("float")}(${spell.importModule("decimal")}.Decimal(number).quantize(step, "ROUND_HALF_UP"))`,
};

export const rounding = defineFixer({
  name: "rounding",
  since: "3.0",
  summary: "Keep what round, math.floor and math.ceil gave",
  explanation:
    "Python 3 rounds a half to the even neighbour, and gives an int. Rounding a float to a whole number gets a helper. " +
    "Rounding to digits seldom meets an exact half, and gets it only with `--exact`. A floor or ceiling that is shown " +
    "stays a float. " +
    "What may be a Decimal, or an object with only a `__float__`, is made a float first.",
  example: {
    before: "import math\n\nlabel = str(math.floor(size))\n",
    after: "import math\n\nlabel = str(float(math.floor(size)))\n",
  },
  names: ["round", "floor", "ceil"],
  visit: {
    Call(node, ctx) {
      if (builtinCalled(ctx, node) === "round" && node.args[0]) return fixRound(ctx, node);
      if (/^math\.(floor|ceil)$/.test(ctx.qualifiedName(node.func) ?? "") && showsAsFloat(ctx, node))
        ctx.replace(node, py`${ctx.builtin("float")}(${node})`);
    },
  },
});

function showsAsFloat(ctx: Context, node: Call): boolean {
  const parent = ctx.parent(node)!;
  if (["int", "long", "float"].includes(builtinCalled(ctx, parent) ?? "")) return false;
  const format = parent.kind === "Tuple" ? ctx.parent(parent)! : parent;
  const letter = format.kind === "BinOp" ? formatFields(format).find(({ value }) => value === node)?.letter : undefined;
  return letter ? "sr".includes(letter) : ctx.exact || ctx.flow.usesOf(node).has("shown");
}

function fixRound(ctx: Context, node: Call): void {
  const [value, digits] = node.args;
  const places = integerOf(digits);
  const isWhole = takes(node, 1) || (places !== undefined && places <= 0);
  if (ctx.typeOf(value!).is("int", "bool") && digits?.kind !== "UnaryOp") {
    if (showsAsFloat(ctx, node)) ctx.replace(node, py`${ctx.builtin("float")}(${node})`);
  } else if (isWhole || ctx.exact) ctx.replace(node.func, py`${ctx.helper(ROUND)}`);
  else if (value!.kind !== "Starred" && mayBeObject(ctx, value!))
    ctx.replace(value!, py`${ctx.builtin("float")}(${value})`);
}

/** Python 2 rounded whatever had a `__float__`, and gave a float. */
function mayBeObject(ctx: Context, value: Expression): boolean {
  const type = ctx.typeOf(value);
  if (type.mayBe("instance") && type.classes.length > 0) return true;
  const isUnroundable = (info: ClassInfo): boolean => !info.find("__round__") && !info.inherits("builtins.float");
  return type.mayBe("unknown", "instance") && nearby(ctx, ctx.flow.classesDefining("__float__")).some(isUnroundable);
}
