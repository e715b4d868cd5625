// Which overloads of a stub a call can mean. Only its form and its literals tell, since nothing else has a value yet.
import { Passing } from "../../../stubs/declarations.js";
import { membersOf, type Overload, spellType, type StubType } from "../../../stubs/types.js";
import { takenBy, Takes } from "../../library/stub-needs.js";
import { NumberLiteral, Op } from "../../model/facts.js";
import * as kind from "../../model/kinds.js";
import type { Solver } from "../state/solver.js";

export interface Candidate {
  /** The type of the parameter that each argument goes to. Undefined where a `*` hides which that is. */
  readonly types: readonly (StubType | undefined)[];
  /** The types of the parameters that are left for a `*`. */
  readonly spreadOver: readonly StubType[];
  readonly result: StubType;
}

const enum Fit {
  No,
  Maybe,
  Yes,
  /** It is the very literal that the overload is for. */
  Exactly,
}

const TAKES_OF_KIND: ReadonlyMap<number, number> = new Map([
  [kind.NONE, Takes.None],
  [kind.BOOL, Takes.Bool | Takes.Int],
  [kind.INT, Takes.Bool | Takes.Int],
  [kind.FLOAT, Takes.Float],
  [kind.STR, Takes.String],
  [kind.UNICODE, Takes.Text],
  [kind.BYTES, Takes.Bytes],
  // A slice.
  [kind.INSTANCE, Takes.Object],
]);

const TAKES_ALL = /^(object$|_unwart\.(ArrayLike|DTypeLike|Index)\b)/;

/** In the stub's order, up to the first that is sure to be taken. Empty if the call suits none. */
export function candidatesFor(solver: Solver, args: readonly number[], overloads: readonly Overload[]): Candidate[] {
  const matched = overloads.flatMap((overload) => match(solver, args, overload) ?? []);
  if (overloads.length === 1) return matched;
  // Those of two versions of Python mostly differ in what this call leaves out.
  const distinct = new Map(matched.map((each) => [[each.result, ...each.types].map(spelling).join("; "), each]));
  const fitting = [...distinct.values()]
    .map((candidate) => ({
      candidate,
      fits: candidate.types.map((type, index) => (type ? fitOf(solver, args[index]!, type) : Fit.Maybe)),
    }))
    .filter(({ fits }) => !fits.includes(Fit.No));
  const exact = args.flatMap((_, index) => (fitting.some(({ fits }) => fits[index] === Fit.Exactly) ? index : []));
  const closest = fitting.filter(({ fits }) => exact.every((index) => fits[index] === Fit.Exactly));
  const open = closest.length > 0 ? closest : fitting;
  const spelled = open.map(({ candidate }) => candidate.types.map(spelling));
  const sure = open.findIndex(({ fits }, place) =>
    fits.every((fit, index) => {
      const own = spelled[place]![index];
      return fit >= Fit.Yes || (own !== undefined && spelled.slice(place).every((each) => each[index] === own));
    }),
  );
  return open.slice(0, sure < 0 ? undefined : sure + 1).map(({ candidate }) => candidate);
}

function spelling(type: StubType | undefined): string | undefined {
  return type && spellType(type);
}

function match(solver: Solver, args: readonly number[], { parameters, result }: Overload): Candidate | undefined {
  const positional = parameters.filter(({ passing }) => passing & Passing.ByPosition);
  const filled = new Set<unknown>();
  const types: (StubType | undefined)[] = [];
  let next = 0;
  let isSpread = false;
  for (const argument of args) {
    const how = solver.op(argument);
    isSpread ||= how === Op.Star || how === Op.DoubleStar;
    if (isSpread && how !== Op.Keyword) {
      types.push(undefined);
      continue;
    }
    const parameter =
      how === Op.Keyword
        ? parameters.find(
            ({ name, passing }) =>
              passing & Passing.ByKeyword && (passing & Passing.Rest || name === solver.name(argument)),
          )
        : positional[next];
    if (!parameter) return undefined;
    if (how !== Op.Keyword && !(parameter.passing & Passing.Rest)) next++;
    filled.add(parameter);
    types.push(parameter.type);
  }
  const isComplete = isSpread || parameters.every((each) => each.passing & Passing.Optional || filled.has(each));
  return isComplete ? { types, spreadOver: positional.slice(next).map(({ type }) => type), result } : undefined;
}

function fitOf(solver: Solver, argument: number, type: StubType): Fit {
  const value = solver.argumentValue(argument);
  const kinds = solver.op(value) === Op.Constant ? solver.constantKinds(value) : 0;
  const own = TAKES_OF_KIND.get(kinds);
  const fits = membersOf(type).map((member): Fit => {
    const isOpen = member.kind === "variable" && !member.bound && member.constraints.length === 0;
    if (isOpen || member.kind === "any" || TAKES_ALL.test(spellType(member))) return Fit.Yes;
    // Such an overload is there for the sake of type checkers: no real call passes nothing but Nones.
    if (spellType(member) === "typing.Iterable[None]") return Fit.No;
    if (own === undefined) return Fit.Maybe;
    const takes = takenBy(solver.library.stubs, member);
    if (!(takes & own)) return takes & Takes.Anything && kinds !== kind.NONE ? Fit.Maybe : Fit.No;
    if (member.kind === "literal") return fitOfLiteral(solver, value, member.values);
    // Python 2's `str` has yet to become one or the other.
    return kinds === kind.STR && (takes & own) !== own ? Fit.Maybe : kinds === kind.INSTANCE ? Fit.Maybe : Fit.Yes;
  });
  return Math.max(Fit.No, ...fits);
}

function fitOfLiteral(solver: Solver, constant: number, values: readonly unknown[]): Fit {
  const kinds = solver.constantKinds(constant);
  if (kinds & kind.STRING) {
    const text = solver.literalText(constant);
    if (text === undefined) return Fit.Maybe;
    // The name of a codec has more spellings than a stub lists.
    return values.includes(text) || values.includes(text.toLowerCase().replaceAll("-", "_")) ? Fit.Exactly : Fit.No;
  }
  // Of a number it is known only whether it is zero. Old code passes 0 and 1 for False and True.
  const isZero = (solver.numberFlags(constant) & NumberLiteral.Zero) !== 0;
  const alike = values.filter((value) => typeof value !== "string" && !value === isZero);
  if (alike.length === 0) return Fit.No;
  return isZero || alike.includes(true) ? Fit.Exactly : Fit.Maybe;
}
