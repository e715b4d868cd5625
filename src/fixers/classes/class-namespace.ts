import {
  type Call,
  type Compare,
  type Constant,
  type Context,
  defineFixer,
  type Expression,
  type For,
  type FunctionDef,
  type Helper,
  type Node,
  py,
} from "../../engine/api.js";
import { classOfMethod, ownNodes, soleAssignment } from "../questions/blocks.js";
import { builtinCalled, isMethodCall, isString, lastName, takes } from "../questions/calls.js";
import { type NameTable, nameTableOf, setText } from "../questions/name-tables.js";

const WITH_CELL: Helper = {
  name: "with_class_cell",
  source: (name) => `
def ${name}(namespace, body):
    """A class whose methods name super() cannot be made without the cell that its body brings."""
    return {**namespace, "__classcell__": body["__classcell__"]} if "__classcell__" in body else namespace`,
};

/** What Python 3 puts in the namespace of every class, beside `__module__`. */
const NEW_NAMES = ["__qualname__", "__firstlineno__", "__static_attributes__"];

/** What a class that was classic has now too. */
const NEW_STYLE_NAMES = ["__dict__", "__weakref__"];

export const classNamespace = defineFixer({
  name: "class-namespace",
  since: "3.5",
  summary: "Allow for the names that Python 3 adds to a class's namespace",
  explanation:
    "A metaclass that builds its class from another dict than it was given hands `__classcell__` on, without which a class " +
    "that uses `super` is refused. A loop over a namespace that leaves out `__module__` by name leaves out `__qualname__` " +
    "and the other new names too, and code that takes `__module__` out of a body before it checks the rest takes those out too.",
  example: {
    before: 'names = [name for name in vars(Colour) if name != "__module__"]\n',
    after:
      'names = [name for name in vars(Colour) if name not in ("__module__", "__qualname__", "__firstlineno__", "__static_attributes__")]\n',
  },
  visit: {
    FunctionDef(node, ctx) {
      const owner = node.name === "__new__" && node.args.args.length === 4 ? classOfMethod(ctx, node) : undefined;
      if (!owner || !ctx.flow.classOf(owner).inherits("builtins.type")) return;
      const body = ctx.binding(node.args.args[3]!)!;
      for (const call of ownNodes(ctx, node, "Call")) {
        const namespace = makesClass(ctx, call) && isReturned(ctx, call) ? call.args.at(-1)! : undefined;
        if (!namespace || !dropsCell(ctx, node, namespace)) continue;
        if (body.definitions.length === 1)
          ctx.replace(namespace, py`${ctx.helper(WITH_CELL)}(${namespace}, ${body.name})`);
        else
          ctx.report(
            namespace,
            "without the __classcell__ of its body, a class that uses super is refused. Pass that on",
            {
              rank: "may-fail",
            },
          );
      }
    },
    Compare: leaveOutNewNames,
    Constant: removeNewNames,
  },
});

function makesClass(ctx: Context, call: Call): boolean {
  if (builtinCalled(ctx, call) === "type") return takes(call, 3);
  return takes(call, 4) && lastName(soleAssignment(ctx, call.func)?.value ?? call.func) === "__new__";
}

function isReturned(ctx: Context, call: Call): boolean {
  const user = ctx.parent(call)!;
  const reads = user.kind === "Assign" ? (ctx.binding(user.targets[0]!)?.references ?? []) : [call];
  return reads.some((read) => ctx.parent(read)!.kind === "Return");
}

/** Whether the dict starts without the class's body, and is not given all the special names of that. */
function dropsCell(ctx: Context, method: FunctionDef, namespace: Expression): boolean {
  const variable = namespace.kind === "Name" ? ctx.binding(namespace) : undefined;
  const body = ctx.binding(method.args.args[3]!);
  const namesBody = (root: Node): boolean => ctx.findAll(root, "Name").some((name) => ctx.binding(name) === body);
  const picksByName = (root: Node): boolean =>
    ctx
      .findAll(root, "Call")
      .some((call) => isMethodCall(call, "startswith") || builtinCalled(ctx, call) === "callable");
  const latest = variable?.definitions.findLast(({ node }) => node.start < namespace.start)?.node;
  const assignment = latest && ctx.parent(latest)!;
  const made = assignment?.kind === "Assign" ? assignment.value : namespace;
  const isFresh = made.kind === "Dict" || made.kind === "DictComp" || builtinCalled(ctx, made) === "dict";
  if (!isFresh) return false;
  if (made.kind !== "Dict" && namesBody(made)) return picksByName(made);
  return !variable?.references.some((use) => {
    const user = ctx.parent(use)!;
    if (user.kind === "Attribute") return user.attr === "update" && namesBody(ctx.parent(user)!);
    const loop = user.kind === "Subscript" && user.ctx === "Store" ? ctx.enclosing(user, "For") : undefined;
    return loop !== undefined && namesBody(loop.iter) && !picksByName(loop);
  });
}

