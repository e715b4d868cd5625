// All of the engine that a fixer sees, built in or not. The package exports every name here.
export type { Calls, ClassInfo, Confidence, Flow, Kind, Type, Use } from "../analysis/flow/model/types.js";
export type { ObservedOperands } from "../analysis/flow/model/observations.js";
export type { ImportedModule } from "../analysis/modules/module-names.js";
export type { Binding, Definition, DefinitionKind, Scope, ScopeKind } from "../analysis/scopes/scope.js";
export { isExpression, isStatement } from "../cst/kinds.js";
export type * from "../cst/nodes.js";
export { py, type Code, type Hole } from "../cst/template.js";
export type { Dialect } from "../cst/tree-index.js";
export type { Range } from "../source/positions.js";
export type { Context, DialectBasis, FindingDetails, FixDetails, Helper, ImportOptions, Spelling } from "./context.js";
export { defineFixer } from "./define-fixer.js";
export type { Captures, Fixer, FixerDescription, PatternFixer, Visitors } from "./fixer.js";
