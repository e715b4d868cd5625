import { type Context, defineFixer, type Expression, type Helper, py } from "../../engine/api.js";
import { builtinCalled, integerOf, isString, takes } from "../questions/calls.js";

const OCTAL: Helper = {
  name: "octal",
  source: (name, spell) => `
def ${name}(number):
    return ${spell.builtin("oct")}(number).replace("0o", "0") if number else "0"`,
};

const ALTERNATE_OCTAL = /%#[\d.]*o/;

export const numberSpellings = defineFixer({
  name: "number-spellings",
  since: "3.0",
  summary: "Follow hex, oct and repr, which spell integers differently",
  explanation:
    "A slice that cut the `L` off a long would now cut a digit, so it stops doing that; where the number may be a plain int, there is a finding. `oct` wrote `0755`, and a " +
    "helper still does, unless only the last digits are taken.",
  example: { before: "digits = hex(long(key))[2:-1]\n", after: "digits = hex(long(key))[2:]\n" },
  names: ["oct"],
  visit: {
    BinOp({ left, op }, ctx) {
      if (op === "%" && isString(left) && ALTERNATE_OCTAL.test(left.value))
        ctx.report(left, "%#o wrote 0755, and writes 0o755 now. Where the old spelling is needed, write 0%o", {
          rank: "check",
        });
    },
    Subscript({ value, slice }, ctx) {
      if (slice.kind !== "Slice" || !slice.upper || slice.step || integerOf(slice.upper) !== -1) return;
      const number = numberSpelled(ctx, value);
      const isLong = !number ? "no" : isPowerBeyondInt(number) ? "yes" : ctx.flow.isLong(number);
      if (isLong === "maybe")
        ctx.report(
          slice,
          `${ctx.flow.explain(number!)}. If it was a long, this cut off its L and now cuts a digit: drop the -1`,
          { rank: "may-fail" },
        );
      if (isLong !== "yes") return;
      ctx.replace(ctx.parent(slice)!, slice.lower ? py`${value}[${slice.lower}:]` : py`${value}`, {
        confidence: "inferred",
        message: "There is no L to cut off",
        reason: `${ctx.flow.explain(number!)}, and is taken to have always been a long at ${ctx.placeOf(value)}`,
      });
    },
    Call(node, ctx) {
      if (builtinCalled(ctx, node) !== "oct" || !takes(node, 1) || ctx.typeOf(node.args[0]!).mayBe("instance")) return;
      const parent = ctx.parent(node)!;
      const slice = parent.kind === "Subscript" && parent.slice.kind === "Slice" ? parent.slice : undefined;
      const takesEnd = slice && (integerOf(slice.lower) ?? 0) < 0 && !slice.upper && !slice.step;
      if (!takesEnd) ctx.replace(node.func, py`${ctx.helper(OCTAL)}`);
    },
  },
});

/** `2 ** 70` or `1 << 70`. */
function isPowerBeyondInt(node: Expression): boolean {
  if (node.kind !== "BinOp") return false;
  const [left, right] = [integerOf(node.left) ?? 0, integerOf(node.right) ?? 0];
  return Math.abs(node.op === "**" ? left ** right : node.op === "<<" ? left * 2 ** right : 0) > 2 ** 63;
}

/** The integer that a call of `hex`, `oct` or `repr` spells. */
function numberSpelled(ctx: Context, node: Expression): Expression | undefined {
  const name = builtinCalled(ctx, node);
  const shown = node.kind === "Repr" ? node.value : node.kind === "Call" ? node.args[0] : undefined;
  if (name === "hex" || name === "oct") return shown;
  return (name === "repr" || node.kind === "Repr") && shown && ctx.typeOf(shown).is("int") ? shown : undefined;
}
