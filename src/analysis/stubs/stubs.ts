// All the stubs of one run, as types, signatures and classes. Each is worked out when it is first asked for.
import type { Annotation, LiteralValue } from "./declarations.js";
import { isClass, StubNames } from "./names.js";
import {
  ANY,
  type Definition,
  type InstanceType,
  NEVER,
  type Overload,
  type StubClass,
  type StubType,
  substitute,
  type Substitution,
  unionOf,
  variablesIn,
} from "./types.js";

/** A class that another descends from, with what its variables are in terms of that other's. */
export interface Ancestor {
  readonly of: StubClass;
  readonly substitution: Substitution;
}

export interface Lineage {
  /** The class itself first. `object` is not among them. */
  readonly ancestors: readonly Ancestor[];
  readonly variables: readonly string[];
  /** The names in `typing` among its own bases that are no classes, such as `Protocol`. */
  readonly forms: readonly string[];
  readonly hasUnknownBase: boolean;
}

const NONE: StubType = { kind: "none" };
const PLAIN_FORMS: ReadonlyMap<string, StubType> = new Map([
  ["Any", ANY],
  ["Self", { kind: "self" }],
  ["Never", NEVER],
  ["NoReturn", NEVER],
]);
/** The forms that say something more of their first argument, which is the type. */
const QUALIFIERS = new Set("Final ClassVar Annotated Required NotRequired ReadOnly".split(" "));
/** The forms that stand for a class. */
const CLASS_FORMS: ReadonlyMap<string, string> = new Map(
  `List=builtins.list Dict=builtins.dict Set=builtins.set FrozenSet=builtins.frozenset Tuple=builtins.tuple
  Type=builtins.type Deque=collections.deque DefaultDict=collections.defaultdict OrderedDict=collections.OrderedDict
  Counter=collections.Counter LiteralString=builtins.str TypeGuard=builtins.bool TypeIs=builtins.bool`
    .split(/\s+/)
    .map((pair) => pair.split("=") as [string, string]),
);
const BASE_FORMS = new Set(["Generic", "Protocol", "NamedTuple", "TypedDict"]);

/** The name of something in `typing`, without its module. */
function formOf({ name }: Definition): string {
  return /^typing(?:_extensions)?\.(\w+)$/.exec(name)?.[1] ?? "";
}

export class Stubs extends StubNames {
  private readonly types = new Map<Definition, StubType>();
  private readonly lineages = new Map<StubClass, Lineage>();
  private readonly signatures = new Map<Definition, readonly Overload[]>();

  /** The type of a variable, or that which an alias or a type variable stands for. */
  typeOf(definition: Definition): StubType {
    let type = this.types.get(definition);
    if (!type) {
      // An alias may contain itself.
      this.types.set(definition, ANY);
      this.types.set(definition, (type = this.findType(definition)));
    }
    return type;
  }

  /** Empty for what is no function. */
  overloadsOf(definition: Definition): readonly Overload[] {
    const { declaration } = definition;
    let overloads = this.signatures.get(definition);
    if (!overloads) {
      overloads = (declaration.kind === "function" ? declaration.overloads : []).map(([result, ...parameters]) => ({
        result: this.resolve(result, definition),
        parameters: parameters.map(([name, passing, type]) => ({
          name,
          passing,
          type: this.resolve(type, definition),
        })),
      }));
      this.signatures.set(definition, overloads);
    }
    return overloads;
  }

  lineageOf(of: StubClass): Lineage {
    let lineage = this.lineages.get(of);
    if (!lineage) {
      // A faulty stub may have a class descend from itself.
      this.lineages.set(of, { ancestors: [], variables: [], forms: [], hasUnknownBase: true });
      this.lineages.set(of, (lineage = this.findLineage(of)));
    }
    return lineage;
  }

  /** The type arguments that an instance has as one of the class `name`. Undefined if it is none. */
  argumentsAs({ of, args }: InstanceType, name: string): readonly StubType[] | undefined {
    if (of.name === name) return args;
    const ancestor = this.lineageOf(of).ancestors.find((each) => each.of.name === name);
    if (!ancestor) return undefined;
    const own = this.substitutionFor({ kind: "instance", of, args });
    return [...ancestor.substitution.values()].map((type) => substitute(type, own));
  }

  /** What the variables of its class are for this type. */
  substitutionFor({ of, args }: InstanceType): Substitution {
    // A tuple has as many arguments as it has items.
    if (of.name === "builtins.tuple") return new Map(args.map((type, place) => [String(place), type]));
    return new Map(this.lineageOf(of).variables.map((name, place) => [name, args[place] ?? ANY]));
  }

