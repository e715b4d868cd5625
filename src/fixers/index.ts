import type { Fixer } from "../engine/api.js";
import { BUILTIN_FIXERS } from "./builtins/index.js";
import { CLASS_FIXERS } from "./classes/index.js";
import { division } from "./core/division.js";
import { futureImports } from "./core/future-imports.js";
import { lambdaDefaults } from "./core/lambda-defaults.js";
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

/** In the order in which they visit a node. Where two would rewrite the same one, the earlier does. */
export const BUILT_IN_FIXERS: readonly Fixer[] = [
  print,
  division,
  lambdaDefaults,
  futureImports,
  ...grouped("semantics", [execLocals], { dialect: 2 }),
  ...grouped("syntax", SYNTAX_FIXERS, { dialect: 2 }),
  ...grouped("text", TEXT_FIXERS, { dialect: 2 }),
  ...grouped("classes", CLASS_FIXERS, { dialect: 2 }),
  ...grouped("builtins", BUILTIN_FIXERS, { dialect: 2 }),
  ...grouped("stdlib", STDLIB_FIXERS),
  ...grouped("semantics", SEMANTIC_FIXERS, { dialect: 2 }),
  ...grouped("exact", EXACT_FIXERS, { dialect: 2 }),
  ...grouped("idioms", [...IDIOM_FIXERS, commaSpacing], { optional: true }),
];
