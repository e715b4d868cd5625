import {
  type Constant,
  type Context,
  defineFixer,
  type Exec,
  type Call,
  type Expression,
  py,
} from "../../engine/api.js";
import { stringParts } from "../../cst/strings.js";
import { soleAssignment } from "../questions/blocks.js";
import { builtinCalled, isMethodCall, isString, takes } from "../questions/calls.js";

export const evaluatedCode = defineFixer({
  name: "evaluated-code",
  since: "3.0",
  summary: "Convert Python 2 code in strings given to eval, exec and compile",
  explanation:
    "A literal is converted like any code. Code that is read from a file or from input cannot be, and gets a finding.",
  example: { before: 'mode = eval("0644")\n', after: 'mode = eval("0o644")\n' },
  names: ["eval", "exec", "compile"],
  visit: {
    Exec: (node, ctx) => convertCode(ctx, node.body),
    Call(node, ctx) {
      if (builtinCalled(ctx, node) && node.args[0]) convertCode(ctx, node.args[0]);
    },
  },
});

function convertCode(ctx: Context, code: Expression): void {
  const literal = soleAssignment(ctx, code)?.value ?? code;
  if (isString(literal)) return convertLiteral(ctx, literal);
  if (isFromOutside(ctx, code, 0))
    ctx.report(
      code,
      "this code comes from outside the program, and runs as Python 3 now. Convert it too: look for /, print and old literals",
    );
}

function convertLiteral(ctx: Context, literal: Constant & { readonly value: string }): void {
  const [part, second] = stringParts(literal);
  const converted = ctx.convertSource(literal.value);
  if (converted === undefined || converted === literal.value) return;
  const isVerbatim =
    !second &&
    part!.body === literal.value &&
    !converted.includes(part!.quote) &&
    !converted.endsWith(part!.quote[0]!) &&
    !converted.includes("\\") &&
    (part!.quote.length > 1 || !converted.includes("\n"));
  if (isVerbatim)
    ctx.editText(
      { start: part!.end - part!.quote.length - part!.body.length, end: part!.end - part!.quote.length },
      converted,
    );
  else ctx.replace(literal, py.string(converted));
}

function isFromOutside(ctx: Context, node: Expression, depth: number): boolean {
  if (depth > 4) return false;
  if (
    builtinCalled(ctx, node) === "raw_input" ||
    isMethodCall(node, "read", "readline", "readlines") ||
    ctx.typeOf(node).is("file")
  )
    return true;
  if (isMethodCall(node, "strip", "rstrip", "split", "partition"))
    return isFromOutside(ctx, node.func.value, depth + 1);
  if (node.kind === "Subscript") return isFromOutside(ctx, node.value, depth + 1);
  return (node.kind === "Name" ? (ctx.binding(node)?.definitions ?? []) : []).some(({ node: target }) => {
    const statement = ctx.statementOf(target);
    const source =
      statement.kind === "Assign" ? statement.value : statement.kind === "For" ? statement.iter : undefined;
    return source !== undefined && isFromOutside(ctx, source, depth + 1);
  });
}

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
  names: ["exec"],
  visit: {
    Exec(node, ctx) {
      if (!node.globals && node.body.kind !== "Tuple") keepLocals(ctx, node, node.body);
    },
    Call(node, ctx) {
      if (node.func.kind === "Name" && takes(node, 1) && ctx.parent(node)!.kind === "Expr")
        keepLocals(ctx, node, node.args[0]!);
    },
  },
});

const BINDS =
  /(?:^|[\n;])\s*(?:(?:def|class|import)\s+(\w+)|from\s+\S+\s+import\s+([\w, ]+)|([\w, ]+?)\s*[-+*/|]?=(?!=))/g;

function keepLocals(ctx: Context, node: Exec | Call, code: Expression): void {
  const scope = ctx.scope(node);
  if (scope.kind !== "function") return;
  const literals = ctx.findAll(soleAssignment(ctx, code)?.value ?? code, "Constant").filter(isString);
  const assigned = literals.flatMap(({ value }) =>
    [...value.matchAll(BINDS)].flatMap((match) => (match[1] ?? match[2] ?? match[3]!).split(/[, ]+/)),
  );
  const later = ctx.findAll(scope.node, "Name").filter((name) => name.start > node.end && name.ctx === "Load");
  const isFree = (name: Expression): boolean =>
    name.kind === "Name" && !ctx.binding(name) && ctx.qualifiedName(name) === name.id && !name.id.startsWith("__");
  const names = [
    ...new Set(
      later.filter((name) => assigned.includes(name.id) || (literals.length === 0 && isFree(name))).map(({ id }) => id),
    ),
  ];
  if (names.length === 0) return;
  const statement = ctx.statementOf(node);
  const copy = ctx.freshName("scope");
  ctx.insertBefore(statement, py`${copy} = ${ctx.builtin("dict")}(locals())`);
  ctx.replace(node, py`exec(${code}, globals(), ${copy})`);
  for (const name of names) ctx.insertAfter(statement, py`${name} = ${copy}[${py.string(name)}]`);
}
