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
  type Statement,
} from "../../engine/api.js";
import { soleAssignment } from "../questions/blocks.js";
import { again, builtinCalled, callOf, isString, takes } from "../questions/calls.js";
import { parsedCode } from "../questions/strings.js";

export const execLocals = defineFixer({
  name: "exec-locals",
  since: "3.0",
  summary: "Keep the variables that exec set in a function",
  explanation:
    "`exec` cannot change a function's variables any more. It now runs in a copy of them, and those that its text assigns are read back. " +
    "A later `locals()` or `eval`, and a name that only an `import *` may have bound, look in the copy too.",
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

/** `locals()`, `vars()`, or an `eval` that is given no namespace. */
function isReflection(ctx: Context, name: Name): boolean {
  const call = callOf(ctx, name);
  const called = builtinCalled(ctx, call);
  return called === "eval" ? takes(call!, 1) : (called === "locals" || called === "vars") && takes(call!, 0);
}

/** Whether only an `import *` can have bound it, and none is known to. */
function isStarred(ctx: Context, name: Name): boolean {
  return (
    !ctx.binding(name) &&
    !isBuiltinName(name.id, 2) &&
    !callOf(ctx, name) &&
    ctx.typeOf(name).is("unknown") &&
    ctx.parent(name)!.kind !== "ExceptHandler" &&
    ctx.qualifiedName(name) !== name.id
  );
}

/** Has a read that may mean a variable of the executed code look in `copy` too. */
function readFromCopy(ctx: Context, name: Name, copy: string): void {
  const call = isReflection(ctx, name) ? callOf(ctx, name)! : undefined;
  const variables = py`{**${copy}, **locals()}`;
  if (call) ctx.replace(call, call.args[0] ? py`eval(${call.args[0]}, globals(), ${variables})` : variables);
  else ctx.replace(name, py`${copy}[${py.string(name.id)}] if ${py.string(name.id)} in ${copy} else ${name.id}`);
}

function reportUnseen(ctx: Context, node: Exec | Call, name: Name): void {
  if (isReflection(ctx, name))
    ctx.report(
      name,
      `from Python 3.13 on, this does not see the variables that the exec at ${ctx.placeOf(node)} sets. Give exec a dict, and read them from that`,
      { rank: "may-fail" },
    );
  else
    ctx.report(
      name,
      `if the exec at ${ctx.placeOf(node)} sets \`${name.id}\`, it is not seen here now. Give exec a dict, and read it from that`,
      { rank: "check" },
    );
}

interface BareExec {
  readonly node: Exec | Call;
  readonly code: Expression;
}

function bareExecIn(ctx: Context, statement: Statement | undefined): BareExec | undefined {
  if (statement?.kind === "Exec")
    return statement.globals || statement.body.kind === "Tuple" ? undefined : { node: statement, code: statement.body };
  const call = statement?.kind === "Expr" ? statement.value : undefined;
  return call?.kind === "Call" && builtinCalled(ctx, call) === "exec" && takes(call, 1)
    ? { node: call, code: call.args[0]! }
    : undefined;
}

/** This exec and those right after it, each of which saw the variables that the earlier ones set. */
function runFrom(ctx: Context, first: BareExec): BareExec[] {
  const statement = ctx.statementOf(first.node);
  const block = ctx.blockOf(statement);
  const run = [first];
  for (let place = block.indexOf(statement) + 1, next; (next = bareExecIn(ctx, block[place])); place++) run.push(next);
  return run;
}

function boundByExec(ctx: Context, { code }: BareExec): ReadonlyMap<string, unknown> | undefined {
  return FILLERS.map((filler) => boundBy(outlineOf(soleAssignment(ctx, code)?.value ?? code, filler))).find(Boolean);
}

function keepLocals(ctx: Context, node: Exec | Call, code: Expression): void {
  const scope = ctx.scope(node);
  if (scope.kind !== "function" || ctx.once(sharingExecs).has(node)) return;
  const run = runFrom(ctx, { node, code });
  for (const each of run) ctx.once(sharingExecs).add(each.node);
  const bound = run.map((each) => boundByExec(ctx, each));
  const assigned = bound.includes(undefined) ? undefined : new Map(bound.flatMap((each) => [...each!]));
  const last = ctx.statementOf(run.at(-1)!.node);
  const later = ctx.findAll(scope.node, "Name").filter((name) => name.start > last.end && name.ctx === "Load");
  const isFree = (name: Expression): boolean =>
    name.kind === "Name" && !ctx.binding(name) && ctx.qualifiedName(name) === name.id && !name.id.startsWith("__");
  const names = [...new Set(later.filter((name) => assigned?.has(name.id) ?? isFree(name)).map(({ id }) => id))];
  const statement = ctx.statementOf(node);
  const doubtful = later.filter((name) =>
    isReflection(ctx, name) ? assigned?.size !== 0 : !assigned && isStarred(ctx, name),
  );
  // The copy is there only for what follows in the same block.
  const follows = (name: Name): boolean =>
    name.end <= ctx.blockOf(statement).at(-1)!.end && ctx.scope(name) === scope && ctx.targets("3.5");
  const unseen = doubtful.find((name) => !follows(name) || ctx.once(reroutedNames).has(name));
  if (unseen) reportUnseen(ctx, node, unseen);
  const rerouted = doubtful.filter((name) => follows(name) && !ctx.once(reroutedNames).has(name));
  const isShared = bound.slice(0, -1).some((each) => each?.size !== 0);
  if (names.length + rerouted.length === 0 && !isShared) return;
  const copy = ctx.freshName("scope");
  ctx.insertBefore(statement, py`${copy} = ${ctx.builtin("dict")}(locals())`);
  for (const each of run) ctx.replace(each.node, py`exec(${each.code}, globals(), ${copy})`);
  for (const name of names) ctx.insertAfter(last, py`${name} = ${copy}[${py.string(name)}]`);
  for (const name of rerouted) {
    ctx.once(reroutedNames).add(name);
    readFromCopy(ctx, name, copy);
  }
}

function sharingExecs(): Set<Exec | Call> {
  return new Set();
}

function reroutedNames(): Set<Name> {
  return new Set();
}
