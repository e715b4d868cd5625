// What becomes of an exception that is raised at a place.
import type { Context, ExceptHandler, Expression, Node } from "../../engine/api.js";
import { caughtBy, lastName } from "../../fixers/questions/calls.js";

/** The bases of the builtin exceptions that checks name, short of Exception. */
const BASES: Readonly<Record<string, readonly string[]>> = {
  KeyError: ["LookupError"],
  ModuleNotFoundError: ["ImportError"],
  RecursionError: ["RuntimeError"],
  UnboundLocalError: ["NameError"],
  UnicodeDecodeError: ["UnicodeError", "ValueError"],
  UnicodeEncodeError: ["UnicodeError", "ValueError"],
};
const CATCH_ALLS = ["builtins.Exception", "builtins.BaseException"];
/** Of unittest, pytest and contextlib. Each takes the exception's class first. */
const EXPECTING = new Set(
  "assertRaises assertRaisesRegex assertRaisesRegexp failUnlessRaises assert_raises raises suppress".split(" "),
);

export interface Handler {
  readonly clause: ExceptHandler;
  /** Whether it names the exception or a near base, and does not merely catch everything. */
  readonly isSpecific: boolean;
}

function classesOf(error: string): string[] {
  return [error, ...(BASES[error] ?? [])].map((name) => `builtins.${name}`);
}

/** The clause that catches the builtin exception, within the node's own function. */
export function handlerOf(ctx: Context, node: Node, error: string): Handler | undefined {
  const classes = classesOf(error);
  for (let inner = node, outer = ctx.parent(node); outer; [inner, outer] = [outer, ctx.parent(outer)]) {
    if (outer.kind === "FunctionDef" || outer.kind === "AsyncFunctionDef" || outer.kind === "Lambda") break;
    if (outer.kind !== "Try" || inner.serial > outer.body.at(-1)!.serial) continue;
    for (const clause of outer.handlers) {
      const caught = caughtBy(ctx, clause);
      const isSpecific = caught.some((name) => classes.includes(name));
      if (isSpecific || caught.some((name) => CATCH_ALLS.includes(name))) return { clause, isSpecific };
    }
  }
  return undefined;
}

/** Whether the code is written for this exception to be raised there: it catches it by name, or a test awaits it. */
export function isExpected(ctx: Context, node: Node, error: string): boolean {
  if (handlerOf(ctx, node, error)?.isSpecific) return true;
  const classes = [...classesOf(error), ...CATCH_ALLS];
  const awaits = (call: Expression): boolean => {
    const [wanted] = call.kind === "Call" && EXPECTING.has(lastName(call.func) ?? "") ? call.args : [];
    const named = wanted?.kind === "Tuple" ? wanted.elts : wanted ? [wanted] : [];
    return named.some((each) => classes.includes(ctx.qualifiedName(each) ?? ""));
  };
  let isDeferred = false;
  for (let outer = ctx.parent(node); outer; outer = ctx.parent(outer)) {
    isDeferred ||= outer.kind === "Lambda";
    if (outer.kind === "With" && outer.items.some(({ context_expr }) => awaits(context_expr))) return true;
    if (outer.kind === "Call" && isDeferred && awaits(outer)) return true;
  }
  return false;
}
