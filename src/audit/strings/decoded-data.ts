import type { StringSource } from "../../analysis/flow/queries/written-strings.js";
import { isUtf8OrAscii } from "../../fixers/questions/codecs.js";
import { defineCheck } from "../check.js";
import { codecCallOf } from "../questions/codec-calls.js";

/** They give back whatever was put in. That is seldom text, but an author who decodes it knows that it is. */
const UNPACKERS =
  /^`(struct\.unpack\w*|base64\.\w*decode\w*|binascii\.(a2b_\w+|unhexlify)|zlib\.decompress|mmap\.mmap|\.un\w+(\(\))?)`$/;

const OPENERS = /^`(open\(\)|gzip\.open)`$/;

export const decodedData = defineCheck({
  name: "decoded-data",
  summary: "Raw data that is decoded as UTF-8",
  explanation:
    "Packed numbers, digests, pickles and compressed data are no text, so decoding them raises UnicodeDecodeError. " +
    "Where the conversion wrote the `decode`, what comes out of `struct.unpack`, Base64 or `zlib` counts too, and so does a binary file that is " +
    "opened elsewhere: Python 2 never needed that to be text.",
  visit: {
    Call(node, ctx) {
      const decoding = codecCallOf(ctx, node, "decode");
      if (!decoding?.isStrict || !isUtf8OrAscii(decoding.codec ?? "")) return;
      const { source: value, isNew, inner } = decoding;
      const sources = ctx.strings.valueOf(value).sourcesOf("bytes");
      // Who opens a file and reads it on the spot knows what it holds. A function that is handed one takes any.
      const isOthersFile = ({ name, node: opener }: StringSource): boolean =>
        OPENERS.test(name) && (!opener || ctx.scope(opener) !== ctx.scope(node));
      const isRaw = ({ isRaw: isMadeRaw, name, isGuessed }: StringSource): boolean =>
        isNew ? isMadeRaw || UNPACKERS.test(name) : isMadeRaw && !isGuessed && !UNPACKERS.test(name);
      const raw = sources.filter((each) => isRaw(each) || (isNew && isOthersFile(each)));
      // The rows of a table are taken together, so a few raw ones among many say nothing of this one.
      if (raw.length === 0 || raw.length < sources.length / (isNew ? 2 : 1)) return;
      const { name, place } = raw[0]!;
      const message =
        `data from ${name} at ${place} need not be text, and then decoding it raises UnicodeDecodeError. ` +
        "Keep it as bytes, or decode it as Latin-1, which takes any";
      const fault = { rank: "may-fail", cause: `raw ${place}`, raises: "UnicodeDecodeError" } as const;
      ctx.report(node, message, fault);
      if (inner)
        ctx.report(inner, `this raises UnicodeDecodeError for what it is given at ${ctx.placeOf(node)}`, fault);
    },
  },
});
