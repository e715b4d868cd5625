import type { Range } from "../source/positions.js";
import type { TreeIndex } from "./tree-index.js";

// Kinds and fields are named as in Python's `ast` module. Where they differ, a comment says so.

export interface NodeBase extends Range {
  /** The node's place in its file, counted from 0 (the Module), parents before children, in source order. */
  readonly serial: number;
}

export interface ExpressionBase extends NodeBase {
  /**
   * How many pairs of grouping parentheses surround it. They lie outside `start` and `end`, also for a Tuple (except
   * `()`) and a GeneratorExp, which has none of its own as a call's only argument.
   */
  readonly parens: number;
}

export type ExpressionContext = "Load" | "Store" | "Del";
export type BinaryOperator = "+" | "-" | "*" | "/" | "//" | "%" | "**" | "@" | "<<" | ">>" | "&" | "|" | "^";
export type UnaryOperator = "+" | "-" | "~" | "not";
export type ComparisonOperator = "<" | ">" | "<=" | ">=" | "==" | "!=" | "<>" | "in" | "not in" | "is" | "is not";

/** `str`, `unicode` and `bytes` go by the prefix: none, `u` and `b`. A `fragment` is plain text within an f-string. */
export type ConstantType =
  "none" | "bool" | "int" | "float" | "complex" | "str" | "unicode" | "bytes" | "fragment" | "ellipsis";

export type ParameterRole = "positional-only" | "positional" | "vararg" | "keyword-only" | "kwarg";

/** Its range is the whole text. */
export interface Module extends NodeBase {
  readonly kind: "Module";
  readonly body: readonly Statement[];
  /** @internal Not enumerable, so that the tree can be logged, compared and serialised. */
  readonly index: TreeIndex<Node>;
}

/** Its range begins at its first decorator. */
export interface FunctionDef extends NodeBase {
  readonly kind: "FunctionDef";
  readonly decorator_list: readonly Expression[];
  readonly name: string;
  readonly type_params: readonly TypeParameter[];
  readonly args: Arguments;
  readonly returns: Expression | null;
  readonly body: readonly Statement[];
}

export interface AsyncFunctionDef extends NodeBase {
  readonly kind: "AsyncFunctionDef";
  readonly decorator_list: readonly Expression[];
  readonly name: string;
  readonly type_params: readonly TypeParameter[];
  readonly args: Arguments;
  readonly returns: Expression | null;
  readonly body: readonly Statement[];
}

export interface ClassDef extends NodeBase {
  readonly kind: "ClassDef";
  readonly decorator_list: readonly Expression[];
  readonly name: string;
  readonly type_params: readonly TypeParameter[];
  readonly bases: readonly Expression[];
  readonly keywords: readonly Keyword[];
  readonly body: readonly Statement[];
}

export interface Return extends NodeBase {
  readonly kind: "Return";
  readonly value: Expression | null;
}

export interface Delete extends NodeBase {
  readonly kind: "Delete";
  readonly targets: readonly Expression[];
}

export interface Assign extends NodeBase {
  readonly kind: "Assign";
  readonly targets: readonly Expression[];
  readonly value: Expression;
}

export interface TypeAlias extends NodeBase {
  readonly kind: "TypeAlias";
  readonly name: Name;
  readonly type_params: readonly TypeParameter[];
  readonly value: Expression;
}

/** `op` is without the `=`. */
export interface AugAssign extends NodeBase {
  readonly kind: "AugAssign";
  readonly target: Expression;
  readonly op: BinaryOperator;
  readonly value: Expression;
}

export interface AnnAssign extends NodeBase {
  readonly kind: "AnnAssign";
  readonly target: Expression;
  readonly annotation: Expression;
  readonly value: Expression | null;
}

export interface For extends NodeBase {
  readonly kind: "For";
  readonly target: Expression;
  readonly iter: Expression;
  readonly body: readonly Statement[];
  readonly orelse: readonly Statement[];
}

export interface AsyncFor extends NodeBase {
  readonly kind: "AsyncFor";
  readonly target: Expression;
  readonly iter: Expression;
  readonly body: readonly Statement[];
  readonly orelse: readonly Statement[];
}

export interface While extends NodeBase {
  readonly kind: "While";
  readonly test: Expression;
  readonly body: readonly Statement[];
  readonly orelse: readonly Statement[];
}

/** An `elif` is an If with `isElif`, alone in the `orelse` of the one before. */
export interface If extends NodeBase {
  readonly kind: "If";
  readonly test: Expression;
  readonly body: readonly Statement[];
  readonly orelse: readonly Statement[];
  readonly isElif: boolean;
}

