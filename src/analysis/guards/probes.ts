import type * as ast from "../../cst/nodes.js";
import type { Dialect } from "../../cst/tree-index.js";
import { parentOf, subtreeOf } from "../../cst/walk.js";
import { PYTHON2_ONLY_BUILTINS, PYTHON3_ONLY_BUILTINS } from "../language/builtin-names.js";
import type { BoundFile, ModuleNames } from "../modules/module-names.js";
import type { Scopes } from "../scopes/scope.js";
import { PYTHON2_ONLY_MODULES, PYTHON3_ONLY_MODULES } from "../language/standard-modules.js";
import { wordSet } from "../language/word-set.js";
import { dialectOfMember } from "./members.js";

/** The attributes of objects that code for both dialects probes for. */
const PYTHON2_ATTRIBUTES = wordSet(`
  iteritems iterkeys itervalues viewitems viewkeys viewvalues func_code func_name func_defaults func_globals
  func_closure im_func im_self im_class
`);

/** What the fallback of a probe for an old builtin would call in its place. */
const SUCCESSORS = wordSet("str bytes int range input chr open memoryview Exception");
const EVALUATORS = wordSet("eval exec execfile input");
const SIMPLE_STATEMENTS = wordSet("Assign AugAssign Expr Return Import ImportFrom Print Pass");
/** A longer `try` is there for its own errors, whatever names it happens to use. */
const MAX_PROBING_STATEMENTS = 6;

export interface Probe {
  /** The dialect in which the `try` succeeds. */
  readonly dialect: Dialect;
  /** The clause that the other dialect runs. */
  readonly fallback: ast.ExceptHandler;
}

/** The names of the classes that an `except` clause catches; `BaseException` for a bare one. */
export function caughtNames({ type }: ast.ExceptHandler): string[] {
  if (!type) return ["BaseException"];
  return (type.kind === "Tuple" ? type.elts : [type]).flatMap((item) => (item.kind === "Name" ? [item.id] : []));
}

/** Recognises a `try` that uses what only one dialect has, and falls back on something else. */
export class Probes {
  private readonly tree: ast.Module;
  private readonly names: ModuleNames;
  private readonly scopes: Scopes;

  constructor({ tree, names, scopes }: BoundFile) {
    this.tree = tree;
    this.names = names;
    this.scopes = scopes;
  }

  probeOf({ body, handlers }: ast.Try): Probe | undefined {
    for (const fallback of handlers) {
      const caught = caughtNames(fallback);
      const catchesAll = caught.includes("BaseException") || caught.includes("Exception");
      const catchesImports = catchesAll || caught.includes("ImportError") || caught.includes("ModuleNotFoundError");
      let dialect = catchesImports ? this.probedByImports(body, fallback) : undefined;
      if (!dialect && body.length <= MAX_PROBING_STATEMENTS) {
        if (catchesAll) dialect = this.probedByAliases(body);
        if (caught.includes("NameError")) dialect ??= this.probedByNames(body, fallback);
        if (caught.includes("AttributeError")) dialect ??= this.probedByAttributes(body, fallback);
      }
      if (dialect) return { dialect, fallback };
    }
    return undefined;
  }

  private probedByImports(body: readonly ast.Statement[], fallback: ast.ExceptHandler): Dialect | undefined {
    const dialect = this.dialectOfImports(body);
    if (!dialect || this.dialectOfImports(fallback.body) === dialect) return undefined;
    // After `except ImportError: Tkinter = None`, or an exit, the program does without: that is no port.
    const offersAnother = fallback.body.some((statement) => {
      if (statement.kind === "Assign") return statement.value.kind !== "Constant" && !this.emptiesImport(statement);
      if (statement.kind === "Pass") return body.every((imported) => imported.kind === "ImportFrom");
      return ["Import", "ImportFrom", "FunctionDef", "ClassDef", "Try"].includes(statement.kind);
    });
    return offersAnother ? dialect : undefined;
  }

  /** `table = {}`, for a table that could not be imported. */
  private emptiesImport({ targets: [target], value }: ast.Assign): boolean {
    const isEmpty = value.kind === "Dict" ? value.keys.length === 0 : value.kind === "List" && value.elts.length === 0;
    return isEmpty && (this.scopes.bindingOf(target!)?.definitions.some(({ kind }) => kind === "import") ?? false);
  }

