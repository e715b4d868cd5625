import {
  type Comprehension,
  type Constant,
  type Context,
  defineFixer,
  type Expression,
  type For,
  type Node,
} from "../../engine/api.js";
import { soleAssignment } from "../questions/blocks.js";
import { builtinCalled, isMethodCall, isString, lastName, takes } from "../questions/calls.js";
import { editTable, type NameTable, nameTableOf, setText } from "../questions/name-tables.js";
import { SUCCESSORS } from "./special-methods.js";

/** Python 3 never calls these, and its own classes lack them. */
const GONE = new Set(
  `__getslice__ __setslice__ __delslice__ __cmp__ __coerce__ __hex__ __oct__ __unicode__ has_key iteritems iterkeys
  itervalues viewitems viewkeys viewvalues xreadlines`.split(/\s+/),
);

const BUILTIN_CLASS = /^builtins\.(int|long|float|str|unicode|list|tuple|dict|set|file)$/;

/** A format that makes the name of a special method, or of its reflected or in-place twin. */
const SPECIAL_FORMAT = /^__[ri]?(%s|\{0?\})__$/;

export const methodNames = defineFixer({
  name: "method-names",
  since: "3.0",
  summary: "Follow the special methods that strings name",
  explanation:
    "A string that holds `__nonzero__`, `__div__` or their kin is renamed with the methods, unless the file names the new " +
    'one too. So is `"div"` in a table from which a loop makes `"__%s__"`. A method that is gone, such as `__getslice__` ' +
    "or `has_key`, leaves a table by which a loop looks methods up in a builtin class, and gives way to its successor where it is passed to a function that does.",
  example: {
    before: 'for name in ("__add__", "__div__"):\n    setattr(Money, name, lift(name))\n',
    after: 'for name in ("__add__", "__truediv__"):\n    setattr(Money, name, lift(name))\n',
  },
  visit: {
    For: editLoopedTable,
    comprehension: editLoopedTable,
    Constant(node, ctx) {
      if (!isString(node)) return;
      if (GONE.has(node.value)) return followArgument(ctx, node);
      if (!Object.hasOwn(SUCCESSORS, node.value)) return;
      const holder = ctx.parent(node)!;
      const isUnused = ctx.isDiscarded(holder.kind === "Tuple" ? holder : node);
      if (isUnused || ctx.isEdited(node) || ctx.once(loopedTables).has(node)) return;
      const successor = SUCCESSORS[node.value]!;
      if (ctx.once(specialNamesInStrings).has(successor)) return;
      ctx.fix(renaming(ctx, node, `method ${node.value}`), () => setText(ctx, node, successor));
    },
  },
});

/** `iterkeys = delegate("iterkeys")`, where `delegate` looks that name up in a builtin class. */
function followArgument(ctx: Context, literal: Constant & { readonly value: string }): void {
  const call = ctx.parent(literal)!;
  if (call.kind !== "Call" || builtinCalled(ctx, call)) return;
  const isCaller =
    ctx.qualifiedName(call.func) === "operator.methodcaller" && ctx.flow.classesDefining(literal.value).length === 0;
  const isLookedUp =
    handedOn(ctx, [literal]).some((use) => isLookedUpInBuiltin(ctx, use)) || ctx.once(failingLookups).has(literal);
  if (!isCaller && !isLookedUp) return;
  const statement = ctx.parent(call)!;
  const successor = literal.value === "has_key" ? "__contains__" : /^(?:iter|view)(.*)/.exec(literal.value)?.[1];
  const isUncalled =
    /^__...slice__$/.test(literal.value) &&
    (statement.kind === "Expr" ||
      (statement.kind === "Assign" && statement.targets.every((target) => lastName(target) === literal.value)));
  if (successor) ctx.fix(renaming(ctx, literal), () => setText(ctx, literal, successor));
  else if (isUncalled) ctx.fix(renaming(ctx, literal), () => ctx.remove(statement));
  else
    ctx.report(
      literal,
      `no builtin class has ${literal.value} now, so looking it up raises AttributeError. Leave it out`,
      { rank: "may-fail" },
    );
}

/** The literals that the flow brings to a lookup in a builtin class that no longer has what they name. */
function failingLookups(ctx: Context): Set<Node> {
  const literals = new Set<Node>();
  for (const call of ctx.findAll(ctx.tree, "Call")) {
    if (builtinCalled(ctx, call) !== "getattr" || !takes(call, 2) || call.args[1]!.kind !== "Name") continue;
    const type = ctx.typeOf(call.args[0]!);
    const owners = ctx.flow.externalNames(call.args[0]!);
    if (!type.is("unknown") || owners.length === 0 || !owners.every((name) => BUILTIN_CLASS.test(name))) continue;
    const isOfText = owners.some((name) => /\.(str|unicode)$/.test(name));
    for (const maker of ctx.typeOf(call.args[1]!).makersOf("str")) {
      const literal = ctx.flow.nodeOf(maker);
      if (isString(literal) && (GONE.has(literal.value) || (isOfText && literal.value === "decode")))
        literals.add(literal);
    }
  }
  return literals;
}

function renaming(ctx: Context, at: Node, together?: string): Parameters<Context["fix"]>[0] {
  const reason = `the string at ${ctx.placeOf(at)} is taken to name a method, and not to be matched with outside data`;
  return { at, confidence: "inferred", reason, ...(together && { together }) };
}

