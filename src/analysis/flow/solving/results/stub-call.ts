// Applies a function of the stubs to one call.
import { ANY, spellType, type StubType, unionOf } from "../../../stubs/types.js";
import type { StubFunction } from "../../library/library.js";
import { isException, isStandard } from "../../library/stub-classes.js";
import { stringNeed, takenBy, Takes } from "../../library/stub-needs.js";
import { pointAt } from "../../model/conversion-points.js";
import { Op } from "../../model/facts.js";
import { UNICODE, UNSEEN } from "../../model/kinds.js";
import { type Clash, TEXT_TERMINAL } from "../../model/solution.js";
import { ESCAPED } from "../../model/uses.js";
import type { Solver } from "../state/solver.js";
import type { LibraryCall } from "./library-call.js";
import { type Candidate, candidatesFor } from "./overloads.js";
import { type Argument, bindVariables, requireStrings, useArgument } from "./stub-arguments.js";
import { StubValues } from "./stub-values.js";

/** The slot of the result, or 0 if that is unknown. `name` is the callee as the code spells it. */
export function callStub(call: LibraryCall, callee: StubFunction, name: string): number {
  const { solver, op } = call;
  const { stubs } = solver.library;
  const { scope, owner } = callee;
  solver.stubCalls.add(op);
  const values = new StubValues(call, scope, owner);
  const skipped = callee.isMethod && values.isThroughClass ? 1 : 0;
  const all = solver.arguments(op);
  for (const self of all.slice(0, skipped)) solver.use(solver.argumentValue(self), ESCAPED);
  const written = all.slice(skipped);
  // A call that suits no overload is of the function that Python 2 had, whose parameters were others.
  const isSpreadSelf = skipped > 0 && all[0] !== undefined && solver.argumentValue(all[0]) !== all[0];
  const candidates = isSpreadSelf ? [] : candidatesFor(solver, written, callee.overloads);
  const twins = twinsAmong(call, candidates);
  const args = written.map((argument, index): Argument => {
    const types = candidates.map((each) => each.types[index] ?? ANY);
    const point = pointAt(solver.writtenCall(op), index + skipped);
    return { value: solver.argumentValue(argument), point, type: types.length > 0 ? merged(types) : ANY };
  });

  const prefersText = isStandard(scope);
  const isError = callee.isConstructor && isException(stubs, owner!);
  for (const argument of args) {
    const { value, point, type } = argument;
    useArgument(call, argument, owner !== undefined);
    const takes = takenBy(stubs, type);
    if (takes & Takes.Float && !scope.isOfTypeshed && !(takes & Takes.Object)) values.passedNumbers.push(value);
    if (requireStrings(call, argument)) continue;
    if (isError && takes & Takes.Anything) call.requireText(value, point);
    else if (prefersText && (owner === undefined || callee.isConstructor))
      solver.strings.preferSameStringType(op, value, TEXT_TERMINAL);
  }
  const star = written.find((argument) => solver.op(argument) === Op.Star);
  const open = candidates.flatMap(({ spreadOver }) => spreadOver);
  if (star !== undefined && open.length > 0)
    requireStrings(call, { value: call.element(solver.argumentValue(star)), point: 0, type: merged(open) });
  bindVariables(values, args);
  // What a `*` or `**` brings may go to any parameter.
  if (candidates.some(({ types }) => types.includes(undefined))) values.bindings.clear();

  if (twins) {
    const [anchor, ...others] = twins.places.map((place) => args[place]!);
    for (const { value, point } of others) call.requireSameStringType(value, anchor!.value, point);
    if (prefersText) solver.strings.preferSameStringType(op, anchor!.value, TEXT_TERMINAL);
    values.stringsLike = anchor!.value;
  }
  // Our own stubs leave out the parameters that would change the result.
  if (candidates.length === 0 && !scope.isOfTypeshed && !scope.isOfUser) return 0;
  const results = (candidates.length > 0 ? candidates : callee.overloads).map((each) => each.result);
  const result = twins?.result ?? merged(results);
  if (callee.isConstructor && result.kind === "union") return 0;
  return callee.isConstructor && result === owner ? values.instance(owner, 0, name) : values.knownValue(result);
}

/** Much that a stub types as `str` takes bytes as well, so a value that is text at times is given the benefit of the doubt. */
export function isDoubtfulClash(solver: Solver, { cause, first, second }: Clash): boolean {
  return second === TEXT_TERMINAL && solver.stubCalls.has(cause) && (solver.kinds(first) & (UNICODE | UNSEEN)) !== 0;
}

function merged(types: readonly StubType[]): StubType {
  return types.length === 1 ? types[0]! : unionOf([...new Map(types.map((type) => [spellType(type), type])).values()]);
}

/**
 * Two overloads that do the same for text and for bytes: the places of the arguments in which they differ so, and the
 * result for text.
 */
function twinsAmong(
  { solver }: LibraryCall,
  candidates: readonly Candidate[],
): { places: number[]; result: StubType } | undefined {
  const needsOf = ({ types }: Candidate): number[] =>
    types.map((type) => (type ? stringNeed(takenBy(solver.library.stubs, type)) : 0));
  // Others may follow for a descriptor or for None, which take no string at all.
  const [first, second] = candidates;
  if (!first || !second) return undefined;
  const [one, other] = [needsOf(first), needsOf(second)];
  const places = [...one.keys()].filter((place) => (one[place]! | other[place]!) === Takes.String);
  if (places.length === 0 || candidates.slice(2).some((each) => needsOf(each)[places[0]!] !== 0)) return undefined;
  const [text, bytes] = (one[places[0]!] === Takes.Text ? [first, second] : [second, first]).map(
    ({ result }) => result,
  );
  const [forText, forBytes] = [spellType(text!), spellType(bytes!)];
  const isMirrored =
    forText !== forBytes && forBytes.replaceAll(/\bbytes\b/g, "str").replace(/Bytes\b/, "") === forText;
  return isMirrored ? { places, result: text! } : undefined;
}
