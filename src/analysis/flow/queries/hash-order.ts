// Whether the order in which a value gives its items was that of their hashes.
import type { Node } from "../../../cst/nodes.js";
import { isNarrowing, Op } from "../model/facts.js";
import { ObjectKind } from "../model/heap.js";
import { ITERATOR, LIST, TUPLE, VIEW } from "../model/kinds.js";
import { MAX_CALL_DEPTH, MAX_FOLLOWED_SLOTS } from "../model/limits.js";
import type { ClassInfo, Type } from "../model/types.js";
import { MUTATED, STORED } from "../model/uses.js";
import { usesFrom } from "./follow.js";
import type { ProjectView } from "./project-view.js";
import { SlotType } from "./slot-type.js";

const DICT_LISTS = /\.(iter|view)?(keys|values|items)$/;
/** They give the items of their one argument in its order. */
const COPIERS = new Set(["builtins.list", "builtins.tuple", "builtins.iter"]);
const HASHED_BASES = [
  "builtins.dict",
  "builtins.set",
  "builtins.frozenset",
  "collections.defaultdict",
  "collections.Counter",
];
/** A subclass with one of these has an order, or an equality, of its own. */
const OWN_ORDER = ["__iter__", "keys", "items", "iteritems", "__eq__"];

/** The node that a written slot stands for, if its tree is at hand. */
export type NodeAt = (slot: number) => Node | undefined;

/** Whether the type takes in a dict or set, and nothing that keeps an order of its own. */
export function isHashed(type: Type): boolean {
  if (!type.mayBe("dict", "set", "instance") || !type.classes.every(isHashedClass)) return false;
  return !type.makersOf("dict").some(({ by }) => by.includes("Ordered"));
}

function isHashedClass(info: ClassInfo): boolean {
  if (info.hasUnknownBase || info.inherits("collections.OrderedDict")) return false;
  return HASHED_BASES.some((base) => info.inherits(base)) && !OWN_ORDER.some((name) => info.find(name)?.path);
}

/** Whether looping over the slot's value goes through a dict or set, or a copy of its items that nobody has sorted. */
export function isInHashOrder(view: ProjectView, start: number, nodeAt: NodeAt, depth: number = 0): boolean {
  const type = new SlotType(view, 2, [start]);
  const isSequence = (slot: number): boolean => (view.kinds(slot) & (LIST | TUPLE | ITERATOR | VIEW)) !== 0;
  if (!isSequence(start)) return isHashed(type);
  if (depth > MAX_CALL_DEPTH) return false;
  const reached = new Set([start]);
  for (const slot of reached) {
    // What is kept somewhere may be sorted through another name.
    const uses = view.has(slot, STORED) && slot !== start ? usesFrom(view, slot) : view.uses(slot);
    if (uses & MUTATED || reached.size > MAX_FOLLOWED_SLOTS) return false;
    const op = view.op(slot);
    const sources = (isNarrowing(op) ? [view.subject(slot)] : view.sourcesOf(slot)).filter(isSequence);
    for (const source of sources) reached.add(source);
    if (sources.length > 0) continue;
    const origin = copiedBy(view, view.rootOf(slot), nodeAt);
    if (origin === undefined) return false;
    // Of all that the receiver of `keys()` may be, only a dict gets here.
    const isMethod = view.op(view.rootOf(slot)) === Op.Call && origin === view.subject(view.callee(view.rootOf(slot)));
    if (!(isMethod ? isHashed(new SlotType(view, 2, [origin])) : isInHashOrder(view, origin, nodeAt, depth + 1)))
      return false;
  }
  return true;
}

/** The slot whose items the call or comprehension gives, one for one and in their order. */
function copiedBy(view: ProjectView, maker: number, nodeAt: NodeAt): number | undefined {
  const { heap } = view;
  if (maker === 0) return undefined;
  if (view.op(maker) === Op.Call) {
    const callee = view.callee(maker);
    const [method] = view.objectsOfKind(callee, ObjectKind.LibraryMethod);
    if (method !== undefined && view.op(callee) === Op.Attribute)
      return DICT_LISTS.test(heap.methodRow(method)) ? view.subject(callee) : undefined;
    const [external] = view.objectsOfKind(callee, ObjectKind.External);
    return external !== undefined && COPIERS.has(heap.externalName(external)) ? view.arguments(maker)[0] : undefined;
  }
  const node = nodeAt(maker);
  if ((node?.kind !== "ListComp" && node?.kind !== "GeneratorExp") || node.generators.length > 1) return undefined;
  const module = view.moduleIndex.moduleOf(maker);
  return module.nodeSlots[node.generators[0]!.iter.serial]! + module.base;
}
