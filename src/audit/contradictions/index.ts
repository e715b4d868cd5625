import type { Check } from "../check.js";
import { baseOrder } from "./base-order.js";
import { bytesAsStr } from "./bytes-as-str.js";
import { classLayout } from "./class-layout.js";
import { classicClassTest } from "./classic-class-test.js";
import { endlessRecursion } from "./endless-recursion.js";
import { missingMethodError } from "./missing-method-error.js";
import { repeatedHandler } from "./repeated-handler.js";
import { repeatedKey } from "./repeated-key.js";
import { repeatedMethod } from "./repeated-method.js";
import { repeatedTest } from "./repeated-test.js";
import { selfAssignment } from "./self-assignment.js";
import { unhandledString } from "./unhandled-string.js";

export const CONTRADICTION_CHECKS: readonly Check[] = [
  baseOrder,
  bytesAsStr,
  classLayout,
  classicClassTest,
  endlessRecursion,
  missingMethodError,
  repeatedHandler,
  repeatedKey,
  repeatedMethod,
  repeatedTest,
  selfAssignment,
  unhandledString,
];
