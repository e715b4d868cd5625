import { type Constant, type Context, defineFixer, type Expression, type Node, py } from "../../engine/api.js";
import { soleAssignment } from "../questions/blocks.js";
import { builtinCalled, caughtBy, isMethodCall, isString, takes } from "../questions/calls.js";
import { placesReached } from "../questions/strings.js";

const MISSING = "No module named ";

export const importProbes = defineFixer({
  name: "import-probes",
  since: "3.3",
  dialect: 2,
  summary: "Keep tests of why an import failed, and report tests for a loader",
  explanation:
    "An ImportError quotes the module's name now, so the quotes are dropped where its text is matched. Every module has a " +
    "`__loader__` now, so a test for one gets a finding.",
  example: {
    before: 'try:\n    import yaml\nexcept ImportError as error:\n    absent = str(error) == "No module named yaml"\n',
    after:
      'try:\n    import yaml\nexcept ImportError as error:\n    absent = str(error).replace("\'", "") == "No module named yaml"\n',
  },
  names: ["__loader__"],
  visit: {
    Constant(node, ctx) {
      if (!isString(node)) return;
      if (node.value.startsWith(MISSING) && !/['"]|%r/.test(node.value)) unquoteName(ctx, node);
      if (node.value === "__loader__" && asksForName(ctx, ctx.parent(node)!)) reportLoaderTest(ctx, node);
    },
    Attribute: (node, ctx) =>
      void (node.ctx === "Load" && isTried(ctx, node, "AttributeError") && reportLoaderTest(ctx, node)),
    Name: (node, ctx) => void (node.ctx === "Load" && isTried(ctx, node, "NameError") && reportLoaderTest(ctx, node)),
  },
});

function unquoteName(ctx: Context, literal: Constant): void {
  let whole: Expression = literal;
  for (let parent = ctx.parent(whole)!; parent.kind === "BinOp" && parent.left === whole; parent = ctx.parent(whole)!)
    whole = parent;
  if (whole === literal && literal.value === MISSING) return;
  for (const place of placesReached(ctx, whole)) {
    const test = ctx.parent(place)!;
    const sides = test.kind === "Compare" ? [test.left, ...test.comparators] : [];
    const [text] = isMethodCall(test, "startswith", "endswith", "find")
      ? [test.func.value]
      : sides.filter((side) => side !== place);
    if (text && isErrorText(ctx, text) && !ctx.once(unquoted).has(text)) {
      ctx.once(unquoted).add(text);
      ctx.replace(text, py`${text}.replace(${py.string("'")}, ${py.string("")})`);
    }
  }
}

function unquoted(): Set<Node> {
  return new Set();
}

/** `str(error)`, `error.message` or `error.args[0]`, of an error that was caught. */
function isErrorText(ctx: Context, node: Expression): boolean {
  const text = soleAssignment(ctx, node)?.value ?? node;
  const isFirstArgument = text.kind === "Subscript" && text.value.kind === "Attribute" && text.value.attr === "args";
  const isShown = ["str", "unicode"].includes(builtinCalled(ctx, text) ?? "");
  if (!isFirstArgument && !isShown && !(text.kind === "Attribute" && text.attr === "message")) return false;
  return ctx.findAll(text, "Name").some((name) => ctx.binding(name)?.definitions.some(({ kind }) => kind === "except"));
}

function asksForName(ctx: Context, parent: Node): boolean {
  if (parent.kind === "Compare") return parent.ops[0] === "in" || parent.ops[0] === "not in";
  if (parent.kind !== "Call") return false;
  const called = builtinCalled(ctx, parent);
  return called === "hasattr" || (called === "getattr" && takes(parent, 3)) || isMethodCall(parent, "has_key");
}

function isTried(ctx: Context, node: Expression, error: string): boolean {
  const statement = ctx.statementOf(node);
  const attempt = ctx.parent(statement)!;
  return (
    attempt.kind === "Try" &&
    attempt.body.includes(statement) &&
    attempt.handlers.some((handler) => caughtBy(ctx, handler).includes(`builtins.${error}`))
  );
}

function reportLoaderTest(ctx: Context, at: Node): void {
  ctx.report(
    at,
    "every module has a __loader__ now, and not only one from a zip or a hook. Test whether it is a zipimport.zipimporter",
    { rank: "may-fail" },
  );
}
