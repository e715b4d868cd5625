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
  if (!test) return reportRegistered(ctx, name, twin);
  const home = ctx.enclosing(name, "FunctionDef") ?? ctx.tree;
  const twins = ctx
    .findAll(home, "Name")
    .flatMap((other) => (ctx.isBuiltin(other, twin) && typeTestOf(ctx, other)) || []);
  const alike = twins.filter(({ subject }) => ctx.isSameCode(subject, test.subject));
  if (alike.some(({ whole }) => whole === test.whole)) return;
  if (name.id === "long" && onlyRefusesOthers(ctx, test.whole)) return;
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
      `this test and that for str at ${ctx.placeOf(merged.subject)} are the same now. If that one is for undecoded data, ask for bytes there`,
      { rank: "may-fail" },
    );
}

/** An `assert`, or an `if not` that raises: that it lets more through breaks nothing that worked. */
function onlyRefusesOthers(ctx: Context, test: Node): boolean {
  const statement = ctx.parent(test)!;
  if (test.kind !== "UnaryOp") return statement.kind === "Assert";
  return statement.kind === "If" && statement.orelse.length === 0 && statement.body[0]!.kind === "Raise";
}

/** A type that is given a value: by `table[T] = value`, or by `register(T, value)`. */
interface Registration {
  readonly type: Expression;
  readonly registry: Expression;
  readonly values: readonly Node[];
}

function registrationOf(ctx: Context, type: Expression): Registration | undefined {
  const parent = ctx.parent(type)!;
  const statement = ctx.parent(parent);
  if (parent.kind === "Subscript" && parent.ctx === "Store" && statement?.kind === "Assign")
    return { type, registry: parent.value, values: [statement.value] };
  const isCall = parent.kind === "Call" && parent.args[0] === type && parent.args.length > 1;
  if (!isCall || statement?.kind !== "Expr" || builtinCalled(ctx, parent)) return undefined;
  // A test that is given the type and a sample registers nothing.
  const isHandler = ctx.typeOf(parent.args[1]!).mayBe("function", "class");
  return isHandler ? { type, registry: parent.func, values: parent.args.slice(1) } : undefined;
}

function registrationsOfTwins(ctx: Context): Registration[] {
  return ctx
    .findAll(ctx.tree, "Name")
    .flatMap((name) => ((ctx.isBuiltin(name, "int") || ctx.isBuiltin(name, "str")) && registrationOf(ctx, name)) || []);
}

function reportRegistered(ctx: Context, name: Name, twin: string): void {
  const own = registrationOf(ctx, name);
  const other =
    own &&
    ctx
      .once(registrationsOfTwins)
      .find(({ type, registry }) => ctx.isBuiltin(type, twin) && ctx.isSameCode(registry, own.registry));
  if (!other || own.values.every((value, index) => other.values[index] && ctx.isSameCode(value, other.values[index])))
    return;
  const advice =
    twin === "str"
      ? "If that for str is for undecoded data, register it for bytes"
      : "Keep one that suits every integer";
  ctx.report(
    name,
    `this and the ${twin} at ${ctx.placeOf(other.type)} are one type now, so one of their handlers gets all values. ${advice}`,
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
