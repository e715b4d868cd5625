import type { Check } from "../check.js";
import { byteCodec } from "./byte-codec.js";
import { exceptionMessage } from "./exception-message.js";
import { expiredVariable } from "./expired-variable.js";
import { ignoredMethod } from "./ignored-method.js";
import { implicitImport } from "./implicit-import.js";
import { iterableTest } from "./iterable-test.js";
import { missingAttribute } from "./missing-attribute.js";
import { missingBuiltin } from "./missing-builtin.js";
import { missingImport } from "./missing-import.js";
import { missingMember } from "./missing-member.js";
import { namedInString } from "./named-in-string.js";
import { oldGeneratedCode } from "./old-generated-code.js";
import { oldSyntax } from "./old-syntax.js";
import { removedArgument } from "./removed-argument.js";
import { unboundName } from "./unbound-name.js";
import { unresolvedImport } from "./unresolved-import.js";

export const LEFTOVER_CHECKS: readonly Check[] = [
  oldSyntax,
  missingBuiltin,
  missingImport,
  missingMember,
  missingAttribute,
  exceptionMessage,
  namedInString,
  oldGeneratedCode,
  iterableTest,
  byteCodec,
  removedArgument,
  ignoredMethod,
  unboundName,
  expiredVariable,
  implicitImport,
  unresolvedImport,
];