export interface With extends NodeBase {
  readonly kind: "With";
  readonly items: readonly WithItem[];
  readonly body: readonly Statement[];
}

export interface AsyncWith extends NodeBase {
  readonly kind: "AsyncWith";
  readonly items: readonly WithItem[];
  readonly body: readonly Statement[];
}

export interface Match extends NodeBase {
  readonly kind: "Match";
  readonly subject: Expression;
  readonly cases: readonly MatchCase[];
}

/** `raise exc from cause`, or Python 2's `raise exc, inst, tback`. */
export interface Raise extends NodeBase {
  readonly kind: "Raise";
  readonly exc: Expression | null;
  readonly inst: Expression | null;
  readonly tback: Expression | null;
  readonly cause: Expression | null;
}

export interface Try extends NodeBase {
  readonly kind: "Try";
  readonly body: readonly Statement[];
  readonly handlers: readonly ExceptHandler[];
  readonly orelse: readonly Statement[];
  readonly finalbody: readonly Statement[];
}

export interface TryStar extends NodeBase {
  readonly kind: "TryStar";
  readonly body: readonly Statement[];
  readonly handlers: readonly ExceptHandler[];
  readonly orelse: readonly Statement[];
  readonly finalbody: readonly Statement[];
}

export interface Assert extends NodeBase {
  readonly kind: "Assert";
  readonly test: Expression;
  readonly msg: Expression | null;
}

export interface Import extends NodeBase {
  readonly kind: "Import";
  readonly names: readonly Alias[];
}

export interface ImportFrom extends NodeBase {
  readonly kind: "ImportFrom";
  readonly module: string | null;
  readonly names: readonly Alias[];
  readonly level: number;
}

export interface Global extends NodeBase {
  readonly kind: "Global";
  readonly names: readonly string[];
}

export interface Nonlocal extends NodeBase {
  readonly kind: "Nonlocal";
  readonly names: readonly string[];
}

export interface Expr extends NodeBase {
  readonly kind: "Expr";
  readonly value: Expression;
}

export interface Pass extends NodeBase {
  readonly kind: "Pass";
}

export interface Break extends NodeBase {
  readonly kind: "Break";
}

export interface Continue extends NodeBase {
  readonly kind: "Continue";
}

/**
 * Python 2's `print >>dest, values`; `nl` is false after a trailing comma. A statement that is just `print(...)`
 * is a Call, unless the file was parsed as Python 2 by request.
 */
export interface Print extends NodeBase {
  readonly kind: "Print";
  readonly dest: Expression | null;
  readonly values: readonly Expression[];
  readonly nl: boolean;
}

/** Python 2's `exec body in globals, locals`. As with Print, a statement that is just `exec(...)` is a Call. */
export interface Exec extends NodeBase {
  readonly kind: "Exec";
  readonly body: Expression;
  readonly globals: Expression | null;
  readonly locals: Expression | null;
}

export interface BoolOp extends ExpressionBase {
  readonly kind: "BoolOp";
  readonly op: "and" | "or";
  readonly values: readonly Expression[];
}

export interface NamedExpr extends ExpressionBase {
  readonly kind: "NamedExpr";
  readonly target: Name;
  readonly value: Expression;
}

export interface BinOp extends ExpressionBase {
  readonly kind: "BinOp";
  readonly left: Expression;
  readonly op: BinaryOperator;
  readonly right: Expression;
}

export interface UnaryOp extends ExpressionBase {
  readonly kind: "UnaryOp";
  readonly op: UnaryOperator;
  readonly operand: Expression;
}

export interface Lambda extends ExpressionBase {
  readonly kind: "Lambda";
  readonly args: Arguments;
  readonly body: Expression;
}

export interface IfExp extends ExpressionBase {
  readonly kind: "IfExp";
  readonly body: Expression;
  readonly test: Expression;
  readonly orelse: Expression;
}

/** The key of a `**mapping` entry is null. */
export interface Dict extends ExpressionBase {
  readonly kind: "Dict";
  readonly keys: readonly (Expression | null)[];
  readonly values: readonly Expression[];
}

export interface SetDisplay extends ExpressionBase {
  readonly kind: "Set";
  readonly elts: readonly Expression[];
}

export interface ListComp extends ExpressionBase {
  readonly kind: "ListComp";
  readonly elt: Expression;
  readonly generators: readonly Comprehension[];
}

export interface SetComp extends ExpressionBase {
  readonly kind: "SetComp";
  readonly elt: Expression;
  readonly generators: readonly Comprehension[];
}

export interface DictComp extends ExpressionBase {
  readonly kind: "DictComp";
  readonly key: Expression;
  readonly value: Expression;
  readonly generators: readonly Comprehension[];
}

