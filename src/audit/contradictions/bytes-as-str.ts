import { type Context, describeCodec, type Expression } from "../../engine/api.js";
import { classOfMethod, ownNodes } from "../../fixers/questions/blocks.js";
import { isMethodCall, isString } from "../../fixers/questions/calls.js";
import { isOwnAttribute } from "../../fixers/questions/receivers.js";
import { defineCheck } from "../check.js";

const TEXT_METHODS = new Set(["__str__", "__repr__", "__format__"]);

export const bytesAsStr = defineCheck({
  name: "bytes-as-str",
  summary: "A __str__, __repr__ or __format__ that returns bytes",
  explanation: "Python 2 wanted encoded strings from these methods. Python 3 raises TypeError for anything but text.",
  overlaps: ["unicode-method"],
  visit: {
    FunctionDef(node, ctx) {
      const owner = TEXT_METHODS.has(node.name) && node.decorator_list.length === 0 && classOfMethod(ctx, node);
      // A decorator of the class, or a later line of it, may give the method another name.
      if (!owner || owner.decorator_list.length > 0 || ctx.binding(node)!.references.length > 0) return;
      for (const { value } of ownNodes(ctx, node, "Return")) {
        if (!value || !isBytes(ctx, value)) continue;
        ctx.report(
          value,
          `${node.name} returns bytes here, which raises TypeError. Return text, and give the bytes from __bytes__`,
          { rank: "will-fail", cause: `method ${ctx.placeOf(node)}` },
        );
      }
    },
  },
});

function isBytes(ctx: Context, value: Expression): boolean {
  const type = ctx.typeOf(value);
  if (!isMethodCall(value, "encode") || isOwnAttribute(ctx, value.func))
    return type.is("bytes", "none") && type.mayBe("bytes");
  // Other objects have an `encode` too, which is given the value to encode.
  const [codec] = value.args;
  const namesCodec = !codec || (isString(codec) && describeCodec(codec.value).encoding !== undefined);
  return type.is("bytes", "unknown") && (namesCodec || ctx.typeOf(value.func.value).mayBe("str", "unicode"));
}
