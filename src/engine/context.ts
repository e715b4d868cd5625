import type { ObservedOperands } from "../analysis/flow/model/observations.js";
import type { Confidence, Flow, Type } from "../analysis/flow/model/types.js";
import type { ImportedModule } from "../analysis/modules/module-names.js";
import type { Binding, Scope } from "../analysis/scopes/scope.js";
import type { Comment } from "../cst/comments.js";
import type * as ast from "../cst/nodes.js";
import type { Code } from "../cst/template.js";
import type { Dialect } from "../cst/tree-index.js";
import type { PackageRole } from "../analysis/modules/package-roles.js";
import type { Range, TextEdit } from "../source/positions.js";
import type { Rank } from "./results.js";

/**
 * How a file's dialect was decided: by its own text or by signs that it is for both, by `--from`, by the rest of its
 * project, or not at all, where the evidence points both ways (it is then read as Python 2).
 */
export type DialectBasis = "proved" | "given" | "assumed" | "unsure";

/** A file is Python 3 already, gets all its fixes in this run, or may still need some afterwards. */
export type Progress = "done" | "converting" | "left";

export interface FixDetails {
  /** Where it is reported. The default is its first edit. An operation is reported at its operator. */
  readonly at?: ast.Node | Range;
  /** What was done and why. The default is the fixer's summary. */
  readonly message?: string;
  /** The default is `certain`. */
  readonly confidence?: Confidence;
  /**
   * The evidence or assumption behind an `inferred` fix, as one clause that names its place: "bytes, because it
   * reaches ... at codec.py:41". If several edits of a fix give one, the last stands.
   */
  readonly reason?: string;
  /** Fixes with the same key, in any file and of any fixer, depend on each other: a reviewer takes all or none. */
  readonly together?: string;
  /** Whether this fix is right for a file of either dialect, where that is not as the fixer's `whenUnsure` says. */
  readonly suitsBoth?: boolean;
}

export interface FindingDetails {
  /** The default is `check`. */
  readonly rank?: Rank;
  /** Places that one edit would mend share a key here, in any file and of any fixer. They are shown as one finding. */
  readonly cause?: string;
  /** Ways to settle it that `--interactive` offers, by label. Each function makes its edits through `ctx`. */
  readonly choices?: Readonly<Record<string, () => void>>;
}

export interface ImportOptions {
  /** An import statement to put a new import next to, or in the place of: one in a function or a `try`, say. */
  readonly beside?: ast.Import | ast.ImportFrom;
}

/** A small function or class that is written into the module, once, if a fix that uses it is made. */
export interface Helper {
  /** The name that it gets, unless the file uses that for something else. */
  readonly name: string;
  /** Its source, indented by four spaces. It must call itself `name`, and spell what it needs through `spell`. */
  source(name: string, spell: Spelling): string;
}

/** How to write a name so that it means the right thing here. Imports are added only if the fix is made. */
export interface Spelling {
  /** `from module import name`, or an import that the file has already. */
  importName(module: string, name: string, options?: ImportOptions): string;
  /** `import module`, or an import that the file has already. */
  importModule(module: string, options?: ImportOptions): string;
  /** A builtin's own name, or `builtins.name` where that is shadowed. */
  builtin(name: string): string;
  helper(helper: Helper): string;
}

/** What a visitor can ask. Answers are about the file as it was read, whatever has been edited since. */
export interface Questions {
  /** As in reports; `<source>` for a text that was given no path. */
  readonly path: string;
  readonly moduleName: string;
  /** The package that holds the file, or undefined outside any. */
  readonly packageName: string | undefined;
  /** How the file is loaded, which decides how it can import its siblings. */
  readonly packageRole: PackageRole;
  readonly tree: ast.Module;
  readonly dialect: Dialect;
  readonly dialectBasis: DialectBasis;
  readonly exact: boolean;
  /** Whether the output need only run on this Python ("3.0", "3.12") and later ones. */
  targets(version: string): boolean;
  /** Whether the file imports this feature from `__future__`. */
  hasFuture(feature: string): boolean;
  /** Whether, after this run, the file may still be run by Python 2, or be taken for it. */
  mayStayPython2(): boolean;
  /** How far these fixers are with a file of the project. */
  progressOf(path: string, fixers: readonly string[]): Progress;
  /** Whether the fixer of this name runs on this file. */
  isRunning(fixer: string): boolean;

  /** The source text; of an expression, without its grouping parentheses. */
  text(node: ast.Node | Range): string;
  lineOf(node: ast.Node | Range): number;
  /** The comments of the file that hold these words, in order. */
  commentsWith(words: string): readonly Comment[];
  /** `path:line`, for a reason or a message. */
  placeOf(node: ast.Node | Range): string;
  parent(node: ast.Node): ast.Node | undefined;
  /** The nearest node above that has one of the kinds. */
  enclosing<Kind extends ast.NodeKind>(node: ast.Node, ...kinds: Kind[]): ast.NodeOf<Kind> | undefined;
  /** The statement that the node is, or is part of. */
  statementOf(node: ast.Node): ast.Statement;
  /** The statements of the block that holds this one, itself included. */
  blockOf(statement: ast.Statement): readonly ast.Statement[];
  /** Every node of a kind from `root` down, in source order. */
  findAll<Kind extends ast.NodeKind>(root: ast.Node, kind: Kind): ast.NodeOf<Kind>[];
  /** Whether `node` is `root` or lies below it. */
  isWithin(node: ast.Node, root: ast.Node): boolean;
  /** Whether two nodes are the same code, whatever their spacing, parentheses, comments and quotes. */
  isSameCode(first: ast.Node, second: ast.Node): boolean;
  /** Whether evaluating it could do more than give a value: it calls, awaits, yields or assigns. */
  hasSideEffects(node: ast.Expression): boolean;

