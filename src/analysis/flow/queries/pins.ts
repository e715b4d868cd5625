// What has come of a file's pins.
import type { Module } from "../../../cst/nodes.js";
import { findPins, type WrittenPin } from "../declarations/pins.js";
import { Authority, Op } from "../model/facts.js";
import * as kind from "../model/kinds.js";
import { MAX_PINNED_SLOTS } from "../model/limits.js";
import type { SolvedModule } from "../model/solution.js";
import type { Pin, PinnedType } from "../model/types.js";
import { Cost } from "../strings/costs.js";
import { stringsWithin } from "../strings/declared-constraints.js";
import { explainSlot } from "./explain.js";
import type { ProjectView } from "./project-view.js";
import { SlotType } from "./slot-type.js";
import { spellPlace } from "./steps.js";
import { StringReason } from "./string-reasons.js";

/** The kinds that each pin can hold for, besides what is unknown. */
const PINNABLE: Readonly<Record<PinnedType, number>> = {
  bytes: kind.STR | kind.BYTES | kind.BYTEARRAY,
  text: kind.STR | kind.UNICODE,
  int: kind.INT,
  float: kind.FLOAT,
};

export function pinsOf(view: ProjectView, module: SolvedModule, tree: Module): Pin[] {
  const written = findPins(tree);
  const slotsByPin = written.map((): number[] => []);
  for (let slot = module.base + 1; written.length > 0 && slot < module.end; slot++)
    if (isPin(view, slot)) slotsByPin[view.pinIndex(slot)]!.push(slot);
  return written.map((pin, index) => {
    const { start, end, type, name } = pin;
    const slots = slotsByPin[index]!;
    const problem =
      (slots.length > 0 ? conflictOf(view, type, slots) : undefined) ?? mismatchOf(view, module, pin, slots);
    return { start, end, type, name, problem, paths: pathsReached(view, slots) };
  });
}

export function isPin(view: ProjectView, slot: number): boolean {
  return view.op(slot) === Op.Declared && view.authority(slot) === Authority.Pin;
}

function mismatchOf(
  view: ProjectView,
  module: SolvedModule,
  pin: WrittenPin,
  slots: readonly number[],
): string | undefined {
  const { type, name } = pin;
  if (slots.length === 0) {
    if (pin.targets[0]?.kind === "FunctionDef")
      return `this pin matches nothing: the function returns no value. To pin a parameter, name it: \`# unwart: ${type}[name]\``;
    const advice = `Put it at the end of a line that does, or name a variable of the line: \`# unwart: ${type}[name]\``;
    return name === undefined
      ? `this pin matches nothing: its line assigns and returns no value. ${advice}`
      : `this pin matches nothing: its line has no parameter or variable \`${name}\``;
  }
  const holds = (slot: number): boolean =>
    type === "int" || type === "float"
      ? (view.kinds(slot) & PINNABLE[type]) !== 0
      : stringsWithin(view, slot, PINNABLE[type]).length > 0;
  if (slots.some(holds)) return undefined;
  const value = view.subject(slots[0]!);
  const what = explainSlot(view, value, new SlotType(view, module.dialect, [value]).kinds);
  const wanted = type === "int" || type === "float" ? `number that could be ${type}` : "Python 2 `str`";
  const reading = module.dialect === 3 ? ", and the file is read as Python 3" : "";
  return `this pin matches nothing: it finds no ${wanted}. ${name === undefined ? "The value" : `\`${name}\``} ${what}${reading}`;
}

function conflictOf(view: ProjectView, type: PinnedType, slots: readonly number[]): string | undefined {
  const { constraints } = view;
  const conflict = view.solution.strings.conflicts.find(({ pin }) => slots.includes(constraints.cause(pin)));
  const own = spellPlace(view.placeOf(slots[0]!)!);
  if (!conflict) return numberConflictOf(view, type, slots, own);
  const other = type === "bytes" ? "text" : "bytes";
  const objection =
    constraints.cost(conflict.other) === Cost.Pin
      ? `the pin at ${spellPlace(view.placeOf(constraints.cause(conflict.other))!)} says ${other}`
      : `it must be ${other}, because ${StringReason.ofNeed(view, conflict.other, constraints.terminalOf(conflict.other), own).clause}`;
  return `the pin at ${own} says ${type}, but ${objection}, and no conversion can be written between them. Convert the value by hand, or change a pin`;
}

/**
 * No conversion makes an int of a float, nor a string of a number. So a pin whose value comes straight from one of
 * another type is in conflict.
 */
function numberConflictOf(
  view: ProjectView,
  type: PinnedType,
  slots: readonly number[],
  own: string,
): string | undefined {
  const earlier = slots
    .map((slot) => view.subject(slot))
    .find((value) => isPin(view, value) && pinnedNumber(view, value) !== "none");
  const other = earlier === undefined ? undefined : pinnedNumber(view, earlier);
  if (other === undefined || other === type) return undefined;
  return `the pin at ${own} says ${type}, but the pin at ${spellPlace(view.placeOf(earlier!)!)} says ${other} of the same value. Change one of them`;
}

function pinnedNumber(view: ProjectView, pin: number): "int" | "float" | "none" {
  const kinds = view.constantKinds(view.sample(pin));
  return kinds === kind.INT ? "int" : kinds === kind.FLOAT ? "float" : "none";
}

/** The operations whose result is made of their operands' values. */
const DERIVING: ReadonlySet<Op> = new Set([
  Op.Binary,
  Op.Unary,
  Op.Narrow,
  Op.NarrowClass,
  Op.Slice,
  Op.Index,
  Op.Element,
]);

function pathsReached(view: ProjectView, pins: readonly number[]): string[] {
  const starts = pins.flatMap((pin) => [pin, ...stringsWithin(view, pin)]);
  const [forward, backward] = [new Set(starts), new Set(starts)];
  const paths = new Set<string | undefined>();
  for (const slot of forward) {
    if (forward.size > MAX_PINNED_SLOTS) break;
    for (let edge = view.firstEdgeOut(slot); edge !== 0; edge = view.nextEdgeOut(edge)) {
      const watcher = view.watcher(edge);
      if (watcher === 0 || DERIVING.has(view.op(watcher))) forward.add(watcher || view.target(edge));
    }
  }
  for (const slot of backward) {
    if (backward.size > MAX_PINNED_SLOTS) break;
    for (const source of view.sourcesOf(slot)) backward.add(source);
    if (DERIVING.has(view.op(slot))) backward.add(view.subject(slot));
    if (view.op(slot) === Op.Binary) backward.add(view.right(slot));
  }
  if (Math.max(forward.size, backward.size) > MAX_PINNED_SLOTS)
    for (const { path } of view.solution.modules) paths.add(path);
  for (const slot of [...forward, ...backward]) paths.add(view.placeOf(slot)?.path);
  return [...paths].filter((path) => path !== undefined);
}
