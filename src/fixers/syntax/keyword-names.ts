import { type Binding, type Context, defineFixer, type Name, type Node, py } from "../../engine/api.js";
import { isString, lastName } from "../questions/calls.js";

const KEYWORDS = ["async", "await", "nonlocal", "with", "as", "yield"];
const CONSTANTS = ["True", "False", "None"];
const RESERVED = new Set([...KEYWORDS, ...CONSTANTS]);
/** What old code gave these names where Python lacked them. */
const OWN_VALUES: Readonly<Record<string, RegExp>> = {
  True: /^(1|not0|notFalse|\(?([01])==\2\)?|bool\(1\)|True)$/,
  False: /^(0|not(1|True)|\(?(1==0|0==1|1!=1|0!=0)\)?|bool\(0\)|False)$/,
};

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
    keyword: (node, ctx) => rename(ctx, node, node.arg ?? ""),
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
    Module(node, ctx) {
      if (!/(['"(])(async|await|nonlocal|with|as)['")]/.test(ctx.text(node))) return;
      for (const literal of ctx.findAll(node, "Constant")) if (isString(literal)) renameInString(ctx, literal);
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
  ctx.report(node, `a module cannot be named ${word}. Rename its file to ${newName(word)}.py`);
}

/** A name that is given as a string: to `getattr`, in a format of `locals()`, or as a key of `**keywords`. */
function renameInString(ctx: Context, literal: Node & { readonly value: string }): void {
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
    parent.kind === "BinOp" && parent.op === "%" && /^(locals|vars|globals)\(|__dict__$/.test(ctx.text(parent.right));
  if (!isName && !isFormat) return;
  for (const { 1: word, index, 0: whole } of ctx
    .text(literal)
    .matchAll(isName ? /['"](\w+)(?=['"])/g : /%\((\w+)(?=\))/g)) {
    const end = literal.start + index + whole.length;
    if (KEYWORDS.includes(word!))
      ctx.fix({ together: `keyword ${word}` }, () => ctx.editText({ start: end, end }, "_"));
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

function isStandIn(ctx: Context, { name, definitions, scope }: Binding): boolean {
  return definitions.every(({ node, kind }) => {
    const value = assignedValue(ctx, node);
    return (
      kind === "import" ||
      (scope.kind !== "class" &&
        value !== undefined &&
        OWN_VALUES[name]?.test(ctx.text(value).replace(/\s/g, "")) === true)
    );
  });
}

function removeStandIn(ctx: Context, node: Name): void {
  const statement = ctx.statementOf(node);
  const probe = ctx.enclosing(node, "Try");
  const isOnlyAbout = (part: Node): boolean =>
    ctx.findAll(part, "Name").every(({ id }) => id in OWN_VALUES || id === "NameError");
  const isProbe = probe && isOnlyAbout(probe) && !/\b(def|class|import)\b/.test(ctx.text(probe));
  ctx.remove(isProbe ? probe : statement, { message: `Remove the stand-in for ${node.id}` });
}
