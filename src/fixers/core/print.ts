import { type Call, type Code, type Context, defineFixer, type Expression, type Print, py } from "../../engine/api.js";
import { TokenKind } from "../../cst/tokens.js";
import { firstAtLeast } from "../../source/positions.js";
import { exactPrint } from "../exact/softspace.js";
import { isNone } from "../questions/calls.js";
import { endOf, needsSoftspace, PRINT_OPEN } from "./print-endings.js";

export const print = defineFixer({
  name: "print",
  group: "core",
  dialect: 2,
  since: "2.6",
  whenUnsure: "fix",
  fixesGuardedCode: true,
  summary: "Turn print statements into calls",
  explanation:
    '`>>f` becomes `file=f`, and a trailing comma `end=" "`. Python 2 put no space after an item that ended in a newline ' +
    "or a tab, and neither does the call: where that cannot be told, the call asks. `print (a, b)` printed a tuple, and still does; in a file that is only assumed " +
    "to be Python 2 it gets a finding. With `--exact`, a helper keeps every space where Python 2 put it.",
  example: {
    before: 'print >>sys.stderr, "done:", len(rows),\n',
    after: 'print("done:", len(rows), end=" ", file=sys.stderr)\n',
  },
  names: ["print"],
  visit: {
    Print(node, ctx) {
      if (node.dest && ctx.isRunning("files") && ctx.flow.strings.takesBytes(node.dest))
        return ctx.replace(node, writeFor(ctx, node), {
          confidence: "inferred",
          message: "This file takes bytes",
          reason: ctx.flow.strings.explain(node.dest, "bytes"),
        });
      if (!node.dest && ctx.isRunning("files") && ctx.once(swapsStdoutForBytes))
        ctx.report(
          node,
          "sys.stdout may be a file of bytes here, to which print cannot write. Write bytes to it instead",
          { rank: "may-fail", cause: `binary stdout ${ctx.path}` },
        );
      const isExact = ctx.targets("3.0") && (ctx.exact || needsSoftspace(ctx, node));
      ctx.replace(node, (isExact && exactPrint(ctx, node)) || callFor(ctx, node), {
        together: `print ${ctx.path}`,
      });
      ctx.relyOnFuture("print_function");
    },
    Call(node, ctx) {
      if (node.func.kind !== "Name" || ctx.parent(node)!.kind !== "Expr" || !isStatement(ctx, node)) return;
      if (node.args.length !== 1 || endsInComma(ctx, node)) return fixTuple(ctx, node);
      const exact = ctx.exact && ctx.targets("3.0") && exactPrint(ctx, { values: node.args, dest: null, nl: true });
      if (exact) ctx.replace(node, exact, { together: `print ${ctx.path}` });
    },
  },
});

function swapsStdoutForBytes(ctx: Context): boolean {
  return ctx
    .findAll(ctx.tree, "Assign")
    .some(
      ({ targets, value }) =>
        targets.some(
          (target) =>
            target.kind === "Attribute" && target.attr === "stdout" && ctx.qualifiedName(target.value) === "sys",
        ) && ctx.flow.strings.takesBytes(value),
    );
}

function endsInComma(ctx: Context, call: Call): boolean {
  const { kinds, ends, count } = ctx.tree.index.tokens;
  return kinds[firstAtLeast(ends, call.end, count) - 1] === TokenKind.Comma;
}

/** Whether Python 2 read what looks like a call as a print statement. */
function isStatement(ctx: Context, node: Call): boolean {
  return !ctx.hasFuture("print_function") && !ctx.once(callsPrint) && ctx.guardedFor(node) !== 3;
}

/** Whether a port was begun by hand. */
function callsPrint(ctx: Context): boolean {
  return ctx.findAll(ctx.tree, "Call").some(({ func, keywords, args }) => {
    return (
      func.kind === "Name" &&
      func.id === "print" &&
      (keywords.length > 0 || args.some(({ kind }) => kind === "Starred"))
    );
  });
}

function fixTuple(ctx: Context, node: Call): void {
  if (ctx.dialectBasis === "assumed" || ctx.dialectBasis === "unsure") {
    return ctx.report(
      node,
      "Python 2 prints a tuple here, and Python 3 its items. If the tuple was meant, double the parentheses",
      { rank: "check", cause: `printed tuples ${ctx.path}` },
    );
  }
  const tuple = node.args.length === 0 ? py`()` : py`(${node.args},)`;
  ctx.replace(node, py`print(${tuple})`, { message: "Keep printing a tuple", together: `print ${ctx.path}` });
  ctx.relyOnFuture("print_function");
}

function callFor(ctx: Context, node: Print): Code {
  const { values, dest, nl } = node;
  const file = dest && !isNone(dest) && py`file=${dest}`;
  const ending = nl ? undefined : endOf(ctx, node);
  if (!nl && !ending) return py`${ctx.helper(PRINT_OPEN)}(${values}, ${file})`;
  const end = ending && py`end=${ending}`;
  const joins = values.slice(0, -1).map((value) => endsLine(ctx, value));
  if (!joins.includes(true)) return py`print(${values}, ${end}, ${file})`;
  if (!joins.includes(false)) return py`print(${values}, sep=${py.string("")}, ${end}, ${file})`;

  const items: (Expression | Code)[] = [];
  values.forEach((value, index) => {
    if (!joins[index - 1]) return void items.push(value);
    items.push(
      py`${items.pop()} + ${ctx.typeOf(value).is("str", "unicode") ? value : py`${ctx.builtin("str")}(${value})`}`,
    );
  });
  return py`print(${items}, ${end}, ${file})`;
}

/** `print` writes only text. */
function writeFor(ctx: Context, { values, dest, nl }: Print): Code {
  if (values.length === 0) return py`${dest}.write(b"\\n")`;
  const fields = values.map((value, index) => {
    const isLast = index === values.length - 1;
    return isLast && nl ? "%s\n" : endsLine(ctx, value) ? "%s" : "%s ";
  });
  const isPlain = values.length === 1 && ctx.typeOf(values[0]!).is("str", "unicode");
  const isRaw = values.some(
    (value) => ctx.flow.strings.isBytes(value) || ctx.flow.strings.encodingOf(value) === "latin-1",
  );
  const text = py`${py.string(fields.join(""))} % ${isPlain ? values[0] : py`(${values},)`}`;
  return py`${dest}.write(${text}.encode(${isRaw && py.string("latin-1")}))`;
}

function endsLine(ctx: Context, node: Expression): boolean {
  return ctx.flow.endsLine(node) === "yes";
}
