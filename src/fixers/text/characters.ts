import {
  type Call,
  type Context,
  defineFixer,
  type Expression,
  type Node,
  py,
  type Subscript,
} from "../../engine/api.js";
import { builtinCalled, integerOf, isMethodCall, isString, takes } from "../questions/calls.js";
import {
  fixMixedIndex,
  isAtTimesBytes,
  isUnknownAmongBytes,
  loopOverMixed,
  ordOf,
  settled,
  sliceOfOne,
  splitIfBytes,
} from "./mixed-items.js";
import { becauseBytes, becauseOfType } from "./reasons.js";

const ITERATING = [
  "list",
  "tuple",
  "set",
  "sorted",
  "reversed",
  "enumerate",
  "zip",
  "iter",
  "map",
  "filter",
  "reduce",
  "frozenset",
  "min",
  "max",
];

/** The functions of the library that loop over their arguments as a builtin does. */
const LIKE_BUILTINS: ReadonlyMap<string, string> = new Map([
  ["functools.reduce", "reduce"],
  ["itertools.imap", "map"],
  ["itertools.ifilter", "filter"],
  ...["izip", "izip_longest", "chain", "product"].map((name) => [`itertools.${name}`, "zip"] as const),
  ...["cycle", "islice", "groupby"].map((name) => [`itertools.${name}`, "iter"] as const),
  ...["deque", "Counter"].map((name) => [`collections.${name}`, "iter"] as const),
]);

export const byteItems = defineFixer({
  name: "byte-items",
  summary: "Keep indexing, looping, ord and chr right for bytes",
  explanation:
    "An item of bytes is an int now. `ord` of one is dropped, any other index becomes a slice, and a loop whose variable " +
    "is not only given to `ord` runs over one-byte strings. `chr` gives `bytes([n])` where bytes are wanted. " +
    "Where the value may also be text or a list, a helper does that if it finds bytes.",
  example: { before: "import os\n\nroll = ord(os.urandom(1)[0])\n", after: "import os\n\nroll = os.urandom(1)[0]\n" },
  names: [
    ...ITERATING,
    "chr",
    "join",
    ...[...LIKE_BUILTINS.keys()].map((name) => name.split(".")[1]!),
    "append",
    "array",
  ],
  visit: {
    Subscript(node, ctx) {
      if (node.slice.kind === "Slice" || node.ctx !== "Load") return;
      // An item that only an integer can be came from a list or a bytearray.
      if (ctx.flow.mustBeInteger(node)) return;
      const isUnknownItem =
        ordOf(ctx, node) && isUnknownAmongBytes(ctx, node.value) && ctx.typeOf(node.slice).mayBe("int");
      // What is indexed and is a file can only be a memory map.
      const isUnseenBytes =
        ctx.flow.strings.isBytes(node.value) &&
        ctx.typeOf(node.value).is("unknown") &&
        integerOf(node.slice) !== undefined;
      if (isBytes(ctx, node.value) || isUnseenBytes || (ordOf(ctx, node) && mayBeBytes(ctx, node))) fixIndex(ctx, node);
      else if (isAtTimesBytes(ctx, node.value) || isUnknownItem) fixMixedIndex(ctx, node);
    },
    For: (node, ctx) => fixLoop(ctx, node.iter, node.target),
    comprehension: (node, ctx) => fixLoop(ctx, node.iter, node.target),
    Assign({ targets: [target], value }, ctx) {
      if (target!.kind === "Tuple" && isBytes(ctx, value)) splitBytes(ctx, value);
      if (target!.kind === "Subscript" && target!.slice.kind !== "Slice") storeCode(ctx, target!.value, value);
    },
    Call(node, ctx) {
      const name = builtinCalled(ctx, node) ?? LIKE_BUILTINS.get(ctx.qualifiedName(node.func) ?? "");
      const [first] = node.args;
      if (isMethodCall(node, "append") && first) storeCode(ctx, node.func.value, first);
      else if (isMethodCall(node, "join") && takes(node, 1) && isBytes(ctx, first!) && ctx.typeOf(first!).is("str"))
        splitBytes(ctx, first!);
      else if (isMethodCall(node, "join") && takes(node, 1) && isAtTimesBytes(ctx, first!)) splitIfBytes(ctx, first!);
      else if (ctx.qualifiedName(node.func) === "array.array") fixCharacterArray(ctx, node);
      else if (name === "reversed" && first && isBytes(ctx, first) && isJoinedWhole(ctx, node))
        ctx.replace(ctx.parent(node)!, py`${first}[::-1]`, becauseBytes(ctx, first));
      else if (name === "chr" && takes(node, 1) && ctx.flow.strings.makesBytes(node))
        ctx.replace(node, py`${ctx.builtin("bytes")}([${first}])`, becauseBytes(ctx, node));
      else if (name === "map" && takes(node, 2) && ["ord", "chr"].some((each) => ctx.isBuiltin(first!, each)))
        fixMapping(ctx, node);
      else if (name === "map" && takes(node, 2) && first!.kind === "Lambda")
        loopOver(ctx, node.args[1]!, first!.args.args[0], first!);
      else if (name === "reduce" && takes(node, 3) && first!.kind === "Lambda")
        loopOver(ctx, node.args[1]!, first!.args.args[1], first!);
      else if (
        name &&
        name !== "chr" &&
        ITERATING.includes(name) &&
        (node.args.length === 1 || !/^m(in|ax)$/.test(name))
      ) {
        for (const arg of name === "reduce"
          ? node.args.slice(1, 2)
          : name === "iter"
            ? node.args.slice(0, 1)
            : node.args)
          if (ctx.once(settled).has(arg)) continue;
          else if (isBytes(ctx, arg)) splitBytes(ctx, arg);
          else if (name === "map" && isAtTimesBytes(ctx, arg)) splitIfBytes(ctx, arg);
      }
    },
  },
});

