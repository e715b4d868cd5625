import type { Fixer } from "../../engine/api.js";
import { changedCalls } from "./changed-calls.js";
import { changedErrors } from "./changed-errors.js";
import { abstractMethods } from "./abstract-methods.js";
import { importFallbacks } from "./import-fallbacks.js";
import { importHooks } from "./import-hooks.js";
import { importProbes } from "./import-probes.js";
import { libraryProtocols } from "./library-protocols.js";
import { memberStrings } from "./member-strings.js";
import { moduleStrings } from "./module-strings.js";
import { movedModules } from "./moved-modules.js";
import { movedNames } from "./moved-names.js";
import { platformName } from "./platform-name.js";
import { unboundMethods } from "./unbound-methods.js";
import { regex } from "./regex.js";
import { removedCalls } from "./removed-calls.js";
import { removedMethods } from "./removed-methods.js";
import { requestMethods } from "./request-methods.js";
import { sqliteParameters } from "./sqlite-parameters.js";
import { stringIo } from "./string-io.js";
import { syntaxTrees } from "./syntax-trees.js";
import { thirdParties } from "./third-parties.js";
import { unittestNames } from "./unittest-names.js";
import { xmlAttributes } from "./xml-attributes.js";

export const STDLIB_FIXERS: readonly Fixer[] = [
  syntaxTrees,
  ...[importFallbacks, movedModules, removedCalls, movedNames].map((fixer) => ({ ...fixer, bundle: "imports" })),
  moduleStrings,
  memberStrings,
  thirdParties,
  removedMethods,
  requestMethods,
  stringIo,
  unittestNames,
  changedCalls,
  abstractMethods,
  changedErrors,
  importHooks,
  importProbes,
  libraryProtocols,
  sqliteParameters,
  xmlAttributes,
  platformName,
  unboundMethods,
  { ...regex, dialect: 2 },
];
