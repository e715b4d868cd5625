// What the classes that stubs name are to the solver.
import { isStandardModule } from "../../language/standard-modules.js";
import { wordSet } from "../../language/word-set.js";
import { packageOf } from "../../stubs/bundled.js";
import { declarationIn } from "../../stubs/declarations.js";
import type { Stubs } from "../../stubs/stubs.js";
import { ANY, type InstanceType, type StubScope, type StubType, substitute } from "../../stubs/types.js";
import type { Certainty } from "../model/types.js";

export type Form =
  | "bool"
  | "int"
  | "float"
  | "complex"
  | "text"
  | "bytes"
  | "rawBytes"
  | "asciiBytes"
  | "bytearray"
  | "list"
  | "set"
  | "tuple"
  | "dict"
  | "iterator"
  /** What a dict's `keys` and `values` give, and what its `items` gives. */
  | "view"
  | "items"
  /** Abstract classes: it is known what they hold, but not what they are. */
  | "iterable"
  | "mapping"
  | "file"
  | "binaryFile"
  | "textFile"
  | "unicodeFile"
  /** An array of numpy has the kinds of its items as well as its class, so that arithmetic gives what it gives for them. */
  | "array"
  /** What numpy makes an array of, what names the type of its items, and what it takes for an index. */
  | "arrayLike"
  | "itemType"
  | "index"
  | "instance"
  | "unknown";

export const ARRAY_CLASS = "numpy.ndarray";

/** The public members that make a class with `__call__` more than a wrapper. */
const MIN_MEMBERS = 10;

const FORMS: ReadonlyMap<string, Form> = new Map(
  Object.entries({
    bool: "builtins.bool",
    int: "builtins.int",
    float: "builtins.float",
    complex: "builtins.complex",
    text: "builtins.str",
    bytes: "builtins.bytes",
    rawBytes: "_unwart.RawBytes",
    asciiBytes: "_unwart.AsciiBytes",
    bytearray: "builtins.bytearray",
    list: "builtins.list collections.deque",
    set: "builtins.set builtins.frozenset",
    tuple: "builtins.tuple",
    dict: "builtins.dict collections.defaultdict collections.OrderedDict",
    iterator: "typing.Iterator typing.Generator",
    view: "typing.KeysView typing.ValuesView _collections_abc.dict_keys",
    items: "typing.ItemsView _collections_abc.dict_items",
    iterable: `typing.Iterable typing.Collection typing.Sequence typing.MutableSequence typing.AbstractSet
      typing.MutableSet typing.Reversible`,
    mapping: "typing.Mapping typing.MutableMapping",
    file: "typing.IO tempfile._TemporaryFileWrapper _typeshed.SupportsRead _typeshed.SupportsWrite",
    binaryFile: `typing.BinaryIO _io.BytesIO _io.FileIO _io.BufferedReader _io.BufferedWriter _io.BufferedRandom
      io.BufferedIOBase`,
    textFile: "typing.TextIO",
    unicodeFile: "_io.TextIOWrapper _io.StringIO",
    array: ARRAY_CLASS,
    arrayLike: "_unwart.ArrayLike",
    itemType: "_unwart.DTypeLike",
    index: "_unwart.Index",
    unknown: "types.ModuleType types.NoneType types.NotImplementedType types.EllipsisType _collections_abc.dict_values",
  }).flatMap(([form, names]) => names.split(/\s+/).map((name) => [name, form as Form] as const)),
);

/** An instance of a subclass of these is taken for the plain value, as it mostly was in Python 2. */
const INHERITED_FORMS: ReadonlySet<Form> = new Set(["bool", "int", "float", "complex", "text", "bytes", "tuple"]);

/** The modules of typeshed whose `float` is never an int that was put in. */
const TRUE_FLOATS = wordSet(`
  _locale _random _socket _sqlite3 cmath datetime decimal difflib genericpath locale math os posix posixpath psutil
  random resource sys time timeit
`);

