// Gives a type of a stub its value.
import { ANY, type InstanceType, membersOf, spellType, type StubScope, type StubType } from "../../../stubs/types.js";
import type { StubClass, TypeVariable } from "../../../stubs/types.js";
import { publicName } from "../../library/library.js";
import { hasRows } from "../../library/rows.js";
import {
  ARRAY_CLASS,
  type Form,
  formOf,
  gaveUnicode,
  hasTrueFloats,
  shapeOfTuple,
} from "../../library/stub-classes.js";
import { takenBy, Takes } from "../../library/stub-needs.js";
import { Op, Origin } from "../../model/facts.js";
import * as kind from "../../model/kinds.js";
import { MAX_DECLARED_DEPTH, MAX_GUESSED_CLASSES, MAX_TUPLE_ITEMS } from "../../model/limits.js";
import { externalInstance, instanceObject } from "../state/hierarchy.js";
import type { LinkedClass, Solver } from "../state/solver.js";
import { numbersIn, wholeReceiver } from "./arrays.js";
import type { LibraryCall } from "./library-call.js";
import { newString } from "./string-rules.js";

/** The values of one call or one read of an attribute. A method gives 0 for what is unknown as a whole. */
export class StubValues {
  /** The slot of each type variable that the arguments have given a value. */
  readonly bindings = new Map<string, number>();
  /** If set, `str` stands for a string of the type that this slot has. */
  stringsLike: number = 0;
  /** Whether the stub is of the project's own code, in which `str` may be Python 2's. */
  isHint: boolean = false;
  /** The arguments that were passed for a `float`. An int among them may come back. */
  readonly passedNumbers: number[] = [];

  constructor(
    readonly call: LibraryCall,
    private readonly scope: StubScope,
    private readonly owner: InstanceType | undefined,
  ) {}

  /** Never 0. */
  valueOf(type: StubType | undefined, depth: number = 0): number {
    return this.knownValue(type ?? ANY, depth) || this.call.unknown();
  }

  knownValue(type: StubType, depth: number = 0): number {
    const { call, owner } = this;
    if (depth > MAX_DECLARED_DEPTH) return 0;
    switch (type.kind) {
      case "none":
        return call.constant(kind.NONE);
      case "self":
        return call.self !== 0 && !this.isThroughClass ? wholeReceiver(call) : owner ? this.instance(owner, depth) : 0;
      case "literal":
      case "union":
        return this.union(type, depth);
      case "variable":
        return this.variable(type);
      case "instance":
        return this.instance(type, depth);
      default:
        return 0;
    }
  }

  get isThroughClass(): boolean {
    const { self, solver } = this.call;
    return self === 0 || (solver.kinds(self) & kind.ANY_KIND) === kind.CLASS;
  }

  /** What may be one thing or another is unknown: most calls can give only one of them, and the stub does not say which. */
  private union(type: StubType, depth: number): number {
    const { call } = this;
    const members = membersOf(type).filter((member) => member.kind !== "none");
    const families = new Set(members.flatMap((member) => this.familyOf(member) ?? []));
    if (families.size > 1 || members.length > MAX_GUESSED_CLASSES) return 0;
    const values = members.map((member) =>
      member.kind === "literal" ? this.scalar(this.familyOf(member) as Form) : this.knownValue(member, depth),
    );
    if (values.length > 0 && values.every((value) => value === 0)) return 0;
    const none = members.length < membersOf(type).length ? call.constant(kind.NONE) : 0;
    return call.union([...values.map((value) => value || call.unknown()), none]);
  }

  private familyOf(type: StubType): string | undefined {
    if (type.kind === "literal") {
      const takes = takenBy(this.call.solver.library.stubs, type);
      return takes === Takes.Text ? "text" : takes === Takes.Bool ? "bool" : takes & Takes.Text ? "unknown" : "int";
    }
    if (type.kind === "variable" && type.constraints.length > 0) return type.name;
    if (type.kind !== "instance") return type.kind === "callable" ? "unknown" : undefined;
    const form = this.formOf(type);
    return form === "instance" || (type.args.length === 0 && form !== "tuple") ? form : spellType(type);
  }

  /** What the arguments have made of a type variable so far. That of an array's class begins as the receiver's items. */
  bindingOf(name: string): number {
    const { call, owner } = this;
    const bound = this.bindings.get(name);
    if (bound !== undefined || owner?.of.name !== ARRAY_CLASS || call.self === 0) return bound ?? 0;
    const isOfItems = call.solver.library.stubs.lineageOf(owner.of).variables.includes(name);
    return isOfItems ? numbersIn(call, wholeReceiver(call)) : 0;
  }

  private variable({ name, constraints }: TypeVariable): number {
    const { call } = this;
    const { stubs } = call.solver.library;
    const bound = this.bindingOf(name);
    if (constraints.length === 0) return bound;
    // Among numbers, an int goes in and a float may come out.
    const isString = takenBy(stubs, { kind: "union", members: constraints }) === Takes.String;
    return isString ? call.derive(Op.Narrow, bound, kind.ANY_STRING) : 0;
  }

