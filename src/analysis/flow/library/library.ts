// What is known of a name outside the project: its row, or else what the stubs say.
import { BUILTINS } from "../../language/builtin-names.js";
import { movedName, packageOf } from "../../stubs/bundled.js";
import { Passing } from "../../stubs/declarations.js";
import { isClass, type Named } from "../../stubs/names.js";
import { Stubs } from "../../stubs/stubs.js";
import {
  ANY,
  type Definition,
  type InstanceType,
  membersOf,
  type Overload,
  type StubClass,
  type StubScope,
  type StubType,
  substitute,
  type Substitution,
} from "../../stubs/types.js";
import { BUILTIN_METHOD_ROWS } from "./builtin-methods.js";
import { MODULE_ALIASES, STUB_CLASSES } from "./classes.js";
import { hasRows, rowSignature, rowValue } from "./rows.js";
import { ARRAY_CLASS, isException } from "./stub-classes.js";
import { takenBy, Takes } from "./stub-needs.js";
import type { Signature, Term } from "./terms.js";

export interface StubFunction {
  readonly kind: "function";
  readonly scope: StubScope;
  /** Without `self` or `cls`. */
  readonly overloads: readonly Overload[];
  /** Whether a call through its class passes `self` first. */
  readonly isMethod: boolean;
  /** The class that it was reached through, which `Self` stands for. */
  readonly owner: InstanceType | undefined;
  readonly isConstructor: boolean;
}

export interface StubVariable {
  readonly kind: "variable";
  readonly scope: StubScope;
  readonly type: StubType;
  readonly owner: InstanceType | undefined;
}

export type Entry =
  | { readonly kind: "row"; readonly signature: Signature }
  | { readonly kind: "value"; readonly term: Term }
  | StubFunction
  | StubVariable;

const NO_SUBSTITUTION: Substitution = new Map();
const ROW_OWNERS: ReadonlyMap<string, string> = new Map([...STUB_CLASSES].map(([row, stub]) => [stub, row]));

function rowEntry(name: string): Entry | undefined {
  const [signature, term] = [rowSignature(name), rowValue(name)];
  return signature ? { kind: "row", signature } : term && { kind: "value", term };
}

/** The name that the rows, and so the solver, have for what a stub defines: `struct.Struct` for `_struct.Struct`. */
export function publicName({ name, scope }: Definition): string {
  const module = MODULE_ALIASES.get(scope.name);
  return (hasRows(name) ? name : ROW_OWNERS.get(name)) ?? (module ? module + name.slice(scope.name.length) : name);
}

export class Library {
  private readonly entries = new Map<string, Entry | undefined>();

  constructor(readonly stubs: Stubs = new Stubs(undefined)) {}

  /** For a dotted name, such as `os.path.join`, `ftplib.FTP.login` or `str.split`. */
  entryOf(name: string): Entry | undefined {
    if (!this.entries.has(name)) this.entries.set(name, rowEntry(name) ?? this.findEntry(name));
    return this.entries.get(name);
  }

  /** Whether, by its stub, `from module import *` gives the name. */
  offers(module: string, name: string): boolean {
    if (this.stubs.scopeOf(module)) return this.stubs.offers(module, name);
    // Its new home may hide a builtin that it did not.
    return !BUILTINS[2].has(name) && this.stubs.offers(movedName(module) ?? module, name);
  }

  /** Whether the user has given a stub for the module. */
  isOfUser(module: string): boolean {
    return this.stubs.isOfUser(module);
  }

  classNamed(name: string): StubClass | undefined {
    const named = this.find(name);
    return isClass(named) ? named : undefined;
  }

  private find(name: string): Definition | undefined {
    const definitionOf = (named: Named | undefined): Definition | undefined =>
      named && "declaration" in named ? named : undefined;
    const own = definitionOf(this.stubs.lookUp(STUB_CLASSES.get(name) ?? name));
    const moved = own ? undefined : movedName(name);
    return moved === undefined ? own : definitionOf(this.stubs.lookUp(moved));
  }

  private findEntry(name: string): Entry | undefined {
    const dot = name.lastIndexOf(".");
    const [ownerName, member] = [name.slice(0, dot), name.slice(dot + 1)];
    // The rows have all that is to be known of the builtins, but for the attributes of exceptions.
    const isBuiltin = packageOf(name) === "builtins";
    if (dot < 0 || Object.hasOwn(BUILTIN_METHOD_ROWS, ownerName)) return undefined;
    if (isBuiltin && !/^builtins\.\w+(Error|Exit)\.[a-z]\w*$/.test(name)) return undefined;
    const owner = ownerName.includes(".") ? this.classNamed(ownerName) : undefined;
    if (owner) return packageOf(owner.name) === "builtins" && !isBuiltin ? undefined : this.memberOf(owner, member);
    const definition = this.find(name);
    if (!definition || packageOf(definition.name) === "builtins") return undefined;
    const row = rowEntry(movedName(name) ?? name) ?? rowEntry(publicName(definition));
    const entry = row ?? this.describe(definition, NO_SUBSTITUTION, undefined);
    // A module's name for a method is for one that is bound.
    return entry?.kind === "function" ? { ...entry, isMethod: false } : entry;
  }

