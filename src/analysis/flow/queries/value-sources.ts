// Goes back from a value to the places that make it. The solver mixes all the callers of a function; this does not.
import { slotOfPoint } from "../model/conversion-points.js";
import { NO_POSITION, Op } from "../model/facts.js";
import { BYTES, CONTAINER, FILE, INSTANCE, INT, UNICODE } from "../model/kinds.js";
import { MAX_STEPS_TO_SOURCE } from "../model/limits.js";
import { GUESSED } from "../model/uses.js";
import type { ProjectView } from "./project-view.js";

/** A slot on the way back. */
export interface Trail {
  readonly slot: number;
  /** The one before it, nearer to where the search began. */
  readonly later: Trail | undefined;
  /** The calls whose results the search has gone into, innermost first. */
  readonly calls: CallStack | undefined;
  /** Whether the way leads through an attribute that was looked up by its name alone, or a call of one. */
  readonly isGuessed: boolean;
}

export interface Search {
  readonly ends: readonly Trail[];
  /** Whether it ended before its limit, so that there are no other ends. */
  readonly isWhole: boolean;
}

interface CallStack {
  readonly call: number;
  readonly outer: CallStack | undefined;
}

/** The operations whose value, if it is a string, is that of their subject or a part of it. */
const PASSING: ReadonlySet<Op> = new Set([Op.Narrow, Op.NarrowClass, Op.Slice, Op.Declared]);

/** More than any project has, and small enough for two slots to fit one number. */
const SLOT_RANGE = 2 ** 26;

/** Where the value of `start` gets these kinds, nearest first. An integer is followed only for as long as it is kept as it is. */
export function trailsTo(view: ProjectView, start: number, kinds: number): Search {
  const ends: Trail[] = [];
  const seen = new Set<number>();
  const trails: Trail[] = [{ slot: start, later: undefined, calls: undefined, isGuessed: false }];
  for (const trail of trails) {
    if (makes(view, trail.slot, kinds)) ends.push(trail);
    if (trails.length > MAX_STEPS_TO_SOURCE) continue;
    for (const each of stepsBack(view, trail, kinds)) {
      const key = ((each.calls?.call ?? 0) * SLOT_RANGE + each.slot) * 2 + Number(each.isGuessed);
      if (view.kinds(each.slot) & kinds && seen.size < seen.add(key).size) trails.push(each);
    }
  }
  return { ends, isWhole: trails.length <= MAX_STEPS_TO_SOURCE };
}

/** From the end of the trail to where the search began. */
export function slotsOf(end: Trail): number[] {
  const slots: number[] = [];
  for (let trail: Trail | undefined = end; trail; trail = trail.later) slots.push(trail.slot);
  return slots;
}

/** A string that shares a variable with containers or files is not what gets indexed there, and none is unpacked. */
function isItemOfString(view: ProjectView, slot: number): boolean {
  const op = view.op(slot);
  const isItem = op === Op.Index || (op === Op.Element && view.position(slot) === NO_POSITION);
  return isItem && !(view.kinds(view.subject(slot)) & (CONTAINER | FILE | INSTANCE));
}

function restsOnGuess(view: ProjectView, slot: number): boolean {
  return view.has(view.op(slot) === Op.Call ? view.callee(slot) : slot, GUESSED);
}

function makes(view: ProjectView, slot: number, kinds: number): boolean {
  const op = view.op(slot);
  if (kinds === INT) return isItemOfString(view, slot) && (view.kinds(view.subject(slot)) & BYTES) !== 0;
  if (op === Op.Narrow) return !(view.kinds(view.subject(slot)) & kinds);
  return op === Op.Constant && (view.kinds(slot) & kinds) !== 0;
}

function stepsBack(view: ProjectView, later: Trail, kinds: number): Trail[] {
  const { slot, calls } = later;
  const op = view.op(slot);
  const isGuessed = later.isGuessed || restsOnGuess(view, slot);
  const edges: number[] = [];
  for (let edge = view.firstEdgeIn(slot); edge !== 0; edge = view.nextEdgeIn(edge)) edges.push(edge);
  const passedByCaller =
    op === Op.Parameter && calls ? edges.filter((edge) => slotOfPoint(view.conversionPoint(edge)) === calls.call) : [];
  const carriers = (passedByCaller.length > 0 ? passedByCaller : edges).filter(
    (edge) => view.kinds(view.source(edge)) & kinds,
  );
  const steps = carriers.reverse().map((edge): Trail => {
    const source = view.source(edge);
    if (op === Op.Parameter) {
      const isCallGuessed = restsOnGuess(view, slotOfPoint(view.conversionPoint(edge)));
      const outer = passedByCaller.length > 0 ? calls!.outer : undefined;
      return { slot: source, later, calls: outer, isGuessed: isGuessed || isCallGuessed };
    }
    const isResult = op === Op.Call && view.op(source) === Op.Result;
    return { slot: source, later, calls: isResult ? { call: view.rootOf(slot), outer: calls } : calls, isGuessed };
  });
  if (PASSING.has(op) || (kinds === UNICODE && isItemOfString(view, slot)))
    steps.push({ slot: view.subject(slot), later, calls, isGuessed });
  if (op === Op.Binary && kinds !== INT) {
    steps.push({ slot: view.left(slot), later, calls, isGuessed });
    if (view.operator(slot) !== "%") steps.push({ slot: view.right(slot), later, calls, isGuessed });
  }
  return steps;
}
