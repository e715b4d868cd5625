import { describeCodec } from "../../engine/api.js";
import { soleAssignment } from "../../fixers/questions/blocks.js";
import { argumentOf, isMethodCall, isString, lastName } from "../../fixers/questions/calls.js";
import { isOwnAttribute } from "../../fixers/questions/receivers.js";
import { CALLS } from "../../fixers/text/codecs.js";
import { defineCheck } from "../check.js";
import { isExpected } from "../questions/handlers.js";

export const byteCodec = defineCheck({
  name: "byte-codec",
  summary: "A codec such as hex or base64, given to encode or decode",
  explanation:
    "The methods of strings take only codecs between text and bytes. `codecs.encode` and `codecs.decode` still take the " +
    "others, except `string_escape`, which is gone.",
  overlaps: ["codecs"],
  names: ["encode", "decode"],
  visit: {
    Call(node, ctx) {
      const method = lastName(node.func);
      const isFunction = ctx.qualifiedName(node.func) === `codecs.${method}`;
      const given = argumentOf(node, isFunction ? 1 : 0, "encoding");
      const name = given && (soleAssignment(ctx, given)?.value ?? given);
      const codec = isString(name) ? describeCodec(name.value).byteCodec : undefined;
      if (!codec || (isFunction ? codec !== "string_escape" : !isMethodCall(node) || isOwnAttribute(ctx, node.func)))
        return;
      const [module, encode, decode] = CALLS[codec];
      const successor = (method === "encode" ? encode : decode).replace("$0", "value").replace("$1", module);
      const message = `Python 3's ${method}() does not take the ${codec} codec, so this raises an error: write ${successor}`;
      const cause = `codec ${codec} ${method}`;
      // On text, `decode` fails sooner, and a probe catches that.
      const isProbed = ["AttributeError", "LookupError"].some((error) => isExpected(ctx, node, error));
      if (!isProbed) ctx.report(given!, message, { rank: "will-fail", cause });
    },
  },
});
