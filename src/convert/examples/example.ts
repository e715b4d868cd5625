import type { ShownValue } from "../../analysis/flow/queries/shown-values.js";
import type { Call, ClassInfo, Context, Expression, Node, Statement } from "../../engine/api.js";
import type { Expectation } from "../embedded/embedded.js";

/** One example, within the module that all of a docstring's or file's examples make. */
export interface Example {
  readonly statements: readonly Statement[];
  /** What it expects, without indentation or a last line end. */
  readonly output: string;
  /** Whether it turns on this option of doctest. */
  hasOption(option: string): boolean;
}

/** What an example expects once it is converted. */
export interface Revision extends Expectation {
  /** The edits of its code that this output goes with, if any. */
  readonly edit?: { readonly message: string; make(): void };
}

/** What a function's code says of what it prints or raises. */
export interface FunctionTraits {
  /** Whether it has a print statement that ends in a comma. */
  readonly leavesLineOpen: boolean;
  /** Its literals, but for docstrings. */
  readonly strings: readonly string[];
}

/** What the examples can ask of the project, beyond what any fixer can. */
export interface ExampleSetting {
  /** Whether anything runs them. If not, they are for reading, and are not bent to pass. */
  readonly isRun: boolean;
  valueOf(node: Node): ShownValue;
  isInHashOrder(node: Expression): boolean;
  /** What the project's functions that these calls lead to have in their code. */
  codeBehind(calls: readonly Call[]): readonly FunctionTraits[];
  /** The project's classes of this name, but for those of other examples. */
  classesNamed(name: string): readonly ClassInfo[];
  /** As a traceback names the class. Undefined if that depends on how the examples are run. */
  tracebackName(info: ClassInfo): string | undefined;
  /** Whether any module of the project imports this one, or one within it. */
  imports(module: string): boolean;
  /** Whether a function of the project has this name, and whether one such lies in a class or function. */
  functionNamed(name: string): "plain" | "nested" | undefined;
  /** A name for a new variable, which hides nothing that the examples could mean. */
  spareName(...choices: string[]): string;
}

/** An expression whose value goes to the output. */
export interface Shown {
  readonly node: Expression;
  /** `echo` and `pprint` show its `repr`, and `print` its `str`. */
  readonly by: "echo" | "print" | "pprint";
}

/** The expression statements that a prompt shows the value of: those in loops and other blocks too. */
export function echoesOf(ctx: Context, { statements }: Example): Expression[] {
  return statements
    .flatMap((statement) => ctx.findAll(statement, "Expr"))
    .flatMap((statement) => (ctx.scope(statement).kind === "module" ? statement.value : []));
}

export function codeBehind(ctx: Context, { statements }: Example, setting: ExampleSetting): readonly FunctionTraits[] {
  return setting.codeBehind(statements.flatMap((statement) => ctx.findAll(statement, "Call")));
}

/** What the example's own code shows. The functions that it calls may print more. */
export function shownBy(ctx: Context, example: Example): Shown[] {
  const printed = example.statements
    .flatMap((statement) => ctx.findAll(statement, "Print"))
    .flatMap((statement) => (ctx.scope(statement).kind === "module" ? statement.values : []));
  const echoed = echoesOf(ctx, example).flatMap((node): Shown[] => {
    if (node.kind === "Call" && node.func.kind === "Name" && node.func.id === "print")
      return node.args.map((arg) => ({ node: arg, by: "print" }));
    if (node.kind === "Call" && ctx.flow.externalName(node.func) === "pprint.pprint" && node.args[0])
      return [{ node: node.args[0], by: "pprint" }];
    return ctx.typeOf(node).is("none") ? [] : [{ node, by: "echo" }];
  });
  return [...printed.map((node): Shown => ({ node, by: "print" })), ...echoed];
}