/** The standard modules that gave `unicode` where they now give `str`, and those that did so at times. */
const GAVE_UNICODE = wordSet("_codecs _io codecs encodings io stringprep");
const GAVE_EITHER = wordSet(`
  _json _sqlite3 _tkinter gettext json plistlib pyexpat sqlite3 tkinter unicodedata xml xmlrpc
`);

export function isStandard({ name, isOfTypeshed }: StubScope): boolean {
  return isOfTypeshed && (name.startsWith("_") || isStandardModule(packageOf(name)));
}

/** To a type checker an int is a `float`. Stubs that were written for unwart are taken to mean what they say. */
export function hasTrueFloats({ name, isOfTypeshed }: StubScope): boolean {
  return !isOfTypeshed || TRUE_FLOATS.has(packageOf(name));
}

/** Whether a `str` that the module gives was `unicode` in Python 2. */
export function gaveUnicode(scope: StubScope): Certainty {
  const top = packageOf(scope.name);
  return GAVE_UNICODE.has(top) ? "yes" : GAVE_EITHER.has(top) || !isStandard(scope) ? "maybe" : "no";
}

export function formOf(stubs: Stubs, { of }: InstanceType): Form {
  const listed = FORMS.get(of.name);
  if (listed) return listed;
  const { ancestors, forms, hasUnknownBase } = stubs.lineageOf(of);
  const has = (name: string): boolean => ancestors.some((each) => declarationIn(each.of.declaration.names, name));
  if (hasUnknownBase || forms.includes("Protocol") || forms.includes("TypedDict")) return "unknown";
  const inherited = ancestors.map((each) => FORMS.get(each.of.name)).find((form) => form && INHERITED_FORMS.has(form));
  // A vector that is a tuple does not add and multiply as one.
  if (inherited) return inherited === "tuple" && has("__sub__") ? "unknown" : inherited;
  if (ancestors.some((each) => stubs.lineageOf(each.of).forms.includes("NamedTuple"))) return "tuple";
  // What is there mainly to be called stands for a function.
  const isWrapper =
    has("__call__") && Object.keys(of.declaration.names).filter((name) => name[0] !== "_").length < MIN_MEMBERS;
  if (isWrapper || packageOf(of.name).startsWith("typing")) return "unknown";
  if (packageOf(of.name) === "builtins" && !isException(stubs, { kind: "instance", of, args: [] })) return "unknown";
  return "instance";
}

export function isException(stubs: Stubs, type: InstanceType): boolean {
  return stubs.argumentsAs(type, "builtins.BaseException") !== undefined;
}

export interface TupleShape {
  /** One for each item, or one for them all. */
  readonly items: readonly StubType[];
  readonly isOpen: boolean;
  /** Those of a named tuple. */
  readonly names: readonly string[];
}

/** For a type whose form is `tuple`. */
export function shapeOfTuple(stubs: Stubs, type: InstanceType): TupleShape {
  const { ancestors } = stubs.lineageOf(type.of);
  const named = ancestors.find((each) => stubs.lineageOf(each.of).forms.includes("NamedTuple"));
  if (named) {
    const { names: members } = named.of.declaration;
    const names = Object.keys(members).filter((name) => members[name]!.kind === "variable" && !name.startsWith("_"));
    const typeOf = (name: string): StubType =>
      substitute(substitute(stubs.typeOf(stubs.ownMember(named.of, name)!), named.substitution), given);
    const given = stubs.substitutionFor(type);
    return { items: names.map(typeOf), isOpen: false, names };
  }
  const items = stubs.argumentsAs(type, "builtins.tuple") ?? [];
  if (items.length === 0 || items.at(-1)!.kind === "ellipsis")
    return { items: [items[0] ?? ANY], isOpen: true, names: [] };
  const declared = stubs.ownMember(type.of, "__match_args__");
  const fields = declared && stubs.typeOf(declared);
  const names = (fields?.kind === "instance" ? fields.args : []).map((each) =>
    each.kind === "literal" ? String(each.values[0]) : "",
  );
  return { items, isOpen: false, names: names.length === items.length ? names : [] };
}
