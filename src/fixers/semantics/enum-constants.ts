import { type Context, defineFixer, type Expression, py } from "../../engine/api.js";
import { builtinCalled, isRepeatable, takes } from "../questions/calls.js";

/** The integers of the library that are members of an enum now. */
const ENUM_MEMBERS = new RegExp(
  `^(${[
    String.raw`calendar\.[A-Z]+DAY`,
    String.raw`signal\.SIG[A-Z0-9_]+`,
    String.raw`socket\.(AF|SOCK|MSG|AI)_\w+`,
    String.raw`re\.([AILMSUX]|IGNORECASE|LOCALE|MULTILINE|DOTALL|UNICODE|VERBOSE)`,
    String.raw`httplib\.(?!HTTPS?_PORT)[A-Z_]+`,
    String.raw`ssl\.(CERT|PROTOCOL|OP|SSL_ERROR|VERIFY)_\w+`,
  ].join("|")})$`,
);

const INTEGER_TYPES = /^(builtins\.(int|long)|types\.(Int|Long)Type)$/;

export const enumConstants = defineFixer({
  name: "enum-constants",
  since: "3.0",
  summary: "Let the library's enums pass a test for the type int",
  explanation:
    "The constants of `calendar`, `signal`, `socket`, `re`, `httplib` and `ssl` are of subclasses of `int` now. Where one is " +
    "seen to reach `type(x) is int`, that becomes `isinstance`, which still leaves bools out if one may come there.",
  example: {
    before: "import signal\n\ndef is_number(sign):\n    return type(sign) is int\n\nis_number(signal.SIGINT)\n",
    after: "import signal\n\ndef is_number(sign):\n    return isinstance(sign, int)\n\nis_number(signal.SIGINT)\n",
  },
  names: ["type"],
  visit: {
    Call(node, ctx) {
      const test = ctx.parent(node)!;
      if (builtinCalled(ctx, node) !== "type" || !takes(node, 1) || test.kind !== "Compare" || test.left !== node)
        return;
      const [value, operator, other] = [node.args[0]!, test.ops[0]!, test.comparators[0]!];
      if (test.ops.length > 1 || !namesIntegers(ctx, other, operator)) return;
      const member = ctx.flow.libraryNamesBehind(value).find((name) => ENUM_MEMBERS.test(name));
      if (!member) return;
      const isInteger = py`isinstance(${value}, ${ctx.builtin("int")})`;
      const leavesBools = ctx.typeOf(value).mayBe("bool") && isRepeatable(value);
      const whole = leavesBools ? py`${isInteger} and not isinstance(${value}, ${ctx.builtin("bool")})` : isInteger;
      ctx.replace(test, ["is", "==", "in"].includes(operator) ? whole : py`not ${whole}`, {
        confidence: "inferred",
        reason: `\`${member}\` reaches the test at ${ctx.placeOf(test)}, and no other subclass of int is taken to`,
      });
    },
  },
});

function namesIntegers(ctx: Context, node: Expression, operator: string): boolean {
  const isInteger = (type: Expression): boolean =>
    INTEGER_TYPES.test(ctx.qualifiedName(type) ?? "") ||
    (type.kind === "Call" &&
      builtinCalled(ctx, type) === "type" &&
      type.args[0]?.kind === "Constant" &&
      type.args[0].type === "int");
  if (!operator.endsWith("in")) return /^(is|is not|[=!]=)$/.test(operator) && isInteger(node);
  return (node.kind === "Tuple" || node.kind === "List") && node.elts.length > 0 && node.elts.every(isInteger);
}
