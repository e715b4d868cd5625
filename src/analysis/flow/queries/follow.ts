// Questions that follow one value forward through the project.
import { FunctionFlag, isNarrowing, NumberLiteral, Op } from "../model/facts.js";
import { ObjectKind } from "../model/heap.js";
import { DICT, INTEGRAL } from "../model/kinds.js";
import { MAX_CALL_DEPTH, MAX_FOLLOWED_CALLS, MAX_FOLLOWED_SLOTS } from "../model/limits.js";
import type { Certainty } from "../model/types.js";
import { ANY_USE, ESCAPED, ITERATED, PATTERN, REITERATED, REREAD, RETURNED, STORED, withUses } from "../model/uses.js";
import type { ProjectView } from "./project-view.js";

/** Everything that is done with the slot's value, there and wherever it flows. */
export function usesFrom(view: ProjectView, start: number): number {
  let uses = 0;
  /** Each slot that is reached, and whether the value can be read many times by then. */
  const reached = new Map([[start, false]]);
  for (const [slot, wasReread] of reached) {
    if (reached.size > MAX_FOLLOWED_SLOTS) return uses | ESCAPED;
    const own = view.uses(slot);
    const isReread = wasReread || (own & REREAD) !== 0;
    uses = withUses(uses, own & ANY_USE) | (isReread && own & ITERATED ? REITERATED : 0);
    for (let edge = view.firstEdgeOut(slot); edge !== 0; edge = view.nextEdgeOut(edge)) {
      const watcher = view.watcher(edge);
      const op = watcher === 0 ? undefined : view.op(watcher);
      if (op === Op.Tuple) uses |= STORED;
      const isNarrowed = op !== undefined && isNarrowing(op) && view.subject(watcher) === slot;
      const next = isNarrowed ? watcher : view.target(edge);
      if (next !== 0 && !reached.has(next)) reached.set(next, isReread);
    }
  }
  return uses;
}

/** The operations whose result holds the text of an operand. */
const JOINING: ReadonlySet<Op> = new Set([Op.Binary, Op.Tuple, Op.Narrow, Op.NarrowClass]);

export function becomesPattern(view: ProjectView, start: number): Certainty {
  let uses = 0;
  const reached = new Set([start]);
  for (const slot of reached) {
    if (view.has(slot, PATTERN)) return "yes";
    if (reached.size > MAX_FOLLOWED_SLOTS) return "maybe";
    uses |= view.uses(slot);
    for (let edge = view.firstEdgeOut(slot); edge !== 0; edge = view.nextEdgeOut(edge)) {
      const watcher = view.watcher(edge);
      if (watcher === 0 || JOINING.has(view.op(watcher))) reached.add(watcher || view.target(edge));
    }
  }
  return uses & (ESCAPED | STORED | RETURNED) ? "maybe" : "no";
}

/** Whether the slot is `source`, or comes of it where ways through the code meet. */
export function mergesFrom(view: ProjectView, start: number, source: number): boolean {
  const reached = new Set([start]);
  for (const slot of reached) {
    if (slot === source || reached.size > MAX_FOLLOWED_SLOTS) return true;
    const op = view.op(slot);
    if (isNarrowing(op)) reached.add(view.subject(slot));
    else if (op === Op.Merge || op === Op.Declared) for (const each of view.sourcesOf(slot)) reached.add(each);
  }
  return false;
}

export function isIntegerOnlyAsZero(view: ProjectView, start: number): boolean {
  const reached = new Set([start]);
  for (const slot of reached) {
    const op = view.op(slot);
    const sources = op === Op.Narrow ? [view.subject(slot)] : view.sourcesOf(slot);
    const integral = sources.filter((source) => view.kinds(source) & INTEGRAL);
    const isZero = op === Op.Constant && (view.numberFlags(slot) & NumberLiteral.Zero) !== 0;
    if ((integral.length === 0 && !isZero) || op === Op.Binary || reached.size > MAX_FOLLOWED_SLOTS) return false;
    for (const source of integral) reached.add(source);
  }
  return true;
}

export function mayStop(view: ProjectView, call: number): boolean {
  const stops = (callee: number): boolean =>
    (view.functionFlags(view.heap.functionSlot(callee)) & FunctionFlag.Stops) !== 0;
  return view.objectsOf(view.callee(call)).some((callee) => view.heap.isFunction(callee) && stops(callee));
}

export function leadsTo(view: ProjectView, call: number, externalName: string): boolean {
  const { heap } = view;
  const depths = new Map([[call, 0]]);
  for (const [from, depth] of depths) {
    for (let slot = from, end = depth === 0 ? from : view.result(from); slot <= end; slot++) {
      for (const callee of view.op(slot) === Op.Call ? view.objectsOf(view.callee(slot)) : []) {
        if (heap.kindOf(callee) === ObjectKind.External && heap.externalName(callee) === externalName) return true;
        const isFollowed = heap.isFunction(callee) && depth < MAX_CALL_DEPTH && depths.size <= MAX_FOLLOWED_CALLS;
        if (isFollowed && !depths.has(heap.functionSlot(callee))) depths.set(heap.functionSlot(callee), depth + 1);
      }
    }
  }
  return false;
}

const RESIZING_METHODS = new Set(
  "pop popitem clear update setdefault add remove discard __setitem__ __delitem__".split(" "),
);

/** Whether the operations of these slots, or any function that they call, may resize a container of `value`. */
export function mayResize(view: ProjectView, value: number, slots: readonly number[]): boolean {
  const containers = new Set(
    view
      .objectsOf(value)
      .filter((object) => view.heap.valueKind(object) === DICT || view.heap.kindOf(object) === ObjectKind.Instance),
  );
  const isIt = (slot: number): boolean =>
    slot === value || view.objectsOf(slot).some((object) => containers.has(object));
  const ranges = new Map(slots.map((slot) => [slot, slot]));
  for (const [from, to] of ranges) {
    if (ranges.size > slots.length + MAX_FOLLOWED_CALLS) return true;
    for (let slot = from; slot <= to; slot++) {
      const op = view.op(slot);
      const resizes = op === Op.SetIndex || (op === Op.Attribute && RESIZING_METHODS.has(view.name(slot)));
      if (resizes && isIt(view.subject(slot)) && !isOwnKey(view, slot, value)) return true;
      if (op !== Op.Call || containers.size === 0) continue;
      for (const callee of view.objectsOf(view.callee(slot))) {
        const fn = view.heap.functionSlot(callee);
        if (view.heap.isFunction(callee)) ranges.set(fn, view.result(fn));
      }
    }
  }
  return false;
}

/** `d[key] = value`, where the key has come out of a loop over that very dict. */
function isOwnKey(view: ProjectView, op: number, dict: number): boolean {
  if (view.op(op) !== Op.SetIndex || view.assignedValue(op) === 0) return false;
  let key = view.key(op);
  if (view.op(key) !== Op.Element) return false;
  if (view.op(view.subject(key)) === Op.Element && view.position(key) === 0) key = view.subject(key);
  const call = view.subject(key);
  const method = view.op(call) === Op.Call ? view.callee(call) : 0;
  const isKeys = view.op(method) === Op.Attribute && /(keys|items)$/.test(view.name(method));
  return isKeys && view.subject(method) === dict && view.objectSet(view.subject(op)) === view.objectSet(dict);
}
