// The types of stubs, with their names resolved and their aliases written out.
import type { ClassDeclaration, Declaration, LiteralValue, StubModule } from "./declarations.js";

/** A module, in which the names of annotations are looked up. */
export interface StubScope {
  readonly name: string;
  readonly stub: StubModule;
  readonly isOfUser: boolean;
  /** Whether it was written for type checkers, by people who knew nothing of Python 2 or of unwart. */
  readonly isOfTypeshed: boolean;
}

/** A declaration, under the dotted name that it has where it stands. */
export interface Definition<Declared extends Declaration = Declaration> {
  readonly name: string;
  readonly scope: StubScope;
  readonly declaration: Declared;
  /** The class in whose body it is. */
  readonly owner?: StubClass;
}

export type StubClass = Definition<ClassDeclaration>;

export interface TypeVariable {
  readonly kind: "variable";
  readonly name: string;
  /** The types of which it is one, as `AnyStr` is `str` or `bytes`. Empty if it may be any. */
  readonly constraints: readonly StubType[];
  readonly bound: StubType | undefined;
}

export interface InstanceType {
  readonly kind: "instance";
  readonly of: StubClass;
  readonly args: readonly StubType[];
}

export interface CallableType {
  readonly kind: "callable";
  /** Undefined for `...`. */
  readonly parameters: readonly StubType[] | undefined;
  readonly result: StubType;
}

export type StubType =
  /** `ellipsis` ends the arguments of a `tuple[x, ...]`. */
  | { readonly kind: "any" | "none" | "never" | "self" | "ellipsis" }
  | { readonly kind: "literal"; readonly values: readonly LiteralValue[] }
  | { readonly kind: "union"; readonly members: readonly StubType[] }
  | TypeVariable
  | InstanceType
  | CallableType;

export interface StubParameter {
  readonly name: string;
  /** The bits of `Passing`. */
  readonly passing: number;
  readonly type: StubType;
}

export interface Overload {
  readonly parameters: readonly StubParameter[];
  readonly result: StubType;
}

/** The type for each variable, by its name. */
export type Substitution = ReadonlyMap<string, StubType>;

export const ANY: StubType = { kind: "any" };
export const NEVER: StubType = { kind: "never" };

export function unionOf(types: readonly StubType[]): StubType {
  const members = [...new Set(types.flatMap(membersOf))];
  return members.length === 1 ? members[0]! : members.length === 0 ? NEVER : { kind: "union", members };
}

export function membersOf(type: StubType): readonly StubType[] {
  return type.kind === "union" ? type.members : type.kind === "never" ? [] : [type];
}

export function substitute(type: StubType, substitution: Substitution): StubType {
  if (substitution.size === 0) return type;
  const within = (each: StubType): StubType => substitute(each, substitution);
  switch (type.kind) {
    case "variable":
      return substitution.get(type.name) ?? type;
    case "union":
      return unionOf(type.members.map(within));
    case "instance":
      return type.args.length === 0 ? type : { ...type, args: type.args.map(within) };
    case "callable":
      return { kind: "callable", parameters: type.parameters?.map(within), result: within(type.result) };
    default:
      return type;
  }
}

/** The names of the variables in these types, in the order in which they first appear. */
export function variablesIn(types: readonly StubType[], found: Set<string> = new Set()): Set<string> {
  for (const type of types) {
    if (type.kind === "variable") found.add(type.name);
    else if (type.kind === "union") variablesIn(type.members, found);
    else if (type.kind === "instance") variablesIn(type.args, found);
    else if (type.kind === "callable") variablesIn([...(type.parameters ?? []), type.result], found);
  }
  return found;
}

/** As a stub would write it, with every name in full. Types that are spelled alike are the same. */
export function spellType(type: StubType): string {
  const list = (types: readonly StubType[]): string => `[${types.map(spellType).join(", ")}]`;
  switch (type.kind) {
    case "literal":
      return `Literal${JSON.stringify(type.values)}`;
    case "union":
      return type.members.map(spellType).join(" | ");
    case "variable":
      return type.name;
    case "instance":
      return type.of.name.replace(/^builtins\./, "") + (type.args.length > 0 ? list(type.args) : "");
    case "callable":
      return `Callable[${type.parameters ? list(type.parameters) : "..."}, ${spellType(type.result)}]`;
    default:
      return { any: "Any", none: "None", never: "Never", self: "Self", ellipsis: "..." }[type.kind];
  }
}