  private formOf(type: InstanceType): Form {
    const form = formOf(this.call.solver.library.stubs, type);
    return form === "tuple" && type.of.name !== "builtins.tuple" && hasRows(publicName(type.of)) ? "instance" : form;
  }

  /** `name` is the class as the code spells it. */
  instance(type: InstanceType, depth: number, name: string = publicName(type.of)): number {
    const { call } = this;
    const { solver, op } = call;
    const form = this.formOf(type);
    const item = (place: number): number => this.valueOf(type.args[place], depth + 1);
    const view = call.isPython3 ? kind.VIEW : kind.LIST;
    switch (form) {
      case "list":
        return call.container(kind.LIST, item(0));
      case "set":
        return call.container(kind.SET, item(0));
      case "iterator":
        return call.container(kind.ITERATOR, item(0));
      case "view":
        return call.container(view, item(0));
      case "items":
        return call.container(view, call.tuple([item(0), item(1)]));
      case "dict":
        return call.container(kind.DICT, item(0), item(1));
      case "tuple":
        return this.tuple(type, depth);
      case "iterable": {
        const items = this.knownValue(type.args[0] ?? ANY, depth + 1);
        return items && call.union([call.container(kind.LIST, items), call.unknown()]);
      }
      case "mapping": {
        const values = this.knownValue(type.args[1] ?? ANY, depth + 1);
        return values && call.union([call.container(kind.DICT, item(0), values), call.unknown()]);
      }
      case "file":
        return this.file(this.knownValue(type.args[0] ?? ANY, depth + 1));
      case "binaryFile":
        return this.file(this.scalar("bytes"));
      case "textFile":
        return this.file(this.scalar("text"));
      case "unicodeFile":
        return this.file(call.constant(kind.UNICODE));
      case "array": {
        const items = this.knownValue(type.args[0] ?? ANY, depth);
        return items && call.union([items, solver.holding(op, externalInstance(solver, ARRAY_CLASS))]);
      }
      case "instance": {
        const own = type.of.scope.isOfUser ? projectClassNamed(solver, type.of) : undefined;
        if (own) return solver.holding(op, instanceObject(solver, own, true));
        return this.stringsLike === 0 ? solver.holding(op, externalInstance(solver, name)) : 0;
      }
      default:
        return this.scalar(form);
    }
  }

  private scalar(form: Form): number {
    const { call, scope } = this;
    switch (form) {
      case "bool":
        return call.constant(kind.BOOL);
      case "int":
        return call.constant(kind.INT);
      case "float":
      case "complex": {
        if (!hasTrueFloats(scope)) return 0;
        const returned = this.passedNumbers.map((value) => call.derive(Op.Narrow, value, kind.INTEGRAL | kind.PARTIAL));
        return call.union([call.constant(form === "float" ? kind.FLOAT : kind.COMPLEX), ...returned]);
      }
      case "text": {
        if (this.stringsLike !== 0) return call.derive(Op.Narrow, this.stringsLike, kind.ANY_STRING);
        if (this.isHint && !call.isPython3) return call.constant(kind.STR, Origin.DeclaredStr);
        const wasUnicode = call.isPython3 ? "no" : gaveUnicode(scope);
        const native = wasUnicode === "yes" ? 0 : newString(call, Origin.Text);
        return call.union([native, wasUnicode === "no" ? 0 : call.constant(kind.UNICODE)]);
      }
      case "bytes":
        return newString(call, Origin.Data);
      case "rawBytes":
        return newString(call, Origin.Binary);
      case "asciiBytes":
        return newString(call, Origin.Ascii);
      case "bytearray":
        return call.constant(kind.BYTEARRAY);
      default:
        return 0;
    }
  }

  private tuple(type: InstanceType, depth: number): number {
    const { call } = this;
    const { solver, op } = call;
    const { items, isOpen, names } = shapeOfTuple(solver.library.stubs, type);
    if (items.length > MAX_TUPLE_ITEMS) return 0;
    const values = items.map((item) => this.valueOf(item, depth + 1));
    if (isOpen) return call.container(kind.TUPLE, values[0]!);
    return solver.holding(op, solver.heap.newTuple(solver.list(values), solver.idOf(names.join(" "))));
  }

  private file(contents: number): number {
    const { solver, op } = this.call;
    return contents && solver.holding(op, solver.heap.newStream(contents, solver.idOf(""), op));
  }
}

const PROJECT_CLASSES = new WeakMap<Solver, ReadonlyMap<string, LinkedClass>>();

/** A stub beside a module names the classes of its source. */
function projectClassNamed(solver: Solver, { name }: StubClass): LinkedClass | undefined {
  if (!PROJECT_CLASSES.has(solver))
    PROJECT_CLASSES.set(
      solver,
      new Map([...solver.classesBySlot.values()].map((each) => [each.solved.qualifiedName, each])),
    );
  return PROJECT_CLASSES.get(solver)!.get(name);
}
