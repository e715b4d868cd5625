// Restates unwart's tree as dump-ast.py writes Python's. Every rule here is a documented difference between the two.

const words = (pairs) => Object.fromEntries(pairs.split(", ").map((pair) => pair.split(":")));
const OPERATORS = words(
  "+:Add, -:Sub, *:Mult, /:Div, //:FloorDiv, %:Mod, **:Pow, @:MatMult, <<:LShift, >>:RShift, &:BitAnd, |:BitOr, " +
    "^:BitXor, and:And, or:Or, <:Lt, >:Gt, <=:LtE, >=:GtE, ==:Eq, !=:NotEq, <>:NotEq, in:In, not in:NotIn, is:Is, is not:IsNot",
);
const UNARY_OPERATORS = words("+:UAdd, -:USub, ~:Invert, not:Not");

/** Stands for a string whose value depends on Unicode's names or, in Python 2, on the file's encoding. */
export const ANY_STRING = Symbol("any string");

function constantValue(node, isOpaque) {
  if (node.type === "int") return { int: String(node.value) };
  if (node.type === "float" || node.type === "complex") return { float: node.value };
  return typeof node.value === "string" && isOpaque.test(node.raw) ? ANY_STRING : node.value;
}

function joinedValues(node, convert) {
  const values = [];
  function addText(value) {
    const last = values.at(-1);
    if (last?.kind === "Constant")
      last.value = [value, last.value].includes(ANY_STRING) ? ANY_STRING : last.value + value;
    else if (value !== "") values.push({ kind: "Constant", value });
  }
  for (const part of node.values) {
    if (part.kind === "Constant") {
      addText(convert(part).value);
      continue;
    }
    // Python takes the comments out of the text that `{value = }` shows.
    if (part.debug_text !== null) addText(part.debug_text.includes("#") ? ANY_STRING : part.debug_text);
    const conversion = part.conversion ?? (part.debug_text !== null && !part.format_spec ? "r" : null);
    values.push({ ...convert(part), conversion: conversion?.charCodeAt(0) ?? -1 });
  }
  return values;
}

const withRole = (node, role) => node.args.filter((arg) => arg.role === role);
const defaultsOf = (args) => args.flatMap((arg) => arg.default ?? []);

const SHARED = {
  BinOp: (node) => ({ op: OPERATORS[node.op] }),
  BoolOp: (node) => ({ op: OPERATORS[node.op] }),
  AugAssign: (node) => ({ op: OPERATORS[node.op] }),
  UnaryOp: (node) => ({ op: UNARY_OPERATORS[node.op] }),
  Compare: (node) => ({ ops: node.ops.map((op) => OPERATORS[op]) }),
};

