// `long` becomes `int`, and `unicode` becomes `str`: code that told one from the other no longer can.
import { type Context, type Expression, type Name, type Node, py } from "../../engine/api.js";
import { again, builtinCalled, isRepeatable, takes } from "../questions/calls.js";
import { rivalOf } from "../questions/registries.js";
import { typeWantedFor } from "../text/type-tests.js";

const TWINS: Readonly<Record<string, string>> = { long: "int", unicode: "str" };

/** `name` is the builtin `long` or `unicode`. */
export function reportMergedTypes(ctx: Context, name: Name): void {
  const twin = TWINS[name.id]!;
  const test = typeTestOf(ctx, name);
  if (!test) return reportRegistered(ctx, name, twin);
  const home = ctx.enclosing(name, "FunctionDef") ?? ctx.tree;
  const twins = ctx
    .findAll(home, "Name")
    .flatMap((other) => (ctx.isBuiltin(other, twin) && typeTestOf(ctx, other)) || []);
  const alike = twins.filter(({ subject }) => ctx.isSameCode(subject, test.subject));
  const beside = alike.find(({ whole }) => whole === test.whole);
  if (beside && name.id === "long" && isNegated(ctx, beside.test) && !isNegated(ctx, test.test))
    return askForLarge(ctx, test);
  if (beside) return;
  if (name.id === "long" && onlyRefusesOthers(ctx, test.whole)) return;
  if (name.id === "long")
    return ctx.report(
      name,
      "every integer passes this test now. If it asked for a large one, compare with sys.maxsize",
      { rank: "may-fail" },
    );
  // A test for `str` that now asks for bytes still tells them apart.
  const [merged] = alike.filter(({ subject }) => typeWantedFor(ctx, subject) !== "bytes");
  if (merged)
    ctx.report(
      name,
      `this test and that for str at ${ctx.placeOf(merged.subject)} are the same now. If that one is for undecoded data, ask for bytes there`,
      { rank: "may-fail" },
    );
}

/** So that the value is known to be an integer by then. */
function isLastOfOr(ctx: Context, test: Node): boolean {
  const condition = ctx.parent(test)!;
  return condition.kind === "BoolOp" && condition.op === "or" && condition.values.at(-1) === test;
}

function isNegated(ctx: Context, test: Node): boolean {
  return ctx.parent(test)!.kind === "UnaryOp";
}

/** `not isinstance(n, int) or isinstance(n, long)` lets small integers past, and would now let none. */
function askForLarge(ctx: Context, { subject, test }: TypeTest): void {
  const isLarge = py`${ctx.builtin("abs")}(${again(ctx, subject)}) > ${ctx.importModule("sys")}.maxsize`;
  if (isRepeatable(subject) && isLastOfOr(ctx, test)) ctx.replace(test, isLarge);
  else ctx.report(test, "every integer passes this test now. Compare with sys.maxsize", { rank: "may-fail" });
}

/** An `assert`, or an `if not` that raises: that it lets more through breaks nothing that worked. */
function onlyRefusesOthers(ctx: Context, test: Node): boolean {
  const statement = ctx.parent(test)!;
  if (test.kind !== "UnaryOp") return statement.kind === "Assert";
  return statement.kind === "If" && statement.orelse.length === 0 && statement.body[0]!.kind === "Raise";
}

/** `bytes-literals` keeps the entries for `str` and `unicode` apart. */
function reportRegistered(ctx: Context, name: Name, twin: string): void {
  const other = name.id === "long" ? rivalOf(ctx, name, (type) => ctx.isBuiltin(type, twin)) : undefined;
  if (other)
    ctx.report(
      name,
      `this and the int at ${ctx.placeOf(other)} are one type now, so one of their entries gets all values. Keep one that suits every integer`,
      { rank: "may-fail" },
    );
}

/** `isinstance(x, T)` or `type(x) == T`: what it asks about, and the whole condition of which it is one alternative. */
interface TypeTest {
  readonly test: Node;
  readonly subject: Expression;
  readonly whole: Node;
}

function typeTestOf(ctx: Context, type: Name): TypeTest | undefined {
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
  return { test, subject: asked.args[0]!, whole };
}
