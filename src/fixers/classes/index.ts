import type { Fixer } from "../../engine/api.js";
import { classicClasses } from "./classic-classes.js";
import { cmpMethod, hashMethod } from "./comparisons.js";
import { exceptionParts } from "./exception-parts.js";
import { sliceMethods } from "./slice-methods.js";
import { slots } from "./slots.js";
import { specialMethods } from "./special-methods.js";
import { unicodeMethod } from "./unicode-method.js";

export const CLASS_FIXERS: readonly Fixer[] = [
  cmpMethod,
  hashMethod,
  specialMethods,
  unicodeMethod,
  sliceMethods,
  classicClasses,
  exceptionParts,
  slots,
];
