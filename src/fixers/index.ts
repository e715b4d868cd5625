import type { Fixer } from "../engine/api.js";
import { BUILTIN_FIXERS } from "./builtins/index.js";
import { CLASS_FIXERS } from "./classes/index.js";
import { division } from "./core/division.js";
import { futureImports } from "./core/future-imports.js";
import { lambdaDefaults } from "./core/lambda-defaults.js";
import { pins } from "./core/pins.js";
import { print } from "./core/print.js";
import { EXACT_FIXERS } from "./exact/index.js";
import { commaSpacing } from "./idioms/comma-spacing.js";
import { IDIOM_FIXERS } from "./idioms/index.js";
import { execLocals } from "./semantics/exec-locals.js";
import { SEMANTIC_FIXERS } from "./semantics/index.js";
import { STDLIB_FIXERS } from "./stdlib/index.js";
import { SYNTAX_FIXERS } from "./syntax/index.js";
import { TEXT_FIXERS } from "./text/index.js";

function grouped(group: string, fixers: readonly Fixer[], shared: Partial<Fixer> = {}): Fixer[] {
  return fixers.map((fixer) => ({ group, ...shared, ...fixer }));
}

/** In a file that may be either dialect, a fix that is not known to suit both is a finding. */
const OLD: Partial<Fixer> = { dialect: 2, whenUnsure: "report" };

/** In the order in which they visit a node. Where two would rewrite the same one, the earlier does. */
export const BUILT_IN_FIXERS: readonly Fixer[] = [
  print,
  division,
  lambdaDefaults,
  futureImports,
  pins,
  ...grouped("semantics", [execLocals], OLD),
  ...grouped("syntax", SYNTAX_FIXERS, OLD),
  ...grouped("text", TEXT_FIXERS, OLD),
  ...grouped("classes", CLASS_FIXERS, OLD),
  ...grouped("builtins", BUILTIN_FIXERS, OLD),
  ...grouped("stdlib", STDLIB_FIXERS, { whenUnsure: "report" }),
  ...grouped("semantics", SEMANTIC_FIXERS, OLD),
  ...grouped("exact", EXACT_FIXERS, OLD),
  ...grouped("idioms", [...IDIOM_FIXERS, commaSpacing], { optional: true }),
];
