// `type(cls) is type(Empty)`, which told a classic class, before an empty instance was given that class.

import { type Call, type Context, py } from "../../engine/api.js";
import { builtinCalled, isRepeatable, takes } from "../questions/calls.js";

/** Every class passes that test now, and only one with the layout of a plain object can be assigned so. */
export function testLayoutInstead(node: Call, ctx: Context): void {
  if (builtinCalled(ctx, node) !== "type" || !takes(node, 1) || !ctx.targets("3.0")) return;
  const sample = ctx.typeOf(node.args[0]!);
  if (!sample.is("class") || sample.classes.length !== 1 || !sample.classes[0]!.isClassic) return;
  const test = ctx.parent(node)!;
  const asked =
    test.kind === "Compare" && test.comparators[0] === node && /^(is|==)$/.test(test.ops.join()) ? test.left : test;
  if (asked.kind !== "Call" || builtinCalled(ctx, asked) !== (asked === test ? "isinstance" : "type")) return;
  const [subject] = asked.args;
  const branch = ctx.statementOf(node);
  if (!subject || subject === node || !isRepeatable(subject) || branch.kind !== "If") return;
  const assignsClass = branch.body.some(
    (statement) =>
      statement.kind === "Assign" &&
      statement.targets.some((target) => target.kind === "Attribute" && target.attr === "__class__") &&
      ctx.isSameCode(statement.value, subject),
  );
  if (!assignsClass) return;
  const [type, object] = [ctx.builtin("type"), ctx.builtin("object")];
  ctx.replace(
    test,
    py`isinstance(${subject}, ${type}) and ${subject}.__new__ is ${object}.__new__ and not hasattr(${subject}, ${py.string("__slots__")})`,
    { message: "No class is classic now, so this asks for one with the layout of a plain object" },
  );
}
