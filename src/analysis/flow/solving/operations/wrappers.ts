// What the wrapper of a decorator does beyond passing a call on: it supplies an argument, or converts the result.

import { Op, Role } from "../../model/facts.js";
import type { Solver } from "../state/solver.js";

/** The function in whose own code the written slot stands, or 0. */
function functionAround(solver: Solver, slot: number): number {
  const base = solver.isWritten(slot) ? solver.moduleOf(slot)!.base : slot;
  for (let fn = slot - 1; fn > base; fn--) if (solver.op(fn) === Op.Function && solver.result(fn) > slot) return fn;
  return 0;
}

/**
 * For `function(connection, *args)`: the places of the arguments that the wrapper puts among those of its caller, all
 * of which it passes on in order. Empty for any other call.
 */
export function suppliedPlaces(solver: Solver, call: number): number[] {
  const wrapper = functionAround(solver, call);
  if (wrapper === 0) return [];
  const own = solver.parameters(wrapper).filter((each) => [Role.Positional, Role.Rest].includes(solver.role(each)));
  const places: number[] = [];
  let passed = 0;
  for (const [place, argument] of solver.arguments(call).entries()) {
    const how = solver.op(argument);
    if (how === Op.Keyword || how === Op.DoubleStar) continue;
    const isRest = passed < own.length && solver.role(own[passed]!) === Role.Rest;
    if (solver.argumentValue(argument) === own[passed] && (how === Op.Star) === isRest) passed++;
    else if (how === Op.Star || own.slice(0, passed).some((each) => solver.role(each) === Role.Rest)) return [];
    else places.push(place);
  }
  return passed === own.length ? places : [];
}

/** For a wrapper that only returns `convert(function(...))`: what that call gives for `result`. Otherwise 0. */
export function convertedResult(solver: Solver, wrap: number, call: number, result: number): number {
  const wrapper = functionAround(solver, call);
  const [outer, other] = wrapper === 0 ? [] : solver.sourcesOf(solver.result(wrapper));
  if (outer === undefined || other !== undefined || solver.op(outer) !== Op.Call) return 0;
  const args = solver.arguments(outer);
  // A function of the project would mix the results of all that it is given.
  const isOfProject = solver.objectsOf(solver.callee(outer)).some((object) => solver.heap.isFunction(object));
  if (!args.includes(call) || isOfProject || solver.objectSet(solver.callee(outer)) === 0) return 0;
  return solver.derive(
    wrap,
    Op.Call,
    solver.callee(outer),
    solver.list(args.map((each) => (each === call ? result : each))),
  );
}
