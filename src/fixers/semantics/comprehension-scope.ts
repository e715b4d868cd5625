import { type Code, type Context, defineFixer, type ListComp, type Name, py } from "../../engine/api.js";
import { unconditionalStatement } from "../questions/blocks.js";
import { builtinCalled, callOf, isString, takes } from "../questions/calls.js";

export const comprehensionScope = defineFixer({
  name: "comprehension-scope",
  since: "3.0",
  summary: "Turn a list comprehension into a loop where its scope matters",
  explanation:
    "A list comprehension had no scope of its own: its variable could be read afterwards, and in a class it saw the " +
    "class's names, as `locals()` in it saw a function's. Where code relies on that, it becomes a loop, or gets a finding if it is deep in an expression. One that overwrote another variable, which is read later, gets a finding, or with `--exact` the loop.",
  example: {
    before: "names = [row.name for row in rows]\nlast = row\n",
    after: "names = []\nfor row in rows:\n    names.append(row.name)\nlast = row\n",
  },
  visit: {
    ListComp(node, ctx) {
      const variables = node.generators.flatMap(({ target }) => ctx.findAll(target, "Name"));
      for (const variable of variables) dropDeletion(ctx, node, variable);
      const leaked = variables.map((variable) => laterRead(ctx, node, variable)).find(Boolean);
      const classNames = ctx.enclosing(node, "ListComp") ? [] : classNamesRead(ctx, node);
      const reflection = reflectionIn(ctx, node);
      const needed = leaked ?? classNames[0] ?? reflection;
      if (!needed) return;
      if (leaked && !ctx.exact && isOtherwiseBound(ctx, leaked)) {
        if (isLoopedOverBetween(ctx, node, leaked)) return;
        const where = `the comprehension at ${ctx.placeOf(node)}`;
        return ctx.report(
          leaked,
          `${where} overwrote \`${leaked.id}\`, and Python 3's does not. If that was meant, write it as a loop`,
          { rank: "check" },
        );
      }
      const statement = isReadFirst(ctx, node, variables) ? undefined : unconditionalStatement(ctx, node);
      if (!leaked && !reflection && (!statement || ctx.findAll(node, "ListComp").length > 1)) {
        const parameters = [...new Set(classNames.map(({ id }) => `${id}=${id}`))].join(", ");
        return ctx.replace(node, py.code(`(lambda ${parameters}: $0)()`, node));
      }
      if (!statement && needed === reflection)
        return ctx.report(
          needed,
          "before Python 3.12, this sees only the comprehension's own variables. Write the comprehension as a loop",
          { rank: "may-fail" },
        );
      if (!statement)
        return ctx.report(
          needed,
          `\`${needed.id}\` does not pass into or out of a comprehension in Python 3. Write the comprehension as a loop`,
          { rank: "will-fail" },
        );
      const [target, other] = statement.kind === "Assign" && statement.value === node ? statement.targets : [];
      // In a `try`, the target must keep its old value if the loop fails.
      const isOwn =
        target?.kind === "Name" &&
        !other &&
        !ctx.enclosing(node, "Try") &&
        !ctx.findAll(node, "Name").some(({ id }) => id === target.id);
      const name = isOwn ? target.id : ctx.freshName("items");
      const loop = node.generators.reduceRight(
        (body: Code, { target: each, iter, ifs }) => {
          const tested = ifs.reduceRight((inner: Code, test) => py`if ${test}:\n    ${inner}`, body);
          return py`for ${each} in ${iter}:\n    ${tested}`;
        },
        py`${name}.append(${node.elt})`,
      );
      ctx.replace(node, isOwn ? py`[]` : py`${name}`);
      if (isOwn) ctx.insertAfter(statement, loop);
      else ctx.insertBefore(statement, py`${name} = []\n${loop}`);
    },
  },
});

