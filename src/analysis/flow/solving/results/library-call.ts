import type { Term } from "../../library/terms.js";
import { pointAt, RECEIVER } from "../../model/conversion-points.js";
import { NO_POSITION, Op, Origin } from "../../model/facts.js";
import { STR } from "../../model/kinds.js";
import { externalInstance } from "../state/hierarchy.js";
import type { Solver } from "../state/solver.js";

/**
 * What a name means in a row's result or effects. `args` are the terms in its brackets, for it to `build` as it needs
 * them. It gives the slot of its value, or 0 for none.
 */
export type ResultRule = (call: LibraryCall, ...args: Term[]) => number;

export type ResultRules = Readonly<Record<string, ResultRule>>;

/** One call of something that the tables describe, and the means for a rule to give it its value. */
export class LibraryCall {
  /** The slot of each parameter's argument, and its conversion point. Of a `*rest`, the first. */
  readonly args: number[] = [];
  readonly points: number[] = [];
  readonly positional: number[] = [];
  /** The Keyword and DoubleStar slots that name no parameter. */
  readonly keywords: number[] = [];
  private elements: Map<number, number> | undefined = undefined;

  constructor(
    readonly solver: Solver,
    private readonly rules: ResultRules,
    readonly op: number,
    readonly self: number = 0,
    /** The Attribute slot of a method. */
    private readonly attribute: number = 0,
  ) {}

  get isPython3(): boolean {
    return this.solver.isPython3(this.op);
  }

  get hasStar(): boolean {
    return this.solver.arguments(this.op).some((argument) => this.solver.op(argument) === Op.Star);
  }

  /** The slot of a term's value, or 0 if it has none, as an argument that was left out has not. */
  build(term: Term | undefined): number {
    const { solver, op } = this;
    switch (term?.kind) {
      case "rule":
        return this.rules[term.name]!(this, ...term.args);
      case "parameter":
        return term.isRest ? this.union(this.positional.slice(term.index)) : (this.args[term.index] ?? 0);
      case "instance":
        return solver.holding(op, externalInstance(solver, term.className));
      case "literal":
        return solver.constant(op, STR, Origin.Literal, solver.idOf(term.text));
      case undefined:
        return 0;
    }
  }

  /** Where the argument, or `self`, that the term names could be converted. 0 for any other term. */
  pointOf(term: Term): number {
    const { solver, op } = this;
    if (term.kind === "parameter") return this.points[term.index] ?? 0;
    const isReceiver = term.kind === "rule" && term.name === "self";
    return isReceiver && solver.isWritten(op) && solver.callee(op) === this.attribute ? pointAt(op, RECEIVER) : 0;
  }

  /** An operation on `subject`, or 0 if there is none. */
  derive(op: Op, subject: number, second: number = 0, third: number = 0): number {
    return subject === 0 ? 0 : this.solver.derive(this.op, op, subject, second, third);
  }

  /** What looping over the value gives. */
  element(iterable: number): number {
    let element = (this.elements ??= new Map()).get(iterable);
    if (element === undefined) this.elements.set(iterable, (element = this.derive(Op.Element, iterable, NO_POSITION)));
    return element;
  }

  constant(kinds: number, origin: Origin = Origin.Literal): number {
    return this.solver.constant(this.op, kinds, origin);
  }

  unknown(): number {
    const slot = this.solver.addSlot(this.op);
    this.solver.addUnknown(slot);
    return slot;
  }

  union(slots: readonly number[]): number {
    const present = slots.filter((slot) => slot !== 0);
    if (present.length < 2) return present[0] ?? 0;
    const merged = this.solver.addSlot(this.op);
    for (const slot of present) this.solver.connect(slot, merged);
    return merged;
  }

  container(kind: number, elements: number, values?: number): number {
    return this.solver.filledContainer(this.op, kind, elements, values);
  }

  tuple(items: readonly number[]): number {
    const { solver } = this;
    return solver.holding(this.op, solver.heap.newTuple(solver.list(items)));
  }

  call(callee: number, args: readonly number[]): number {
    return this.derive(Op.Call, callee, this.solver.list(args));
  }

  /** `point` is where `value` could be converted. */
  requireSameStringType(value: number, other: number, point: number = 0): void {
    this.solver.strings.requireSameStringType(this.op, value, other, point);
  }

  requireBytes(value: number, point: number = 0): void {
    this.solver.strings.requireBytes(this.op, value, point);
  }

  requireText(value: number, point: number = 0): void {
    this.solver.strings.requireText(this.op, value, point);
  }
}
