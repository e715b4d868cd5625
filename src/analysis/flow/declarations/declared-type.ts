// The types that code can declare, as far as the analysis has a use for them.
import type { Expression } from "../../../cst/nodes.js";
import { parse } from "../../../cst/parse.js";
import { PythonSyntaxError } from "../../../cst/syntax-error.js";
import { Origin } from "../model/facts.js";
import * as kind from "../model/kinds.js";

export type DeclaredType =
  | { readonly form: "plain"; readonly kinds: number; readonly origin?: Origin }
  /** A list, set, iterator, tuple of any length or file has one part. A dict has two: its keys and its values. */
  | { readonly form: "container"; readonly kind: number; readonly parts: readonly DeclaredType[] }
  | { readonly form: "tuple"; readonly items: readonly DeclaredType[] }
  | { readonly form: "instance"; readonly className: string }
  | { readonly form: "union"; readonly members: readonly DeclaredType[] };

/** What the names in a declaration can mean. */
export interface Vocabulary {
  readonly plain: Readonly<Record<string, DeclaredType>>;
  /** Whether the module defines a class of this name. */
  isOwnClass(name: string): boolean;
  /** Whether the module gives the name some other meaning than `typing` does. */
  isRebound(name: string): boolean;
}

function plain(kinds: number, origin?: Origin): DeclaredType {
  return { form: "plain", kinds, origin };
}

const UNKNOWN = plain(kind.UNKNOWN);
const NONE = plain(kind.NONE);
const BYTES = plain(kind.BYTES, Origin.DeclaredBytes);
const TEXT = plain(kind.STR, Origin.DeclaredText);

export const PINNED_TYPES = { bytes: BYTES, text: TEXT, int: plain(kind.INT), float: plain(kind.FLOAT) } as const;

/** In a docstring for Python 2, `str` is written for bytes, for text and for either, and so says nothing. */
export const DOCSTRING_TYPES: Vocabulary["plain"] = {
  None: NONE,
  bool: plain(kind.BOOL),
  int: plain(kind.INT),
  long: plain(kind.INT),
  float: plain(kind.FLOAT),
  complex: plain(kind.COMPLEX),
  bytes: BYTES,
  bytearray: plain(kind.BYTEARRAY),
  unicode: plain(kind.UNICODE),
  Text: plain(kind.UNICODE),
  BinaryIO: { form: "container", kind: kind.FILE, parts: [BYTES] },
  TextIO: { form: "container", kind: kind.FILE, parts: [TEXT] },
};

/** For PEP 484, `str` is the native string of each Python. */
export const HINT_TYPES: Vocabulary["plain"] = { ...DOCSTRING_TYPES, str: plain(kind.STR, Origin.DeclaredStr) };

/** The kinds that each generic type may be, by its name in lower case. */
const GENERICS: ReadonlyMap<string, readonly number[]> = new Map([
  ["list", [kind.LIST]],
  ["deque", [kind.LIST]],
  ["set", [kind.SET]],
  ["frozenset", [kind.SET]],
  ["dict", [kind.DICT]],
  ["defaultdict", [kind.DICT]],
  ["mapping", [kind.DICT]],
  ["mutablemapping", [kind.DICT]],
  ["iterator", [kind.ITERATOR]],
  ["generator", [kind.ITERATOR]],
  ["sequence", [kind.LIST, kind.TUPLE]],
  ["iterable", [kind.LIST, kind.ITERATOR]],
  ["io", [kind.FILE]],
]);

/** Undefined for text that is no expression of Python. */
export function parseTypeExpression(text: string): Expression | undefined {
  try {
    const [statement, other] = parse(text.trim(), { dialect: 3 }).body;
    return statement?.kind === "Expr" && !other ? statement.value : undefined;
  } catch (error) {
    if (error instanceof PythonSyntaxError) return undefined;
    throw error;
  }
}

/** Undefined if the expression says nothing that is of use, or is not understood. */
export function declaredTypeOf(node: Expression | null | undefined, vocabulary: Vocabulary): DeclaredType | undefined {
  switch (node?.kind) {
    case "Constant":
      if (node.type === "str") return declaredTypeOf(parseTypeExpression(String(node.value)), vocabulary);
      return node.type === "none" ? NONE : undefined;
    case "Name":
    case "Attribute": {
      if (node.kind === "Name" && vocabulary.isOwnClass(node.id)) return { form: "instance", className: node.id };
      const name = standardName(node, vocabulary);
      return Object.hasOwn(vocabulary.plain, name) ? vocabulary.plain[name] : undefined;
    }
    case "BinOp":
      return node.op === "|"
        ? unionOf([node.left, node.right].map((side) => declaredTypeOf(side, vocabulary)))
        : undefined;
    case "Tuple":
      return genericType("tuple", node.elts, vocabulary);
    case "Subscript": {
      if (node.value.kind === "Name" && vocabulary.isOwnClass(node.value.id))
        return declaredTypeOf(node.value, vocabulary);
      const args = node.slice.kind === "Tuple" ? node.slice.elts : [node.slice];
      return genericType(standardName(node.value, vocabulary).toLowerCase(), args, vocabulary);
    }
    default:
      return undefined;
  }
}

/** `List` for both `List` and `typing.List`. Empty for a name in any other module. */
function standardName(node: Expression, vocabulary: Vocabulary): string {
  if (node.kind === "Name") return vocabulary.isRebound(node.id) ? "" : node.id;
  return node.kind === "Attribute" && node.value.kind === "Name" && node.value.id === "typing" ? node.attr : "";
}

function genericType(name: string, args: readonly Expression[], vocabulary: Vocabulary): DeclaredType | undefined {
  const types = args.map((arg) => declaredTypeOf(arg, vocabulary));
  if (name === "union") return unionOf(types);
  if (name === "optional") return unionOf([...types, NONE]);
  if (types.every((type) => type === undefined)) return undefined;
  const [first = UNKNOWN, second = UNKNOWN] = types;
  if (name === "tuple") {
    const isOpenEnded = args[1]?.kind === "Constant" && args[1].type === "ellipsis";
    if (isOpenEnded) return { form: "container", kind: kind.TUPLE, parts: [first] };
    return { form: "tuple", items: types.map((type) => type ?? UNKNOWN) };
  }
  const containers = GENERICS.get(name)?.map((each): DeclaredType => ({
    form: "container",
    kind: each,
    parts: each === kind.DICT ? [first, second] : [first],
  }));
  return containers && unionOf(containers);
}

/** What may be bytes or text tells neither, and one member that is not understood may be anything. */
function unionOf(types: readonly (DeclaredType | undefined)[]): DeclaredType | undefined {
  const members = types.flatMap((type): readonly (DeclaredType | undefined)[] =>
    type?.form === "union" ? type.members : [type],
  );
  if (!members.every((member) => member !== undefined)) return undefined;
  const strings = new Set(
    members.flatMap((each) => (each.form === "plain" && each.kinds & kind.STRING ? each.kinds : [])),
  );
  if (strings.size > 1) return undefined;
  return members.length === 1 ? members[0] : { form: "union", members };
}
