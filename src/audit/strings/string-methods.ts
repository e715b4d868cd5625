import { describeCodec } from "../../engine/api.js";
import { argumentOf, builtinCalled, isMethodCall, isString } from "../../fixers/questions/calls.js";
import { defineCheck } from "../check.js";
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
  explanation: "Python 2's two string types had both `encode` and `decode`. In Python 3 each has only one.",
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
        const takesBack =
          wrong?.rank === "will-fail" && ctx.isWrittenByFix(node.func.end - 1) ? "encode-decode" : undefined;
        if (wrong) ctx.report(node, message, { ...wrong, raises: "AttributeError", takesBack });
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
    },
  },
});
