// A test for Python 2's `str` must let through what that has become: text, bytes, or both.
import {
  type Call,
  type Code,
  type Compare,
  type Context,
  type Expression,
  type If,
  type Node,
  py,
} from "../../engine/api.js";
import { builtinCalled, isMethodCall, isString } from "../questions/calls.js";
import { isBesideTwin } from "../questions/registries.js";
import { becauseBytes, becauseOfType } from "./reasons.js";

type StringType = "str" | "unicode" | "basestring";

const STRING_TYPES: Readonly<Record<string, StringType>> = {
  "builtins.str": "str",
  "types.StringType": "str",
  "builtins.unicode": "unicode",
  "types.UnicodeType": "unicode",
  "builtins.basestring": "basestring",
  "types.StringTypes": "basestring",
};

const INSTANCE_ASSERTIONS = ["assertIsInstance", "assertNotIsInstance"];
const EQUALITY_ASSERTIONS = ["assertEqual", "assertEquals", "failUnlessEqual", "assertIs"];
export const TYPE_TESTERS: readonly string[] = ["isinstance", ...INSTANCE_ASSERTIONS, ...EQUALITY_ASSERTIONS];

interface TypeTest {
  readonly tested: Expression;
  readonly types: Expression;
  /** Whether a tuple of types can stand there. */
  readonly takesSeveral: boolean;
}

/** Which of Python 2's string types the expression names. */
export function stringTypeOf(ctx: Context, node: Expression): StringType | undefined {
  const sample = node.kind === "Call" && builtinCalled(ctx, node) === "type" ? node.args[0] : undefined;
  if (isString(sample)) return sample.type === "unicode" || ctx.hasFuture("unicode_literals") ? "unicode" : "str";
  const name = node.kind === "Name" || node.kind === "Attribute" ? (ctx.qualifiedName(node) ?? "") : "";
  return Object.hasOwn(STRING_TYPES, name) ? STRING_TYPES[name] : undefined;
}

/** `x`, of `type(x)` or `x.__class__`. */
function ownerOfType(ctx: Context, node: Expression): Expression | undefined {
  if (node.kind === "Attribute") return node.attr === "__class__" ? node.value : undefined;
  return node.kind === "Call" &&
    node.args.length === 1 &&
    builtinCalled(ctx, node) === "type" &&
    !isString(node.args[0])
    ? node.args[0]
    : undefined;
}

function typeTestOf(ctx: Context, node: Call | Compare): TypeTest | undefined {
  const [first, second] = node.kind === "Call" ? node.args : [node.left, ...node.comparators];
  if (!first || !second) return undefined;
  if (builtinCalled(ctx, node) === "isinstance" || isMethodCall(node, ...INSTANCE_ASSERTIONS))
    return { tested: first, types: second, takesSeveral: true };
  if (node.kind === "Call" ? !isMethodCall(node, ...EQUALITY_ASSERTIONS) : node.ops.length > 1) return undefined;
  const takesSeveral = node.kind === "Compare" && node.ops[0]!.endsWith("in");
  const [before, after] = [ownerOfType(ctx, first), ownerOfType(ctx, second)];
  if (before) return { tested: before, types: second, takesSeveral };
  return after && !takesSeveral ? { tested: after, types: first, takesSeveral } : undefined;
}

