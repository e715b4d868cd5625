import { type Call, describeCodec, type Expression } from "../../engine/api.js";
import { argumentOf, builtinCalled, isMethodCall, isString } from "../../fixers/questions/calls.js";
import { type AuditContext, defineCheck } from "../check.js";
import { misfitOf } from "../questions/string-types.js";

/** The type that lacks each method, and what to do. */
const MISSING: Readonly<Record<string, readonly [type: "bytes" | "text", advice: string]>> = {
  decode: ["text", "Leave the call out, or keep the value as bytes"],
  encode: ["bytes", "Leave the call out, or decode the value where it is made"],
  format: ["bytes", "Use `%`, or format text and encode that"],
};

export const stringMethods = defineCheck({
  name: "string-methods",
  summary: "Text that is decoded, and bytes that are encoded or given to .format()",
  explanation:
    "Python 2's two string types had both `encode` and `decode`. In Python 3 each has only one. After a conversion, " +
    "`bytes(x)` is reported too where `x` may be a number, since it no longer spells it.",
  overlaps: ["encode-decode", "codecs"],
  names: [...Object.keys(MISSING), "str", "bytes"],
  visit: {
    Call(node, ctx) {
      const [first] = node.args;
      if (isMethodCall(node, ...Object.keys(MISSING))) {
        // A codec from bytes to bytes is a leftover, whatever it is used on.
        if (isString(first) && describeCodec(first.value).byteCodec) return;
        const [type, advice] = MISSING[node.func.attr]!;
        const wrong = misfitOf(ctx, ctx.strings.valueOf(node.func.value), type);
        const message = `${wrong?.words} has no \`.${node.func.attr}()\`, so this raises AttributeError. ${advice}`;
        if (wrong) ctx.report(node, message, { ...wrong, raises: "AttributeError" });
        return;
      }
      const builtin = builtinCalled(ctx, node);
      const hasCodec = argumentOf(node, 1, "encoding") !== undefined;
      const isRefused = builtin === "str" ? hasCodec : builtin === "bytes" && !hasCodec;
      const wrong = first && isRefused ? misfitOf(ctx, ctx.strings.valueOf(first), "text") : undefined;
      const advice = hasCodec ? "It needs no decoding" : "Write .encode()";
      if (wrong)
        ctx.report(node, `this \`${builtin}()\` raises TypeError for ${wrong.words}. ${advice}`, {
          ...wrong,
          raises: "TypeError",
        });
      else if (first && builtin === "bytes" && isRefused) visitNumber(ctx, node, first);
    },
  },
});

/** Python 2's `bytes` was `str`. */
function visitNumber(ctx: AuditContext, call: Call, value: Expression): void {
  const type = ctx.typeOf(value);
  const wasStr = ctx.wasPython2 && /^(bytes|str)\(/.test(ctx.originalFrom(call.start));
  if (!wasStr || !type.mayBe("int", "unknown") || type.mayBe("bytearray")) return;
  const message = "`bytes()` of a number gives that many zeros now, and not its digits. Write str(), and encode that";
  ctx.report(call, message, { rank: "may-fail" });
}
