// A length that goes out with a string counted its bytes, and must still do so once the string is text.
import { type Call, type Context, type Expression, type Node, py, type StringConversion } from "../../engine/api.js";
import { soleAssignment } from "../questions/blocks.js";
import { builtinCalled, integerOf, isRepeatable, takes } from "../questions/calls.js";
import { TO_BYTES } from "./string-helpers.js";

/** How many variables a joined string is followed back through. */
const MAX_JOIN_DEPTH = 3;

/** For text that is encoded as UTF-8 here: has each `len` of it, in the same function, take the bytes. */
export function countBytes(ctx: Context, { node, to, encoding }: StringConversion): void {
  if (to !== "bytes" || encoding !== "utf-8" || builtinCalled(ctx, ctx.parent(node)) === "unicode") return;
  if (ctx.parent(node)!.kind === "Attribute") return;
  const home = ctx.enclosing(node, "FunctionDef", "Lambda") ?? ctx.tree;
  const parts = partsOf(ctx, node, 0).filter((part) => isRepeatable(part) && part.kind !== "Constant");
  for (const call of parts.length > 0 ? lengthsIn(ctx, home) : []) {
    const text = call.args[0]!;
    const type = ctx.typeOf(text);
    const isOpen = type.mayBe("str") && !ctx.flow.strings.isBytes(text) && !ctx.once(counted).has(call);
    if (!isOpen || !parts.some((part) => ctx.isSameCode(part, text)) || isOnlyTested(ctx, call)) continue;
    ctx.once(counted).add(call);
    if (
      ctx.flow.mustBeInteger(call) &&
      ctx.findAll(home, "Subscript").some(({ value }) => ctx.isSameCode(value, text))
    ) {
      ctx.report(
        call,
        "this counted bytes, and counts characters now, though the text is sent as UTF-8. Encode it first, and cut up the bytes",
        { rank: "may-fail" },
      );
    } else {
      const bytes = type.is("str") ? py`${text}.encode()` : py`${ctx.helper(TO_BYTES)}(${text})`;
      ctx.replace(text, bytes);
    }
  }
}

function counted(): Set<Call> {
  return new Set();
}

function lengthsByScope(): Map<Node, Call[]> {
  return new Map();
}

function lengthsIn(ctx: Context, home: Node): Call[] {
  const known = ctx.once(lengthsByScope);
  const isOwn = (call: Call): boolean => (ctx.enclosing(call, "FunctionDef", "Lambda") ?? ctx.tree) === home;
  if (!known.has(home))
    known.set(
      home,
      ctx.findAll(home, "Call").filter((call) => builtinCalled(ctx, call) === "len" && takes(call, 1) && isOwn(call)),
    );
  return known.get(home)!;
}

/** The string itself, and those that it is joined or formatted from. */
function partsOf(ctx: Context, node: Expression, depth: number): Expression[] {
  if (node.kind === "Tuple") return node.elts.flatMap((item) => partsOf(ctx, item, depth));
  if (node.kind === "BinOp" && (node.op === "+" || node.op === "%"))
    return [node.left, node.right].flatMap((side) => partsOf(ctx, side, depth));
  const value = depth < MAX_JOIN_DEPTH ? soleAssignment(ctx, node)?.value : undefined;
  return [node, ...(value?.kind === "BinOp" ? partsOf(ctx, value, depth + 1) : [])];
}

/** Whether a string is empty does not depend on how it is counted. */
function isOnlyTested(ctx: Context, call: Call): boolean {
  const parent = ctx.parent(call)!;
  if (parent.kind === "Compare") return [parent.left, ...parent.comparators].some((side) => integerOf(side) === 0);
  return ["If", "While", "BoolOp"].includes(parent.kind) || (parent.kind === "UnaryOp" && parent.op === "not");
}
