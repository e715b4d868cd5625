import {
  type Attribute,
  type Call,
  type Compare,
  type Context,
  defineFixer,
  type Expression,
  type Helper,
  type Kind,
  py,
  type Type,
} from "../../engine/api.js";
import {
  again,
  builtinCalled,
  callOf,
  hasStars,
  integerOf,
  isMethodCall,
  isNone,
  isRepeatable,
  isString,
  keywordOf,
  takes,
} from "../questions/calls.js";
import { isOwnAttribute } from "../questions/receivers.js";
import { NONE_FIRST, ORDER_KEY, orderTrouble } from "./order-keys.js";
import { allowForStrays, passedLiteral, straysIn } from "./strays.js";
import { isDistinct } from "../questions/ties.js";

const ORDERS = new Set(["<", ">", "<=", ">="]);

export const ordering = defineFixer({
  name: "ordering",
  since: "3.0",
  summary: "Keep ordering None and unlike types",
  explanation:
    "Python 2 put `None` first, then numbers, then the rest by the name of their type. A comparison that `None` is known " +
    "to reach gets a test for it, as does one of numbers to which a caller passes a string or a container. `sort`, `sorted`, `min` and `max` get a key where `None`, unlike types or plain objects " +
    "meet, also inside tuples. With `--exact`, so does every order whose types are unknown.",
  example: {
    before: "best = None\nfor score in [3, 9]:\n    if score > best:\n        best = score\n",
    after: "best = None\nfor score in [3, 9]:\n    if best is None or score > best:\n        best = score\n",
  },
  names: ["sort", "sorted", "min", "max"],
  visit: {
    Compare(node, ctx) {
      if (node.ops.length === 1 && ORDERS.has(node.ops[0]!)) fixComparison(ctx, node);
      else if (node.ops.length === 2) fixRange(ctx, node);
    },
    Call(node, ctx) {
      if (ctx.isEdited(node) || hasStars(node) || keywordOf(node, "cmp")) return;

      const types = orderedBy(ctx, node);
      const key = keywordOf(node, "key")?.value;
      const compared = key && types ? keysOf(ctx, key, types) : types;
      const trouble =
        troubleSeen(ctx, node) ??
        (compared &&
          (orderTrouble(compared) ??
            ((ctx.exact && compared.some(isOpen)) || compared.some((type) => isDecorated(ctx, type))
              ? "mixed"
              : undefined)));
      if (!trouble || (key && ctx.typeOf(key).mayBe("none"))) return;
      const helper = ctx.helper(trouble === "none" ? NONE_FIRST : ORDER_KEY);
      const item = key && key.kind !== "Lambda" ? ctx.freshName("item") : undefined;
      if (!key) ctx.addArgument(node, py`key=${helper}`);
      else if (key.kind === "Lambda") ctx.replace(key.body, py`${helper}(${key.body})`);
      else ctx.replace(key, py`lambda ${item}: ${helper}(${key}(${item}))`);
    },
  },
});

function keysOf(ctx: Context, key: Expression, items: readonly Type[]): Type[] {
  if (key.kind !== "Call" || !takes(key, 1)) return [ctx.typeOf(key).result];
  const [getter, part] = [ctx.qualifiedName(key.func), key.args[0]!];
  if (getter === "operator.itemgetter") return items.flatMap((item) => item.items?.[integerOf(part) ?? NaN] ?? []);
  if (getter !== "operator.attrgetter" || !isString(part)) return [ctx.typeOf(key).result];
  const stores = ctx
    .findAll(ctx.tree, "Attribute")
    .filter(({ attr, ctx: use }) => attr === part.value && use === "Store");
  return stores.flatMap((store) => {
    const statement = ctx.parent(store)!;
    return statement.kind === "Assign" ? ctx.typeOf(statement.value) : [];
  });
}

const ALIKE: readonly (readonly Kind[])[] = [
  ["int", "bool", "float"],
  ["str", "unicode", "bytes"],
];

/** What a traced run saw being ordered there that Python 3 refuses to. */
function troubleSeen(ctx: Context, node: Call | Compare): "none" | "mixed" | undefined {
  const seen = ctx.observed(node).map(({ left, right }) => [left, right]);
  const areUnlike = (pair: readonly Kind[]): boolean =>
    pair[0] !== pair[1] &&
    !pair.some((kind) => kind === "none" || kind === "instance") &&
    !ALIKE.some((kinds) => pair.every((kind) => kinds.includes(kind)));
  return seen.some(areUnlike) ? "mixed" : seen.flat().includes("none") ? "none" : undefined;
}

/** `(item.rank, item)`, where the item is unknown: one with an attribute to read is seldom a string or a number. */
function isDecorated(ctx: Context, type: Type): boolean {
  if (!type.is("tuple")) return false;
  return type.makersOf("tuple").some((maker) => {
    const entry = ctx.flow.nodeOf(maker);
    if (entry?.kind !== "Tuple" || entry.elts.length < 2 || entry.elts.some((item) => isDistinct(ctx, item)))
      return false;
    const [first, last] = [entry.elts[0]!, entry.elts.at(-1)!];
    const isRank = (use: Attribute): boolean => ctx.isSameCode(use.value, last) && !callOf(ctx, use);
    return ctx.typeOf(last).is("unknown") && ctx.findAll(first, "Attribute").some(isRank);
  });
}

