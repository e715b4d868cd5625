import { type Context, defineFixer, type Expression, type List, type Name, py, type Tuple } from "../../engine/api.js";
import { builtinCalled, callOf } from "../questions/calls.js";
import { reportMergedTypes } from "./merged-types.js";

/** The successor of each builtin: another builtin, or `module.name`. */
const SUCCESSORS: Readonly<Record<string, string>> = {
  basestring: "str",
  unicode: "str",
  unichr: "chr",
  long: "int",
  xrange: "range",
  raw_input: "input",
  StandardError: "Exception",
  file: "open",
  reduce: "functools.reduce",
  intern: "sys.intern",
  reload: "importlib.reload",
};

export const renamedBuiltins = defineFixer({
  name: "renamed-builtins",
  since: "3.0",
  whenUnsure: "fix",
  summary: "Use the successors of unicode, long, xrange, raw_input, reduce, file and their kin",
  explanation:
    "A variable of your own with such a name is left alone, and where the successor's name is taken it is reached through " +
    "`builtins`. `file` becomes `open` where it is called, and `io.IOBase` as a type. Types that have become the same are " +
    "named once in `isinstance`. Code that tells `long` from `int`, or `unicode` from a `str` that is text now, gets a finding.",
  example: {
    before: "if isinstance(n, (int, long)):\n    steps = xrange(n)\n",
    after: "if isinstance(n, int):\n    steps = range(n)\n",
  },
  names: [...Object.keys(SUCCESSORS), "isinstance"],
  visit: {
    Name(node, ctx) {
      const successor =
        Object.hasOwn(SUCCESSORS, node.id) && ctx.isBuiltin(node, node.id) ? SUCCESSORS[node.id]! : undefined;
      if (!successor || node.ctx !== "Load" || ctx.isEdited(node)) return;
      const [module, name] = successor.split(".");
      if (node.id === "file" && !callOf(ctx, node)) return fixFileType(ctx, node);
      ctx.rename(node, name ? ctx.importName(module!, name) : ctx.builtin(successor));
      if (node.id === "long" || node.id === "unicode") reportMergedTypes(ctx, node);
    },
    Call(node, ctx) {
      const types = node.args[1];
      if (builtinCalled(ctx, node) !== "isinstance" || types?.kind !== "Tuple" || isRewritten(ctx, types)) return;
      const repeated = repeatedTypes(ctx, types.elts);
      if (repeated.length === types.elts.length - 1 && repeated.length > 0) ctx.replace(types, types.elts[0]!);
      else for (const type of repeated) ctx.remove(type);
    },
    Compare({ ops, comparators: [types] }, ctx) {
      if (!ops[0]!.endsWith("in") || (types!.kind !== "Tuple" && types!.kind !== "List")) return;
      if (isRewritten(ctx, types!)) return;
      for (const type of repeatedTypes(ctx, types!.elts)) ctx.remove(type);
    },
  },
});

const MERGED_TYPES: ReadonlyMap<string, string> = new Map([
  ..."builtins.int builtins.long types.IntType types.LongType".split(" ").map((name) => [name, "int"] as const),
  ..."builtins.str builtins.unicode builtins.basestring types.StringType types.UnicodeType"
    .split(" ")
    .map((name) => [name, "str"] as const),
]);

/** By another fixer, so that the types are no longer those that were written. */
function isRewritten(ctx: Context, types: Tuple | List): boolean {
  return [types, ...types.elts].some((each) => ctx.isEdited(each));
}

/** Those that are now the same as an earlier one. */
function repeatedTypes(ctx: Context, types: readonly Expression[]): Expression[] {
  const names = types.map((type) => MERGED_TYPES.get(ctx.qualifiedName(type) ?? ""));
  return types.filter((_, index) => names[index] && names.indexOf(names[index]) < index);
}

function fixFileType(ctx: Context, node: Name): void {
  const parent = ctx.parent(node)!;
  const holder = parent.kind === "Tuple" ? ctx.parent(parent)! : parent;
  if (holder.kind === "ClassDef" || holder.kind === "Compare" || parent.kind === "Attribute") {
    ctx.report(
      node,
      "there is no one type of file now. Use io.TextIOWrapper, io.BufferedReader or io.FileIO, whichever is meant",
      { rank: "may-fail" },
    );
  }
  const isType =
    holder.kind === "ClassDef" ||
    holder.kind === "Compare" ||
    parent.kind === "Attribute" ||
    /^is/.test(builtinCalled(ctx, holder) ?? "");
  ctx.replace(
    node,
    isType
      ? py`${ctx.importModule("io")}.${holder.kind === "ClassDef" || parent.kind === "Attribute" ? "FileIO" : "IOBase"}`
      : py`${ctx.builtin("open")}`,
  );
}
