import { defineFixer, py } from "../../engine/api.js";
import { callOf, hasStars, isRepeatable, takes } from "../questions/calls.js";

export const buffer = defineFixer({
  name: "buffer",
  since: "3.0",
  summary: "Slice a string, or use memoryview, instead of buffer()",
  explanation:
    "A buffer over a string behaved as a string, so it becomes a slice. Over anything else it becomes a memoryview.",
  example: { before: 'body = buffer("HDR payload", 4)\n', after: 'body = "HDR payload"[4:]\n' },
  names: ["buffer"],
  visit: {
    Name(node, ctx) {
      if (!ctx.isBuiltin(node, "buffer")) return;
      const call = callOf(ctx, node);
      if (call && hasStars(call))
        ctx.report(
          call,
          "memoryview takes no offset or size, and raises a TypeError if these hold one. Slice it instead",
          { rank: "may-fail" },
        );
      if (!call || !takes(call, 1, 3)) return ctx.rename(node, ctx.builtin("memoryview"));
      const [source, offset, size] = call.args;
      const whole = ctx.typeOf(source!).is("str") ? source : py`${ctx.builtin("memoryview")}(${source})`;
      if (!offset || !size) return ctx.replace(call, offset ? py`${whole}[${offset}:]` : py`${whole}`);
      ctx.replace(
        call,
        isRepeatable(offset) ? py`${whole}[${offset}:${offset} + ${size}]` : py`${whole}[${offset}:][:${size}]`,
      );
    },
  },
});
