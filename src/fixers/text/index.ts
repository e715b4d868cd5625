import type { Fixer } from "../../engine/api.js";
import { byteItems } from "./characters.js";
import { codecs } from "./codecs.js";
import { conversions } from "./conversions.js";
import { files } from "./files.js";
import { textLiterals } from "./literals.js";

/** These carry out one decision, of what is text and what is bytes, so none is right without the others. */
const BY_STRING_TYPE = [conversions, textLiterals, byteItems, files].map((fixer): Fixer => ({
  ...fixer,
  confidence: "inferred",
  bundle: "bytes",
}));

export const STRING_TYPE_FIXERS: readonly string[] = BY_STRING_TYPE.map(({ name }) => name);

export const TEXT_FIXERS: readonly Fixer[] = [...BY_STRING_TYPE, codecs].map((fixer) => ({ ...fixer, since: "3.5" }));
