import { Op } from "../model/facts.js";
import { MAX_CALL_DEPTH, MAX_FOLLOWED_CALLS } from "../model/limits.js";
import type { ProjectView } from "./project-view.js";

/** The Function slots of the project that these calls run, within a few more. */
export function functionsCalled(view: ProjectView, calls: readonly number[]): number[] {
  const depths = new Map(calls.map((call) => [call, 0]));
  for (const [from, depth] of depths) {
    if (depth >= MAX_CALL_DEPTH || depths.size > MAX_FOLLOWED_CALLS) break;
    for (let slot = from, end = depth === 0 ? from : view.result(from); slot <= end; slot++) {
      for (const callee of view.op(slot) === Op.Call ? view.objectsOf(view.callee(slot)) : []) {
        const fn = view.heap.functionSlot(callee);
        if (view.heap.isFunction(callee) && !depths.has(fn)) depths.set(fn, depth + 1);
      }
    }
  }
  return [...depths].flatMap(([fn, depth]) => (depth > 0 ? fn : []));
}