export function fixTypeTest(ctx: Context, node: Call | Compare): void {
  const test = typeTestOf(ctx, node);
  if (!test) return;
  const { tested, types } = test;
  const members = types.kind === "Tuple" || types.kind === "List" ? types.elts : [types];
  const named = members.map((member) => stringTypeOf(ctx, member));
  if (!named.includes("str") && !named.includes("basestring")) return;
  if (members.some((member) => ctx.isBuiltin(member, "bytes"))) return;
  const { strings } = ctx.flow;
  const [text, bytes] = [ctx.builtin("str"), ctx.builtin("bytes")];
  const wanted =
    named.includes("unicode") || named.includes("basestring") ? bothOrText(ctx, tested) : typeWantedFor(ctx, tested);
  if (wanted === "text") return;
  const why =
    strings.isBytes(tested) || strings.narrowsToBytes(tested)
      ? becauseBytes(ctx, tested)
      : becauseOfType(ctx, tested, "bytes may be tested");
  const first = named.findIndex((name) => name !== undefined);
  if (wanted === "bytes") return ctx.replace(members[first]!, py`${bytes}`, why);
  if (!test.takesSeveral) {
    if (node.kind !== "Compare") return;
    const subject = node.left === types ? node.comparators[0]! : node.left;
    const operator = node.ops[0] === "==" || node.ops[0] === "is" ? "in" : "not in";
    return ctx.replace(node, py.code(`$0 ${operator} (${text}, ${bytes})`, subject), why);
  }
  const kept = members.flatMap((member, index): (Expression | Code)[] =>
    index === first ? [py`${text}`, py`${bytes}`] : named[index] ? [] : [member],
  );
  ctx.replace(types, py`(${kept})`, why);
}

/** In a table with an entry for `unicode`, which now gets all text, that for `str` is left with bytes. */
export function fixRegisteredType(ctx: Context, type: Expression): void {
  if (stringTypeOf(ctx, type) !== "str" || !isBesideTwin(ctx, type, (twin) => stringTypeOf(ctx, twin) === "unicode"))
    return;
  ctx.replace(type, py`${ctx.builtin("bytes")}`, {
    reason: `the table at ${ctx.placeOf(type)} has another entry for \`unicode\`, which takes all text now`,
  });
}

/** What is not known may be bytes wherever bytes are about, and to let them in does text no harm. */
function bothOrText(ctx: Context, tested: Expression): "both" | "text" {
  const { strings } = ctx.flow;
  return strings.mayBeBytes(tested) || (strings.hasBytes && ctx.typeOf(tested).mayBe("unknown")) ? "both" : "text";
}

/** Whether an earlier branch of the same `if`, or one that has left the block, takes all text. */
function followsTestForUnicode(ctx: Context, tested: Expression): boolean {
  const takesText = ({ test }: If): boolean => {
    const earlier = test.kind === "Call" || test.kind === "Compare" ? typeTestOf(ctx, test) : undefined;
    const isPositive = test.kind !== "Compare" || test.ops[0] === "==" || test.ops[0] === "is";
    return (
      earlier !== undefined &&
      isPositive &&
      stringTypeOf(ctx, earlier.types) === "unicode" &&
      ctx.isSameCode(earlier.tested, tested)
    );
  };
  let branch: Node = ctx.statementOf(tested);
  if (branch.kind !== "If") return false;
  while (branch.kind === "If" && branch.isElif) {
    branch = ctx.parent(branch)!;
    if (branch.kind === "If" && takesText(branch)) return true;
  }
  const block = ctx.blockOf(branch as If);
  const before = block[block.indexOf(branch as If) - 1];
  return before?.kind === "If" && before.body.at(-1)!.kind === "Return" && takesText(before);
}

/** What a test of the value for `str` alone asks for now. Each read of an attribute is a value of its own, so those in the branch are asked too. */
export function typeWantedFor(ctx: Context, tested: Expression): "bytes" | "text" | "both" {
  const { strings } = ctx.flow;
  if (followsTestForUnicode(ctx, tested)) return "bytes";
  const branch = tested.kind === "Name" ? undefined : ctx.enclosing(tested, "If", "IfExp");
  const reads = branch && ctx.isWithin(tested, branch.test) ? [branch.body].flat() : [];
  const read = reads
    .flatMap((part) => ctx.findAll(part, tested.kind))
    .find((use) => "ctx" in use && use.ctx === "Load" && ctx.isSameCode(use, tested));
  return strings.testedType(read && strings.narrowsToBytes(read) ? read : tested);
}
