import type { Fixer } from "../../engine/api.js";
import { byteItems } from "./characters.js";
import { codecs } from "./codecs.js";
import { conversions } from "./conversions.js";
import { files } from "./files.js";
import { textLiterals } from "./literals.js";

export const TEXT_FIXERS: readonly Fixer[] = [conversions, textLiterals, byteItems, files, codecs].map((fixer) => ({
  ...fixer,
  since: "3.5",
}));
