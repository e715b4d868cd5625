import { type Code, type Context, type Expression, type Helper, type Print, py } from "../../engine/api.js";
import { isNone, isString } from "../questions/calls.js";

const PRINT: Helper = {
  name: "print_items",
  source: (name, spell) => `
def ${name}(*items, end="\\n", file=None):
    """Print as Python 2 did: a space is written only when another item follows it."""
    file = ${spell.importModule("sys")}.stdout if file is None else file
    if not hasattr(file, "softspace"):
        file.softspace = False
        if isinstance(file, ${spell.importModule("io")}.TextIOWrapper):
            write = file.write
            file.write = lambda text: setattr(file, "softspace", False) or write(text)
        if file is ${spell.importModule("sys")}.__stdout__:
            ${spell.importModule("atexit")}.register(lambda: file.softspace and file.write("\\n"))
    for item in items:
        if file.softspace:
            file.write(" ")
        text = ${spell.builtin("str")}(item)
        file.write(text)
        file.softspace = not (isinstance(item, ${spell.builtin("str")}) and text.endswith(("\\t", "\\n", "\\v", "\\f", "\\r")))
    if end:
        file.write(end)
        file.softspace = False`,
};

/** Whether any statement of the file can leave a line open, for another to go on with. */
function leavesLinesOpen(ctx: Context): boolean {
  return ctx
    .findAll(ctx.tree, "Print")
    .some(({ nl, values }) => !nl || values.slice(1).some((value) => mayFail(ctx, value)));
}

function mayFail(ctx: Context, node: Expression): boolean {
  return (
    ctx.hasSideEffects(node) ||
    ctx.findAll(node, "Subscript").length > 0 ||
    ctx.findAll(node, "BinOp").some(({ op }) => op === "/" || op === "//" || op === "%")
  );
}

/** What prints exactly as the statement did, where a plain call might not. */
export function exactPrint(
  ctx: Context,
  { values, dest, nl }: Pick<Print, "values" | "dest" | "nl">,
): Code | undefined {
  const mayEndLine = (value: Expression): boolean =>
    isString(value) ? /[\t\n\v\f\r]$/.test(value.value) : ctx.typeOf(value).mayBe("str", "unicode", "unknown");
  const isStaged = values.slice(1).some((value) => mayFail(ctx, value));
  const isFileFirst =
    dest !== null && ctx.hasSideEffects(dest) && (isStaged || values.some((value) => ctx.hasSideEffects(value)));
  if (!ctx.once(leavesLinesOpen) && !isFileFirst && !values.slice(0, -1).some(mayEndLine)) return undefined;

  const target = isFileFirst ? ctx.freshName("target") : undefined;
  const file = dest && !isNone(dest) && py`file=${target ?? dest}`;
  // Each item was written before the next was worked out.
  const stages: Expression[][] = [[]];
  values.forEach((value, index) =>
    index > 0 && mayFail(ctx, value) ? stages.push([value]) : stages.at(-1)!.push(value),
  );
  const calls = stages.map((items, index) => {
    return py`${ctx.helper(PRINT)}(${items}, ${(index < stages.length - 1 || !nl) && py`end=${py.string("")}`}, ${file})`;
  });
  return py`${target ? [py`${target} = ${dest}`, ...calls] : calls}`;
}