function specialNamesInStrings(ctx: Context): Set<string> {
  const names = ctx.findAll(ctx.tree, "Constant").flatMap((each) => (isString(each) ? each.value : []));
  return new Set(names.filter((name) => name.startsWith("__")));
}

function tableOf(ctx: Context, { iter }: For | Comprehension): NameTable | undefined {
  return nameTableOf(soleAssignment(ctx, iter)?.value ?? iter);
}

/** The literals of the tables that are looped over, each with the first such loop. */
function loopedTables(ctx: Context): Map<Constant, Node> {
  const loops = new Map<Constant, Node>();
  for (const loop of [...ctx.findAll(ctx.tree, "For"), ...ctx.findAll(ctx.tree, "comprehension")])
    for (const literal of tableOf(ctx, loop)?.literals ?? []) if (!loops.has(literal)) loops.set(literal, loop);
  return loops;
}

function editLoopedTable(loop: For | Comprehension, ctx: Context): void {
  const table = loop.target.kind === "Name" ? tableOf(ctx, loop) : undefined;
  const isOld = (name: string): boolean => Object.hasOwn(SUCCESSORS, name) || GONE.has(name);
  if (!table?.names.some((name) => isOld(name) || isOld(`__${name}__`) || name === "decode")) return;
  if (ctx.once(loopedTables).get(table.literals[0]!) !== loop) return;
  const whole = loop.kind === "For" ? loop : ctx.parent(loop)!;
  const uses = handedOn(ctx, ctx.binding(loop.target)?.references.filter((use) => ctx.isWithin(use, whole)) ?? []);
  const isShort = uses.some((use) => makesSpecialName(ctx, use));
  const isOfBuiltin = uses.some((use) => isLookedUpInBuiltin(ctx, use));
  const failing = table.literals.filter((each) => ctx.once(failingLookups).has(each)).map(({ value }) => value);
  const successor = (name: string): string | undefined => {
    const whole = isShort ? `__${name}__` : name;
    if (failing.includes(name)) return undefined;
    if (GONE.has(whole)) return isOfBuiltin ? undefined : name;
    if (!Object.hasOwn(SUCCESSORS, whole)) return name;
    const renamed = isShort ? SUCCESSORS[whole]!.slice(2, -2) : SUCCESSORS[whole]!;
    return table.names.includes(renamed) ? undefined : renamed;
  };
  if (table.names.every((name) => successor(name) === undefined))
    return ctx.report(loop.iter, "Python 3 has none of these methods. Remove the loop", { rank: "may-fail" });
  const floors = uses.some((use) =>
    /^builtins\.(int|long)$/.test(ctx.qualifiedName(ownerOfLookup(ctx, use) ?? use) ?? ""),
  );
  if (floors && table.names.some((name) => /^(__)?r?div(__)?$/.test(name) && successor(name)))
    ctx.report(
      loop.iter,
      "the __div__ of int floored, and its __truediv__ does not. Where that was meant, divide with //",
      { rank: "check" },
    );
  ctx.fix(renaming(ctx, table.literals[0]!), () => editTable(ctx, table, successor));
}

/** These values, and the reads of the parameters and variables to which they are handed on. */
function handedOn(ctx: Context, starts: readonly Expression[]): Expression[] {
  const uses = new Set(starts);
  for (const use of uses) {
    const value = makesSpecialName(ctx, use) ? wholeName(ctx, use) : use;
    const user = ctx.parent(value)!;
    const callee = user.kind === "Call" ? ctx.binding(user.func)?.definitions[0]!.node : undefined;
    const receiver =
      user.kind === "Call" && callee?.kind === "FunctionDef"
        ? callee.args.args[user.args.findIndex((argument) => argument === value)]
        : user.kind === "Assign" && user.targets[0];
    for (const read of (receiver && ctx.binding(receiver)?.references) || []) uses.add(read);
  }
  return [...uses];
}

/** `"__%s__" % name`, `"__{}__".format(name)` or `"__" + name + "__"`. */
function makesSpecialName(ctx: Context, name: Expression): boolean {
  const user = ctx.parent(name)!;
  const format = isMethodCall(user, "format") ? user.func.value : user.kind === "BinOp" ? user.left : undefined;
  return isString(format) && (SPECIAL_FORMAT.test(format.value) || /^__[ri]?$/.test(format.value));
}

function wholeName(ctx: Context, name: Expression): Node {
  const user = ctx.parent(name)!;
  return user.kind === "BinOp" && user.op === "+" ? ctx.parent(user)! : user;
}

/** The `x` of `getattr(x, name)` or `x.__dict__[name]`, which raise where it lacks the name. */
function ownerOfLookup(ctx: Context, use: Expression): Expression | undefined {
  const user = ctx.parent(makesSpecialName(ctx, use) ? wholeName(ctx, use) : use)!;
  return user.kind === "Call" && builtinCalled(ctx, user) === "getattr" && takes(user, 2)
    ? user.args[0]
    : user.kind === "Subscript" && user.value.kind === "Attribute" && user.value.attr === "__dict__"
      ? user.value.value
      : undefined;
}

function isLookedUpInBuiltin(ctx: Context, use: Expression): boolean {
  const owner = ownerOfLookup(ctx, use);
  if (!owner) return false;
  const isBuiltinValue = ctx.typeOf(owner).is("int", "float", "str", "unicode", "list", "tuple", "dict", "set", "file");
  return isBuiltinValue || ctx.flow.externalName(owner) !== undefined;
}