function isOpen(type: Type): boolean {
  return type.mayBe("unknown") || (type.mayBe("tuple", "list") && type.elements.mayBe("unknown", "tuple", "list"));
}

function orderedBy(ctx: Context, call: Call): Type[] | undefined {
  if (isMethodCall(call, "sort")) {
    const type = ctx.typeOf(call.func.value);
    return call.args.length === 0 && type.mayBe("list") && !isOwnAttribute(ctx, call.func)
      ? [type.elements]
      : undefined;
  }
  const name = builtinCalled(ctx, call);
  if (!name || call.args.length === 0 || (name === "sorted" && call.args.length > 1)) return undefined;
  const types = call.args.map((arg) => ctx.typeOf(arg));
  if (types.length === 1) return [types[0]!.elements];
  // An attribute that starts as None has nearly always been set by the time that it is compared.
  const isDoubtful = (arg: Expression, index: number): boolean =>
    types[index]!.mayBe("none") && !isSurelyNoneAtTimes(ctx, arg);
  return call.args.some(isDoubtful) && !ctx.exact ? undefined : types;
}

/** Whether None reaches the value, and nothing around it shows that it cannot be None by then. */
function isSurelyNoneAtTimes(ctx: Context, node: Expression): boolean {
  if (!ctx.typeOf(node).mayBe("none")) return false;
  if (node.kind === "Constant" || isMethodCall(node, "get", "pop") || builtinCalled(ctx, node) === "getattr")
    return true;
  if (isRuledOut(ctx, node)) return false;
  const isPassed = passedLiteral(ctx, node, "none") !== undefined;
  const home = ctx.enclosing(node, "FunctionDef") ?? ctx.statementOf(node);
  // Code that has already computed with it, or that is about to, would have failed on None.
  const isComputed = (use: Expression): boolean => {
    const parent = ctx.parent(use)!;
    const isNeeded =
      parent.kind === "AugAssign" ||
      (parent.kind === "BinOp" && parent.op !== "%") ||
      parent.kind === "Slice" ||
      (parent.kind === "Subscript" && parent.slice === use);
    return (
      isNeeded &&
      ctx.isSameCode(use, node) &&
      (use.start < node.start ||
        node.kind !== "Name" ||
        !(
          isPassed ||
          ctx
            .binding(node)
            ?.definitions.some(
              ({ node: target }) => ctx.typeOf(target).is("none") || (target.kind === "arg" && isNone(target.default)),
            )
        ))
    );
  };
  return (node.kind === "Name" || node.kind === "Attribute") && !ctx.findAll(home, node.kind).some(isComputed);
}

/** In `x >= 0 and x < size`, None never got to the second. */
function isRuledOut(ctx: Context, operand: Expression): boolean {
  const whole = ctx.parent(ctx.parent(operand)!);
  if (whole?.kind !== "BoolOp" || whole.op !== "and") return false;
  return whole.values.some(
    (test) =>
      test.end <= operand.start &&
      test.kind === "Compare" &&
      test.ops[0]!.startsWith(">") &&
      ctx.isSameCode(test.left, operand),
  );
}