  memberOf(of: StubClass, name: string): Entry | undefined {
    const owner: InstanceType = { kind: "instance", of, args: [] };
    const { ancestors } = this.stubs.lineageOf(of);
    for (const ancestor of ancestors) {
      const row = rowEntry(`${publicName(ancestor.of)}.${name}`);
      if (row) return row;
      const member = this.stubs.ownMember(ancestor.of, name);
      if (!member) continue;
      const isEnumerated = ancestors.some((each) => each.of.name === "enum.Enum") && ancestor.of === of;
      if (isEnumerated && member.declaration.kind === "variable" && /^[A-Z]/.test(name))
        return { kind: "variable", scope: of.scope, type: owner, owner };
      return this.describe(member, this.within(owner, ancestor.substitution), owner);
    }
    return name === "next" ? this.memberOf(of, "__next__") : undefined;
  }

  /** All instances of a class are one object, so its own variables are unknown. An array shows its items' type. */
  private within(owner: InstanceType, inherited: Substitution): Substitution {
    const own = owner.of.name === ARRAY_CLASS ? NO_SUBSTITUTION : this.stubs.substitutionFor(owner);
    return new Map([...own, ...[...inherited].map(([name, type]) => [name, substitute(type, own)] as const)]);
  }

  private describe(definition: Definition, given: Substitution, owner: InstanceType | undefined): Entry | undefined {
    const { declaration, scope } = definition;
    if (isClass(definition)) return this.constructorOf(definition);
    if (declaration.kind === "variable") {
      const type = this.onceSet(substitute(this.stubs.typeOf(definition), given));
      if (type.kind !== "callable" || !type.parameters) return { kind: "variable", scope, type, owner };
      const parameters = type.parameters.map((each) => ({ name: "", passing: Passing.ByPosition, type: each }));
      const overloads = [{ parameters, result: type.result }];
      return { kind: "function", scope, overloads, isMethod: false, owner, isConstructor: false };
    }
    if (declaration.kind !== "function") return undefined;
    const skipped = definition.owner && declaration.binding !== "static" ? 1 : 0;
    const overloads = this.overloadsOf(definition, skipped, given);
    const isMethod = definition.owner !== undefined && declaration.binding === undefined;
    return { kind: "function", scope, overloads, isMethod, owner, isConstructor: false };
  }

  /** A number that is None until it is set is read only afterwards. The None would bring guards to its comparisons. */
  private onceSet(type: StubType): StubType {
    const [only, other] = membersOf(type).filter(({ kind }) => kind !== "none");
    return only && !other && !(takenBy(this.stubs, only) & ~(Takes.Int | Takes.Float)) ? only : type;
  }

  private overloadsOf(definition: Definition, skipped: number, given: Substitution): Overload[] {
    return this.stubs.overloadsOf(definition).map(({ parameters, result }) => ({
      result: substitute(result, given),
      parameters: parameters
        .filter(({ passing }, place) => place >= skipped || passing & Passing.Rest)
        .map((parameter) => ({ ...parameter, type: substitute(parameter.type, given) })),
    }));
  }

  private constructorOf(of: StubClass): StubFunction | undefined {
    const owner: InstanceType = { kind: "instance", of, args: [] };
    const made = { kind: "function", scope: of.scope, isMethod: false, owner, isConstructor: true } as const;
    for (const ancestor of this.stubs.lineageOf(of).ancestors) {
      const method = this.stubs.ownMember(ancestor.of, "__init__") ?? this.stubs.ownMember(ancestor.of, "__new__");
      if (method?.declaration.kind !== "function") continue;
      if (isException(this.stubs, owner) && packageOf(method.name) === "builtins") return undefined;
      const isNew = method.name.endsWith("__new__") && ancestor.of === of;
      const overloads = this.overloadsOf(method, 1, this.within(owner, ancestor.substitution)).map((each) => {
        const { result } = each;
        const givesOther = isNew && (result.kind === "instance" ? result.of !== of : result.kind === "any");
        return givesOther ? each : { ...each, result: owner };
      });
      return { ...made, overloads };
    }
    const anything = [Passing.ByPosition, Passing.ByKeyword].map((way) => {
      return { name: "", passing: way | Passing.Rest | Passing.Optional, type: ANY };
    });
    return { ...made, overloads: [{ parameters: anything, result: owner }] };
  }
}

/** For a run that has no stubs of the user's. */
export const BUNDLED_LIBRARY = new Library();