  /** Whether the expression's value is thrown away: it is a whole statement, and not one that a prompt would show. */
  isDiscarded(node: ast.Expression): boolean;

  /** The scope in which the node is evaluated: for a def, its decorators and its defaults, the one around it. */
  scope(node: ast.Node): Scope;
  /** The scope that a Module, def, lambda, class or comprehension opens. */
  scopeInside(node: ast.Node): Scope | undefined;
  /** The variable that a Name, `arg`, `alias`, def or class reads or binds; undefined for a builtin. */
  binding(node: ast.Node): Binding | undefined;
  /** `os.path.join` or `builtins.len`, however it was imported; undefined for a local or an ambiguous name. */
  qualifiedName(node: ast.Expression): string | undefined;
  /** Every imported name that it may stand for, as after imports in `try` and `except`. */
  qualifiedNames(node: ast.Expression): readonly string[];
  /** Whether the node is the builtin of this name. */
  isBuiltin(node: ast.Expression, name: string): boolean;
  importedModule(node: ast.Alias | ast.ImportFrom): ImportedModule;
  /**
   * The one dialect that runs this code in a file written for both: it stands under a test of the version, or in a
   * `try` that probes for a name or module (2), or in that `try`'s handler (3). Undefined for ordinary code.
   */
  guardedFor(node: ast.Node): Dialect | undefined;
  /** The one dialect in which a test of the version can have this outcome, if there is just one. */
  dialectWhere(test: ast.Expression, outcome: boolean): Dialect | undefined;
  typeOf(node: ast.Node): Type;
  /**
   * The kinds that a traced run saw as the operands of a division or a comparison, or among the items of a sort, and
   * how often.
   */
  observed(node: ast.BinOp | ast.AugAssign | ast.Compare | ast.Call): readonly ObservedOperands[];
  /** For a parameter such as `m=m`: whether a traced run ever passed it. Undefined if its function never ran. */
  wasPassed(parameter: ast.Arg): boolean | undefined;
  /** More of what the analysis of the project knows. */
  readonly flow: Flow;

  /** A value that is computed once for this file, and shared by all who pass the same function. */
  once<Value>(compute: (ctx: Context) => Value): Value;
  /** Whether an earlier visitor has replaced, removed or renamed this very node. Wrapping it does not count. */
  isEdited(node: ast.Node): boolean;
  /** Runs the same fixers on a piece of code held in a string. Undefined if it does not parse, or needs an import. */
  convertSource(source: string): string | undefined;
  /** Runs the same fixers on the `>>>` examples of a docstring, and edits nothing. Undefined if it has none. */
  convertExamples(docstring: ast.Constant): ConvertedExamples | undefined;
}

/** What becomes of the `>>>` examples of a docstring, by offsets of the file. */
export interface ConvertedExamples {
  readonly edits: readonly TextEdit[];
  readonly findings: readonly ({ readonly offset: number; readonly message: string } & FindingDetails)[];
}

/** The nodes that hold a name. An `alias` is renamed in its `name`, and an ImportFrom in its dots and module. */
export type Renamable =
  | ast.Name
  | ast.Attribute
  | ast.Keyword
  | ast.Arg
  | ast.Alias
  | ast.ImportFrom
  | ast.FunctionDef
  | ast.AsyncFunctionDef
  | ast.ClassDef
  | ast.Global
  | ast.Nonlocal;

/** What a visitor can do. The edits of one call of a visitor are one fix, which is made whole or not at all. */
export interface Edits {
  /**
   * Puts new code in the node's place. A node in a hole is printed with its own text and the fixes inside it. If the
   * node itself is in a hole, the code wraps whatever other fixers make of it. Fixes in parts that are left out lapse.
   */
  replace(node: ast.Node, code: Code | ast.Node, details?: FixDetails): void;
  /** Removes a statement, an `except` clause, a decorator, or an item of a list: an argument, parameter, base... */
  remove(node: ast.Node, details?: FixDetails): void;
  /** Adds statements before a statement, or items before an item of a list. */
  insertBefore(node: ast.Node, code: Code | ast.Node, details?: FixDetails): void;
  insertAfter(node: ast.Node, code: Code | ast.Node, details?: FixDetails): void;
  /** Adds an argument or keyword to a call, or a base or keyword to a class, in the last place that Python allows. */
  addArgument(node: ast.Call | ast.ClassDef, code: Code | ast.Node, details?: FixDetails): void;
  addDecorator(node: ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef, code: Code, details?: FixDetails): void;
  /** Changes only the name. `index` picks one of a `global` statement, or with 1 the `as` name of an `alias`. */
  rename(node: Renamable, name: string, index?: number): void;
  /** Changes only the operator, to one that binds as tightly. `index` picks one of a chain of comparisons. */
  setOperator(
    node: ast.BinOp | ast.AugAssign | ast.Compare,
    operator: ast.BinaryOperator | ast.ComparisonOperator,
    index?: number,
  ): void;
  /** Changes text that is no node: indentation, a shebang, a keyword, part of a literal. Nothing is tidied. */
  editText(range: Range, text: string): void;
  /** Says that the fix reads rightly in Python 2 only with this `__future__` feature, which is added if need be. */
  relyOnFuture(feature: string): void;
  /** Makes the edits of `edit` a fix of their own, apart from the visitor's others. */
  fix(details: FixDetails, edit: () => void): void;
  /** Leaves a place to a person. Say what is wrong or unknown, and what to write. */
  report(at: ast.Node | Range, message: string, details?: FindingDetails): void;
  /** `base`, or a name like it, that means nothing yet in the visited node's scope or any scope within it. */
  freshName(base: string): string;
}

export interface Context extends Questions, Edits, Spelling {}
