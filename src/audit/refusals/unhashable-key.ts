import { wordSet } from "../../analysis/language/word-set.js";
import type { Call, ClassInfo, Expression, Kind, Node, Type } from "../../engine/api.js";
import { methodOf } from "../../fixers/questions/blocks.js";
import { builtinCalled, isMethodCall } from "../../fixers/questions/calls.js";
import { type AuditContext, defineCheck } from "../check.js";
import { definitionOf, instanceClasses, isDefinedBelow, nameOfClass } from "./questions/classes.js";
import { reportWithOrigin } from "./questions/makers.js";

/** A `set` is not among them, since the analysis has one kind for it and `frozenset`. */
const UNHASHABLE: readonly Kind[] = ["list", "dict", "bytearray"];
const KEYED_METHODS = wordSet("get pop setdefault add remove discard");

export const unhashableKey = defineCheck({
  name: "unhashable-key",
  summary: "A key, or an item of a set, cannot be hashed",
  explanation:
    "A class that defines `__eq__` no longer inherits `__hash__`. Each place that hashes one of its instances is reported, and " +
    "listed with the class. So is a key that is always a list, a dict or a bytearray, and a slice of a dict.",
  overlaps: ["hash-method"],
  visit: {
    Subscript(node, ctx) {
      if (!isHashing(ctx, node.value)) return;
      if (node.slice.kind !== "Slice") return checkKey(ctx, node.slice, ctx.typeOf(node.slice));
      if (ctx.typeOf(node.value).is("dict"))
        ctx.report(node, "a dict cannot be sliced. Slice a list of its items", {
          rank: "will-fail",
          raises: "TypeError",
        });
    },
    Compare({ left, ops, comparators }, ctx) {
      if (ops[0]!.endsWith("in") && isHashing(ctx, comparators[0]!)) checkKey(ctx, left, ctx.typeOf(left));
    },
    Dict: ({ keys }, ctx) => checkKeys(ctx, keys),
    Set: ({ elts }, ctx) => checkKeys(ctx, elts),
    DictComp: ({ key }, ctx) => checkKeys(ctx, [key]),
    SetComp: ({ elt }, ctx) => checkKeys(ctx, [elt]),
    Call: checkCall,
  },
});

function isHashing(ctx: AuditContext, container: Expression): boolean {
  const type = ctx.typeOf(container);
  return type.mayBe("dict", "set") && type.is("dict", "set", "none", "unknown");
}

function checkCall(call: Call, ctx: AuditContext): void {
  const [first] = call.args;
  if (!first || first.kind === "Starred") return;
  const builtin = builtinCalled(ctx, call);
  if (builtin === "set" || builtin === "frozenset") checkKey(ctx, first, ctx.typeOf(first).elements);
  else if (
    builtin === "hash" ||
    (isMethodCall(call) && KEYED_METHODS.has(call.func.attr) && isHashing(ctx, call.func.value))
  )
    checkKeys(ctx, [first]);
}

function checkKeys(ctx: AuditContext, keys: readonly (Expression | null)[]): void {
  for (const key of keys)
    if (key && key.kind !== "Constant" && key.kind !== "Starred") checkKey(ctx, key, ctx.typeOf(key));
}

function checkKey(ctx: AuditContext, at: Node, type: Type): void {
  for (const part of type.items ?? [type]) {
    if (part.is(...UNHASHABLE) && part.confidence === "certain") {
      const advice = part.is("bytearray") ? "Put `bytes()` around it" : "Make a tuple of it";
      ctx.report(at, `a ${part.kinds[0]} cannot be hashed. ${advice}`, { rank: "will-fail", raises: "TypeError" });
    }
    const culprits = instanceClasses(part).map((info) => hashRemover(ctx, info));
    const culprit = culprits.find((each) => each !== undefined);
    const isSure = part.is("instance") && !culprits.includes(undefined);
    // A record's `__hash__` hashes its fields, but is called only for some of the values that they hold.
    if (!culprit || !(isSure || (part === type && part.is("instance", "none", "unknown")))) continue;
    const name = nameOfClass(culprit);
    const definition = definitionOf(ctx, culprit);
    const advice = "Give it one, or add `__hash__ = object.__hash__` to hash by identity";
    const rank = isSure ? "will-fail" : "may-fail";
    reportWithOrigin(
      ctx,
      at,
      `${name} has \`__eq__\` but no \`__hash__\`, so it cannot be hashed here. ${advice}`,
      { rank, raises: "TypeError", cause: `__hash__ of ${culprit.qualifiedName}` },
      definition && (methodOf(definition, "__eq__") ?? definition),
      `this takes \`__hash__\` away from ${name}, which ${ctx.placeOf(at)} needs. ${advice}`,
    );
  }
}

/** The ancestor whose `__eq__` leaves the class with no hash. */
function hashRemover(ctx: AuditContext, info: ClassInfo): ClassInfo | undefined {
  const owner = info.order.find((each) => each.defines("__eq__") || each.defines("__hash__"));
  if (!owner || owner.defines("__hash__") || info.hasUnknownBase || info.isDecorated || owner.isDecorated)
    return undefined;
  return isDefinedBelow(info, "__hash__") || ctx.flow.hasAttribute("__hash__", "assigned") ? undefined : owner;
}
