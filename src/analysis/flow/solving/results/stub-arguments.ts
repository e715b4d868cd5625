// What a parameter of a stub does with its argument, and what its type variables learn from that.
import { membersOf, type StubType, variablesIn } from "../../../stubs/types.js";
import { formOf, shapeOfTuple } from "../../library/stub-classes.js";
import { itemsOf, stringNeed, takenBy, Takes, takesOnlyIntegers } from "../../library/stub-needs.js";
import { NO_POSITION, Op, OPERATORS } from "../../model/facts.js";
import { ANY_KIND, DICT, NONE, STRING, UNSEEN } from "../../model/kinds.js";
import { BYTES_TERMINAL, TEXT_TERMINAL } from "../../model/solution.js";
import { ESCAPED, INTEGER, ITERATED, OPERATED, TRUTH_TESTED } from "../../model/uses.js";
import type { Solver } from "../state/solver.js";
import { itemsOfArrayLike, itemsOfType, needWholeQuotients } from "./arrays.js";
import type { LibraryCall } from "./library-call.js";
import type { StubValues } from "./stub-values.js";

export interface Argument {
  readonly value: number;
  /** Where it could be converted. */
  readonly point: number;
  readonly type: StubType;
}

function terminalOf(need: number): number {
  return need === Takes.Text ? TEXT_TERMINAL : BYTES_TERMINAL;
}

/** `keepsArguments` is for a method or a constructor, which may loop over what it is given later, and again. */
export function useArgument(call: LibraryCall, { value, type }: Argument, keepsArguments: boolean): void {
  const { solver } = call;
  const takes = takenBy(solver.library.stubs, type);
  needIntegersWithin(solver, value, type);
  if (takesOnlyIntegers(takes)) solver.use(value, INTEGER);
  else if ((takes & ~Takes.None) === Takes.Bool) solver.use(value, TRUTH_TESTED | OPERATED);
  else if (!(takes & ~Takes.Scalar)) solver.use(value, OPERATED);
  else if (!keepsArguments && type.kind === "instance" && takes & Takes.Iterable) solver.use(value, ITERATED);
  else solver.use(value, ESCAPED);
}

/** For a size or a place that is written out as a tuple, and for an index of an array. */
function needIntegersWithin(solver: Solver, value: number, type: StubType): void {
  const { stubs } = solver.library;
  const instances = membersOf(type).filter((member) => member.kind === "instance");
  if (instances.some((member) => formOf(stubs, member) === "index")) needWholeQuotients(solver, value);
  if (solver.op(value) !== Op.Tuple) return;
  const [tuple, other] = instances.filter((member) => ["tuple", "iterable"].includes(formOf(stubs, member)));
  if (!tuple || other || formOf(stubs, tuple) !== "tuple") return;
  const { items, isOpen } = shapeOfTuple(stubs, tuple);
  solver.tupleItems(value).forEach((item, place) => {
    const wanted = items[isOpen ? 0 : place];
    if (wanted && takesOnlyIntegers(takenBy(stubs, wanted))) solver.use(item, INTEGER);
  });
}

/** False if the type says nothing of strings. */
export function requireStrings(call: LibraryCall, { value, point, type }: Argument): boolean {
  const { solver, op } = call;
  const { stubs } = solver.library;
  const takes = takenBy(stubs, type);
  const need = stringNeed(takes);
  if (need !== 0) solver.strings.requireSameStringType(op, value, terminalOf(need), point);
  if (takes & Takes.Anything) return false;

  const files = takes & Takes.File;
  const items = files === 0 ? itemsOf(stubs, type) : undefined;
  const carried = files === Takes.TextFile ? Takes.Text : files === Takes.BinaryFile ? Takes.Bytes : 0;
  const inner = items
    ? stringNeed(takenBy(stubs, items))
    : takes & (Takes.Object | Takes.Iterable) && files
      ? 0
      : carried;
  if (inner !== 0)
    solver.strings.requireSameStringType(
      op,
      call.element(call.derive(Op.Narrow, value, ANY_KIND & ~STRING)),
      terminalOf(inner),
    );
  // A name of a file may be bytes, but hardly ever is.
  return need !== 0 || !(takes & Takes.Path);
}

/** Binds the variables of the parameters' types, and calls the functions that are passed. */
export function bindVariables(values: StubValues, args: readonly Argument[]): void {
  const binder = new Binder(values);
  const callbackOf = ({ type }: Argument): StubType | undefined => {
    const [only, other] = membersOf(type).filter((member) => member.kind === "callable");
    return other ? undefined : only;
  };
  for (const argument of args) if (!callbackOf(argument)) binder.bind(argument);
  for (const argument of args) {
    const callback = callbackOf(argument);
    if (callback?.kind !== "callable") continue;
    const { call } = values;
    const given = callback.parameters?.map((type) => values.valueOf(type));
    const result = given ? call.call(argument.value, given) : call.unknown();
    if (variablesIn([callback.result]).size > 0) binder.bind({ value: result, point: 0, type: callback.result });
  }
}

class Binder {
  private readonly call: LibraryCall;

  constructor(private readonly values: StubValues) {
    this.call = values.call;
  }

  bind({ value, point, type }: Argument): void {
    const { call } = this;
    const { stubs } = call.solver.library;
    if (variablesIn([type]).size === 0) return;
    const members = membersOf(type).filter(
      (member) => member.kind !== "none" && !(takenBy(stubs, member) === Takes.Path),
    );
    const [only, other] = members;
    const given = members.length < membersOf(type).length ? call.derive(Op.Narrow, value, ANY_KIND & ~NONE) : value;
    const inner = (slot: number, part: StubType | undefined): void =>
      part && this.bind({ value: slot, point: 0, type: part });
    if (only?.kind === "variable" && !other) {
      const isString = takenBy(stubs, only) === Takes.String && only.constraints.length > 0;
      const first = this.values.bindings.get(only.name);
      if (isString && first !== undefined) return call.requireSameStringType(value, first, point);
      return this.add(only.name, isString ? value : given);
    }
    const form = only?.kind === "instance" && !other ? formOf(stubs, only) : undefined;
    const args = only?.kind === "instance" ? only.args : [];
    const items = itemsOf(stubs, type);
    if (form === "arrayLike") return this.promote(args[0]!, itemsOfArrayLike(call, value));
    if (form === "itemType") return this.promote(args[0]!, itemsOfType(call, value));
    if (form === "file") return inner(call.element(given), args[0]);
    if (form && items) return inner(call.element(given), items);
    if (form === "dict" || form === "mapping") {
      inner(call.element(given), args[0]);
      return inner(call.derive(Op.Index, call.derive(Op.Narrow, value, DICT | UNSEEN), 0, NO_POSITION), args[1]);
    }
    for (const name of variablesIn([type])) this.add(name, call.unknown());
  }

  private add(name: string, value: number): void {
    const { bindings } = this.values;
    bindings.set(name, this.call.union([bindings.get(name) ?? 0, value]));
  }

  /** The items of two arrays meet as in arithmetic: an int and a float give a float. */
  private promote(type: StubType, items: number): void {
    if (type.kind !== "variable") return;
    const { bindings } = this.values;
    const earlier = this.values.bindingOf(type.name);
    bindings.set(type.name, earlier ? this.call.derive(Op.Binary, earlier, items, OPERATORS.indexOf("+")) : items);
  }
}
