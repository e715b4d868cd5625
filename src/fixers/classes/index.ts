import type { Fixer } from "../../engine/api.js";
import { classicClasses } from "./classic-classes.js";
import { classDict } from "./class-dict.js";
import { threadAttributes } from "./thread-attributes.js";
import { cmpMethod } from "./cmp-method.js";
import { hashMethod } from "./hash-method.js";
import { exceptionParts } from "./exception-parts.js";
import { objectArguments } from "./object-arguments.js";
import { sliceMethods } from "./slice-methods.js";
import { slots } from "./slots.js";
import { specialMethods } from "./special-methods.js";
import { unicodeMethod } from "./unicode-method.js";
import { bases } from "./bases.js";
import { classNamespace } from "./class-namespace.js";
import { methodNames } from "./method-names.js";
import { methodTests } from "./method-tests.js";
import { inequality } from "./inequality.js";
import { classAdvice } from "./class-advice.js";
import { getattrMethod } from "./getattr-method.js";

export const CLASS_FIXERS: readonly Fixer[] = [
  bases,
  cmpMethod,
  hashMethod,
  specialMethods,
  methodNames,
  unicodeMethod,
  sliceMethods,
  classicClasses,
  getattrMethod,
  exceptionParts,
  objectArguments,
  slots,
  classDict,
  classNamespace,
  threadAttributes,
  methodTests,
  inequality,
  classAdvice,
];