const PYTHON_3 = {
  ...SHARED,
  Constant: (node) => ({ value: constantValue(node, /\\N\{/) }),
  JoinedStr: (node, convert) => ({ values: joinedValues(node, convert) }),
  Name: (node) => ({ id: node.id.normalize("NFKC") }),
  comprehension: (node) => ({ is_async: Number(node.is_async) }),
  ExceptHandler: (node) => ({ name: node.name?.id ?? null }),
  arguments: (node, convert) => ({
    posonlyargs: convert(withRole(node, "positional-only")),
    args: convert(withRole(node, "positional")),
    vararg: convert(withRole(node, "vararg")[0] ?? null),
    kwonlyargs: convert(withRole(node, "keyword-only")),
    kw_defaults: convert(withRole(node, "keyword-only").map((arg) => arg.default)),
    kwarg: convert(withRole(node, "kwarg")[0] ?? null),
    defaults: convert(defaultsOf(node.args.filter((arg) => arg.role !== "keyword-only"))),
  }),
};

function oldSlice(node, convert, text) {
  const isPlain = (item) => item.kind !== "Slice" && item.type !== "ellipsis";
  if (node.kind === "Tuple" && !node.elts.every(isPlain)) {
    return { kind: "ExtSlice", dims: node.elts.map((item) => oldSlice(item, convert, text)) };
  }
  if (isPlain(node)) return { kind: "Index", value: convert(node) };
  if (node.kind !== "Slice") return { kind: "Ellipsis" };
  const hasEmptyStep = !node.step && /:\s*:$/.test(text.slice(node.start, node.end));
  const endsInColon = !node.step && node.upper && text[node.end - 1] === ":";
  return hasEmptyStep || endsInColon
    ? { ...convert(node), step: { kind: "Name", id: "None", ctx: "Load" } }
    : convert(node);
}

const PYTHON_2 = {
  ...SHARED,
  Constant: (node) =>
    node.type === "bool" || node.type === "none"
      ? { kind: "Name", id: node.raw, ctx: "Load" }
      : { value: constantValue(node, /\\[NuU4-7]|[\u0080-\uffff]/) },
  UnaryOp(node, convert) {
    const { operand } = node;
    const isNumber = ["int", "float", "complex"].includes(operand.type) && operand.parens === 0;
    if (node.op !== "-" || !isNumber) return SHARED.UnaryOp(node);
    const value = operand.type === "int" ? { int: String(-operand.value) } : { float: -operand.value };
    return { ...convert(operand), value };
  },
  Subscript: (node, convert, text) => ({ slice: oldSlice(node.slice, convert, text) }),
  Raise: (node, convert) => ({ type: convert(node.exc) }),
  Exec(node, convert) {
    const isTuple = node.body.kind === "Tuple" && !node.globals && [2, 3].includes(node.body.elts.length);
    const [body, globals, locals = null] = isTuple ? convert(node.body.elts) : [];
    return isTuple ? { body, globals, locals } : {};
  },
  Call: (node, convert) => ({
    args: convert(node.args.filter((arg) => arg.kind !== "Starred")),
    keywords: convert(node.keywords.filter((keyword) => keyword.arg !== null)),
    starargs: convert(node.args.find((arg) => arg.kind === "Starred")?.value ?? null),
    kwargs: convert(node.keywords.find((keyword) => keyword.arg === null)?.value ?? null),
  }),
  arguments: (node, convert) => ({
    args: withRole(node, "positional").map((arg) => convert(arg.target) ?? { kind: "Name", id: arg.arg, ctx: "Param" }),
    vararg: withRole(node, "vararg")[0]?.arg ?? null,
    kwarg: withRole(node, "kwarg")[0]?.arg ?? null,
    defaults: convert(defaultsOf(node.args)),
  }),
  With: (node, convert) =>
    node.items.reduceRight((body, item) => [{ ...convert(item), kind: "With", body }], convert(node.body))[0],
  Try(node, convert) {
    const [body, handlers, orelse] = convert([node.body, node.handlers, node.orelse]);
    const inner = { kind: "TryExcept", body, handlers, orelse };
    return node.finalbody.length === 0 ? inner : { kind: "TryFinally", body: handlers.length > 0 ? [inner] : body };
  },
};

export function toPythonAst(tree, text, dialect) {
  const rules = dialect === 2 ? PYTHON_2 : PYTHON_3;
  function convert(node) {
    if (Array.isArray(node)) return node.map(convert);
    if (node === null || typeof node !== "object") return node;
    const converted = rules[node.kind]?.(node, convert, text) ?? {};
    for (const field of Object.keys(node)) if (!(field in converted)) converted[field] = convert(node[field]);
    return converted;
  }
  return convert(tree);
}

/** The first place where our tree lacks something that Python's has, or undefined if there is none. */
export function firstDifference(ours, theirs, offset = 0, field = "") {
  const mismatch = () => ({ offset, message: `${field} is ${brief(ours)}, and for Python ${brief(theirs)}` });
  if (ours === ANY_STRING) return typeof theirs === "string" ? undefined : mismatch();
  if (field === "float") return ours === Number(theirs) ? undefined : mismatch();
  if (theirs === null || typeof theirs !== "object") return ours === theirs ? undefined : mismatch();
  if (typeof ours !== "object" || ours === null || ours.length !== theirs.length) return mismatch();
  for (const key of Object.keys(theirs)) {
    const difference = firstDifference(ours[key], theirs[key], ours.start ?? offset, Array.isArray(ours) ? field : key);
    if (difference) return difference;
  }
  return undefined;
}

function brief(value) {
  return String(JSON.stringify(value)).slice(0, 120);
}
