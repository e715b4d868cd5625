import { stringParts } from "../../cst/strings.js";
import { type Binding, type Constant, type Context, defineFixer, type Name, type Node, py } from "../../engine/api.js";
import { builtinCalled, integerOf, isString, lastName } from "../questions/calls.js";

const KEYWORDS = ["async", "await", "nonlocal", "with", "as", "yield"];
const CONSTANTS = ["True", "False", "None"];
const RESERVED = new Set([...KEYWORDS, ...CONSTANTS]);
/** A whole string, or the name of a field. */
const KEYWORD_IN_STRING = /['"(](async|await|nonlocal|with|as|yield)['")]/;
/** What old code gave these names where Python lacked them. */
const OWN_VALUES: Readonly<Record<string, number>> = { True: 1, False: 0 };

export const keywordNames = defineFixer({
  name: "keyword-names",
  since: "3.0",
  summary: "Rename what is now a keyword, such as async",
  explanation:
    "`async`, `await`, `nonlocal`, `with`, `as` and `yield` gain an underscore wherever the project uses them as names: " +
    "variables, attributes, keywords and imports. `True = 1` and its kin are removed; any other variable named so is renamed.",
  example: {
    before: "def fetch(url, async=0):\n    return async\n",
    after: "def fetch(url, async_=0):\n    return async_\n",
  },
  names: [...RESERVED],
  visit: {
    Name(node, ctx) {
      if (!RESERVED.has(node.id)) return;
      const binding = ctx.binding(node);
      if (KEYWORDS.includes(node.id) || (binding && !isStandIn(ctx, binding))) rename(ctx, node, node.id);
      else if (node.ctx === "Store") removeStandIn(ctx, node);
    },
    Attribute(node, ctx) {
      const isBuiltin = CONSTANTS.includes(node.attr) && /^(builtins|xmlrpclib)\./.test(ctx.qualifiedName(node) ?? "");
      if (isBuiltin && node.ctx === "Load") ctx.replace(node, py`${node.attr}`);
      else rename(ctx, node, node.attr);
    },
    keyword(node, ctx) {
      rename(ctx, node, node.arg ?? "");
      const call = ctx.parent(node)!;
      const callee =
        KEYWORDS.includes(node.arg ?? "") && call.kind === "Call" ? ctx.flow.externalName(call.func) : undefined;
      if (callee)
        ctx.report(
          node,
          `${callee} is given ${newName(node.arg!)} now, and is not the project's to rename. Write what it takes on Python 3`,
          { rank: "check", cause: `keyword ${node.arg} of ${callee}` },
        );
    },
    arg: (node, ctx) => rename(ctx, node, node.arg),
    FunctionDef: (node, ctx) => rename(ctx, node, node.name),
    ClassDef: (node, ctx) => rename(ctx, node, node.name),
    Global: (node, ctx) => node.names.forEach((name, index) => rename(ctx, node, name, index)),
    alias(node, ctx) {
      if (CONSTANTS.includes(node.name) && node.asname === null) return ctx.remove(node);
      if (ctx.parent(node)!.kind === "Import") renameModule(ctx, node, node.name);
      else rename(ctx, node, node.name);
      rename(ctx, node, node.asname ?? "", 1);
    },
    ImportFrom: (node, ctx) => renameModule(ctx, node, ".".repeat(node.level) + (node.module ?? "")),
    Constant(node, ctx) {
      if (KEYWORD_IN_STRING.test(node.raw) && isString(node)) renameInString(ctx, node);
    },
  },
});

function newName(name: string): string {
  return `${name}_`;
}

function rename(ctx: Context, node: Parameters<Context["rename"]>[0], name: string, index?: number): void {
  if (RESERVED.has(name))
    ctx.fix({ at: node, together: `keyword ${name}`, message: `Rename ${name} to ${newName(name)}` }, () =>
      ctx.rename(node, newName(name), index),
    );
}

function renameModule(ctx: Context, node: Parameters<Context["rename"]>[0], dotted: string): void {
  const word = dotted.split(".").find((part) => RESERVED.has(part));
  if (word === undefined) return;
  ctx.rename(
    node,
    dotted
      .split(".")
      .map((part) => (RESERVED.has(part) ? newName(part) : part))
      .join("."),
  );
  ctx.report(
    node,
    `a module cannot be named ${word}, so this import asks for ${newName(word)} now, and fails. Rename its file to ${newName(word)}.py`,
    { rank: "will-fail", cause: `module named ${word}` },
  );
}

/** A name that is given as a string: to `getattr`, in a format of `locals()`, or as a key of `**keywords`. */
function renameInString(ctx: Context, literal: Constant & { readonly value: string }): void {
  const parent = ctx.parent(literal)!;
  const owner =
    parent.kind === "Subscript"
      ? parent.value
      : parent.kind === "Call" && parent.func.kind === "Attribute"
        ? parent.func.value
        : parent.kind === "Compare"
          ? parent.comparators[0]
          : undefined;
  const definition = owner?.kind === "Name" ? ctx.binding(owner)?.definitions[0]?.node : undefined;
  const isName =
    (parent.kind === "Call" && /^(get|set|has|del)attr$/.test(lastName(parent.func) ?? "")) ||
    (definition?.kind === "arg" && definition.role === "kwarg");
  const isFormat =
    parent.kind === "BinOp" &&
    parent.op === "%" &&
    (lastName(parent.right) === "__dict__" ||
      ["locals", "vars", "globals"].includes(builtinCalled(ctx, parent.right) ?? ""));
  if (!isName && !isFormat) return;
  for (const { start, prefix, quote, body } of stringParts(literal)) {
    for (const { 1: word, index, 0: whole } of body.matchAll(isName ? /^(\w+)$/g : /%\((\w+)(?=\))/g)) {
      const end = start + prefix.length + quote.length + index + whole.length;
      if (KEYWORDS.includes(word!))
        ctx.fix({ together: `keyword ${word}` }, () => ctx.editText({ start: end, end }, "_"));
    }
  }
}

function assignedValue(ctx: Context, target: Node): Node | undefined {
  const parent = ctx.parent(target)!;
  if (parent.kind === "Assign") return parent.targets.length === 1 ? parent.value : undefined;
  const statement = ctx.parent(parent)!;
  const isPaired = parent.kind === "Tuple" && statement.kind === "Assign" && statement.value.kind === "Tuple";
  return isPaired && parent.elts.every((item) => item.kind === "Name" && item.id in OWN_VALUES)
    ? statement.value.elts[parent.elts.indexOf(target as Name)]
    : undefined;
}

/** The value of `1`, `not 0`, `0 == 0`, `bool(1)` and their like. */
function truthOf(node: Node): number | undefined {
  if (node.kind === "Name") return node.id in OWN_VALUES ? OWN_VALUES[node.id] : undefined;
  if (node.kind === "Call") return lastName(node.func) === "bool" && node.args[0] ? truthOf(node.args[0]) : undefined;
  const [left, right] =
    node.kind === "Compare"
      ? [node.left, node.comparators[0]!].map(truthOf)
      : node.kind === "UnaryOp" && node.op === "not"
        ? [truthOf(node.operand), 0]
        : [];
  if (left === undefined || right === undefined) return integerOf(node);
  const operator = node.kind === "Compare" ? node.ops[0] : "==";
  return operator === "==" ? Number(left === right) : operator === "!=" ? Number(left !== right) : undefined;
}

function isStandIn(ctx: Context, { name, definitions, scope }: Binding): boolean {
  return definitions.every(({ node, kind }) => {
    const value = assignedValue(ctx, node);
    return (
      kind === "import" ||
      (scope.kind !== "class" && value !== undefined && name in OWN_VALUES && truthOf(value) === OWN_VALUES[name])
    );
  });
}

function removeStandIn(ctx: Context, node: Name): void {
  const statement = ctx.statementOf(node);
  const probe = ctx.enclosing(node, "Try");
  const isOnlyAbout = (part: Node): boolean =>
    ctx.findAll(part, "Name").every(({ id }) => id in OWN_VALUES || id === "NameError");
  const isProbe =
    probe &&
    isOnlyAbout(probe) &&
    (["FunctionDef", "ClassDef", "alias"] as const).every((kind) => ctx.findAll(probe, kind).length === 0);
  ctx.remove(isProbe ? probe : statement, { message: `Remove the stand-in for ${node.id}` });
}
