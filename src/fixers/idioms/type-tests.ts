import { type Code, type Context, defineFixer, type Expression, py } from "../../engine/api.js";
import { builtinCalled } from "../questions/calls.js";

import { libraryName } from "../stdlib/lookup.js";

const TYPES: Readonly<Record<string, string>> = {
  int: "int",
  float: "float",
  str: "str",
  complex: "complex",
  List: "list",
  Tuple: "tuple",
  Dict: "dict",
};

export const typeTests = defineFixer({
  name: "type-tests",
  since: "3.0",
  summary: "Write isinstance(x, int) for type(x) == type(0)",
  explanation: "The new test lets subclasses through too, so the fix is `inferred`.",
  example: { before: "if type(n) == type(0):\n    count(n)\n", after: "if isinstance(n, int):\n    count(n)\n" },
  visit: {
    Compare(node, ctx) {
      const [operator, other] = node.ops;
      const subject =
        builtinCalled(ctx, node.left) === "type" && node.left.kind === "Call" && node.left.args.length === 1
          ? node.left.args[0]
          : undefined;
      const type =
        subject && !other && /^(==|!=|<>|is|is not)$/.test(operator!)
          ? typeNamed(ctx, node.comparators[0]!)
          : undefined;
      if (!type) return;
      const test = py`${ctx.builtin("isinstance")}(${subject}, ${type})`;
      const reason = `the test at ${ctx.placeOf(node)} is taken to meet no instance of a subclass, which it would now let through`;
      ctx.replace(node, operator === "==" || operator === "is" ? test : py`not ${test}`, {
        confidence: "inferred",
        reason,
      });
    },
  },
});

function typeNamed(ctx: Context, node: Expression): Expression | Code | undefined {
  if (
    /^(types\.\w+Type|builtins\.(int|long|float|str|unicode|list|tuple|dict))$/.test(
      libraryName(ctx, node) ?? ctx.qualifiedName(node) ?? "",
    )
  )
    return node;
  const sample = builtinCalled(ctx, node) === "type" && node.kind === "Call" ? node.args[0] : undefined;
  const name =
    sample && !ctx.hasSideEffects(sample) ? TYPES[sample.kind === "Constant" ? sample.type : sample.kind] : undefined;
  return name === undefined ? undefined : py`${ctx.builtin(name)}`;
}
