import { type Attribute, type Call, type Context, defineFixer, py } from "../../engine/api.js";
import { again, callOf, integerOf, isMethodCall, isRepeatable, takes } from "../questions/calls.js";

const MEMBERS: Readonly<Record<string, (ctx: Context, node: Attribute, call: Call | undefined) => void>> = {
  buf: (ctx, node) => ctx.replace(node, py`${node.value}.getvalue()`),
  len: (ctx, node) => ctx.replace(node, py`${ctx.builtin("len")}(${node.value}.getvalue())`),
  pos: (ctx, node) => ctx.replace(node, py`${node.value}.tell()`),
  reset: (ctx, node, call) => {
    if (call && takes(call, 0) && ctx.isDiscarded(call)) ctx.replace(call, py`${node.value}.seek(0)`);
    else
      ctx.report(node, "a StringIO has no reset now, so this raises an AttributeError. Write seek(0)", {
        rank: "will-fail",
      });
  },
  truncate: seekToNewEnd,
};

export const stringIo = defineFixer({
  name: "string-io",
  since: "3.0",
  dialect: 2,
  summary: "Keep what the old StringIO offered and io's does not",
  explanation:
    "`buf`, `len`, `pos` and `reset` are gone. `truncate` went back to the new end, where now the next write would pad the gap with NULs.",
  example: {
    before: "import StringIO\n\npage = StringIO.StringIO()\npage.truncate(0)\n",
    after: "import StringIO\n\npage = StringIO.StringIO()\npage.truncate(0)\npage.seek(0)\n",
  },
  names: Object.keys(MEMBERS),
  visit: {
    Attribute(node, ctx) {
      const type = ctx.typeOf(node.value);
      if (!type.is("file")) return;
      if (node.ctx === "Load") MEMBERS[node.attr]!(ctx, node, callOf(ctx, node));
      else if (type.fileModes.length === 0 && (node.attr === "buf" || node.attr === "pos"))
        ctx.report(node, `setting ${node.attr} does nothing to a StringIO now. Use seek, truncate and write`, {
          rank: "may-fail",
        });
    },
  },
});

function seekToNewEnd(ctx: Context, node: Attribute, call: Call | undefined): void {
  const statement = ctx.statementOf(node);
  const [size] = call && ctx.parent(call) === statement && /^(Expr|Assign)$/.test(statement.kind) ? call.args : [];
  if (!size || ctx.typeOf(node.value).fileModes.length > 0) return;
  if (ctx.blockOf(statement).some((each) => each.kind === "Expr" && isMethodCall(each.value, "seek", "reset"))) return;
  if (![node.value, size].every(isRepeatable))
    return ctx.report(
      node,
      "truncate no longer goes back to the new end, so the next write pads the gap with NULs. Seek there afterwards",
      { rank: "may-fail" },
    );
  const [file, end] = [again(ctx, node.value), again(ctx, size)];
  ctx.insertAfter(
    statement,
    integerOf(size) === 0 ? py`${file}.seek(0)` : py`${file}.seek(min(${file}.tell(), ${end}))`,
  );
}
