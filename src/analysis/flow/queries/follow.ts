// Questions that follow one value forward through the project.
import { FunctionFlag, NumberLiteral, Op } from "../model/facts.js";
import { Cell, Edge, Part, Sort } from "../model/graph.js";
import { DICT, INTEGRAL } from "../model/kinds.js";
import { MOST_FOLLOWED_CALLS, MOST_FOLLOWED_SLOTS } from "../model/limits.js";
import type { Certainty } from "../model/types.js";
import { ANY_USE, ESCAPED, ITERATED, PATTERN, REITERATED, REREAD, RETURNED, STORED, withUses } from "../model/uses.js";
import type { ProjectView } from "./project-view.js";

/** Everything that is done with the slot's value, there and wherever it flows. */
export function usesFrom(view: ProjectView, start: number): number {
  let uses = 0;
  /** Each slot that is reached, and whether the value can be read many times by then. */
  const reached = new Map([[start, false]]);
  for (const [slot, wasReread] of reached) {
    if (reached.size > MOST_FOLLOWED_SLOTS) return uses | ESCAPED;
    const own = view.get(slot, Cell.Uses);
    const isReread = wasReread || (own & REREAD) !== 0;
    uses = withUses(uses, own & ANY_USE) | (isReread && own & ITERATED ? REITERATED : 0);
    for (let edge = view.get(slot, Cell.FirstOut); edge !== 0; edge = view.edge(edge, Edge.NextOut)) {
      const to = view.edge(edge, Edge.To);
      const op = to < 0 ? view.op(-to) : undefined;
      if (op === Op.Tuple) uses |= STORED;
      const passes = to > 0 || ((op === Op.Narrow || op === Op.NarrowClass) && view.get(-to, Cell.A) === slot);
      if (passes && !reached.has(Math.abs(to))) reached.set(Math.abs(to), isReread);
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
    if (reached.size > MOST_FOLLOWED_SLOTS) return "maybe";
    uses |= view.get(slot, Cell.Uses);
    for (let edge = view.get(slot, Cell.FirstOut); edge !== 0; edge = view.edge(edge, Edge.NextOut)) {
      const to = view.edge(edge, Edge.To);
      if (to > 0 || JOINING.has(view.op(-to))) reached.add(Math.abs(to));
    }
  }
  return uses & (ESCAPED | STORED | RETURNED) ? "maybe" : "no";
}

/** Whether the slot is `source`, or comes of it where ways through the code meet. */
export function mergesFrom(view: ProjectView, start: number, source: number): boolean {
  const reached = new Set([start]);
  for (const slot of reached) {
    if (slot === source || reached.size > MOST_FOLLOWED_SLOTS) return true;
    const op = view.op(slot);
    if (op === Op.Narrow || op === Op.NarrowClass) reached.add(view.get(slot, Cell.A));
    else if (op === Op.Merge) for (const each of view.sourcesOf(slot)) reached.add(each);
  }
  return false;
}

export function isIntegerOnlyAsZero(view: ProjectView, start: number): boolean {
  const reached = new Set([start]);
  for (const slot of reached) {
    const op = view.op(slot);
    const sources = op === Op.Narrow ? [view.get(slot, Cell.A)] : view.sourcesOf(slot);
    const integral = sources.filter((source) => view.kinds(source) & INTEGRAL);
    const isZero = op === Op.Constant && (view.get(slot, Cell.C) & NumberLiteral.Zero) !== 0;
    if ((integral.length === 0 && !isZero) || op === Op.Binary || reached.size > MOST_FOLLOWED_SLOTS) return false;
    for (const source of integral) reached.add(source);
  }
  return true;
}

export function mayStop(view: ProjectView, call: number): boolean {
  const stops = (callee: number): boolean => (view.get(view.part(callee, Part.A), Cell.C) & FunctionFlag.Stops) !== 0;
  return view.objectsOf(view.get(call, Cell.A)).some((callee) => view.sort(callee) <= Sort.Static && stops(callee));
}

const RESIZING_METHODS = new Set(
  "pop popitem clear update setdefault add remove discard __setitem__ __delitem__".split(" "),
);

/** Whether the operations of these slots, or any function that they call, may resize a container of `value`. */
export function mayResize(view: ProjectView, value: number, slots: readonly number[]): boolean {
  const containers = new Set(
    view
      .objectsOf(value)
      .filter((object) => view.part(object, Part.Kind) === DICT || view.sort(object) === Sort.Instance),
  );
  const isIt = (slot: number): boolean =>
    slot === value || view.objectsOf(slot).some((object) => containers.has(object));
  const ranges = new Map(slots.map((slot) => [slot, slot]));
  for (const [from, to] of ranges) {
    if (ranges.size > slots.length + MOST_FOLLOWED_CALLS) return true;
    for (let slot = from; slot <= to; slot++) {
      const op = view.op(slot);
      const resizes = op === Op.SetIndex || (op === Op.Attribute && RESIZING_METHODS.has(view.textAt(slot, Cell.B)));
      if (resizes && isIt(view.get(slot, Cell.A)) && !isOwnKey(view, slot, value)) return true;
      if (op !== Op.Call || containers.size === 0) continue;
      for (const callee of view.objectsOf(view.get(slot, Cell.A))) {
        if (view.sort(callee) <= Sort.Static)
          ranges.set(view.part(callee, Part.A), view.get(view.part(callee, Part.A), Cell.A));
      }
    }
  }
  return false;
}

/** `d[key] = value`, where the key has come out of a loop over that very dict. */
function isOwnKey(view: ProjectView, op: number, dict: number): boolean {
  if (view.op(op) !== Op.SetIndex || view.get(op, Cell.C) === 0) return false;
  let key = view.get(op, Cell.B);
  if (view.op(key) !== Op.Element) return false;
  if (view.op(view.get(key, Cell.A)) === Op.Element && view.get(key, Cell.C) === 0) key = view.get(key, Cell.A);
  const call = view.get(key, Cell.A);
  const method = view.op(call) === Op.Call ? view.get(call, Cell.A) : 0;
  const isKeys = view.op(method) === Op.Attribute && /(keys|items)$/.test(view.textAt(method, Cell.B));
  return (
    isKeys &&
    view.get(method, Cell.A) === dict &&
    view.get(view.get(op, Cell.A), Cell.Objects) === view.get(dict, Cell.Objects)
  );
}