  protected attributeOf(owner: Definition, name: string): Definition | undefined {
    const type = owner.declaration.kind === "variable" ? this.typeOf(owner) : undefined;
    const of = isClass(owner) ? owner : type?.kind === "instance" ? type.of : undefined;
    for (const ancestor of of ? this.lineageOf(of).ancestors : []) {
      const member = this.ownMember(ancestor.of, name);
      if (member) return member;
    }
    return undefined;
  }

  private findType(definition: Definition): StubType {
    const { declaration, name } = definition;
    const resolve = (annotation: Annotation): StubType => this.resolve(annotation, definition);
    if (declaration.kind === "variable") return resolve(declaration.type);
    if (declaration.kind === "alias") return name === "_typeshed.MaybeNone" ? NEVER : resolve(declaration.target);
    if (declaration.kind !== "typevar") return ANY;
    const { constraints, bound } = declaration;
    return { kind: "variable", name, constraints: constraints.map(resolve), bound: bound ? resolve(bound) : undefined };
  }

  private resolve(annotation: Annotation, place: Definition): StubType {
    const [head, ...rest] = typeof annotation === "string" ? [annotation] : annotation;
    if (head === "=") return { kind: "literal", values: rest as LiteralValue[] };
    const written = rest as Annotation[];
    const args = (): StubType[] => written.map((each) => this.resolve(each, place));
    if (head === "|") return unionOf(args());
    if (head === "None") return NONE;
    if (head === "...") return { kind: "ellipsis" };
    const named = /^\w/.test(head) ? this.lookUpIn(place.scope, head, place.owner) : undefined;
    if (!named || "module" in named) return ANY;

    const form = formOf(named);
    if (PLAIN_FORMS.has(form)) return PLAIN_FORMS.get(form)!;
    if (QUALIFIERS.has(form)) return args()[0] ?? ANY;
    if (form === "Union" || form === "Optional") return unionOf([...args(), form === "Union" ? NEVER : NONE]);
    if (form === "Callable") return this.resolveCallable(written, place);
    const meant = CLASS_FORMS.has(form) ? this.lookUp(CLASS_FORMS.get(form)!) : named;
    if (isClass(meant)) return { kind: "instance", of: meant, args: meant.name === "builtins.bool" ? [] : args() };
    if (named.declaration.kind !== "alias" && named.declaration.kind !== "typevar") return ANY;
    const type = this.typeOf(named);
    if (named.declaration.kind === "typevar") return type;
    const given = args();
    return substitute(type, new Map([...variablesIn([type])].map((name, index) => [name, given[index] ?? ANY])));
  }

  private resolveCallable([list, result]: readonly Annotation[], place: Definition): StubType {
    const isListed = typeof list === "object" && list[0] === "[]";
    return {
      kind: "callable",
      parameters: isListed ? (list.slice(1) as Annotation[]).map((each) => this.resolve(each, place)) : undefined,
      result: result ? this.resolve(result, place) : ANY,
    };
  }

  private findLineage(of: StubClass): Lineage {
    const forms: string[] = [];
    const bases: StubType[] = [];
    let listed: StubType[] | undefined;
    for (const base of of.declaration.bases) {
      const [head, ...args] = typeof base === "string" ? [base] : base;
      const named = this.lookUpIn(of.scope, head, of.owner);
      const form = named && "declaration" in named ? formOf(named) : "";
      if (!BASE_FORMS.has(form)) bases.push(this.resolve(base, of));
      else if (forms.push(form) && args.length > 0) listed = (args as Annotation[]).map((arg) => this.resolve(arg, of));
    }
    const known = bases.filter((base) => base.kind === "instance").filter((base) => base.of.name !== "builtins.object");
    const inherited = known.flatMap((base) => {
      const given = this.substitutionFor(base);
      return this.lineageOf(base.of).ancestors.map(({ of: each, substitution }, depth): Ancestor => {
        const entries = [...substitution].map(([name, type]) => [name, substitute(type, given)] as const);
        return { of: each, substitution: depth === 0 ? given : new Map(entries) };
      });
    });
    // A class that two bases share comes after both, as in Python's own order.
    const ordered = [...new Map(inherited.toReversed().map((each) => [each.of, each])).values()].reverse();
    return {
      ancestors: [{ of, substitution: new Map() }, ...ordered.filter((each) => each.of !== of)],
      variables: [...variablesIn(listed ?? bases)],
      forms,
      hasUnknownBase:
        bases.some((base) => base.kind !== "instance") || known.some((base) => this.lineageOf(base.of).hasUnknownBase),
    };
  }
}
