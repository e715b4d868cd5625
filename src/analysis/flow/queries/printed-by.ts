import { Op } from "../model/facts.js";
import { MAX_CALL_DEPTH, MAX_FOLLOWED_CALLS } from "../model/limits.js";
import type { ProjectView } from "./project-view.js";

/** The Show slots of the functions that these calls run, within a few more. */
export function shownWithin(view: ProjectView, calls: readonly number[]): number[] {
  const shows: number[] = [];
  const depths = new Map(calls.map((call) => [call, 0]));
  for (const [from, depth] of depths) {
    for (let slot = from, end = depth === 0 ? from : view.result(from); slot <= end; slot++) {
      if (view.op(slot) === Op.Show) shows.push(slot);
      if (view.op(slot) !== Op.Call || depth >= MAX_CALL_DEPTH || depths.size > MAX_FOLLOWED_CALLS) continue;
      for (const callee of view.objectsOf(view.callee(slot))) {
        const fn = view.heap.functionSlot(callee);
        if (view.heap.isFunction(callee) && !depths.has(fn)) depths.set(fn, depth + 1);
      }
    }
  }
  return shows;
}
