import {
  type ClassDef,
  type ClassInfo,
  type Context,
  type Expression,
  type FunctionDef,
  isBuiltinName,
  type Node,
  type Statement,
} from "../../engine/api.js";
import { subtreeOf } from "../../cst/walk.js";
import { classOfMethod, isDocstring, methodOf } from "../../fixers/questions/blocks.js";
import { builtinCalled, callOf } from "../../fixers/questions/calls.js";
import { formatFields } from "../../fixers/questions/formats.js";
import { defineCheck } from "../check.js";

/** The method that each builtin calls on its only argument. */
const BUILTIN_METHODS: ReadonlyMap<string, string> = new Map(
  "str repr bytes bool int float len iter next hash".split(" ").map((name) => [name, `__${name}__`]),
);
const FIELD_METHODS: Readonly<Record<string, string>> = { s: "__str__", r: "__repr__" };
/** Their `__str__` calls `__repr__`. That of the numbers does since 3.8. */
const SHOWN_BY_REPR = ["builtins.object", "builtins.int", "builtins.float", "builtins.complex"];
const PLAIN_STATEMENTS = new Set(["Return", "Expr", "Assign"]);
const CONDITIONAL = new Set(["BoolOp", "IfExp", "Lambda", "ListComp", "SetComp", "DictComp", "GeneratorExp"]);
const LONGEST_CYCLE = 3;

export const endlessRecursion = defineCheck({
  name: "endless-recursion",
  summary: "A function or method that only calls itself",
  explanation:
    "`unicode(self)` in `__str__` becomes `str(self)`, `self.iteritems()` in `items` becomes `self.items()`, and " +
    "`self.has_key(k)` in `__contains__` becomes `k in self`. This finds a call that is made before anything could end " +
    "the recursion, also by way of other methods of the class.",
  visit: {
    FunctionDef(node, ctx) {
      const owner = classOfMethod(ctx, node);
      const call = owner ? callBackTo(ctx, owner, node, node, 1) : callOfItself(ctx, node);
      if (!call) return;
      const advice =
        node.name === "__str__"
          ? "Return the text itself: if __unicode__ makes it, give that method this name"
          : "Call the base class's method or the builtin that was meant, or do the work here";
      ctx.report(call, `this calls ${node.name} again without end, and raises RecursionError. ${advice}`, {
        rank: "will-fail",
        raises: "RecursionError",
        cause: `method ${ctx.placeOf(node)}`,
      });
    },
  },
});

/** The statement that the function runs first, if that holds no block. */
function openingOf(ctx: Context, node: FunctionDef): Statement | undefined {
  const first = node.body[isDocstring(node.body[0]) ? 1 : 0];
  const isPlain = first && PLAIN_STATEMENTS.has(first.kind) && node.decorator_list.length === 0;
  return isPlain && !ctx.scopeInside(node)!.isGenerator ? first : undefined;
}

function alwaysRuns(ctx: Context, node: Node, statement: Statement): boolean {
  for (let inner = node, outer = ctx.parent(node)!; outer !== statement; [inner, outer] = [outer, ctx.parent(outer)!]) {
    const isFirst =
      (outer.kind === "BoolOp" && outer.values[0] === inner) ||
      (outer.kind === "IfExp" && outer.test === inner) ||
      ("generators" in outer && outer.generators[0] === inner && ctx.isWithin(node, outer.generators[0].iter));
    if (CONDITIONAL.has(outer.kind) && !isFirst) return false;
  }
  return true;
}

function callOfItself(ctx: Context, node: FunctionDef): Node | undefined {
  const variable = ctx.binding(node);
  // Tests write such a function on purpose. A port makes one from a wrapper of a builtin.
  if (variable?.scope.kind === "function" && !isBuiltinName(node.name, 3)) return undefined;
  const opening = variable?.definitions.length === 1 ? openingOf(ctx, node) : undefined;
  if (!opening) return undefined;
  return ctx
    .findAll(opening, "Call")
    .find((call) => call.func.kind === "Name" && ctx.binding(call.func) === variable && alwaysRuns(ctx, call, opening));
}

/** The use of its receiver with which `method` starts, and that leads to `goal`. */
function callBackTo(
  ctx: Context,
  owner: ClassDef,
  method: FunctionDef,
  goal: FunctionDef,
  length: number,
): Node | undefined {
  const [receiver] = method.args.args;
  const opening = receiver && openingOf(ctx, method);
  if (!opening) return undefined;
  const variable = ctx.binding(receiver);
  return subtreeOf(ctx.tree, opening).find((use) => {
    const name = use.kind === "Name" && ctx.binding(use) === variable ? methodCalledOn(ctx, use) : undefined;
    const called = name && alwaysRuns(ctx, use, opening) ? ownMethod(ctx, owner, name) : undefined;
    if (!called || called === goal) return called !== undefined;
    // Methods that are defined by each other are for a subclass to override.
    const isForSubclasses = ctx.flow.classOf(owner).subclasses.length > 0 || !goal.name.startsWith("__");
    return !isForSubclasses && length < LONGEST_CYCLE && callBackTo(ctx, owner, called, goal, length + 1) !== undefined;
  });
}

function ownMethod(ctx: Context, owner: ClassDef, name: string): FunctionDef | undefined {
  const definitions = ctx.scopeInside(owner)!.bindings.get(name)?.definitions;
  if (definitions) {
    const last = definitions.at(-1)!.node;
    const isFinal = last.kind === "FunctionDef" && ctx.parent(last) === owner;
    return isFinal && (name.startsWith("__") || !ctx.flow.hasAttribute(name, "assigned")) ? last : undefined;
  }
  if (name !== "__str__" || owner.decorator_list.length > 0) return undefined;
  const info = ctx.flow.classOf(owner);
  const fallsBack =
    info.order.every((each) => (each.path ? !each.defines(name) : SHOWN_BY_REPR.includes(each.qualifiedName))) &&
    !info.subclasses.some((each) => each.defines(name));
  return fallsBack ? methodOf(owner, "__repr__") : undefined;
}

function methodCalledOn(ctx: Context, receiver: Expression): string | undefined {
  const parent = ctx.parent(receiver)!;
  switch (parent.kind) {
    case "Attribute":
      return callOf(ctx, parent) && parent.attr;
    case "Call":
      return parent.args.length === 1 && parent.args[0] === receiver && parent.keywords.length === 0
        ? BUILTIN_METHODS.get(builtinCalled(ctx, parent) ?? "")
        : undefined;
    case "Compare":
      return parent.comparators[0] === receiver && parent.ops[0]!.endsWith("in") ? "__contains__" : undefined;
    default: {
      const format = parent.kind === "Tuple" ? ctx.parent(parent)! : parent;
      // A lone operand that is a tuple gives its items to the fields.
      const mayUnpack = format === parent && ctx.typeOf(receiver).classes.some((info) => !isPlainObject(info));
      const field = format.kind === "BinOp" && formatFields(format).find(({ value }) => value === receiver);
      return field && !mayUnpack ? FIELD_METHODS[field.letter] : undefined;
    }
  }
}

function isPlainObject({ order }: ClassInfo): boolean {
  return order.every(({ path, qualifiedName }) => path !== undefined || SHOWN_BY_REPR.includes(qualifiedName));
}
