// Reads the expressions of a stub that stand for types.
import type { Expression } from "../../cst/nodes.js";
import { parse } from "../../cst/parse.js";
import { PythonSyntaxError } from "../../cst/syntax-error.js";
import { type Annotation, type LiteralValue, UNREADABLE } from "./declarations.js";

/** The names under which the type parameters in scope, as in `def f[T]`, are declared in their module. */
export type Renamings = ReadonlyMap<string, string>;

const CONSTANT_TYPES: Readonly<Record<string, string>> = {
  bool: "builtins.bool",
  int: "builtins.int",
  float: "builtins.float",
  complex: "builtins.complex",
  str: "builtins.str",
  unicode: "builtins.str",
  bytes: "builtins.bytes",
};

export function dottedName(node: Expression): string | undefined {
  if (node.kind === "Name") return node.id;
  const owner = node.kind === "Attribute" ? dottedName(node.value) : undefined;
  return owner && node.kind === "Attribute" ? `${owner}.${node.attr}` : undefined;
}

/** The last part of a name, or of the name that is called or subscripted: `overload` for `typing.overload`. */
export function headOf(node: Expression): string {
  if (node.kind === "Call") return headOf(node.func);
  if (node.kind === "Subscript") return headOf(node.value);
  return node.kind === "Attribute" ? node.attr : node.kind === "Name" ? node.id : "";
}

export function readAnnotation(node: Expression | null | undefined, renamings: Renamings): Annotation {
  const read = (each: Expression): Annotation => readAnnotation(each, renamings);
  switch (node?.kind) {
    case "Name":
      return renamings.get(node.id) ?? node.id;
    case "Attribute":
      return dottedName(node) ?? UNREADABLE;
    case "Constant":
      if (node.type === "str") return readAnnotation(forwardReference(String(node.value)), renamings);
      return node.type === "none" ? "None" : node.type === "ellipsis" ? "..." : UNREADABLE;
    case "List":
      return ["[]", ...node.elts.map(read)];
    case "BinOp":
      return node.op === "|" ? ["|", ...alternativesOf(node).map(read)] : UNREADABLE;
    case "Subscript": {
      const head = dottedName(node.value);
      const args = node.slice.kind === "Tuple" ? node.slice.elts : [node.slice];
      if (head === undefined) return UNREADABLE;
      return headOf(node) === "Literal" ? readLiteral(args) : [head, ...args.map(read)];
    }
    default:
      return UNREADABLE;
  }
}

/** The type of what a stub assigns, as in `LIMIT: Final = 5`. */
export function typeOfValue(node: Expression | null): Annotation {
  switch (node?.kind) {
    case "Constant":
      return CONSTANT_TYPES[node.type] ?? UNREADABLE;
    case "UnaryOp":
      return node.op === "not" ? UNREADABLE : typeOfValue(node.operand);
    case "Call":
      return dottedName(node.func) ?? UNREADABLE;
    case "Tuple":
      return ["builtins.tuple", ...node.elts.map(typeOfConstant)];
    default:
      return UNREADABLE;
  }
}

/** A string stays a literal, since `__match_args__` names fields so. */
function typeOfConstant(node: Expression): Annotation {
  return node.kind === "Constant" && node.type === "str" ? ["=", String(node.value)] : typeOfValue(node);
}

function alternativesOf(node: Expression): Expression[] {
  const found: Expression[] = [];
  let rest = node;
  for (; rest.kind === "BinOp" && rest.op === "|"; rest = rest.left) found.push(rest.right);
  return [rest, ...found.reverse()];
}

function readLiteral(members: readonly Expression[]): Annotation {
  const values: LiteralValue[] = [];
  const others: Annotation[] = [];
  for (const member of members) {
    if (member.kind === "Constant" && ["str", "int", "bool"].includes(member.type) && typeof member.value !== "bigint")
      values.push(member.value!);
    else if (member.kind === "Constant" && member.type === "none") others.push("None");
    // A member of an enumeration.
    else if (member.kind === "Attribute") others.push(dottedName(member.value) ?? UNREADABLE);
    else others.push(typeOfValue(member));
  }
  if (others.length === 0) return ["=", ...values];
  return values.length === 0 ? ["|", ...others] : ["|", ["=", ...values], ...others];
}

function forwardReference(text: string): Expression | undefined {
  try {
    const [statement] = parse(`(${text})`, { dialect: 3 }).body;
    return statement?.kind === "Expr" ? statement.value : undefined;
  } catch (error) {
    if (error instanceof PythonSyntaxError) return undefined;
    throw error;
  }
}