/** A bytearray, and an array of characters, took a character for its code. */
function storeCode(ctx: Context, array: Expression, item: Expression): void {
  if (!ctx.typeOf(item).is("str")) return;
  const type = ctx.typeOf(array);
  if (!type.is("bytearray") && !type.classes.some(({ qualifiedName }) => qualifiedName === "array.array")) return;
  const isOfCode = item.kind === "Call" && builtinCalled(ctx, item) === "chr";
  ctx.replace(
    item,
    isOfCode ? py`${item.args}` : py`${ctx.builtin("ord")}(${item})`,
    becauseOfType(ctx, array, "only a number can be stored"),
  );
}

function fixCharacterArray(ctx: Context, call: Call): void {
  const [code] = call.args;
  if (!isString(code) || code.value !== "c") return;
  ctx.replace(code, py.string("B"), {
    reason: `the array at ${ctx.placeOf(call)} holds characters, which are taken for bytes`,
  });
  if (ctx.flow.usesOf(call).has("iterated"))
    ctx.report(call, "the items of this array are integers now. Where a character is wanted, write bytes([item])", {
      rank: "may-fail",
    });
}

/** `"".join(items)`. */
function isJoinedWhole(ctx: Context, items: Expression): boolean {
  const join = ctx.parent(items);
  return (
    isMethodCall(join, "join") &&
    isString(join.func.value) &&
    join.func.value.value === "" &&
    ctx.flow.strings.isBytes(join.func.value)
  );
}

function isBytes(ctx: Context, node: Expression): boolean {
  if (!ctx.flow.strings.isBytes(node) || ctx.flow.strings.testedType(node) === "both") return false;
  const type = ctx.typeOf(node);
  return type.mayBe("str") && type.is("str", "none", "unknown", "int", "bool", "float");
}

/** `ord` of a slice of one item is right for text and for bytes, so it serves where the string could be either. */
function mayBeBytes(ctx: Context, { value, slice }: Subscript): boolean {
  const type = ctx.typeOf(value);
  if (ctx.flow.strings.isBytes(value) || type.mayBe("file")) return true;
  // What is unknown may also be a dict, unless its index is an integer.
  // A number has no items, so a value that may be one comes from somewhere unseen too.
  const isUnseen = type.mayBe("unknown", "int");
  return isUnseen && type.is("unknown", "str", "int", "none") && ctx.typeOf(slice).mayBe("int");
}

