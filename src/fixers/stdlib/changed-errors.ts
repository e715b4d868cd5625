import {
  type Call,
  type Context,
  defineFixer,
  describeCodec,
  type ExceptHandler,
  type Expression,
  py,
} from "../../engine/api.js";
import { isMethodCall, isString } from "../questions/calls.js";

const DECODERS = /^(base64\.\w*b\d\ddecode|binascii\.(unhexlify|a2b_hex))$/;

/** All of these are OSError now. */
const MERGED = /^(builtins\.(IO|OS)Error|(os|select|socket)\.error)$/;

export const changedErrors = defineFixer({
  name: "changed-errors",
  since: "3.0",
  dialect: 2,
  summary: "Catch the errors that the library now raises",
  explanation:
    "Bad hexadecimal or Base64 raised a TypeError, and raises a ValueError. `IOError`, `OSError` and `socket.error` are one " +
    "class now, so a `try` that treats them differently gets a finding.",
  example: {
    before: "import base64\n\ntry:\n    key = base64.b64decode(text)\nexcept TypeError:\n    key = None\n",
    after: "import base64\n\ntry:\n    key = base64.b64decode(text)\nexcept (TypeError, ValueError):\n    key = None\n",
  },
  visit: {
    Try({ body, handlers }, ctx) {
      const caught = handlers.flatMap(({ type }) => (type?.kind === "Tuple" ? type.elts : (type ?? [])));
      reportMerged(ctx, handlers);
      const old = caught.find((type) => ctx.isBuiltin(type, "TypeError"));
      const isNew = (type: Expression): boolean =>
        ctx.isBuiltin(type, "ValueError") || ctx.qualifiedName(type) === "binascii.Error";
      if (!old || caught.some(isNew)) return;
      if (!body.some((statement) => ctx.findAll(statement, "Call").some((call) => decodes(ctx, call)))) return;
      if (ctx.parent(old)!.kind === "Tuple") ctx.insertAfter(old, py`ValueError`);
      else ctx.replace(old, py`(${old}, ValueError)`);
    },
  },
});

function reportMerged(ctx: Context, handlers: readonly ExceptHandler[]): void {
  if (handlers.length < 2) return;
  const [first, second] = handlers.filter(({ type }) => type && MERGED.test(ctx.qualifiedName(type) ?? ""));
  if (!first || !second) return;
  if (
    first.body.length === second.body.length &&
    first.body.every((each, index) => ctx.isSameCode(each, second.body[index]!))
  )
    return;
  const message = `this is never reached: ${ctx.qualifiedName(first.type!)!.replace("builtins.", "")} above is the same class now. Tell them apart by errno`;
  ctx.report(second.type!, message, { rank: "may-fail" });
}

function decodes(ctx: Context, call: Call): boolean {
  const [codec] = call.args;
  if (isMethodCall(call, "decode") && isString(codec)) return describeCodec(codec.value).byteCodec === "hex";
  return DECODERS.test(ctx.qualifiedName(call.func) ?? "");
}
