// All of the engine that a fixer sees, built in or not. The package exports every name here.
export type {
  Calls,
  Certainty,
  ClassInfo,
  Confidence,
  Encoding,
  FileMode,
  Flow,
  Kind,
  Maker,
  Passage,
  Pin,
  PinnedType,
  Place,
  Step,
  StringConversion,
  StringFlow,
  Type,
  Use,
} from "../analysis/flow/model/types.js";
export type { ObservedOperands } from "../analysis/flow/model/observations.js";
export { isBuiltinName } from "../analysis/language/builtin-names.js";
export { type ByteCodec, type CodecInfo, describeCodec, spellsText } from "../analysis/language/codecs.js";
export { python3Order } from "../analysis/language/linearization.js";
export { isStandardModule } from "../analysis/language/standard-modules.js";
export type { ImportedModule } from "../analysis/modules/module-names.js";
export type { PackageRole } from "../analysis/modules/package-roles.js";
export { moduleScope } from "../analysis/scopes/bind.js";
export type { Binding, Definition, DefinitionKind, Scope, ScopeKind } from "../analysis/scopes/scope.js";
export type { Comment } from "../cst/comments.js";
export { isExpression, isStatement } from "../cst/kinds.js";
export type * from "../cst/nodes.js";
export { py, type Code, type Hole } from "../cst/template.js";
export type { Dialect } from "../cst/tree-index.js";
export type { Range, TextEdit } from "../source/positions.js";
export type {
  Context,
  ConvertedExamples,
  DialectBasis,
  FindingDetails,
  FixDetails,
  Helper,
  ImportOptions,
  Progress,
  Spelling,
} from "./context.js";
export type { Rank } from "./results.js";
export { defineFixer } from "./define-fixer.js";
export type { Captures, Fixer, FixerDescription, PatternFixer, Visitors } from "./fixer.js";