function fixComparison(ctx: Context, node: Compare): void {
  const [left, operator, right] = [node.left, node.ops[0]!, node.comparators[0]!];
  const types = [ctx.typeOf(left), ctx.typeOf(right)];
  const seen = ctx.observed(node);
  const isNoneAt = [left, right].map((side, index) => {
    if (seen.some((pair) => (index === 0 ? pair.left : pair.right) === "none")) return true;
    return ctx.exact ? types[index]!.mayBe("none") : isSurelyNoneAtTimes(ctx, side);
  });
  const viaKey = (key: Helper, reason: string): void =>
    ctx.replace(node, py.code(`$0($1) ${operator} $0($2)`, ctx.helper(key), left, right), {
      confidence: "inferred",
      reason,
    });
  const operands = (): string =>
    `at ${ctx.placeOf(node)}, where ${ctx.flow.explain(left)}, and ${ctx.flow.explain(right)}`;
  if (troubleSeen(ctx, node) === "mixed")
    return viaKey(ORDER_KEY, `a traced run ordered values of unlike types at ${ctx.placeOf(node)}`);
  const areUnlike =
    types.every((type) => !type.mayBe("unknown", "instance")) &&
    types.some(
      (type) => type.is("str", "unicode") || (type.is("list", "tuple", "function") && type.confidence === "certain"),
    ) &&
    types.some((type) => type.is("int", "float"));
  // One attribute of two objects, which is a number in some and a string in others.
  const areMixed =
    left.kind === "Attribute" &&
    right.kind === "Attribute" &&
    left.attr === right.attr &&
    types.every(
      (type) => type.is("int", "float", "str", "unicode") && type.mayBe("int", "float") && type.mayBe("str", "unicode"),
    );
  const isMethodOfOrder = /^__[lg][te]__$/.test(ctx.enclosing(node, "FunctionDef")?.name ?? "");
  if (areUnlike || (areMixed && isMethodOfOrder) || types.every((type) => type.is("dict")))
    return viaKey(ORDER_KEY, `Python 3 cannot order what meets ${operands()}`);
  if (
    ctx.exact &&
    !types.some((type) => type.mayBe("set", "instance")) &&
    (types.some(isOpen) || orderTrouble(types) === "mixed")
  )
    return viaKey(ORDER_KEY, `--exact allows for unlike types ${operands()}`);
  allowForStrays(ctx, node);
  if (!isNoneAt.includes(true) || types.some((type) => type.mayBe("instance"))) return;
  const [optional, other] = isNoneAt[0] ? [left, right] : [right, left];
  const reason = seen.some((pair) => (isNoneAt[0] ? pair.left : pair.right) === "none")
    ? `a traced run ordered None at ${ctx.placeOf(node)}`
    : whyNone(ctx, optional);
  if (isNoneAt.every(Boolean) || !isRepeatable(optional) || ctx.hasSideEffects(other))
    return viaKey(NONE_FIRST, reason);
  const holdsForNone = operator.startsWith(isNoneAt[0] ? "<" : ">");
  const code = holdsForNone ? py`${optional} is None or ${node}` : py`${optional} is not None and ${node}`;
  const details = {
    confidence: "inferred",
    message: `None was less than anything: ${ctx.flow.explain(optional)}`,
    reason,
  } as const;
  ctx.replace(node, code, details);
}

function whyNone(ctx: Context, operand: Expression): string {
  return `None is taken to reach the comparison at ${ctx.placeOf(operand)}, since ${ctx.flow.explain(operand)}`;
}

/** Neither None nor a string was ever between two numbers. */
function fixRange(ctx: Context, node: Compare): void {
  const middle = node.comparators[0]!;
  const isRange = node.ops.every((operator) => ORDERS.has(operator) && operator[0] === node.ops[0]![0]);
  if (!isRange || !isRepeatable(middle)) return;
  const details = {
    confidence: "inferred",
    message: `Only a number lay between two: ${ctx.flow.explain(middle)}`,
  } as const;
  const isOfNumbers = [node.left, node.comparators[1]!].every((bound) => ctx.typeOf(bound).is("int", "float"));
  const asString = isOfNumbers && ctx.typeOf(middle).mayBe("str", "unicode") && earlierUseAsString(ctx, middle);
  if (asString) {
    const test = py`isinstance(${middle}, (${ctx.builtin("int")}, ${ctx.builtin("float")}))`;
    const reason = `the value is used as a string at ${ctx.placeOf(asString)}, and is taken to be one at times at ${ctx.placeOf(middle)}`;
    ctx.replace(node, py`${test} and ${node}`, { ...details, reason });
    return;
  }
  const bounds = [node.left, node.comparators[1]!].map((bound) => ctx.typeOf(bound));
  const isNumeric =
    bounds.some((type) => type.is("int", "float")) &&
    bounds.every((type) => type.is("int", "float", "none", "unknown"));
  const strays = isNumeric ? straysIn(ctx, middle) : undefined;
  const inRange = strays ? py`not isinstance(${middle}, ${strays.classes}) and ${node}` : undefined;
  if (isSurelyNoneAtTimes(ctx, middle))
    ctx.replace(node, py`${middle} is not None and ${inRange ?? node}`, { ...details, reason: whyNone(ctx, middle) });
  else if (inRange) ctx.replace(node, inRange, strays!.details);
  else allowForNoBound(ctx, node);
}

/** In `best < score < 3`, a lower bound of None let everything pass. */
function allowForNoBound(ctx: Context, node: Compare): void {
  const [first, middle, last] = [node.left, node.comparators[0]!, node.comparators[1]!];
  const rises = node.ops[0]!.startsWith("<");
  const lower = rises ? first : last;
  if (!isRepeatable(lower) || ctx.typeOf(lower).mayBe("instance") || !isSurelyNoneAtTimes(ctx, lower)) return;
  const [left, right] = [`$0 ${node.ops[0]!} $1`, `$2 ${node.ops[1]!} $3`];
  const code = rises ? `($4 is None or ${left}) and ${right}` : `${left} and ($4 is None or ${right})`;
  ctx.replace(node, py.code(code, first, middle, again(ctx, middle), last, again(ctx, lower)), {
    confidence: "inferred",
    message: `None was less than anything: ${ctx.flow.explain(lower)}`,
    reason: whyNone(ctx, lower),
  });
}

/** Where the function itself shows that it expects a string there at times. */
function earlierUseAsString(ctx: Context, value: Expression): Expression | undefined {
  const uses = ctx.binding(value)?.references ?? [];
  return uses.find(
    (use) => use.start < value.start && isMethodCall(ctx.parent(ctx.parent(use)!), "split", "strip", "lower"),
  );
}
