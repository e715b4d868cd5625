import {
  type Alias,
  type Attribute,
  type Call,
  type Code,
  type Constant,
  type Context,
  type ExceptHandler,
  type Expression,
  type Keyword,
  type Node,
  py,
} from "../../engine/api.js";

export type MethodCall = Call & { readonly func: Attribute };

/** The call of which the node is the callee. */
export function callOf(ctx: Context, func: Node): Call | undefined {
  const parent = ctx.parent(func);
  return parent?.kind === "Call" && parent.func === func ? parent : undefined;
}

/** The name of the builtin that the node calls. */
export function builtinCalled(ctx: Context, node: Node | undefined): string | undefined {
  if (node?.kind !== "Call" || node.func.kind !== "Name") return undefined;
  return ctx.isBuiltin(node.func, node.func.id) ? node.func.id : undefined;
}

export function isMethodCall(node: Node | undefined, ...names: string[]): node is MethodCall {
  return (
    node?.kind === "Call" && node.func.kind === "Attribute" && (names.length === 0 || names.includes(node.func.attr))
  );
}

/** Whether the call has only positional arguments, with no star, and so many of them. */
export function takes(call: Call, least: number, most: number = least): boolean {
  const { args, keywords } = call;
  return (
    keywords.length === 0 && args.length >= least && args.length <= most && args.every(({ kind }) => kind !== "Starred")
  );
}

export function hasStars({ args, keywords }: Call): boolean {
  return args.some(({ kind }) => kind === "Starred") || keywords.some(({ arg }) => arg === null);
}

export function keywordOf(call: Call, name: string): Keyword | undefined {
  return call.keywords.find(({ arg }) => arg === name);
}

export function argumentOf(call: Call, position: number, name: string): Expression | undefined {
  return call.args[position] ?? keywordOf(call, name)?.value;
}

export function lastName(node: Node): string | undefined {
  return node.kind === "Name" ? node.id : node.kind === "Attribute" ? node.attr : undefined;
}

/** `a.b.c`, for a chain of plain names. */
export function dottedName(node: Node): string | undefined {
  const owner = node.kind === "Attribute" ? dottedName(node.value) : undefined;
  return node.kind === "Name" ? node.id : owner && `${owner}.${lastName(node)}`;
}

export function spellingOf({ name, asname }: Alias): string {
  return asname === null ? name : `${name} as ${asname}`;
}

export function isString(node: Node | null | undefined): node is Constant & { readonly value: string } {
  return node?.kind === "Constant" && (node.type === "str" || node.type === "unicode" || node.type === "bytes");
}

/** The value of an integer literal, with its sign. */
export function integerOf(node: Node | null | undefined): number | undefined {
  const isNegated = node?.kind === "UnaryOp" && node.op === "-";
  const literal = isNegated ? node.operand : node;
  return literal?.kind === "Constant" && literal.type === "int"
    ? Number(literal.value) * (isNegated ? -1 : 1) + 0
    : undefined;
}

/** The same code again, for a second place: a node that stands in two holes would have its comments and fixes twice. */
export function again(ctx: Context, node: Node): Code {
  // eslint-disable-next-line no-restricted-syntax -- the text is written, not read
  return py.code(ctx.text(node));
}

/** The qualified names of the classes that an `except` clause names. */
export function caughtBy(ctx: Context, { type }: ExceptHandler): string[] {
  if (!type) return ["builtins.BaseException"];
  return (type.kind === "Tuple" ? type.elts : [type]).flatMap((each) => ctx.qualifiedName(each) ?? []);
}

export function isNone(node: Node | null | undefined): boolean {
  return node?.kind === "Constant" && node.type === "none";
}

/** Whether nothing defines the name: the code is a fragment, which runs nowhere, and is read in the usual way. */
export function isUndefined(ctx: Context, node: Expression): boolean {
  return node.kind === "Name" && !ctx.binding(node) && ctx.qualifiedName(node) === node.id;
}

/** Whether it is a literal or a dotted name, and so may be written twice. */
export function isRepeatable(node: Expression): boolean {
  return node.kind === "Name" || node.kind === "Constant" || (node.kind === "Attribute" && isRepeatable(node.value));
}
