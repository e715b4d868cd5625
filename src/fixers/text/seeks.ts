// A text file seeks only to a place counted from its start.
import { type Call, type Context, type Expression, type FixDetails, py } from "../../engine/api.js";
import { again, callOf, integerOf, isRepeatable, takes } from "../questions/calls.js";
import { becauseOfType, becauseText } from "./reasons.js";

const WHENCES: Readonly<Record<string, number>> = {
  "os.SEEK_CUR": 1,
  "io.SEEK_CUR": 1,
  "os.SEEK_END": 2,
  "io.SEEK_END": 2,
};

export function fixSeek(ctx: Context, call: Call, file: Expression): void {
  const [offset, whence] = call.args;
  if (!takes(call, 2) || integerOf(offset) === 0) return;
  const from = integerOf(whence) ?? WHENCES[ctx.qualifiedName(whence!) ?? ""];
  if (!isRepeatable(file)) {
    if (from && ctx.flow.strings.readsText(file))
      ctx.report(
        call,
        "a text file seeks only from its start now, and raises here. Add the offset to its tell(), or open it in binary mode",
        { rank: "will-fail" },
      );
    return;
  }
  const details = (): FixDetails => ({
    message: "A text file seeks only from its start",
    ...(ctx.flow.strings.readsText(file)
      ? becauseText(ctx, file)
      : becauseOfType(ctx, file, "lines of text are read from the file")),
  });
  const same = again(ctx, file);
  const isPassedOn = ctx.binding(whence!)?.definitions[0]?.kind === "parameter";
  if (isPassedOn && ctx.flow.strings.readsText(file) && ctx.typeOf(file).fileModes.length === 0) {
    const starts = py`(0, ${same}.tell(), ${ctx.builtin("len")}(${same}.getvalue()))`;
    return ctx.replace(call, py`${call.func}(${starts}[${whence}] + ${offset})`, details());
  }
  if (!from || !(ctx.flow.strings.readsText(file) || isReadAsText(ctx, call, file))) return;
  // The rewrite suits a file of bytes too.
  const start = from === 1 ? py`${same}.tell()` : py`${same}.seek(0, ${whence})`;
  const isBackward = offset!.kind === "UnaryOp" && offset!.op === "-";
  const place = isBackward ? py`${start} - ${offset!.operand}` : py`${start} + ${offset}`;
  ctx.replace(call, py`${call.func}(${place})`, details());
}

/** For a file that is unknown: whether its function reads lines from it that stay text. */
function isReadAsText(ctx: Context, call: Call, file: Expression): boolean {
  const home = ctx.enclosing(call, "FunctionDef") ?? ctx.tree;
  const isRead = ({ attr, value }: { attr: string; value: Expression }): boolean =>
    attr.startsWith("read") && ctx.isSameCode(value, file);
  const reads = ctx.typeOf(file).is("unknown") ? ctx.findAll(home, "Attribute").filter(isRead) : [];
  const calls = reads.flatMap((read) => callOf(ctx, read) ?? []);
  return reads.some(({ attr }) => attr !== "read") && !calls.some((read) => ctx.flow.strings.isBytes(read));
}
