import {
  type Call,
  type Context,
  defineFixer,
  type Expression,
  type FunctionDef,
  type Node,
  py,
  type Statement,
} from "../../engine/api.js";
import { ownNodes, soleAssignment } from "../questions/blocks.js";
import { builtinCalled, caughtBy, isMethodCall, lastName, takes } from "../questions/calls.js";

/** With more places than this, each `try` goes around a whole statement of the body. */
const MAX_SEPARATE = 2;
const ENDLESS = new Set(["itertools.count", "itertools.cycle"]);
const CATCHERS = new Set(["builtins.StopIteration", "builtins.Exception", "builtins.BaseException"]);

export const stopIteration = defineFixer({
  name: "stop-iteration",
  summary: "End a generator with return where StopIteration ended it",
  explanation:
    "Since 3.7 a StopIteration that leaves a generator is an error. `raise StopIteration` becomes `return`, and a `next` " +
    "that nothing guards, or a call of a function of the project that lets one out, gets a `try`. " +
    "One in a generator expression gets a finding.",
  example: {
    before: "def firsts(rows):\n    for row in rows:\n        yield next(row)\n",
    after:
      "def firsts(rows):\n    for row in rows:\n        try:\n            yield next(row)\n        except StopIteration:\n            return\n",
  },
  visit: {
    GeneratorExp(node, ctx) {
      const call = ctx
        .findAll(node.elt, "Call")
        .find((each) => isAdvance(ctx, each) && ctx.enclosing(each, "GeneratorExp", "Lambda") === node);
      if (call && !isEndless(ctx, isMethodCall(call) ? call.func.value : call.args[0]!))
        ctx.report(
          call,
          "when this iterator runs out, the generator expression no longer ends, but raises a RuntimeError. Use itertools.islice or zip, or a loop with a try",
          { rank: "may-fail" },
        );
    },
    FunctionDef(node, ctx) {
      if (!ctx.scopeInside(node)!.isGenerator) return;
      for (const raise of ownNodes(ctx, node, "Raise")) {
        const raised =
          raise.exc?.kind === "Call" ? raise.exc.func : (raise.exc ?? ctx.enclosing(raise, "ExceptHandler")?.type);
        if (raised && ctx.isBuiltin(raised, "StopIteration") && !isGuarded(ctx, node, raise))
          ctx.fix({ at: raise }, () => ctx.replace(raise, py`return`));
      }
      const calls = ownNodes(ctx, node, "Call").filter((call) => mayStop(ctx, call) && !isGuarded(ctx, node, call));
      const statements = [...new Set(calls.map((call) => outermostElif(ctx, ctx.statementOf(call))))];
      const outermost = statements.filter(
        (statement) => !statements.some((other) => other !== statement && ctx.isWithin(statement, other)),
      );
      const inBody = node.body.filter((top) => outermost.some((statement) => ctx.isWithin(statement, top)));
      for (const statement of outermost.length > MAX_SEPARATE ? inBody : outermost) {
        ctx.replace(statement, py`try:\n    ${statement}\nexcept StopIteration:\n    return`, {
          confidence: "inferred",
          reason: whyGuarded(ctx, node, calls),
        });
      }
    },
  },
});

/** All the `try` statements of a generator are one fix, and so have one reason. */
function whyGuarded(ctx: Context, generator: FunctionDef, [first, ...others]: readonly Call[]): string {
  const name = lastName(first!.func);
  const call = `${name ? `\`${name}()\`` : "the call"} at ${ctx.placeOf(first!)}`;
  const more = others.length === 0 ? "" : ` and ${others.length} more ${others.length === 1 ? "call" : "calls"}`;
  return `${call}${more} may raise a StopIteration that nothing in \`${generator.name}\` catches`;
}

function outermostElif(ctx: Context, statement: Statement): Statement {
  return statement.kind === "If" && statement.isElif
    ? outermostElif(ctx, ctx.parent(statement) as Statement)
    : statement;
}

function isEndless(ctx: Context, source: Expression): boolean {
  const made = soleAssignment(ctx, source)?.value ?? source;
  return made.kind === "Call" && ENDLESS.has(ctx.qualifiedName(made.func) ?? "");
}

/** `next(it)` with no default, or `it.next()`. */
function isAdvance(ctx: Context, call: Call): boolean {
  if (builtinCalled(ctx, call) === "next") return takes(call, 1);
  return isMethodCall(call, "next") && takes(call, 0) && !ctx.typeOf(call.func.value).is("instance");
}

function mayStop(ctx: Context, call: Call): boolean {
  if (ctx.enclosing(call, "GeneratorExp")) return false;
  if (isAdvance(ctx, call)) return !isEndless(ctx, isMethodCall(call) ? call.func.value : call.args[0]!);
  const alias = soleAssignment(ctx, call.func)?.value;
  const isNext = (node: Node | undefined): boolean => node?.kind === "Attribute" && node.attr === "next";
  const makers = call.func.kind === "Name" && takes(call, 0) ? ctx.typeOf(call.func).makersOf("function") : [];
  return isNext(alias) || makers.some((maker) => isNext(ctx.flow.nodeOf(maker))) || ctx.flow.mayStop(call);
}

function isGuarded(ctx: Context, generator: FunctionDef, node: Node): boolean {
  for (
    let attempt = ctx.enclosing(node, "Try");
    attempt && ctx.isWithin(attempt, generator);
    attempt = ctx.enclosing(attempt, "Try")
  ) {
    const catches = attempt.handlers.some((handler) =>
      [...caughtBy(ctx, handler), handler.type && ctx.flow.externalName(handler.type)].some((name) =>
        CATCHERS.has(name ?? ""),
      ),
    );
    if (catches && node.start < attempt.body.at(-1)!.end) return true;
  }
  return false;
}
