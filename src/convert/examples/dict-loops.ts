// A loop that prints one line for each key of a dict or set, and so expects its lines in the order of their hashes.
import { type Context, type Expression, type For, type Print, py } from "../../engine/api.js";
import { isMethodCall, isString, takes } from "../../fixers/questions/calls.js";
import { formatFields } from "../../fixers/questions/formats.js";
import type { Example, ExampleSetting, Revision } from "./example.js";
import { inOrderOfText } from "./sorted-reprs.js";

const LEADING_FIELD = /^%[sd]([^%\w])/;

/** Loops in the order of the keys' text, which each line begins with. `unsettled` if the lines do not show their keys. */
export function sortLoop(
  ctx: Context,
  { statements: [loop, other] }: Example,
  output: string,
  setting: ExampleSetting,
): Revision | "unsettled" | undefined {
  const lines = output.split("\n");
  if (loop?.kind !== "For" || other || new Set(lines).size < 2 || !setting.isInHashOrder(loop.iter)) return undefined;
  const [body, more] = loop.body;
  const isPlain = body?.kind === "Print" && body.nl && !body.dest && !more && loop.orelse.length === 0;
  const separator = isPlain && !output.includes("...") ? separatorAfterKey(ctx, loop, body) : undefined;
  if (separator === undefined) return "unsettled";
  const byKey = new Map(lines.map((line) => [line.split(separator, 1)[0]!, line]));
  // A key with the separator in it, or a value of several lines, is likely to show in one of these ways.
  if (byKey.size < lines.length || !lines.every((line) => separator === "\n" || line.includes(separator)))
    return "unsettled";

  const keys = [...byKey.keys()];
  if (!keys.every((key) => /^[\w-]+$/.test(key))) return "unsettled";
  const type = ctx.typeOf(keyOf(loop));
  const areNumbers = type.is("int") && keys.every((key) => /^-?\d{1,15}$/.test(key));
  const make = (): void => {
    const { iter, target } = loop;
    const text = ctx.builtin("str");
    const key =
      !areNumbers &&
      !type.is("str", "unicode") &&
      (target.kind === "Tuple" ? py`key=lambda item: ${text}(item[0])` : py`key=${text}`);
    const items = isMethodCall(iter, "keys", "values", "items") && takes(iter, 0) ? py`${iter.func}()` : py`${iter}`;
    ctx.replace(iter, py`${ctx.builtin("sorted")}(${items}, ${key})`);
  };
  const sorted = (areNumbers ? keys.sort((first, second) => Number(first) - Number(second)) : inOrderOfText(keys)).map(
    (key) => byKey.get(key)!,
  );
  const message = "Loop in sorted order, and not in that of the keys' hashes";
  return { output: sorted.join("\n"), options: [], edit: { message, make } };
}

function keyOf({ target }: For): Expression {
  return target.kind === "Tuple" ? target.elts[0]! : target;
}

/** What follows the key, if that is the first thing printed. */
function separatorAfterKey(ctx: Context, loop: For, { values }: Print): string | undefined {
  const [first] = values;
  const key = keyOf(loop);
  if (!first || key.kind !== "Name") return undefined;
  if (ctx.isSameCode(first, key)) return values.length > 1 ? " " : "\n";
  if (first.kind !== "BinOp" || !isString(first.left)) return undefined;
  const [field] = formatFields(first);
  return field && ctx.isSameCode(field.value, key) ? LEADING_FIELD.exec(first.left.value)?.[1] : undefined;
}
