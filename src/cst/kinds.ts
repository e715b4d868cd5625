import type { Expression, Node, NodeKind, Statement } from "./nodes.js";

const STATEMENT_KINDS: ReadonlySet<string> = new Set<Statement["kind"]>([
  "FunctionDef",
  "AsyncFunctionDef",
  "ClassDef",
  "Return",
  "Delete",
  "Assign",
  "TypeAlias",
  "AugAssign",
  "AnnAssign",
  "For",
  "AsyncFor",
  "While",
  "If",
  "With",
  "AsyncWith",
  "Match",
  "Raise",
  "Try",
  "TryStar",
  "Assert",
  "Import",
  "ImportFrom",
  "Global",
  "Nonlocal",
  "Expr",
  "Pass",
  "Break",
  "Continue",
  "Print",
  "Exec",
]);

const EXPRESSION_KINDS: ReadonlySet<string> = new Set<Expression["kind"]>([
  "BoolOp",
  "NamedExpr",
  "BinOp",
  "UnaryOp",
  "Lambda",
  "IfExp",
  "Dict",
  "Set",
  "ListComp",
  "SetComp",
  "DictComp",
  "GeneratorExp",
  "Await",
  "Yield",
  "YieldFrom",
  "Compare",
  "Call",
  "Repr",
  "JoinedStr",
  "FormattedValue",
  "TemplateStr",
  "Interpolation",
  "Constant",
  "Attribute",
  "Subscript",
  "Starred",
  "Name",
  "List",
  "Tuple",
  "Slice",
]);

const OTHER_KINDS: readonly NodeKind[] = [
  "Module",
  "MatchValue",
  "MatchSingleton",
  "MatchSequence",
  "MatchMapping",
  "MatchClass",
  "MatchStar",
  "MatchAs",
  "MatchOr",
  "TypeVar",
  "ParamSpec",
  "TypeVarTuple",
  "arguments",
  "arg",
  "keyword",
  "alias",
  "comprehension",
  "ExceptHandler",
  "withitem",
  "match_case",
];

export const NODE_KINDS: ReadonlySet<string> = new Set([...STATEMENT_KINDS, ...EXPRESSION_KINDS, ...OTHER_KINDS]);

export function isStatement(node: Node): node is Statement {
  return STATEMENT_KINDS.has(node.kind);
}

export function isExpression(node: Node): node is Expression {
  return EXPRESSION_KINDS.has(node.kind);
}
