import type { Fixer } from "../../engine/api.js";
import { backticks } from "./backticks.js";
import { bareExpressions } from "./bare-expressions.js";
import { doctests } from "./doctests.js";
import { except } from "./except.js";
import { exec } from "./exec.js";
import { globalAfterUse } from "./global-after-use.js";
import { indentation } from "./indentation.js";
import { isLiteralTest } from "./is-literal.js";
import { keywordNames } from "./keyword-names.js";
import { metaclass } from "./metaclass.js";
import { notEqual } from "./not-equal.js";
import { numberLiterals } from "./number-literals.js";
import { raise } from "./raise.js";
import { relativeImports } from "./relative-imports.js";
import { shebang } from "./shebang.js";
import { starImports } from "./star-imports.js";
import { stringLiterals } from "./string-literals.js";
import { tupleParameters } from "./tuple-parameters.js";

/** A file must compile as a whole, so these reach even the code that Python 3 never runs. */
const SPELLINGS = [
  indentation,
  except,
  raise,
  exec,
  backticks,
  notEqual,
  numberLiterals,
  stringLiterals,
  isLiteralTest,
  tupleParameters,
  bareExpressions,
  keywordNames,
  globalAfterUse,
  starImports,
];

export const SYNTAX_FIXERS: readonly Fixer[] = [
  ...SPELLINGS.map((fixer): Fixer => ({
    ...fixer,
    fixesGuardedCode: true,
    whenUnsure: "fix",
  })),
  { ...relativeImports, whenUnsure: "report" },
  metaclass,
  shebang,
  doctests,
];
