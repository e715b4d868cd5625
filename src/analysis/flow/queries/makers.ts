// Finds every place where a value gets one of its kinds, and what it passes through on its way from there.
import { BinaryFlag, Op } from "../model/facts.js";
import { ObjectKind } from "../model/heap.js";
import { FLOAT, NUMBER, UNSEEN } from "../model/kinds.js";
import { MAX_FOLLOWED_SLOTS } from "../model/limits.js";
import type { Maker, Passage } from "../model/types.js";
import { DECLARED, GUESSED } from "../model/uses.js";
import type { ProjectView } from "./project-view.js";

const PASSAGES: ReadonlyMap<Op, Passage> = new Map([
  [Op.Parameter, "parameter"],
  [Op.Result, "result"],
  [Op.Attribute, "attribute"],
  [Op.Index, "item"],
  [Op.Element, "item"],
]);

/** Operations that hand on their subject's value without an edge. */
const HANDING_ON: ReadonlySet<Op> = new Set([Op.Narrow, Op.NarrowClass, Op.Unary, Op.Slice, Op.Binary]);

/** For one slot: those that it has the value from, or that it makes the value itself. */
type Behind = readonly number[] | "made";

function search(view: ProjectView, starts: readonly number[], behind: (slot: number) => Behind): Maker[] {
  const makers = new Map<number, Maker>();
  const reached = new Map<number, readonly Passage[]>(starts.map((slot) => [slot, []]));
  for (const [slot, before] of reached) {
    const sources = behind(slot);
    const root = view.rootOf(slot);
    if (sources === "made") {
      if (root !== 0 && !makers.has(root) && !view.has(slot, DECLARED)) makers.set(root, makerAt(view, root, before));
    } else if (reached.size <= MAX_FOLLOWED_SLOTS) {
      const passages = [...new Set([...before, ...passagesAt(view, slot)])];
      for (const source of sources) if (!reached.has(source)) reached.set(source, passages);
    }
  }
  return [...makers.values()];
}

function passagesAt(view: ProjectView, slot: number): Passage[] {
  const passage = PASSAGES.get(view.op(slot));
  const read = view.op(slot) === Op.Call ? view.callee(slot) : slot;
  const isGuessed = view.op(read) === Op.Attribute && view.has(read, GUESSED);
  return [...(passage ? [passage] : []), ...(isGuessed ? (["guess"] as const) : [])];
}

function makerAt(view: ProjectView, slot: number, passages: readonly Passage[]): Maker {
  return { ...view.placeOf(slot)!, id: slot, by: meansOf(view, slot), passages };
}

function meansOf(view: ProjectView, slot: number): string {
  const { heap } = view;
  if (view.op(slot) === Op.Constant) return "literal";
  if (view.op(slot) === Op.Tuple || view.op(slot) === Op.Container) return "display";
  if (view.op(slot) === Op.Binary) return view.operator(slot);
  if (view.op(slot) !== Op.Call) return "";
  const [method] = view.objectsOfKind(view.callee(slot), ObjectKind.LibraryMethod);
  if (method !== undefined) return `.${heap.methodRow(method).split(".").at(-1)}`;
  const [external] = view.objectsOfKind(view.callee(slot), ObjectKind.External);
  return external === undefined ? "" : heap.externalName(external);
}

/** `mask` has the bits of the kind. */
export function makersOf(view: ProjectView, slots: readonly number[], mask: number): Maker[] {
  const hasKind = (slot: number): boolean => (view.kinds(slot) & mask) !== 0;
  return search(view, slots.filter(hasKind), (slot) => {
    const op = view.op(slot);
    const operands = HANDING_ON.has(op) ? [view.subject(slot), ...(op === Op.Binary ? [view.right(slot)] : [])] : [];
    const sources = [...view.sourcesOf(slot), ...operands].filter(hasKind);
    return sources.length > 0 ? sources : "made";
  });
}

/** The operators that give a float for a float, each with whether one on its right is known to do so. */
const KEEPING_FLOATS: ReadonlyMap<string, boolean> = new Map([
  ["+", true],
  ["-", true],
  ["*", true],
  ["//", true],
  ["%", false],
  ["**", false],
]);

/** This goes by the operator and not by kinds, since the quotient of unknown numbers is no int either. */
export function quotientsIn(view: ProjectView, start: number): Maker[] {
  const mayBeNumber = (slot: number): boolean => (view.kinds(slot) & (NUMBER | UNSEEN)) !== 0;
  return search(view, [start].filter(mayBeNumber), (slot) => {
    const op = view.op(slot);
    if (op === Op.Narrow && !(view.allowedKinds(slot) & FLOAT)) return [];
    if (op !== Op.Binary) {
      const isHandedOn = HANDING_ON.has(op) && op !== Op.Slice;
      return [...view.sourcesOf(slot), ...(isHandedOn ? [view.subject(slot)] : [])].filter(mayBeNumber);
    }
    const operands = [view.left(slot), view.right(slot)];
    if (!operands.every(mayBeNumber)) return [];
    if (view.operator(slot) === "/") return dividesTruly(view, slot) ? "made" : [];
    const followsRight = KEEPING_FLOATS.get(view.operator(slot));
    return followsRight === undefined ? [] : operands.slice(0, followsRight ? 2 : 1);
  });
}

function dividesTruly(view: ProjectView, division: number): boolean {
  if (!view.isWritten(division)) return false;
  return view.hasBinaryFlag(division, BinaryFlag.TrueDivision) || view.moduleIndex.moduleOf(division).dialect === 3;
}
