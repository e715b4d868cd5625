import {
  type Call,
  type Code,
  type Context,
  defineFixer,
  type Expression,
  type FixDetails,
  type Helper,
  type Lambda,
  py,
} from "../../engine/api.js";
import { builtinCalled, isNone, isRepeatable, takes } from "../questions/calls.js";
import { isConsumed, listOf } from "../questions/laziness.js";
import { reportHandedOn, servesAsIterator } from "./range-and-zip.js";
import { mayFilterString } from "./filtered-strings.js";

const FILTER: Helper = {
  name: "filter_alike",
  source: (name, spell) => `
def ${name}(test, items):
    """A string or tuple gives another, as in Python 2, and anything else a list."""
    kept = ${spell.builtin("filter")}(test, items)
    if isinstance(items, ${spell.builtin("str")}):
        return "".join(kept)
    return ${spell.builtin("tuple")}(kept) if isinstance(items, ${spell.builtin("tuple")}) else ${spell.builtin("list")}(kept)`,
};

export const mapAndFilter = defineFixer({
  name: "map-and-filter",
  since: "3.0",
  summary: "Keep what map() and filter() gave: lists, strings, tuples and effects",
  explanation:
    "With a lambda they become comprehensions, and `map` for its effect becomes a loop. `filter` on a string or tuple " +
    "gives one again, through a helper if it is one only at times. `map` over several sequences pads the shorter with `None`, unless they are plainly as long.",
  example: {
    before: "small = filter(lambda n: n < 3, sizes)\nmap(show, small)\n",
    after: "small = [n for n in sizes if n < 3]\nfor item in small:\n    show(item)\n",
  },
  names: ["map", "filter"],
  visit: {
    Name: reportHandedOn,
    Call(node, ctx) {
      const name = builtinCalled(ctx, node);
      if ((name !== "map" && name !== "filter") || ctx.isEdited(node)) return;
      if (name === "filter" && takes(node, 2)) fixFilter(ctx, node);
      else if (name === "map" && takes(node, 2)) fixMap(ctx, node);
      else if (name === "map" && (node.args.length > 2 || node.args[1]?.kind === "Starred" || isNone(node.args[0])))
        fixWideMap(ctx, node);
      else keepList(ctx, node, node);
    },
  },
});

function keepList(ctx: Context, node: Call, code: Call | Code): void {
  if (!servesAsIterator(ctx, node)) ctx.replace(node, listOf(ctx, code, node));
  else if (code !== node) ctx.replace(node, code);
}

/** The target and body of a lambda that reads the same as part of a comprehension. */
function inlined(ctx: Context, callee: Expression): { target: Expression | string; lambda: Lambda } | undefined {
  if (callee.kind !== "Lambda") return undefined;
  const [first, ...others] = callee.args.args;
  const isCapture = others.every((arg) => arg.default?.kind === "Name" && arg.default.id === arg.arg);
  // A function made within would share the one loop variable.
  const makesClosure = ctx.scopeInside(callee)!.children.length > 0 || ctx.scopeInside(callee)!.usesReflection;
  if (!first || first.role !== "positional" || first.target || !isCapture || makesClosure) return undefined;
  if (ctx.scope(callee).kind === "class" && others.length > 0) return undefined;
  return { target: first.arg, lambda: callee };
}

function fixMap(ctx: Context, node: Call): void {
  const [callee, source] = node.args as [Expression, Expression];
  if (isNone(callee)) return ctx.replace(node, listOf(ctx, source, node));
  const parameter = ctx.binding(callee)?.definitions[0]!.node;
  if (parameter?.kind === "arg" && isNone(parameter.default) && ctx.typeOf(callee).mayBe("none"))
    ctx.report(
      callee,
      "this may be None, for which map gave the items as they were, and now raises a TypeError. Test for None first",
      { rank: "may-fail" },
    );
  const statement = ctx.parent(node)!;
  const inline = inlined(ctx, callee);
  if (ctx.isDiscarded(node) && ctx.scope(node).kind !== "class") {
    const isFree = typeof inline?.target === "string" && !ctx.scope(node).lookup(inline.target);
    if (inline && isFree)
      return ctx.replace(statement, py`for ${inline.target} in ${source}:\n    ${inline.lambda.body}`);
    const item = isRepeatable(callee) ? ctx.freshName("item") : undefined;
    if (item) return ctx.replace(statement, py`for ${item} in ${source}:\n    ${callee}(${item})`);
  }
  if (inline) ctx.replace(node, py`[${inline.lambda.body} for ${inline.target} in ${source}]`);
  else keepList(ctx, node, node);
}

function fixWideMap(ctx: Context, node: Call): void {
  const [callee, ...sources] = node.args as [Expression, ...Expression[]];
  const lengths = sources.map((source) =>
    source.kind === "Tuple" || source.kind === "List" ? source.elts.length : NaN,
  );
  const areAsLong =
    lengths.every((length) => length === lengths[0]) ||
    sources.every((source) => source.kind !== "Starred" && ctx.isSameCode(source, sources[0]!));
  // Padding with None could only have failed in these.
  const needsBoth =
    /^(operator\.(?!eq|ne|is_)|builtins\.(pow|divmod|complex))/.test(ctx.qualifiedName(callee) ?? "") ||
    (callee.kind === "Lambda" &&
      callee.body.kind === "BinOp" &&
      callee.body.op !== "%" &&
      [callee.body.left, callee.body.right].every(({ kind }) => kind === "Name"));
  if ((areAsLong || needsBoth) && !isNone(callee)) return keepList(ctx, node, node);
  const padded = py`${ctx.importName("itertools", "zip_longest")}(${sources})`;
  keepList(ctx, node, isNone(callee) ? padded : py`${ctx.importName("itertools", "starmap")}(${callee}, ${padded})`);
}

function fixFilter(ctx: Context, node: Call): void {
  const [test, source] = node.args as [Expression, Expression];
  const type = ctx.typeOf(source);
  const inline = inlined(ctx, test);
  const lazy = inline ? py`${inline.target} for ${inline.target} in ${source} if ${inline.lambda.body}` : node;
  if (!isConsumed(ctx, node)) {
    const keeping = (result: string): FixDetails =>
      type.confidence === "certain"
        ? {}
        : {
            confidence: "inferred",
            reason: `${ctx.flow.explain(source)}, so the \`filter\` at ${ctx.placeOf(node)} is taken to have always given ${result}`,
          };
    if (type.mayBe("str", "unicode") && type.is("str", "unicode", "none"))
      return ctx.replace(node, py`${py.string("")}.join(${lazy})`, keeping("a string"));
    if (type.is("tuple")) return ctx.replace(node, py`${ctx.builtin("tuple")}(${lazy})`, keeping("a tuple"));

    if (type.mayBe("str", "unicode", "tuple") || mayFilterString(ctx, node))
      return ctx.replace(node.func, py`${ctx.helper(FILTER)}`, {
        message: `This may not be a list: ${ctx.flow.explain(source)}`,
      });
  }
  if (inline) ctx.replace(node, py`[${inline.target} for ${inline.target} in ${source} if ${inline.lambda.body}]`);
  else keepList(ctx, node, node);
}