export interface GeneratorExp extends ExpressionBase {
  readonly kind: "GeneratorExp";
  readonly elt: Expression;
  readonly generators: readonly Comprehension[];
}

export interface Await extends ExpressionBase {
  readonly kind: "Await";
  readonly value: Expression;
}

export interface Yield extends ExpressionBase {
  readonly kind: "Yield";
  readonly value: Expression | null;
}

export interface YieldFrom extends ExpressionBase {
  readonly kind: "YieldFrom";
  readonly value: Expression;
}

export interface Compare extends ExpressionBase {
  readonly kind: "Compare";
  readonly left: Expression;
  readonly ops: readonly ComparisonOperator[];
  readonly comparators: readonly Expression[];
}

/** `*rest` is a Starred in `args`, and `**rest` a keyword with no name. */
export interface Call extends ExpressionBase {
  readonly kind: "Call";
  readonly func: Expression;
  readonly args: readonly Expression[];
  readonly keywords: readonly Keyword[];
}

/** Python 2's backticks. */
export interface Repr extends ExpressionBase {
  readonly kind: "Repr";
  readonly value: Expression;
}

/** An f-string, with any strings written next to it, which are whole Constants among its fragments. */
export interface JoinedStr extends ExpressionBase {
  readonly kind: "JoinedStr";
  readonly values: readonly (Constant | FormattedValue)[];
}

export interface FormattedValue extends ExpressionBase {
  readonly kind: "FormattedValue";
  readonly value: Expression;
  /** The text that `{value = }` shows before the value; null without the `=`. */
  readonly debug_text: string | null;
  readonly conversion: "r" | "s" | "a" | null;
  readonly format_spec: JoinedStr | null;
}

export interface TemplateStr extends ExpressionBase {
  readonly kind: "TemplateStr";
  readonly values: readonly (Constant | Interpolation)[];
}

export interface Interpolation extends ExpressionBase {
  readonly kind: "Interpolation";
  readonly value: Expression;
  /** The text that `{value = }` shows before the value; null without the `=`. */
  readonly debug_text: string | null;
  readonly conversion: "r" | "s" | "a" | null;
  readonly format_spec: JoinedStr | null;
}

/** `True`, `False` and `None` are Names instead in an old file that assigns to them. */
export interface Constant extends ExpressionBase {
  readonly kind: "Constant";
  readonly type: ConstantType;
  /** The source text, with what lies between the parts of `"a" "b"`. */
  readonly raw: string;
  /**
   * Worked out when read. A complex gives its imaginary part, and an integer beyond 2**53 a bigint. A string with no
   * prefix has its `\u` escapes decoded, as in Python 3. `\N{...}` stays as it is written.
   */
  readonly value: string | number | bigint | boolean | null;
}

export interface Attribute extends ExpressionBase {
  readonly kind: "Attribute";
  readonly value: Expression;
  readonly attr: string;
  readonly ctx: ExpressionContext;
}

export interface Subscript extends ExpressionBase {
  readonly kind: "Subscript";
  readonly value: Expression;
  readonly slice: Expression;
  readonly ctx: ExpressionContext;
}

export interface Starred extends ExpressionBase {
  readonly kind: "Starred";
  readonly value: Expression;
  readonly ctx: ExpressionContext;
}

export interface Name extends ExpressionBase {
  readonly kind: "Name";
  readonly id: string;
  readonly ctx: ExpressionContext;
}

export interface List extends ExpressionBase {
  readonly kind: "List";
  readonly elts: readonly Expression[];
  readonly ctx: ExpressionContext;
}

export interface Tuple extends ExpressionBase {
  readonly kind: "Tuple";
  readonly elts: readonly Expression[];
  readonly ctx: ExpressionContext;
}

export interface Slice extends ExpressionBase {
  readonly kind: "Slice";
  readonly lower: Expression | null;
  readonly upper: Expression | null;
  readonly step: Expression | null;
}

export interface MatchValue extends NodeBase {
  readonly kind: "MatchValue";
  readonly value: Expression;
}

export interface MatchSingleton extends NodeBase {
  readonly kind: "MatchSingleton";
  readonly value: boolean | null;
}

export interface MatchSequence extends NodeBase {
  readonly kind: "MatchSequence";
  readonly patterns: readonly Pattern[];
}

export interface MatchMapping extends NodeBase {
  readonly kind: "MatchMapping";
  readonly keys: readonly Expression[];
  readonly patterns: readonly Pattern[];
  readonly rest: string | null;
}

