// `long` becomes `int`, and `unicode` becomes `str`: code that told one from the other no longer can.
import type { Context, Expression, Name, Node } from "../../engine/api.js";
import { builtinCalled, takes } from "../questions/calls.js";

const TWINS: Readonly<Record<string, string>> = { long: "int", unicode: "str" };

/** `name` is the builtin `long` or `unicode`. */
export function reportMergedTypes(ctx: Context, name: Name): void {
  const twin = TWINS[name.id]!;
  const table = ctx.parent(name)!;
  if (table.kind === "Dict" && table.keys.includes(name)) {
    const other = table.values[table.keys.findIndex((key) => key && ctx.isBuiltin(key, twin))];
    if (other && !ctx.isSameCode(other, table.values[table.keys.indexOf(name)]!))
      ctx.report(name, `this key and ${twin} are one now, and the later value wins. Keep the one that suits both`, {
        rank: "may-fail",
      });
    return;
  }
  const test = typeTestOf(ctx, name);
  if (!test) return;
  const home = ctx.enclosing(name, "FunctionDef") ?? ctx.tree;
  const twins = ctx
    .findAll(home, "Name")
    .flatMap((other) => (ctx.isBuiltin(other, twin) && typeTestOf(ctx, other)) || []);
  const alike = twins.filter(({ subject }) => ctx.isSameCode(subject, test.subject));
  if (alike.some(({ whole }) => whole === test.whole)) return;
  if (name.id === "long")
    return ctx.report(
      name,
      "every integer passes this test now. If it asked for a large one, compare with sys.maxsize",
      { rank: "may-fail" },
    );
  // A test for `str` that now asks for bytes still tells them apart.
  const [merged] = alike.filter(
    ({ subject }) => !ctx.flow.strings.narrowsToBytes(subject) && !ctx.flow.strings.isBytes(subject),
  );
  if (merged)
    ctx.report(
      name,
      `this test and that for str on line ${ctx.lineOf(merged.subject)} are the same now. If that one is for undecoded data, ask for bytes there`,
      { rank: "may-fail" },
    );
}

/** What `isinstance(x, T)` or `type(x) == T` asks about, and the whole condition of which it is one alternative. */
function typeTestOf(ctx: Context, type: Name): { subject: Expression; whole: Node } | undefined {
  const parent = ctx.parent(type)!;
  const test = parent.kind === "Tuple" || parent.kind === "List" ? ctx.parent(parent)! : parent;
  const asked = test.kind === "Compare" ? test.left : test;
  const isTest =
    asked.kind === "Call" &&
    (test === asked
      ? builtinCalled(ctx, asked) === "isinstance" && takes(asked, 2)
      : builtinCalled(ctx, asked) === "type" && takes(asked, 1));
  if (!isTest || asked.args[0] === type) return undefined;
  let whole: Node = test;
  while (["BoolOp", "UnaryOp"].includes(ctx.parent(whole)!.kind)) whole = ctx.parent(whole)!;
  return { subject: asked.args[0]!, whole };
}
