import {
  type Call,
  type Context,
  defineFixer,
  type Exec,
  type Expression,
  isBuiltinName,
  moduleScope,
  type Name,
  py,
} from "../../engine/api.js";
import { soleAssignment } from "../questions/blocks.js";
import { again, builtinCalled, callOf, isString, takes } from "../questions/calls.js";
import { parsedCode } from "../questions/strings.js";

export const execLocals = defineFixer({
  name: "exec-locals",
  since: "3.0",
  summary: "Keep the variables that exec set in a function",
  explanation:
    "`exec` cannot change a function's variables any more. It now runs in a copy of them, and those that its text assigns are read back.",
  example: {
    before: 'def total(price):\n    exec "result = price + 1"\n    return result\n',
    after:
      'def total(price):\n    scope = dict(locals())\n    exec("result = price + 1", globals(), scope)\n    result = scope["result"]\n    return result\n',
  },
  names: ["exec", "eval"],
  visit: {
    Exec(node, ctx) {
      if (!node.globals && node.body.kind !== "Tuple") keepLocals(ctx, node, node.body);
    },
    Call(node, ctx) {
      if (builtinCalled(ctx, node) === "eval") return passChangedLocals(ctx, node);
      if (node.func.kind === "Name" && takes(node, 1) && ctx.parent(node)!.kind === "Expr")
        keepLocals(ctx, node, node.args[0]!);
    },
  },
});

/** What was put in the dict of `locals()` stayed there for `eval`. Since 3.13, each call gives a new one. */
function passChangedLocals(ctx: Context, call: Call): void {
  const scope = ctx.scope(call);
  if (scope.kind !== "function" || !takes(call, 1)) return;
  const changed = ctx.findAll(scope.node, "Subscript").find(({ ctx: use, value, end }) => {
    return use === "Store" && end < call.start && builtinCalled(ctx, soleAssignment(ctx, value)?.value) === "locals";
  });
  if (changed)
    ctx.replace(call, py`${call.func}(${call.args}, globals(), {**locals(), **${again(ctx, changed.value)}})`);
}

/** What may stand where code is filled in: an operand, an operator, or both. */
const FILLERS = ["_", "+", "+_+", ""];

/** The code as far as it is written out, with `filler` for what is filled in at run time. */
function outlineOf(node: Expression, filler: string): string | undefined {
  if (isString(node)) return node.value;
  if (node.kind !== "BinOp") return undefined;
  const left = outlineOf(node.left, filler);
  if (node.op === "%") return left?.replace(/%(?:\(\w+\))?[-#0 +.\d]*[a-z]/gi, filler);
  const right = outlineOf(node.right, filler);
  return node.op === "+" && (left ?? right) !== undefined ? (left ?? filler) + (right ?? filler) : undefined;
}

/** The variables that the code binds. Undefined if it cannot be read. */
function boundBy(source: string | undefined): ReadonlyMap<string, unknown> | undefined {
  const tree = source === undefined ? undefined : parsedCode(source);
  return tree && moduleScope(tree, 2).bindings;
}

/** For code that cannot be read: the later reads that may have meant a variable of its making, and are not given it. */
function reportUnseenVariables(ctx: Context, node: Exec | Call, later: readonly Name[]): void {
  const isReflection = (name: Name): boolean => {
    const call = callOf(ctx, name);
    const called = builtinCalled(ctx, call);
    return called === "eval" ? takes(call!, 1) : (called === "locals" || called === "vars") && takes(call!, 0);
  };
  const isStarred = (name: Name): boolean =>
    !ctx.binding(name) &&
    !isBuiltinName(name.id, 2) &&
    !callOf(ctx, name) &&
    ctx.typeOf(name).is("unknown") &&
    ctx.parent(name)!.kind !== "ExceptHandler" &&
    ctx.qualifiedName(name) !== name.id;
  const reflection = later.find(isReflection);
  const starred = later.find(isStarred);
  if (reflection)
    ctx.report(
      reflection,
      `from Python 3.13 on, this does not see the variables that the exec at ${ctx.placeOf(node)} sets. Give exec a dict, and read them from that`,
      { rank: "may-fail" },
    );
  else if (starred)
    ctx.report(
      starred,
      `if the exec at ${ctx.placeOf(node)} sets \`${starred.id}\`, it is not seen here now. Give exec a dict, and read it from that`,
      { rank: "check" },
    );
}

function keepLocals(ctx: Context, node: Exec | Call, code: Expression): void {
  const scope = ctx.scope(node);
  if (scope.kind !== "function") return;
  const assigned = FILLERS.map((filler) => boundBy(outlineOf(soleAssignment(ctx, code)?.value ?? code, filler))).find(
    Boolean,
  );
  const later = ctx.findAll(scope.node, "Name").filter((name) => name.start > node.end && name.ctx === "Load");
  const isFree = (name: Expression): boolean =>
    name.kind === "Name" && !ctx.binding(name) && ctx.qualifiedName(name) === name.id && !name.id.startsWith("__");
  const names = [...new Set(later.filter((name) => assigned?.has(name.id) ?? isFree(name)).map(({ id }) => id))];
  if (!assigned) reportUnseenVariables(ctx, node, later);
  if (names.length === 0) return;
  const statement = ctx.statementOf(node);
  const copy = ctx.freshName("scope");
  ctx.insertBefore(statement, py`${copy} = ${ctx.builtin("dict")}(locals())`);
  ctx.replace(node, py`exec(${code}, globals(), ${copy})`);
  for (const name of names) ctx.insertAfter(statement, py`${name} = ${copy}[${py.string(name)}]`);
}
