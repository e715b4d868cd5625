// Decorators are not followed, since that would mix up all the functions that share one, and nearly all pass their calls
// on. This finds those that do not, so that what callers pass is not taken for what the function gets.
import { isStandardModule } from "../../../language/standard-modules.js";
import { Op, Role } from "../../model/facts.js";
import { ObjectKind } from "../../model/heap.js";
import { ANY_KIND, INTEGRAL, UNKNOWN } from "../../model/kinds.js";
import { MAX_FOLLOWED_SLOTS } from "../../model/limits.js";
import { MUTATED, REACHED } from "../../model/uses.js";
import { isOfProject } from "../state/hierarchy.js";
import type { Solver } from "../state/solver.js";
import { callFunction, passReplacements } from "./calls.js";
import { convertedResult, suppliedPlaces } from "./wrappers.js";

/** Gives decorated functions their arguments, which have waited until the decorators were known. */
export function passThroughDecorators(solver: Solver): void {
  for (const wrap of solver.wrapSlots) {
    const fn = solver.wrappedFunction(wrap);
    const calls = callsOfWrapped(solver, wrap);
    if (calls.length === 1 && followWrapper(solver, wrap, calls[0]!)) continue;
    let replacesAny = false;
    for (const call of calls) {
      const replaced = parametersReplacedBy(solver, call, fn);
      if (replaced.size === 0) continue;
      replacesAny = true;
      for (const parameter of replaced) solver.replacedParameters.add(parameter);
      const isKept = (argument: number): boolean =>
        solver.op(argument) === Op.DoubleStar && isPassedOn(solver, argument, 0);
      const args = solver.arguments(call).filter((argument) => !isKept(argument));
      passReplacements(solver, wrap, args, fn, replaced);
    }
    if (replacesAny) callWithAnything(solver, wrap);
  }
  const held = solver.heldCalls!;
  solver.heldCalls = undefined;
  for (const [call, fn, taken] of held) callFunction(solver, call, fn, taken);
  solver.propagate();
}

/** For a wrapper with one call of the function. True if that has settled the function's arguments. */
function followWrapper(solver: Solver, wrap: number, call: number): boolean {
  const fn = solver.wrappedFunction(wrap);
  const converted = convertedResult(solver, wrap, call, solver.convertedResults.get(fn) ?? solver.result(fn));
  if (converted !== 0) solver.convertedResults.set(fn, converted);
  const parameters = solver.parameters(fn).filter((parameter) => !solver.suppliedParameters.has(parameter));
  const places = suppliedPlaces(solver, call);
  const args = solver.arguments(call);
  const passesKeywords = args.every(
    (each, place) => ![Op.Keyword, Op.DoubleStar].includes(solver.op(each)) || isPassedOn(solver, each, place),
  );
  const isPlain = (place: number): boolean =>
    place < parameters.length && solver.role(parameters[place]!) === Role.Positional;
  if (places.length === 0 || !passesKeywords || !places.every(isPlain)) return false;
  for (const place of places) {
    solver.suppliedParameters.add(parameters[place]!);
    solver.connect(args[place]!, solver.use(parameters[place]!, REACHED));
  }
  return true;
}

/** A decorator that cannot be seen may convert what callers pass, so an integer need not stay one. */
export function doubtDecoratedIntegers(solver: Solver): void {
  for (const wrap of solver.wrapSlots) {
    if (!isUnseen(solver, wrap)) continue;
    for (const parameter of solver.parameters(solver.wrappedFunction(wrap))) {
      if (!(solver.kinds(parameter) & INTEGRAL)) continue;
      const replacement = solver.addSlot(wrap);
      solver.connect(replacement, parameter);
      solver.addUnknown(replacement);
    }
  }
}

/** Whether code from outside makes the wrapper: the decorator itself, or something to which that hands the function. */
function isUnseen(solver: Solver, wrap: number): boolean {
  const wrapper = solver.subject(wrap);
  const isForeign = solver.instanceClasses(wrapper).some((linked) => !isOfProject(linked));
  if ((solver.kinds(wrapper) & ANY_KIND && !isForeign) || isStandard(solver, solver.callee(wrapper))) return false;
  return callsOfWrapped(solver, wrap).length === 0;
}

/** Whether the decorator, or what made it, is of the standard library, whose own convert nothing. */
function isStandard(solver: Solver, decorator: number): boolean {
  const [object] = solver.objectsOfKind(decorator, ObjectKind.External);
  if (object === undefined) return solver.op(decorator) === Op.Call && isStandard(solver, solver.callee(decorator));
  const owner = solver.heap.externalName(object).split(".", 1)[0]!;
  return owner === "builtins" || isStandardModule(owner);
}

/** The calls that the decorator's wrapper makes of the function. */
function callsOfWrapped(solver: Solver, wrap: number): number[] {
  const wrapper = solver.subject(wrap);
  const calls: number[] = [];
  const reached = new Set(solver.arguments(wrapper));
  for (const slot of reached) {
    // The decorator gives the function back, so callers reach it directly.
    if (slot === wrapper) return [];
    if (reached.size > MAX_FOLLOWED_SLOTS) break;
    for (let edge = solver.firstEdgeOut(slot); edge !== 0; edge = solver.nextEdgeOut(edge)) {
      const watcher = solver.watcher(edge);
      if (watcher === 0 || solver.op(watcher) === Op.Narrow) reached.add(watcher || solver.target(edge));
      else if (solver.op(watcher) === Op.Call) calls.push(watcher);
    }
  }
  return calls;
}

/** The parameters of `fn` to which a wrapper's call of it gives something else than the caller gave. */
function parametersReplacedBy(solver: Solver, call: number, fn: number): Set<number> {
  const parameters = solver.parameters(fn);
  const replaced = new Set<number>();
  solver.arguments(call).forEach((argument, place) => {
    if (isPassedOn(solver, argument, place)) return;
    const how = solver.op(argument);
    const isReplaced = (parameter: number, index: number): boolean => {
      if (how === Op.Keyword) return solver.nameId(parameter) === solver.nameId(argument);
      if (how === Op.DoubleStar) return true;
      if (solver.role(parameter) === Role.Rest) return how === Op.Star || index <= place;
      return how === Op.Star ? index >= place : index === place;
    };
    for (const parameter of parameters.filter(isReplaced)) replaced.add(parameter);
  });
  return replaced;
}

/** Whether the argument is a parameter of the wrapper, unchanged and in its own place. */
function isPassedOn(solver: Solver, argument: number, place: number): boolean {
  const value = solver.argumentValue(argument);
  if (solver.op(value) !== Op.Parameter) return false;
  const how = solver.op(argument);
  if (how === Op.DoubleStar) return solver.role(value) === Role.Keywords && !solver.has(value, MUTATED);
  if (how === Op.Keyword) return solver.nameId(value) === solver.nameId(argument);
  // A function's parameters come right after it. The `self` of a wrapper that is an object is no caller's.
  let fn = value;
  while (solver.op(fn) !== Op.Function) fn--;
  const own = solver.parameters(fn).filter((parameter) => solver.role(parameter) !== Role.Instance);
  return own[place] === value && (how === Op.Star) === (solver.role(value) === Role.Rest);
}

/** What the wrapper makes of its arguments must not depend on which of its callers happen to be followed. */
function callWithAnything(solver: Solver, wrap: number): void {
  const anything = solver.constant(wrap, UNKNOWN);
  const spread = [Op.Star, Op.DoubleStar].map((how) => solver.addSlot(wrap, how, anything));
  solver.derive(wrap, Op.Call, solver.subject(wrap), solver.list(spread));
}
