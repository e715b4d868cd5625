// The places where Python 3 takes an integer, and nothing that merely converts to one.

import type { AugAssign, BinOp, Call, Context, Expression, Kind, Subscript } from "../../engine/api.js";
import { hasStars, isMethodCall, isString } from "./calls.js";
import { formatFields } from "./formats.js";

export interface IntegerPlace {
  readonly value: Expression;
  /** What it is there: "an index". */
  readonly role: string;
}

const SEQUENCES: readonly Kind[] = ["str", "bytes", "bytearray", "list", "tuple"];
const BITWISE = new Set(["<<", ">>", "&", "|", "^"]);
/** The tables of the analysis that hold the methods of each kind. */
const METHOD_TABLES: readonly (readonly [Kind, string])[] = [
  ["str", "str"],
  ["bytes", "str"],
  ["bytearray", "bytearray"],
  ["list", "list"],
  ["file", "file"],
  ["unknown", "any"],
];
/** Their rows say `int`, but they take any object, or make one of a float. */
const LENIENT = /^(builtins\.slice|datetime\.timedelta|time\.)/;

export function integersOfSubscript(ctx: Context, { value, slice }: Subscript): IntegerPlace[] {
  const type = ctx.typeOf(value);
  if (slice.kind === "Slice") {
    const bounds = type.is("instance", "none") ? [] : [slice.lower, slice.upper, slice.step];
    return bounds.flatMap((bound) => (bound ? { value: bound, role: "a bound of a slice" } : []));
  }
  if (type.mayBe("dict", "instance")) return [];
  // A dict is hardly ever given a key that is worked out on the spot by dividing.
  return type.mayBe(...SEQUENCES) || slice.kind === "BinOp" ? [{ value: slice, role: "an index" }] : [];
}

export function integersOfOperation(ctx: Context, node: BinOp | AugAssign): IntegerPlace[] {
  const [left, right] = node.kind === "BinOp" ? [node.left, node.right] : [node.target, node.value];
  if (node.kind === "BinOp" && node.op === "%") {
    const fields = formatFields(node).filter(({ letter }) => "xXoc*".includes(letter));
    return fields.map(({ value, letter }) => ({ value, role: `the value of \`%${letter}\`` }));
  }
  if (node.op !== "*" && !BITWISE.has(node.op)) return [];
  return [left, right].flatMap((value) => {
    const other = ctx.typeOf(value === left ? right : left);
    if (node.op !== "*") return other.mayBe("instance") ? [] : { value, role: `an operand of \`${node.op}\`` };
    return other.is(...SEQUENCES) ? { value, role: "a repeat count" } : [];
  });
}

export function integersOfCall(ctx: Context, call: Call): IntegerPlace[] {
  if (call.args.length === 0 || hasStars(call)) return [];
  const name = ctx.flow.externalName(call.func) ?? defaultCallee(ctx, call) ?? rowOfMethod(ctx, call);
  if (name === undefined || LENIENT.test(name)) return [];
  const role = `an argument of \`${name.split(".").at(-1)}\``;
  if (name === "struct.pack") return packedIntegers(call).map((value) => ({ value, role }));

  return call.args.flatMap((value, place) => (ctx.flow.takesInteger(name, place) ? { value, role } : []));
}

/** For `if entropy is None: entropy = os.urandom`. */
function defaultCallee(ctx: Context, { func }: Call): string | undefined {
  const definitions = func.kind === "Name" ? (ctx.binding(func)?.definitions ?? []) : [];
  const values = definitions.flatMap(({ node }) => {
    const holder = ctx.parent(node)!;
    return (node.kind === "arg" ? node.default : holder.kind === "Assign" && holder.value) || [];
  });
  return values.flatMap((value) => (value.kind === "Attribute" && ctx.flow.externalName(value)) || [])[0];
}

function rowOfMethod(ctx: Context, call: Call): string | undefined {
  if (!isMethodCall(call)) return undefined;
  const type = ctx.typeOf(call.func.value);
  const table = type.mayBe("dict") ? undefined : METHOD_TABLES.find(([kind]) => type.mayBe(kind))?.[1];
  const isGuess = table === "any" && ctx.flow.classesDefining(call.func.attr).length > 0 && type.mayBe("instance");
  return table === undefined || isGuess ? undefined : `${table}.${call.func.attr}`;
}

function packedIntegers({ args: [format, ...values] }: Call): Expression[] {
  if (!isString(format)) return [];
  const letters = [...format.value.matchAll(/(\d*)([a-wyzA-Z?])/g)].flatMap(([, count, letter]) =>
    Array<string>("sp".includes(letter!) ? 1 : Math.min(Number(count || 1), values.length)).fill(letter!),
  );
  return values.filter((_, place) => /[bhilqn]/i.test(letters[place] ?? ""));
}
