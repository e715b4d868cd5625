import { type Call, type Context, defineFixer, describeCodec, type ExceptHandler, py } from "../../engine/api.js";
import { isMethodCall, isString } from "../questions/calls.js";

const DECODERS = `base64.b64decode base64.standard_b64decode base64.urlsafe_b64decode base64.b32decode base64.b16decode
  binascii.unhexlify binascii.a2b_hex`.split(/\s+/);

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
      if (!old || caught.some((type) => ctx.qualifiedName(type) === "binascii.Error")) return;
      const broad = caught.find((type) => ctx.isBuiltin(type, "ValueError"));
      if (broad && ctx.enclosing(broad, "ExceptHandler") === ctx.enclosing(old, "ExceptHandler")) return;
      const calls = body.flatMap((statement) => ctx.findAll(statement, "Call"));
      const isDirect = calls.some((call) => decodes(ctx, call));
      if (!isDirect && !calls.some((call) => DECODERS.some((name) => ctx.flow.leadsTo(call, name)))) return;
      if (broad && broad.start < old.start)
        return ctx.report(
          old,
          "bad Base64 or hexadecimal is a ValueError now, and goes to the clause above. Catch binascii.Error first",
          { rank: "may-fail" },
        );
      // Other ValueErrors go on to where they went before.
      const added = isDirect && !broad ? py`ValueError` : py`${ctx.importModule("binascii")}.Error`;
      if (ctx.parent(old)!.kind === "Tuple") ctx.insertAfter(old, added);
      else ctx.replace(old, py`(${old}, ${added})`);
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
  return DECODERS.includes(ctx.qualifiedName(call.func) ?? "");
}
