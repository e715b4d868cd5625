import type { Assign, ClassDef, Code, Context, Expression, FunctionDef, Node, Statement } from "../../engine/api.js";

export function isDocstring(statement: Statement | undefined): boolean {
  return statement?.kind === "Expr" && statement.value.kind === "Constant";
}

/** Adds statements at the top of a block, below any docstring. */
export function prepend(ctx: Context, body: readonly Statement[], code: Code): void {
  if (isDocstring(body[0])) ctx.insertAfter(body[0]!, code);
  else ctx.insertBefore(body[0]!, code);
}

export function methodOf(owner: ClassDef, name: string): FunctionDef | undefined {
  return owner.body.findLast(
    (statement): statement is FunctionDef => statement.kind === "FunctionDef" && statement.name === name,
  );
}

/** The class's `__getattr__`, if that passes lookups on to another object. */
export function proxyLookupOf(ctx: Context, owner: ClassDef): FunctionDef | undefined {
  const method = methodOf(owner, "__getattr__");
  return method && ctx.findAll(method, "Call").some(({ func }) => ctx.isBuiltin(func, "getattr")) ? method : undefined;
}

/** The class in whose body the def stands. */
export function classOfMethod(ctx: Context, node: Node): ClassDef | undefined {
  const { node: owner } = ctx.scope(node);
  return owner.kind === "ClassDef" ? owner : undefined;
}

/** What the function returns, if that is all that it does. */
export function soleResult({ body }: FunctionDef): Expression | undefined {
  const [only, other] = body.filter((statement) => !isDocstring(statement));
  return only?.kind === "Return" && !other ? (only.value ?? undefined) : undefined;
}

/** The nodes of a kind that run in the scope that `owner` opens, and not in a def or class within it. */
export function ownNodes<Kind extends Node["kind"]>(
  ctx: Context,
  owner: Node,
  kind: Kind,
): Extract<Node, { kind: Kind }>[] {
  return ctx
    .findAll(owner, kind)
    .filter((node) => (ctx.enclosing(node, "FunctionDef", "Lambda", "ClassDef") ?? ctx.tree) === owner);
}

/** The one plain assignment that gives a variable its value. */
export function soleAssignment(ctx: Context, node: Node): Assign | undefined {
  const [only, other] = node.kind === "Name" ? (ctx.binding(node)?.definitions ?? []) : [];
  const statement = only && !other ? ctx.parent(only.node) : undefined;
  return statement?.kind === "Assign" ? statement : undefined;
}

/** The statement that holds the node, if the node runs whenever that does, and once, so that code can go before it. */
export function unconditionalStatement(ctx: Context, node: Node): Statement | undefined {
  const statement = ctx.statementOf(node);
  const guard = ctx.enclosing(node, "Lambda", "BoolOp", "IfExp", "ListComp", "GeneratorExp", "SetComp", "DictComp");
  if (
    (guard && ctx.isWithin(guard, statement)) ||
    statement.kind === "While" ||
    (statement.kind === "If" && statement.isElif)
  )
    return undefined;
  return ctx.findAll(statement, "Call").some((call) => call.end <= node.start) ? undefined : statement;
}

/** Renames a method or attribute of a class's body, and the uses of its name there. */
export function renameMember(ctx: Context, owner: ClassDef, name: string, newName: string): void {
  const binding = ctx.scopeInside(owner)!.bindings.get(name)!;
  for (const node of [...binding.definitions.map((definition) => definition.node), ...binding.references]) {
    const parent = ctx.parent(node)!;
    const isAlias =
      parent.kind === "Assign" &&
      parent.targets.length === 1 &&
      [parent.targets[0]!, parent.value].every((side) => side.kind === "Name" && [name, newName].includes(side.id));
    if (isAlias) ctx.remove(parent);
    else if (node.kind === "Name" || node.kind === "FunctionDef") ctx.rename(node, newName);
  }
}
