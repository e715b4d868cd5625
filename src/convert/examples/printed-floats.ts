// Python 2's `str` rounded a float to twelve digits, and an example that prints one relies on that.
import { type Context, type Expression, py } from "../../engine/api.js";
import { builtinCalled, takes } from "../../fixers/questions/calls.js";
import { formatFields } from "../../fixers/questions/formats.js";
import type { ExampleSetting, Shown } from "./example.js";

const FLOAT = /(?<![\w.])-?(\d+\.\d+)(?:e[-+]\d+)?(?![\w.])/g;
const STR_DIGITS = 12;
/** With so many digits a float was surely rounded. Zeros at its end were dropped. */
const FEWEST_ROUNDED_DIGITS = 10;
/** A multiple of so small a fraction has no error to hide. */
const EXACT_FRACTION = 1024;

/** Rounds the floats that the example prints, so that it can expect what it did. */
export function keepFloatDigits(ctx: Context, shown: readonly Shown[], output: string, setting: ExampleSetting): void {
  const floats = [...output.matchAll(FLOAT)];
  const digits = floats.map(([, number]) => number!.replace(".", "").replace(/^0+/, "").length);
  if (ctx.exact || digits.some((count) => count > STR_DIGITS)) return;
  const isRounded = digits.some((count) => count >= FEWEST_ROUNDED_DIGITS);
  if (!isRounded && floats.every(([number]) => Number.isInteger(Number(number) * EXACT_FRACTION))) return;

  const isSole = shown.length === 1 && floats[0]![0] === output.trim().replaceAll("'", "");
  const round = (value: Expression, whole: Expression): void => {
    const type = ctx.typeOf(value);
    const isComputed = setting.valueOf(value).isComputedFloat;
    const isFloat = type.is("float") || (isSole && type.mayBe("float") && type.is("float", "int", "none", "unknown"));
    if (isFloat ? !isComputed && !(isRounded && isSole) : !(isSole && isRounded && type.is("unknown", "int"))) return;
    ctx.fix({ message: "Show the float with twelve digits, as Python 2's str() did" }, () => {
      const number = isFloat ? value : py`${ctx.builtin("float")}(${value})`;
      ctx.replace(whole, py`${ctx.builtin("format")}(${number}, ${py.string(`.${STR_DIGITS}`)})`);
    });
  };
  for (const { node, by } of shown) {
    if (node.kind === "Call" && builtinCalled(ctx, node) === "str" && takes(node, 1)) round(node.args[0]!, node);
    else if (node.kind === "BinOp" && formatFields(node).length > 0) {
      for (const { value, letter } of formatFields(node)) if (letter === "s") round(value, value);
    } else if (by === "print") round(node, node);
  }
}
