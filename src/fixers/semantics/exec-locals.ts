import { parse } from "../../cst/parse.js";
import { PythonSyntaxError } from "../../cst/syntax-error.js";
import { type Context, defineFixer, type Exec, type Call, type Expression, moduleScope, py } from "../../engine/api.js";
import { soleAssignment } from "../questions/blocks.js";
import { again, builtinCalled, isString, takes } from "../questions/calls.js";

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
  try {
    return source === undefined ? undefined : moduleScope(parse(source), 2).bindings;
  } catch (error) {
    if (error instanceof PythonSyntaxError) return undefined;
    throw error;
  }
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
  if (names.length === 0) return;
  const statement = ctx.statementOf(node);
  const copy = ctx.freshName("scope");
  ctx.insertBefore(statement, py`${copy} = ${ctx.builtin("dict")}(locals())`);
  ctx.replace(node, py`exec(${code}, globals(), ${copy})`);
  for (const name of names) ctx.insertAfter(statement, py`${name} = ${copy}[${py.string(name)}]`);
}