function leaveOutNewNames(test: Compare, ctx: Context): void {
  const [operator, other] = [test.ops[0]!, test.comparators[0]!];
  const table = operator.endsWith("in") ? tableBehind(ctx, other) : undefined;
  const names = table?.names ?? (isString(other) && /^[!=]=$/.test(operator) ? [other.value] : []);
  if (test.ops.length > 1 || !names.includes("__module__") || names.includes("__qualname__")) return;
  const source = namespaceBehind(ctx, test.left);
  if (!source) return;
  const isClassic = ctx.typeOf(source).classes.some((info) => info.isClassic);
  const added = [...NEW_NAMES, ...(isClassic ? NEW_STYLE_NAMES : [])].filter((name) => !names.includes(name));
  const literals = added.map((name) => py.string(name));
  const last = table?.literals.at(-1);
  if (last && ctx.once(placesDone).has(last)) return;
  if (last) ctx.once(placesDone).add(last);
  if (last && table!.isSplit) setText(ctx, last, [...names, ...added].join(" "));
  else if (last) for (const literal of literals) ctx.insertAfter(last, literal);
  else if (operator === "==") ctx.replace(test, py`${test.left} in (${other}, ${literals})`);
  else ctx.replace(test, py`${test.left} not in (${other}, ${literals})`);
}

function placesDone(): Set<Node> {
  return new Set();
}

/** The names that are written on the spot, or in a variable or a class's attribute that is only searched. */
function tableBehind(ctx: Context, node: Expression): NameTable | undefined {
  const owner = node.kind === "Attribute" ? ctx.enclosing(node, "ClassDef") : undefined;
  const variable = owner ? ctx.scopeInside(owner)!.bindings.get(lastName(node)!) : ctx.binding(node);
  const statement = variable?.definitions.length === 1 ? ctx.parent(variable.definitions[0]!.node) : undefined;
  const isOnlySearched = variable?.references.every((use) => ctx.parent(use)!.kind === "Compare");
  const value = statement?.kind === "Assign" && isOnlySearched ? statement.value : node;
  const isCopy = value.kind === "Call" && /^(frozenset|set|tuple|list)$/.test(builtinCalled(ctx, value) ?? "");
  return nameTableOf(isCopy && takes(value, 1) ? value.args[0]! : value);
}

/** After `del body["__module__"]` or `body.pop("__module__")`, where a loop then refuses what it does not expect. */
function removeNewNames(key: Constant, ctx: Context): void {
  if (key.value !== "__module__") return;
  const user = ctx.parent(key)!;
  const isDeleted = user.kind === "Subscript" && user.ctx === "Del";
  const mapping = isDeleted ? user.value : isMethodCall(user, "pop") ? user.func.value : undefined;
  const body = mapping?.kind === "Name" ? ctx.binding(mapping) : undefined;
  const method = body && ctx.enclosing(key, "FunctionDef");
  if (!method) return;
  const isStrict = (loop: For): boolean =>
    loop.start > key.start &&
    ctx.findAll(loop.iter, "Name").some((name) => ctx.binding(name) === body) &&
    ctx.findAll(loop, "Raise").some((refusal) => isLastResort(ctx, refusal));
  const loop = ownNodes(ctx, method, "For").find(isStrict);
  if (!loop || ctx.once(placesDone).has(loop)) return;
  ctx.once(placesDone).add(loop);
  if (ctx.findAll(method, "Constant").some(({ value }) => value === "__qualname__")) return;
  const name = ctx.freshName("added");
  const names = NEW_NAMES.map((each) => py.string(each));
  ctx.insertBefore(loop, py`for ${name} in (${names}):\n    ${body.name}.pop(${name}, None)`);
}

/** Whether it is reached by what fails a test, rather than by what passes one. */
function isLastResort(ctx: Context, refusal: Node): boolean {
  const branch = ctx.parent(refusal)!;
  if (branch.kind !== "If") return true;
  return branch.orelse.some((each) => each === refusal) || (branch.test.kind === "UnaryOp" && branch.test.op === "not");
}

/** For the variable of a loop over the names of a class: that class, or the parameter that holds its body. */
function namespaceBehind(ctx: Context, key: Expression): Expression | undefined {
  const target = ctx.binding(key)?.definitions.findLast(({ node }) => node.start < key.start)?.node;
  const loop = target && ctx.enclosing(target, "For", "comprehension");
  if (!loop || !ctx.isWithin(target, loop.target)) return undefined;
  let source = loop.iter;
  while (source.kind === "Call" && ["sorted", "list"].includes(builtinCalled(ctx, source) ?? "") && source.args[0])
    source = source.args[0];
  if (isMethodCall(source, "keys", "items", "iterkeys", "iteritems")) source = source.func.value;
  if (source.kind === "Attribute") return source.attr === "__dict__" ? source.value : undefined;
  if (source.kind === "Call") return /^(vars|dir)$/.test(builtinCalled(ctx, source) ?? "") ? source.args[0] : undefined;
  const method = ctx.enclosing(loop, "FunctionDef");
  const owner = method && classOfMethod(ctx, method);
  // A metaclass may be a function, or a class that does not descend from `type`.
  const body = method?.args.args[owner ? 3 : 2];
  return body && ctx.binding(source)?.definitions[0]!.node === body ? source : undefined;
}