/** Whether the statement prints, or reads one of the variables, before the comprehension runs, so that no loop can go before it. */
function isReadFirst(ctx: Context, node: ListComp, variables: readonly Name[]): boolean {
  const statement = ctx.statementOf(node);
  if (statement.kind === "Print" && (statement.values[0]?.end ?? Infinity) < node.start) return true;
  const isRead = (name: Name): boolean => name.ctx === "Load" || statement.kind === "AugAssign";
  const earlier = ctx.findAll(statement, "Name").filter((name) => name.start < node.start && isRead(name));
  return earlier.some((name) => variables.some(({ id }) => id === name.id));
}

/** `del x` after `[... for x in ...]` only tidied up. */
function dropDeletion(ctx: Context, node: ListComp, variable: Name): void {
  const definitions = ctx.binding(variable)?.definitions ?? [];
  if (
    !definitions.every(({ kind }) => kind === "comprehension" || kind === "delete") ||
    laterRead(ctx, node, variable) ||
    classNamesRead(ctx, node).length > 0
  )
    return;
  for (const { kind, node: name } of definitions)
    if (kind === "delete" && ctx.parent(name)!.kind === "Delete") ctx.remove(name);
}

function laterRead(ctx: Context, node: ListComp, variable: Name): Name | undefined {
  const binding = ctx.binding(variable);
  if (!binding) return undefined;
  const isInOwn = (use: Name): boolean => {
    for (let outer = ctx.enclosing(use, "ListComp"); outer; outer = ctx.enclosing(outer, "ListComp")) {
      const binds = outer.generators.some(({ target }) => ctx.findAll(target, "Name").some(({ id }) => id === use.id));
      if (binds && !ctx.isWithin(use, outer.generators[0]!.iter)) return true;
    }
    return false;
  };
  const scope = ctx.scope(node);
  return binding.references.find((use) => {
    if (ctx.isWithin(use, node) || isInOwn(use)) return false;
    const isInOrder = ctx.scope(use) === scope;
    return isInOrder
      ? ctx.flow.maySee(use, variable)
      : (ctx.exact || !isOtherwiseBound(ctx, use)) && use.start >= node.end;
  });
}

/** A variable that is there anyway is more likely meant than what a comprehension left in it. */
function isOtherwiseBound(ctx: Context, read: Name): boolean {
  return ctx
    .binding(read)!
    .definitions.some(({ kind, node }) => kind !== "delete" && kind !== "comprehension" && node.start < read.start);
}

/** Only if that loop never ran would the read see the comprehension's value, and the code does not count on that. */
function isLoopedOverBetween(ctx: Context, node: ListComp, read: Name): boolean {
  return ctx.binding(read)!.definitions.some(({ kind, node: target }) => {
    if (kind !== "loop" || target.start < node.end || target.start > read.start) return false;
    return read.start < ctx.blockOf(ctx.statementOf(target)).at(-1)!.end;
  });
}

/** A `locals()`, `vars()` or `eval(code)` in a function's comprehension, which saw the function's variables. */
function reflectionIn(ctx: Context, node: ListComp): Name | undefined {
  const scope = ctx.scope(node);
  if (scope.kind !== "function" || !scope.usesReflection || ctx.targets("3.12") || ctx.enclosing(node, "ListComp"))
    return undefined;
  return ctx.findAll(node, "Name").find((name) => {
    const call = callOf(ctx, name);
    const called = builtinCalled(ctx, call);
    if (!call || ctx.scope(name) !== scope || ctx.isWithin(name, node.generators[0]!.iter)) return false;
    // Code that is all the loop's item is data, and names no variable.
    if (called === "eval") return takes(call, 1) && ctx.findAll(call, "Constant").some(isString);
    return (called === "locals" || called === "vars") && takes(call, 0);
  });
}

function classNamesRead(ctx: Context, node: ListComp): Name[] {
  const scope = ctx.scope(node);
  if (scope.kind !== "class") return [];
  return ctx.findAll(node, "Name").filter((name) => {
    const binding = ctx.binding(name);
    return (
      binding?.scope === scope &&
      !ctx.isWithin(name, node.generators[0]!.iter) &&
      binding.definitions.every(({ kind }) => kind !== "comprehension")
    );
  });
}