export interface MatchClass extends NodeBase {
  readonly kind: "MatchClass";
  readonly cls: Expression;
  readonly patterns: readonly Pattern[];
  readonly kwd_attrs: readonly string[];
  readonly kwd_patterns: readonly Pattern[];
}

export interface MatchStar extends NodeBase {
  readonly kind: "MatchStar";
  readonly name: string | null;
}

export interface MatchAs extends NodeBase {
  readonly kind: "MatchAs";
  readonly pattern: Pattern | null;
  readonly name: string | null;
}

export interface MatchOr extends NodeBase {
  readonly kind: "MatchOr";
  readonly patterns: readonly Pattern[];
}

export interface TypeVar extends NodeBase {
  readonly kind: "TypeVar";
  readonly name: string;
  readonly bound: Expression | null;
  readonly default_value: Expression | null;
}

export interface ParamSpec extends NodeBase {
  readonly kind: "ParamSpec";
  readonly name: string;
  readonly default_value: Expression | null;
}

export interface TypeVarTuple extends NodeBase {
  readonly kind: "TypeVarTuple";
  readonly name: string;
  readonly default_value: Expression | null;
}

/** Every parameter, in order. Its range leaves out the parentheses, and is empty if there are no parameters. */
export interface Arguments extends NodeBase {
  readonly kind: "arguments";
  readonly args: readonly Arg[];
}

/** A parameter. Its range takes in its stars and its default. */
export interface Arg extends NodeBase {
  readonly kind: "arg";
  /** Empty for a tuple parameter. */
  readonly arg: string;
  readonly role: ParameterRole;
  /** Python 2's tuple parameter, `def f((a, b))`: a Tuple of Names and Tuples. */
  readonly target: Tuple | null;
  readonly annotation: Expression | null;
  readonly default: Expression | null;
}

export interface Keyword extends NodeBase {
  readonly kind: "keyword";
  readonly arg: string | null;
  readonly value: Expression;
}

export interface Alias extends NodeBase {
  readonly kind: "alias";
  readonly name: string;
  readonly asname: string | null;
}

export interface Comprehension extends NodeBase {
  readonly kind: "comprehension";
  readonly target: Expression;
  readonly iter: Expression;
  readonly ifs: readonly Expression[];
  readonly is_async: boolean;
}

/** `name` is a node, since Python 2 allows any target; `usesComma` marks its `except type, name`. */
export interface ExceptHandler extends NodeBase {
  readonly kind: "ExceptHandler";
  readonly type: Expression | null;
  readonly name: Expression | null;
  readonly usesComma: boolean;
  readonly body: readonly Statement[];
}

export interface WithItem extends NodeBase {
  readonly kind: "withitem";
  readonly context_expr: Expression;
  readonly optional_vars: Expression | null;
}

export interface MatchCase extends NodeBase {
  readonly kind: "match_case";
  readonly pattern: Pattern;
  readonly guard: Expression | null;
  readonly body: readonly Statement[];
}

export type Statement =
  | FunctionDef
  | AsyncFunctionDef
  | ClassDef
  | Return
  | Delete
  | Assign
  | TypeAlias
  | AugAssign
  | AnnAssign
  | For
  | AsyncFor
  | While
  | If
  | With
  | AsyncWith
  | Match
  | Raise
  | Try
  | TryStar
  | Assert
  | Import
  | ImportFrom
  | Global
  | Nonlocal
  | Expr
  | Pass
  | Break
  | Continue
  | Print
  | Exec;

export type Expression =
  | BoolOp
  | NamedExpr
  | BinOp
  | UnaryOp
  | Lambda
  | IfExp
  | Dict
  | SetDisplay
  | ListComp
  | SetComp
  | DictComp
  | GeneratorExp
  | Await
  | Yield
  | YieldFrom
  | Compare
  | Call
  | Repr
  | JoinedStr
  | FormattedValue
  | TemplateStr
  | Interpolation
  | Constant
  | Attribute
  | Subscript
  | Starred
  | Name
  | List
  | Tuple
  | Slice;

export type Pattern =
  MatchValue | MatchSingleton | MatchSequence | MatchMapping | MatchClass | MatchStar | MatchAs | MatchOr;

export type TypeParameter = TypeVar | ParamSpec | TypeVarTuple;

export type Node =
  | Module
  | Statement
  | Expression
  | Pattern
  | TypeParameter
  | Arguments
  | Arg
  | Keyword
  | Alias
  | Comprehension
  | ExceptHandler
  | WithItem
  | MatchCase;

export type NodeKind = Node["kind"];

/** The node type of a kind: `NodeOf<"Call">` is `Call`. */
export type NodeOf<Kind extends NodeKind> = Extract<Node, { readonly kind: Kind }>;
