import { Op } from "../model/facts.js";
import { KIND_BITS, UNSEEN } from "../model/kinds.js";
import { MAX_EXPLAINED_SLOTS } from "../model/limits.js";
import type { Kind } from "../model/types.js";
import { OBSERVED, PRESUMED } from "../model/uses.js";
import type { ProjectView } from "./project-view.js";

const PHRASES: Readonly<Partial<Record<Kind, string>>> = {
  none: "None",
  int: "an int",
  instance: "an instance",
  iterator: "an iterator",
  unicode: "unicode",
  bytes: "bytes",
  unknown: "unknown",
};

/** Where the slot's value gets each of its kinds: "is an int: from `len()` at stats.py:12". */
export function explainSlot(view: ProjectView, slot: number, kinds: readonly Kind[]): string {
  const clauses = kinds.slice(0, 3).map((kind) => {
    const origin = describe(view, originOf(view, slot, kind === "unknown" ? UNSEEN : KIND_BITS[kind]));
    return { phrase: PHRASES[kind] ?? `a ${kind}`, origin };
  });
  if (clauses.length === 1) return `is ${clauses[0]!.phrase}: ${clauses[0]!.origin}`;
  return `is ${clauses.map(({ phrase, origin }) => `${phrase} (${origin})`).join(" or ")}`;
}

/** Goes back along the edges and through arithmetic, for as long as the kind is there. */
function originOf(view: ProjectView, start: number, mask: number): number {
  const seen = new Set([start]);
  let origin = start;
  for (let slot: number | undefined = start; slot !== undefined && seen.size < MAX_EXPLAINED_SLOTS;) {
    if (view.rootOf(slot) !== 0) origin = slot;
    if (view.has(slot, PRESUMED | OBSERVED)) break;
    const op = view.op(slot);
    const sources = view.sourcesOf(slot).reverse();
    if (op === Op.Narrow || op === Op.NarrowClass || op === Op.Unary || op === Op.Binary)
      sources.push(view.subject(slot));
    if (op === Op.Binary) sources.push(view.right(slot));
    slot = sources.find((source) => view.kinds(source) & mask && !seen.has(source));
    if (slot !== undefined) seen.add(slot);
  }
  return origin;
}

function describe(view: ProjectView, origin: number): string {
  const slot = view.rootOf(origin);
  if (slot === 0) return "nothing is seen to give it a value";
  const place = `${view.moduleIndex.moduleOf(slot).path}:${view.line(slot)}`;
  if (view.has(origin, OBSERVED)) return `seen in the trace at ${place}`;
  if (view.has(origin, PRESUMED)) return `the value at ${place} is used as one`;
  switch (view.op(slot)) {
    case Op.Constant:
      return `from a literal at ${place}`;
    case Op.Parameter:
      return `no call in the project passes \`${view.name(slot)}\` at ${place}`;
    case Op.Attribute:
      return `from \`.${view.name(slot)}\` at ${place}`;
    case Op.Call: {
      const callee = view.callee(slot);
      const isNamed = view.op(callee) === Op.Attribute || view.op(callee) === Op.Unbound;
      return `from ${isNamed ? `\`${view.name(callee)}()\`` : "a call"} at ${place}`;
    }
    case Op.Index:
    case Op.Element:
      return `from an item at ${place}`;
    default:
      return `from ${place}`;
  }
}
