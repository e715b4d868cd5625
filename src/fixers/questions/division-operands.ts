import { type ClassInfo, type Context, type Expression, isStandardModule } from "../../engine/api.js";

/** What an operand is, as far as dividing goes. */
export type Operand = "integer" | "fraction" | "object" | "mixed" | "unknown";

/** The classes of the library that Python 2 could divide, and not as integers. */
const DIVIDING_CLASSES = new Set(
  `builtins.float builtins.complex decimal.Decimal fractions.Fraction datetime.timedelta numbers.Complex numbers.Real
  numbers.Rational numbers.Integral`.split(/\s+/),
);
const ARRAY_CLASS = "numpy.ndarray";
const DIVIDING_METHODS = ["__div__", "__rdiv__", "__idiv__"];
/** With these an instance can leave its division to another object. */
const DELEGATING_METHODS = ["__getattr__", "__coerce__"];

export function classifyOperand(ctx: Context, node: Expression): Operand {
  const type = ctx.typeOf(node);
  const isIntegral = mayBeInteger(ctx, node);
  const isMixed = (): boolean => ctx.exact || !ctx.flow.isIntegerOnlyAsZero(node);
  // Where so much else is taken to come too, values have been mixed up, and the float proves nothing.
  if (!isIntegral && type.mayBe("unknown") && type.mayBe("list", "tuple") && type.mayBe("class")) return "unknown";
  if (type.mayBe("float", "complex")) return isIntegral && isMixed() ? "mixed" : "fraction";
  if (type.mayBe("unknown")) return "unknown";
  // An array of numpy has the kinds of its items, and divides as they do.
  const isArray = type.classes.length > 0 && type.classes.every(({ qualifiedName }) => qualifiedName === ARRAY_CLASS);
  if (isArray || !type.mayBe("instance")) return isIntegral ? "integer" : "unknown";
  if (!isIntegral) return "object";
  if (!type.classes.some((info) => canDivide(ctx, info))) return "integer";
  return isMixed() || !type.classes.every(isKnownToDivide) ? "mixed" : "object";
}

/** Whether integers are known to reach the operand. */
export function mayBeInteger(ctx: Context, node: Expression): boolean {
  const type = ctx.typeOf(node);
  return type.mayBe("int", "bool") || type.classes.some(isIntegerClass);
}

/** No number can be divided by a string, nor divide one: the other operand is an object that gives `/` a meaning. */
export function isSurelyString(ctx: Context, node: Expression): boolean {
  const type = ctx.typeOf(node);
  return type.is("str", "unicode") && type.confidence === "certain";
}

function isIntegerClass(info: ClassInfo): boolean {
  return (info.inherits("builtins.int") || info.inherits("builtins.long")) && !isKnownToDivide(info);
}

function isKnownToDivide(info: ClassInfo): boolean {
  return (
    info.order.some(({ qualifiedName }) => DIVIDING_CLASSES.has(qualifiedName)) ||
    DIVIDING_METHODS.some((name) => info.find(name))
  );
}

/** An object that cannot be divided only shares a variable with the integers, and never comes here. */
function canDivide(ctx: Context, info: ClassInfo): boolean {
  const isForeign = ({ path, qualifiedName, hasUnknownBase }: ClassInfo): boolean =>
    path === undefined && hasUnknownBase && !isStandardModule(qualifiedName.split(".", 1)[0]!);
  return (
    isKnownToDivide(info) ||
    info.order.some(isForeign) ||
    DELEGATING_METHODS.some((name) => info.find(name)) ||
    (info.path !== undefined && DIVIDING_METHODS.some((name) => ctx.flow.hasAttribute(name, "assigned")))
  );
}
