// Whether a loop changes a dict that has no object in the analysis, or does so by calls that the analysis cannot resolve.

import { Op } from "../model/facts.js";
import { ObjectKind } from "../model/heap.js";
import { DICT, PARTIAL, UNKNOWN } from "../model/kinds.js";
import { MAX_FOLLOWED_CALLS, MAX_FOLLOWED_SLOTS } from "../model/limits.js";
import type { ProjectView } from "./project-view.js";

const SHRINKING_METHODS = new Set("pop popitem clear __delitem__".split(" "));
const GROWING_METHODS = new Set("update setdefault __setitem__".split(" "));

/** What leads to the same dict: an object, a slot, or the name of an attribute. */
type Alias = `object ${number}` | `slot ${number}` | `attribute ${string}`;

interface Index {
  /** The operations that may change the size of a dict. */
  readonly resizers: ReadonlyMap<Alias, number[]>;
  /** The Function slots of the methods that have each name. */
  readonly methods: ReadonlyMap<string, number[]>;
}

const indexes = new WeakMap<ProjectView, Index>();

function indexOf(view: ProjectView): Index {
  const known = indexes.get(view);
  if (known) return known;
  const index = { resizers: new Map<Alias, number[]>(), methods: new Map<string, number[]>() };
  for (let slot = 1, end = view.solution.modules.at(-1)!.end; slot < end; slot++) {
    const op = view.op(slot);
    if (op === Op.SetIndex || (op === Op.Attribute && (shrinks(view, slot) || GROWING_METHODS.has(view.name(slot))))) {
      for (const alias of aliasesOf(view, view.subject(slot)))
        if (!index.resizers.get(alias)?.push(slot)) index.resizers.set(alias, [slot]);
    }
    for (const member of op === Op.Class ? view.members(slot) : []) {
      const [name, fn] = [view.name(member), view.memberValue(member)];
      if (view.op(fn) === Op.Function && !index.methods.get(name)?.push(fn)) index.methods.set(name, [fn]);
    }
  }
  indexes.set(view, index);
  return index;
}

function shrinks(view: ProjectView, op: number): boolean {
  return view.op(op) === Op.SetIndex ? view.assignedValue(op) === 0 : SHRINKING_METHODS.has(view.name(op));
}

function aliasesOf(view: ProjectView, slot: number): Alias[] {
  const dicts = view.objectsOf(slot).filter((object) => view.heap.valueKind(object) === DICT);
  const isOpen = dicts.length === 0 || (view.kinds(slot) & (UNKNOWN | PARTIAL)) !== 0;
  const byName = isOpen && view.op(slot) === Op.Attribute && view.name(slot) !== "__dict__";
  return [
    `slot ${slot}`,
    ...dicts.map((object) => `object ${object}` as const),
    ...(byName ? [`attribute ${view.name(slot)}` as const] : []),
  ];
}

/** The value's own slot, and those of the parameters and variables that it is handed to. */
function holdersOf(view: ProjectView, value: number): Set<number> {
  const holders = new Set([value]);
  for (const slot of holders) {
    for (let edge = view.firstEdgeOut(slot); edge !== 0; edge = view.nextEdgeOut(edge)) {
      const watcher = view.watcher(edge);
      const next = watcher !== 0 && view.op(watcher) === Op.Narrow ? watcher : view.target(edge);
      if (next !== 0 && holders.size < MAX_FOLLOWED_SLOTS) holders.add(next);
    }
  }
  return holders;
}

/**
 * Whether the operations of these slots call a function that resizes `value`. A method of an unknown object may be any
 * of its name, and a callback any function that removes from the dict. What the slots do themselves is not looked at.
 */
export function mayResizeByAlias(view: ProjectView, value: number, slots: readonly number[]): boolean {
  const index = indexOf(view);
  const given = view.op(value) === Op.Parameter ? view.sourcesOf(value) : [];
  const holders = [...given, ...holdersOf(view, value)].map((slot) => `slot ${slot}` as const);
  const resizers = new Set([...aliasesOf(view, value), ...holders].flatMap((alias) => index.resizers.get(alias) ?? []));
  if (resizers.size === 0) return false;
  const canShrink = [...resizers].some((op) => shrinks(view, op));
  const ranges = new Map(slots.map((slot) => [slot, slot]));
  for (const [from, to] of ranges) {
    if (ranges.size > slots.length + MAX_FOLLOWED_CALLS) return canShrink;
    for (let slot = from; slot <= to; slot++) {
      if (from < to && resizers.has(slot)) return true;
      if (view.op(slot) !== Op.Call) continue;
      const callee = view.callee(slot);
      const isUnknown = (view.kinds(callee) & (UNKNOWN | PARTIAL)) !== 0;
      const isCallback = isUnknown && view.op(callee) !== Op.Attribute && view.op(callee) !== Op.Unbound;
      if (isCallback && from === to && canShrink) return true;
      const named = isUnknown && view.op(callee) === Op.Attribute ? (index.methods.get(view.name(callee)) ?? []) : [];
      for (const fn of [...named, ...functionsOf(view, callee)]) ranges.set(fn, view.result(fn));
    }
  }
  return false;
}

/** The Function slots that calling the value runs, constructors included. */
function functionsOf(view: ProjectView, callee: number): number[] {
  const { heap, solution } = view;
  return view.objectsOf(callee).flatMap((object) => {
    if (heap.isFunction(object)) return heap.functionSlot(object);
    if (heap.kindOf(object) !== ObjectKind.Class) return [];
    return solution.classes[heap.classId(object)]!.order.flatMap((id) => view.members(solution.classes[id]!.slot))
      .flatMap((member) => (view.name(member) === "__init__" ? view.memberValue(member) : []))
      .filter((fn) => view.op(fn) === Op.Function);
  });
}
