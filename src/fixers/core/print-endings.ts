// A print statement that ends in a comma owed a space to the next one, unless its last item ended a line.
import { indexAmong } from "../../cst/blocks.js";
import {
  type Code,
  type Context,
  type Expression,
  type Helper,
  type Print,
  py,
  type Statement,
} from "../../engine/api.js";
import { again, isMethodCall, isNone, isRepeatable, isUndefined } from "../questions/calls.js";

export const PRINT_OPEN: Helper = {
  name: "print_open",
  source: (name, spell) => `
def ${name}(*items, **options):
    """Print with no newline, and with a space at the end unless the last item ends a line."""
    print(*items, end="" if ${spell.builtin("str")}(items[-1]).endswith("\\n") else " ", **options)`,
};

/** The `end` of the call. Undefined if only the value can tell, and that cannot be written twice. */
export function endOf(ctx: Context, node: Print): Code | undefined {
  const last = node.values.at(-1);
  const endsLine = last ? ctx.flow.endsLine(last) : "no";
  if (endsLine === "yes" || isSpaceDropped(ctx, node)) return py.string("");
  if (endsLine === "no" || isUndefined(ctx, last!)) return py.string(" ");
  let tail = last!;
  while (tail.kind === "BinOp" && tail.op === "+" && ctx.typeOf(tail).mayBe("str", "unicode")) tail = tail.right;
  if (!isRepeatable(tail)) return undefined;
  const isBytes = ctx.flow.strings.isBytes(tail);
  const isString = isBytes ? ctx.typeOf(tail).is("str") : ctx.typeOf(tail).is("str", "unicode");
  const string = isString ? again(ctx, tail) : py`${ctx.builtin("str")}(${again(ctx, tail)})`;
  const newline = isString && isBytes && ctx.isRunning("bytes-literals") ? py.code('b"\\n"') : py.string("\n");
  return py`${py.string("")} if ${string}.endswith(${newline}) else ${py.string(" ")}`;
}

/** Whether the next statement ends the line, or writes to a real file, which forgot the space that was owed. */
function isSpaceDropped(ctx: Context, node: Print): boolean {
  const next = statementAfter(ctx, node);
  if (next?.kind === "Print") return next.values.length === 0 && isSameStream(ctx, node, next.dest);
  return writesNext(ctx, node) && isRealFile(ctx, node.dest);
}

/** Whether only a helper that keeps count, as Python 2 did, will put the spaces where they were. */
export function needsSoftspace(ctx: Context, node: Print): boolean {
  const { setsIt, writers } = ctx.once(softspaceUses);
  return setsIt || writers.some((writer) => isSameStream(ctx, writer, node.dest));
}

function softspaceUses(ctx: Context): { setsIt: boolean; writers: Print[] } {
  const open = ctx.findAll(ctx.tree, "Print").filter(({ nl }) => !nl);
  // A class sets its own `softspace` only so that `print` has a place for it.
  const setsIt =
    open.length > 0 &&
    ctx
      .findAll(ctx.tree, "Attribute")
      .some(({ attr, value }) => attr === "softspace" && !ctx.typeOf(value).is("instance"));
  // A StringIO still owed the space after a `write`.
  return { setsIt, writers: open.filter((each) => writesNext(ctx, each) && !isRealFile(ctx, each.dest)) };
}

function writesNext(ctx: Context, node: Print): boolean {
  const next = statementAfter(ctx, node);
  return next?.kind === "Expr" && isMethodCall(next.value, "write") && isSameStream(ctx, node, next.value.func.value);
}

function isRealFile(ctx: Context, stream: Expression | null): boolean {
  return (
    isStandardOutput(ctx, stream) ||
    ctx.qualifiedName(stream!) === "sys.stderr" ||
    (ctx.typeOf(stream!).is("file") && ctx.typeOf(stream!).fileModes.length > 0)
  );
}

function isStandardOutput(ctx: Context, stream: Expression | null): boolean {
  return !stream || isNone(stream) || ctx.qualifiedName(stream) === "sys.stdout";
}

function isSameStream(ctx: Context, { dest }: Print, other: Expression | null): boolean {
  return isStandardOutput(ctx, dest) ? isStandardOutput(ctx, other) : other !== null && ctx.isSameCode(dest!, other);
}

function statementAfter(ctx: Context, statement: Statement): Statement | undefined {
  const block = ctx.blockOf(statement);
  return block[indexAmong(block, statement) + 1];
}
