import type { Check } from "../check.js";
import { binaryFiles } from "./binary-files.js";
import { byteInts } from "./byte-ints.js";
import { decodedData } from "./decoded-data.js";
import { mixedArguments } from "./mixed-arguments.js";
import { mixedOperands } from "./mixed-operands.js";
import { refusedString } from "./refused-string.js";
import { shownBytes } from "./shown-bytes.js";
import { stringMethods } from "./string-methods.js";
import { twoCodecs } from "./two-codecs.js";
import { unknownComparison } from "./unknown-comparison.js";

export const STRING_CHECKS: readonly Check[] = [
  mixedOperands,
  mixedArguments,
  shownBytes,
  byteInts,
  stringMethods,
  refusedString,
  decodedData,
  twoCodecs,
  binaryFiles,
  unknownComparison,
];