  private dialectOfImports(block: readonly ast.Statement[]): Dialect | undefined {
    for (const statement of block) {
      if (statement.kind !== "Import" && statement.kind !== "ImportFrom") continue;
      for (const alias of statement.names) {
        const { name, path } = this.names.importedModule(alias);
        if (path !== undefined) continue;
        const top = name.split(".", 1)[0]!;
        const dialect = PYTHON2_ONLY_MODULES.has(top) ? 2 : PYTHON3_ONLY_MODULES.has(top) ? 3 : undefined;
        const found = dialect ?? dialectOfMember(name) ?? dialectOfMember(`${name}.${alias.name}`);
        if (found) return found;
      }
    }
    return undefined;
  }

  /** Under a bare `except`, `long(text)` fails for reasons of its own; only `unicode` or `text = unicode` probes. */
  private probedByAliases([first]: readonly ast.Statement[]): Dialect | undefined {
    if (first?.kind !== "Expr" && first?.kind !== "Assign") return undefined;
    const items = first.value.kind === "Tuple" ? first.value.elts : [first.value];
    return items.map((item) => this.dialectOfBuiltin(item) ?? this.dialectOfMember(item)).find(Boolean);
  }

  private probedByNames(body: readonly ast.Statement[], fallback: ast.ExceptHandler): Dialect | undefined {
    const used = body.flatMap((statement) => subtreeOf(this.tree, statement)).filter((node) => node.kind === "Name");
    const probed = used.filter((name) => this.dialectOfBuiltin(name));
    if (probed.length === 0) return undefined;
    const answers = subtreeOf(this.tree, fallback);
    const dialect = this.dialectOfBuiltin(probed[0]!);
    const hasOtherCause = used.some(({ id }) => EVALUATORS.has(id) && id !== probed[0]!.id);
    const namesSuccessor = answers.some((node) => node.kind === "Name" && SUCCESSORS.has(node.id));
    if (hasOtherCause || answers.some((node) => this.dialectOfBuiltin(node) === dialect)) return undefined;
    if (namesSuccessor && !answers.some((node) => node.kind === "Print" || node.kind === "Raise")) return dialect;
    if (!body.every(({ kind }) => SIMPLE_STATEMENTS.has(kind))) return undefined;
    const isQuiet = body.length === 1 && fallback.body.every(({ kind }) => kind === "Pass" || kind === "Return");
    return isQuiet || probed.some((name) => !this.isCalled(name)) ? dialect : undefined;
  }

  private probedByAttributes(body: readonly ast.Statement[], fallback: ast.ExceptHandler): Dialect | undefined {
    if (!body.every(({ kind }) => SIMPLE_STATEMENTS.has(kind))) return undefined;
    for (const node of body.flatMap((statement) => subtreeOf(this.tree, statement))) {
      if (node.kind !== "Attribute") continue;
      const dialect = this.dialectOfMember(node);
      if (dialect) return dialect;
      if (PYTHON2_ATTRIBUTES.has(node.attr) && this.usesSuccessor(fallback, node.attr)) return 2;
    }
    return undefined;
  }

  /** Without it, `try: pairs = d.iteritems()` only asks whether `d` is a mapping. */
  private usesSuccessor(fallback: ast.ExceptHandler, attribute: string): boolean {
    const stem = attribute.replace(/^(iter|view|func_|im_)/, "");
    return subtreeOf(this.tree, fallback).some(
      (node) => node.kind === "Attribute" && (node.attr === stem || node.attr === `__${stem}__`),
    );
  }

  private dialectOfBuiltin(node: ast.Node): Dialect | undefined {
    if (node.kind !== "Name" || this.scopes.bindingOf(node)) return undefined;
    return PYTHON2_ONLY_BUILTINS.has(node.id) ? 2 : PYTHON3_ONLY_BUILTINS.has(node.id) ? 3 : undefined;
  }

  private dialectOfMember(node: ast.Expression): Dialect | undefined {
    return dialectOfMember(this.names.qualifiedName(node) ?? "");
  }

  private isCalled(node: ast.Name): boolean {
    const parent = parentOf(this.tree, node)!;
    return parent.kind === "Call" && parent.func === node;
  }
}
