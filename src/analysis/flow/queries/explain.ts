import type { Module, Node } from "../../../cst/nodes.js";
import { Authority, isNarrowing, Op, Role } from "../model/facts.js";
import { BOOL, KIND_BITS, kindsIn, STR, STRING, UNSEEN } from "../model/kinds.js";
import { MAX_EXPLAINED_SLOTS } from "../model/limits.js";
import type { Kind, Step } from "../model/types.js";
import { DECLARED, OBSERVED, PRESUMED } from "../model/uses.js";
import type { ProjectView } from "./project-view.js";
import { AUTHORITY_NAMES, spellPlace, stepsThrough } from "./steps.js";

const PHRASES: Readonly<Partial<Record<Kind, string>>> = {
  none: "None",
  int: "an int",
  instance: "an instance",
  iterator: "an iterator",
  unicode: "unicode",
  bytes: "bytes",
  unknown: "unknown",
};

const LONGEST_QUOTE = 40;
/** The kinds of one value whose origins are given. The rest are only named. */
const MOST_ORIGINS = 3;

/** The node's source in backticks, on one line and cut short. A parameter comes without its default. */
export function quoteOf({ index }: Module, node: Node): string {
  const source = index.text.slice(node.start, Math.min(node.end, node.start + 4 * LONGEST_QUOTE)).replace(/\s+/g, " ");
  const text = node.kind === "arg" && node.arg ? node.arg : source;
  return `\`${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE - 3)}...` : text}\``;
}

/** Where the slot's value gets each of its kinds: "is an int: from `len()` at stats.py:12". */
export function explainSlot(view: ProjectView, slot: number, kinds: readonly Kind[]): string {
  const telling = tellingKinds(kinds);
  const phraseOf = (kind: Kind): string => PHRASES[kind] ?? `a ${kind}`;
  const originOf = (kind: Kind): string => describe(view, sourcesBehind(view, slot, kind).at(-1)!);
  if (telling.length === 1) return `is ${phraseOf(telling[0]!)}: ${originOf(telling[0]!)}`;
  const clauses = telling.map((kind, index) => phraseOf(kind) + (index < MOST_ORIGINS ? ` (${originOf(kind)})` : ""));
  return `is ${clauses.join(" or ")}`;
}

/** A bool is an int too, and so goes unsaid beside one. Among many kinds, None says least, and comes last. */
export function tellingKinds(kinds: readonly Kind[]): Kind[] {
  const telling = kinds.filter((kind) => kind !== "bool" || !kinds.includes("int"));
  return telling.length > MOST_ORIGINS && telling[0] === "none" ? [...telling.slice(1), "none"] : telling;
}

/** The places from the slot back to where it gets this kind. */
export function stepsBehind(view: ProjectView, slot: number, kind: Kind): Step[] {
  return stepsThrough(view, sourcesBehind(view, slot, kind));
}

/** Goes back along the edges and through arithmetic, for as long as the kind is there. The origin comes last. */
function sourcesBehind(view: ProjectView, start: number, kind: Kind): number[] {
  // Python 3's `str` is `unicode` to the solver.
  const mask = kind === "unknown" ? UNSEEN : kind === "str" && !(view.kinds(start) & STR) ? STRING : KIND_BITS[kind];
  const seen = new Set([start]);
  for (const slot of seen) {
    if (seen.size >= MAX_EXPLAINED_SLOTS || view.has(slot, kind === "int" ? PRESUMED | OBSERVED : OBSERVED)) break;
    const op = view.op(slot);
    if (op === Op.Declared && isByDeclaration(view, slot, mask)) break;
    const sources = view.sourcesOf(slot).reverse();
    if (isNarrowing(op) || op === Op.Unary) sources.push(view.subject(slot));
    if (op === Op.Binary) sources.push(...operandsByWeight(view, slot));
    const next = sources.find((source) => view.kinds(source) & mask && !seen.has(source));
    if (next !== undefined) seen.add(next);
  }
  return [...seen].filter((slot) => slot === start || view.rootOf(slot) !== 0);
}

/** In `2 * x`, it is `x` that makes the product one kind or another. */
function operandsByWeight(view: ProjectView, binary: number): number[] {
  const operands = [view.left(binary), view.right(binary)];
  const isMixed = (slot: number): boolean => kindsIn(view.kinds(slot)).length > 1;
  return isMixed(operands[1]!) && !isMixed(operands[0]!) ? operands.reverse() : operands;
}

/** A pin is the reason for its own type, and any other declaration only for what its value does not show. */
function isByDeclaration(view: ProjectView, slot: number, mask: number): boolean {
  const isPinned = view.authority(slot) === Authority.Pin && (view.kinds(view.sample(slot)) & mask) !== 0;
  return isPinned || !(view.kinds(view.subject(slot)) & mask);
}

function describe(view: ProjectView, origin: number): string {
  const slot = view.rootOf(origin);
  if (slot === 0) return "nothing is seen to give it a value";
  const place = spellPlace(view.placeOf(slot)!);
  if (view.has(origin, OBSERVED))
    return `${view.has(origin, DECLARED) ? "by its stub" : "seen in the trace"} at ${place}`;
  if (view.has(origin, PRESUMED)) return `the value at ${place} is used as one`;
  switch (view.op(slot)) {
    case Op.Constant:
      return view.has(slot, DECLARED)
        ? `declared at ${place}`
        : `from a ${view.kinds(slot) & BOOL ? "literal or test" : "literal"} at ${place}`;
    case Op.Declared:
      return `by ${AUTHORITY_NAMES[view.authority(slot)]} at ${place}`;
    case Op.Wrap:
      return `from the decorator at ${place}, which may convert arguments`;
    case Op.Container:
    case Op.Tuple:
      return `made at ${place}`;
    case Op.Parameter:
      if (view.role(slot) >= Role.Instance) return `the method's own \`${view.name(slot)}\` at ${place}`;
      if (view.role(slot) >= Role.Rest && !(view.kinds(origin) & UNSEEN))
        return `gathered by \`${view.name(slot)}\` at ${place}`;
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
