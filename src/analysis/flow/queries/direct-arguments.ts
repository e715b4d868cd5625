// Whether a literal surely reaches a parameter, and not by way of a call that may be of some other function.

import { Op } from "../model/facts.js";
import { ObjectKind } from "../model/heap.js";
import { MAX_FOLLOWED_SLOTS } from "../model/limits.js";
import type { ProjectView } from "./project-view.js";

export function passesDirectly(view: ProjectView, value: number, parameter: number): boolean {
  if (view.op(parameter) !== Op.Parameter) return false;
  if (view.parameterDefault(parameter) === value) return true;
  const call = view.sourcesOf(parameter).includes(value) ? callWith(view, value) : 0;
  if (call === 0) return false;
  const isOfProject = (object: number): boolean =>
    view.heap.isFunction(object) || view.heap.kindOf(object) === ObjectKind.Class;
  // `assertRaises` and its like call one of their arguments.
  const candidates = [view.callee(call), ...view.arguments(call).reverse()];
  const callee = candidates.find((slot) => view.objectsOf(slot).some(isOfProject));
  return callee !== undefined && view.objectsOf(callee).length === 1;
}

/** The call among whose arguments the value is written, or 0. A call's slot follows those of its arguments. */
function callWith(view: ProjectView, value: number): number {
  const end = Math.min(value + MAX_FOLLOWED_SLOTS, view.moduleIndex.moduleOf(value).end);
  for (let slot = value + 1; slot < end; slot++)
    if (view.op(slot) === Op.Call && view.arguments(slot).some((each) => view.argumentValue(each) === value))
      return slot;
  return 0;
}
