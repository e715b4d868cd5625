// The types that Python 2 told apart and Python 3 does not, and the tests that ask for them.
import type { Context, Expression } from "../../engine/api.js";
import { builtinCalled, takes } from "../../fixers/questions/calls.js";

const OS_ERROR = "builtins.OSError";
const ALIASES: ReadonlyMap<string, string> = new Map(
  `builtins.IOError builtins.EnvironmentError builtins.WindowsError os.error socket.error select.error mmap.error
  resource.error`
    .split(/\s+/)
    .map((name) => [name, OS_ERROR]),
);

const LITERAL_TYPES: Readonly<Record<string, string>> = { str: "str", unicode: "str", bytes: "bytes", int: "int" };

/** For each type that took in another: what became one, and what to write where the two must stay apart. */
export const MERGES: ReadonlyMap<string, { readonly merged: string; readonly advice: string }> = new Map([
  ["builtins.str", { merged: "str and unicode", advice: "Write bytes where undecoded data is meant" }],
  ["builtins.bytes", { merged: "two string types", advice: "Write str where text is meant" }],
  ["builtins.int", { merged: "int and long", advice: "Join the two, and tell large numbers by their size" }],
  ["builtins.type", { merged: "classic and new classes", advice: "Keep what was meant for new classes" }],
  [OS_ERROR, { merged: "IOError, OSError and socket.error", advice: "Join the two, and tell them apart by errno" }],
]);

/** The qualified name of a class, the same for all its spellings: `IOError` and `OSError`, `type("")` and `str`. */
export function typeNamed(ctx: Context, node: Expression): string | undefined {
  if (node.kind === "Call") {
    const [sample] = node.args;
    const name = sample?.kind === "Constant" && builtinCalled(ctx, node) === "type" && LITERAL_TYPES[sample.type];
    return name ? `builtins.${name}` : undefined;
  }
  const name = node.kind === "Name" || node.kind === "Attribute" ? ctx.qualifiedName(node) : undefined;
  return name && (ALIASES.get(name) ?? name);
}

export function shortName(qualifiedName: string): string {
  return qualifiedName.slice(qualifiedName.lastIndexOf(".") + 1);
}

export function itemsOf(node: Expression): readonly Expression[] {
  return node.kind === "Tuple" || node.kind === "List" || node.kind === "Set" ? node.elts : [node];
}

export interface TypeTest {
  readonly node: Expression;
  readonly subject: Expression;
  /** Undefined for each that cannot be named. */
  readonly types: readonly (string | undefined)[];
  /** Whether subclasses fail it, as they fail `type(x) is T`. */
  readonly isExact: boolean;
  readonly isNegated: boolean;
  /** Whether the subject is itself a type, as in `kind is int`. */
  readonly holdsType?: boolean;
}

const IS_NEGATED: Readonly<Record<string, boolean>> = {
  "==": false,
  is: false,
  in: false,
  "!=": true,
  "is not": true,
  "not in": true,
};

/** `isinstance(x, T)`, or a comparison of `type(x)`, `x.__class__` or a variable with types. */
export function typeTestOf(ctx: Context, node: Expression): TypeTest | undefined {
  const named = (types: Expression): (string | undefined)[] => itemsOf(types).map((each) => typeNamed(ctx, each));
  if (node.kind === "Call") {
    if (builtinCalled(ctx, node) !== "isinstance" || !takes(node, 2)) return undefined;
    return { node, subject: node.args[0]!, types: named(node.args[1]!), isExact: false, isNegated: false };
  }
  const isNegated = node.kind === "Compare" && node.ops.length === 1 ? IS_NEGATED[node.ops[0]!] : undefined;
  if (node.kind !== "Compare" || isNegated === undefined || node.comparators[0]!.kind === "Constant") return undefined;
  const { left } = node;
  const types = named(node.comparators[0]!);
  if (left.kind === "Call" && builtinCalled(ctx, left) === "type" && takes(left, 1))
    return { node, subject: left.args[0]!, types, isExact: true, isNegated };
  if (left.kind === "Attribute" && left.attr === "__class__")
    return { node, subject: left.value, types, isExact: true, isNegated };
  const holdsType = left.kind === "Name" && types.some((type) => MERGES.has(type ?? ""));
  return holdsType ? { node, subject: left, types, isExact: true, isNegated, holdsType } : undefined;
}
