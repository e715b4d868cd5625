import { type Call, describeCodec } from "../../engine/api.js";
import { type AuditContext, defineCheck } from "../check.js";
import { type CodecCall, codecCallOf } from "../questions/codec-calls.js";

const INVERSES = [
  { method: "encode", inverse: "decode", type: "text", done: "decoded", redone: "encoded" },
  { method: "decode", inverse: "encode", type: "bytes", done: "encoded", redone: "decoded" },
] as const;

export const twoCodecs = defineCheck({
  name: "two-codecs",
  summary: "A value that is decoded with one codec and encoded with another",
  explanation:
    "What comes out is then not what went in, for any data beyond ASCII. That is how text is moved to another codec, so " +
    "there is a finding only where it cannot be meant: the conversion wrote one of the two calls, or the data is raw. " +
    "Both calls must be in one file.",
  overlaps: ["encode-decode"],
  visit: {
    Call(node, ctx) {
      for (const step of INVERSES) visitCall(ctx, node, step);
    },
  },
});

function visitCall(
  ctx: AuditContext,
  node: Call,
  { method, inverse, type, done, redone }: (typeof INVERSES)[number],
): void {
  const second = codecCallOf(ctx, node, method);
  if (second?.codec === undefined) return;
  for (const source of ctx.strings.valueOf(second.source).sourcesOf(type)) {
    const first = source.isGuessed ? undefined : codecCallOf(ctx, source.node, inverse);
    if (first?.codec === undefined || agree(first.codec, second.codec) || !isUnmeant(ctx, first, second, type))
      continue;
    const message =
      `this was ${done} as ${first.codec} at ${source.place}, and is ${redone} as ${second.codec}, which changes or ` +
      "refuses all beyond ASCII. Use one codec in both places";
    return ctx.report(node, message, { rank: "may-fail", cause: `codec ${source.place}` });
  }
}

/** ASCII, which is all that escapes are written in, is part of the others as far as the conversion uses them. */
function agree(first: string, second: string): boolean {
  const [one, other] = [first, second].map(
    (name) => describeCodec(name).encoding ?? name.toLowerCase().replace(/[-_]/g, ""),
  );
  return one === other || [one, other].some((name) => name === "ascii" || name === "unicodeescape");
}

function isUnmeant(ctx: AuditContext, first: CodecCall, second: CodecCall, type: "bytes" | "text"): boolean {
  // Where the author decodes and we encode, or the reverse, the text between is real text.
  if (type === "text" && first.isNew && second.isNew) return true;
  if (type === "bytes") return first.isNew || second.isNew;
  // Only Latin-1 is used to carry raw data. Any other codec says that the data is text.
  if (describeCodec(first.codec!).encoding !== describeCodec("latin-1").encoding) return false;
  const sources = ctx.strings.valueOf(first.source).sourcesOf("bytes");
  return sources.length > 0 && sources.every(({ isRaw, isGuessed }) => isRaw && !isGuessed);
}
