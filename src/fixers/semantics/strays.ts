// A string or a sequence that a caller passes where the function orders numbers. Python 2 put it after any number.

import {
  type Code,
  type Compare,
  type Context,
  type Expression,
  type FixDetails,
  type Kind,
  type Maker,
  py,
} from "../../engine/api.js";
import { builtinCalled, isRepeatable } from "../questions/calls.js";

/** Each kind, with the builtin that it is now. */
const STRAY_KINDS: readonly (readonly [Kind, string])[] = [
  ["str", "str"],
  ["unicode", "str"],
  ["list", "list"],
  ["tuple", "tuple"],
  ["dict", "dict"],
];

interface Strays {
  /** Their classes, for `isinstance`. */
  readonly classes: Code;
  readonly details: FixDetails;
}

/** Where a caller writes out such a value. By any longer way, the analysis mixes up values that the code keeps apart. */
export function passedLiteral(ctx: Context, operand: Expression, kind: Kind): Maker | undefined {
  const parameter = operand.kind === "Name" ? ctx.binding(operand)?.definitions[0]!.node : undefined;
  const type = ctx.typeOf(operand);
  if (parameter?.kind !== "arg" || !type.mayBe(kind)) return undefined;
  return type
    .makersOf(kind)
    .find((maker) => /^(literal|display)$/.test(maker.by) && ctx.flow.passesDirectly(maker, parameter));
}

export function straysIn(ctx: Context, operand: Expression): Strays | undefined {
  const found = STRAY_KINDS.flatMap(([kind, name]) => {
    const maker = passedLiteral(ctx, operand, kind);
    return maker ? { maker, name: name === "str" && ctx.flow.strings.isBytes(operand) ? "bytes" : name } : [];
  });
  if (found.length === 0 || isSortedOut(ctx, operand)) return undefined;
  const names = [...new Set(found.map(({ name }) => ctx.builtin(name)))];
  const { path, line } = found[0]!.maker;
  const reason = `the ${found[0]!.name} from ${path}:${line} is taken to reach the comparison at ${ctx.placeOf(operand)}`;
  return {
    classes: names.length === 1 ? py`${names[0]}` : py.code(`(${names.join(", ")})`),
    details: { confidence: "inferred", message: "A number was less than any string or container", reason },
  };
}

/** Whether the function has computed with it by then, or has asked what it is in a way that the analysis does not follow. */
function isSortedOut(ctx: Context, operand: Expression): boolean {
  return (ctx.binding(operand)?.references ?? []).some((use) => {
    const user = ctx.parent(use)!;
    if (use.start >= operand.start) return false;
    if (user.kind === "BinOp") return !["%", "*", "+"].includes(user.op);
    return (
      user.kind === "Call" &&
      ["If", "IfExp", "BoolOp", "UnaryOp"].includes(ctx.parent(user)!.kind) &&
      !ctx.isBuiltin(user.func, "isinstance")
    );
  });
}

/** For `a < b`, where one side is a number. */
export function allowForStrays(ctx: Context, node: Compare): void {
  const sides = [node.left, node.comparators[0]!];
  for (const [place, side] of sides.entries()) {
    const other = sides[1 - place]!;
    const isIdle =
      !ctx.hasSideEffects(other) ||
      (other.kind === "Call" && builtinCalled(ctx, other) === "len" && other.args.every(isRepeatable));
    const strays = ctx.typeOf(other).is("int", "float") && isIdle ? straysIn(ctx, side) : undefined;
    if (!strays) continue;
    const test = py`isinstance(${side}, ${strays.classes})`;
    const holds = node.ops[0]!.startsWith(place === 0 ? ">" : "<");
    return ctx.replace(node, holds ? py`${test} or ${node}` : py`not ${test} and ${node}`, strays.details);
  }
}