function fixIndex(ctx: Context, node: Subscript): void {
  const { value, slice } = node;
  const call = ordOf(ctx, node);
  const why = ctx.flow.strings.isBytes(value)
    ? becauseBytes(ctx, value)
    : becauseOfType(ctx, value, "bytes may be indexed");
  if (call && ctx.typeOf(value).is("str", "none")) return ctx.replace(call, node, why);
  const literal = integerOf(slice);
  if (literal !== undefined) ctx.replace(node, sliceOfOne(value, literal), why);
  else if (call && !ctx.hasSideEffects(slice) && slice.kind !== "UnaryOp")
    ctx.replace(node, py`${value}[${slice}:${slice} + 1]`, why);
  else if (ctx.flow.strings.isBytes(value)) ctx.replace(node, py`${ctx.builtin("bytes")}([${value}[${slice}]])`, why);
}

function splitBytes(ctx: Context, node: Expression): void {
  const byte = ctx.freshName("byte");
  ctx.replace(node, py`[${ctx.builtin("bytes")}([${byte}]) for ${byte} in ${node}]`, becauseBytes(ctx, node));
}

function fixLoop(ctx: Context, iterable: Expression, target: Expression): void {
  const isZip = iterable.kind === "Call" && ctx.qualifiedName(iterable.func) === "itertools.izip";
  const wrapper = isZip ? "zip" : builtinCalled(ctx, iterable);
  if (iterable.kind === "Call" && wrapper === "zip" && target.kind === "Tuple") {
    const pairs = iterable.args.length === target.elts.length ? iterable.args : [];
    return pairs.forEach((source, place) => fixLoop(ctx, source, target.elts[place]!));
  }
  const isWrapped =
    iterable.kind === "Call" && (wrapper === "reversed" || (wrapper === "enumerate" && target.kind === "Tuple"));
  const source = isWrapped ? iterable.args[0] : iterable;
  const variable = wrapper === "enumerate" && target.kind === "Tuple" ? target.elts[1] : target;
  if (!source || !variable) return;
  const header = ctx.enclosing(iterable, "For", "comprehension")!;
  loopOver(ctx, source, variable, header.kind === "For" ? header : ctx.parent(header)!);
}

/** Within `owner`, the variable takes each item of the bytes. */
function loopOver(ctx: Context, source: Expression, variable: Node | undefined, owner: Node): void {
  if (!isBytes(ctx, source)) return loopOverMixed(ctx, source, variable, owner);
  ctx.once(settled).add(source);
  const uses = (variable && ctx.binding(variable)?.references.filter((use) => ctx.isWithin(use, owner))) ?? [];
  const calls = uses.map((use) => ordOf(ctx, use));
  if (calls.includes(undefined)) return splitBytes(ctx, source);
  const isCopy =
    owner.kind === "ListComp" &&
    owner.generators.length === 1 &&
    owner.elt === calls[0] &&
    ctx.parent(source) === owner.generators[0];
  if (isCopy && calls.length === 1 && owner.generators[0]!.ifs.length === 0)
    ctx.replace(owner, py`${ctx.builtin("list")}(${source})`, becauseBytes(ctx, source));
  else calls.forEach((call, index) => ctx.replace(call!, uses[index]!, becauseBytes(ctx, source)));
}

function fixMapping(ctx: Context, node: Call): void {
  const [callee, source] = node.args as [Expression, Expression];
  if (ctx.isBuiltin(callee, "ord")) {
    if (isBytes(ctx, source)) ctx.replace(callee, py`${ctx.builtin("int")}`, becauseBytes(ctx, source));
    else if (isAtTimesBytes(ctx, source) || isUnknownAmongBytes(ctx, source)) splitIfBytes(ctx, source);
    return;
  }
  const join = ctx.parent(node)!;
  if (isJoinedWhole(ctx, node)) ctx.replace(join, py`${ctx.builtin("bytes")}(${source})`, becauseBytes(ctx, join));
  else if (ctx.flow.strings.holdsBytes(node))
    ctx.replace(callee, py`lambda code: ${ctx.builtin("bytes")}([code])`, becauseBytes(ctx, node));
}
