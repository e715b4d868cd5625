// What the type of a parameter asks of its argument.
import { packageOf } from "../../stubs/bundled.js";
import type { Stubs } from "../../stubs/stubs.js";
import { type InstanceType, membersOf, type StubType, substitute } from "../../stubs/types.js";
import { type Form, formOf, shapeOfTuple } from "./stub-classes.js";

/** What a type admits, as bits. */
export const enum Takes {
  None = 1,
  Bool = 2,
  Int = 4,
  Float = 8,
  Text = 16,
  Bytes = 32,
  Path = 64,
  TextFile = 128,
  BinaryFile = 256,
  /** What is only looped over. */
  Iterable = 512,
  /** A container or an instance that is no string. */
  Object = 1024,
  /** Maybe anything: it has one of `object`, a variable or a protocol. */
  Anything = 2048,

  /** Text or Bytes, either kind of file, and all from None to Path. */
  String = 48,
  File = 384,
  Scalar = 127,
}

const BY_CLASS: ReadonlyMap<string, number> = new Map(
  (
    [
      [Takes.Int, "typing.SupportsIndex typing_extensions.SupportsIndex"],
      [Takes.Int | Takes.Float, "typing.SupportsFloat typing.SupportsInt typing.SupportsComplex"],
      [Takes.Bytes, "typing_extensions.Buffer _collections_abc.Buffer builtins.memoryview _typeshed.SizedBuffer"],
      [Takes.Path, "os.PathLike"],
      [Takes.Object, "builtins.type builtins.slice builtins.range _typeshed.HasFileno"],
    ] as const
  ).flatMap(([takes, names]) => names.split(" ").map((name) => [name, takes] as const)),
);

const BY_FORM: Readonly<Partial<Record<Form, number>>> = {
  bool: Takes.Bool,
  int: Takes.Int,
  float: Takes.Int | Takes.Float,
  complex: Takes.Int | Takes.Float,
  text: Takes.Text,
  bytes: Takes.Bytes,
  bytearray: Takes.Bytes,
  binaryFile: Takes.BinaryFile,
  textFile: Takes.TextFile,
  unicodeFile: Takes.TextFile,
  arrayLike: Takes.Anything,
  itemType: Takes.Anything,
  index: Takes.Anything,
};

/** Protocols and aliases may contain themselves. */
const MAX_DEPTH = 3;

export function takenBy(stubs: Stubs, type: StubType, depth: number = 0): number {
  if (depth > MAX_DEPTH) return Takes.Anything;
  switch (type.kind) {
    case "union":
      return type.members.reduce((all, member) => all | takenBy(stubs, member, depth), 0);
    case "none":
      return Takes.None;
    case "literal":
      return type.values.reduce<number>(
        (all, value) =>
          all | (typeof value === "string" ? Takes.Text : typeof value === "number" ? Takes.Int : Takes.Bool),
        0,
      );
    case "variable":
      if (type.constraints.length > 0) return takenBy(stubs, { kind: "union", members: type.constraints }, depth + 1);
      return type.bound ? takenBy(stubs, type.bound, depth + 1) : Takes.Anything;
    case "instance":
      return BY_CLASS.get(type.of.name) ?? takenByClass(stubs, type, depth);
    case "callable":
    case "self":
      return Takes.Object;
    default:
      return Takes.Anything;
  }
}

function takenByClass(stubs: Stubs, type: InstanceType, depth: number): number {
  const form = formOf(stubs, type);
  const listed = BY_FORM[form];
  if (listed !== undefined) return listed;
  const contents = form === "file" ? type.args[0] : form === "unknown" ? contentsOfProtocol(stubs, type) : undefined;
  if (contents || form === "file") {
    const carried = contents ? takenBy(stubs, contents, depth + 1) & (Takes.String | Takes.Anything) : 0;
    return carried === Takes.Text ? Takes.TextFile : carried === Takes.Bytes ? Takes.BinaryFile : Takes.File;
  }
  if (form !== "iterable") return form === "unknown" && !isNominal(stubs, type) ? Takes.Anything : Takes.Object;
  // Text is a sequence of text, and bytes are one of ints.
  const items = type.args[0] ? takenBy(stubs, type.args[0], depth + 1) : Takes.Anything;
  const strings =
    (items & (Takes.Text | Takes.Anything) && Takes.Text) | (items & (Takes.Int | Takes.Anything) && Takes.Bytes);
  const own = type.of.name === "typing.Iterable" ? Takes.Iterable : Takes.Object;
  return own | (strings === Takes.Text ? Takes.Text : strings === 0 ? 0 : Takes.Anything);
}

/** Whether only its subclasses are instances of it, and so no string is. */
function isNominal(stubs: Stubs, { of }: InstanceType): boolean {
  const isAbstract = /^(builtins|typing|typing_extensions|numbers)$/.test(packageOf(of.name));
  return !isAbstract && !stubs.lineageOf(of).forms.includes("Protocol");
}

/** For a protocol of files: what it reads or writes. */
function contentsOfProtocol(stubs: Stubs, type: InstanceType): StubType | undefined {
  const { ancestors, forms } = stubs.lineageOf(type.of);
  if (!forms.includes("Protocol")) return undefined;
  for (const { of, substitution } of ancestors) {
    for (const name of ["read", "readline", "write"]) {
      const member = stubs.ownMember(of, name);
      if (member?.declaration.kind !== "function") continue;
      const { parameters, result } = stubs.overloadsOf(member)[0]!;
      const contents = name === "write" ? parameters[1]?.type : result;
      return contents && substitute(substitute(contents, substitution), stubs.substitutionFor(type));
    }
  }
  return undefined;
}

/** `Takes.Text` or `Takes.Bytes` if a string must be that. Otherwise 0. */
export function stringNeed(takes: number): number {
  const strings = takes & (Takes.String | Takes.Anything);
  return strings === Takes.Text || strings === Takes.Bytes ? strings : 0;
}

export function takesOnlyIntegers(takes: number): boolean {
  return (takes & ~(Takes.None | Takes.Bool)) === Takes.Int;
}

/** The type of the items, if the type has just one container, and nothing else that could be looped over but strings. */
export function itemsOf(stubs: Stubs, type: StubType): StubType | undefined {
  const [only, other] = membersOf(type).filter((member) => takenBy(stubs, member) & ~Takes.Scalar);
  if (other || only?.kind !== "instance") return undefined;
  const form = formOf(stubs, only);
  if (form !== "tuple") return ["list", "set", "iterable", "iterator"].includes(form) ? only.args[0] : undefined;
  const { items, isOpen } = shapeOfTuple(stubs, only);
  return isOpen ? items[0] : undefined;
}
