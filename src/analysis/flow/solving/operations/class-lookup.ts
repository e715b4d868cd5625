// The slots that hold the attributes of a class and its instances. All instances of one class share them.
import { Op } from "../../model/facts.js";
import { INFERRED } from "../../model/kinds.js";
import { REREAD, STORED } from "../../model/uses.js";
import { ancestorsOf, indexByAttribute, relativesOf } from "../state/hierarchy.js";
import type { LinkedClass, Solver } from "../state/solver.js";

/** How an attribute is looked up, as bits. */
export const enum Lookup {
  /** The object may be of a subclass. */
  Open = 1,
  ThroughInstance = 2,
  /** Only what has been assigned to it, and not what the bodies of the classes hold. */
  Assigned = 4,
  Count = 8,
}

/** The slot of what reading the attribute gives. */
export function lookUp(solver: Solver, linked: LinkedClass, name: number, how: number): number {
  let found = linked.lookups.get(name * Lookup.Count + how);
  if (found !== undefined) return found;
  linked.lookups.set(name * Lookup.Count + how, (found = solver.addSlot(0, Op.Merge, name)));
  const ancestors = ancestorsOf(solver, linked);
  const searched = how & Lookup.Open ? relativesOf(solver, linked) : ancestors;
  if (how & Lookup.Assigned) {
    for (const relative of searched) solver.connect(relative.fields.get(name) ?? 0, found);
    return found;
  }
  const assigned = lookUp(solver, linked, name, Lookup.Assigned | (how & Lookup.Open));
  solver.connect(assigned, found);
  const inherited = ancestors.find((ancestor) => ancestor.members.has(name));
  for (const relative of searched) {
    const member = relative.members.get(name);
    if (!member || (relative !== inherited && ancestors.includes(relative))) continue;
    solver.connect(solver.derive(0, Op.Bind, member, assigned, how & Lookup.ThroughInstance ? 1 : 0), found);
  }
  return found;
}

/** The slot into which assignments to the attribute go. */
export function fieldOf(solver: Solver, linked: LinkedClass, name: number): number {
  let field = linked.fields.get(name);
  if (field !== undefined) return field;
  linked.fields.set(name, (field = solver.addSlot(0, Op.Merge, name)));
  solver.use(field, STORED | REREAD);
  solver.addKinds(field, INFERRED);
  if (!linked.members.has(name)) indexByAttribute(solver, name, linked);
  for (const { lookups, solved } of relativesOf(solver, linked)) {
    solver.connect(field, lookups.get(name * Lookup.Count + (Lookup.Assigned | Lookup.Open)) ?? 0);
    if (solved.order.includes(linked.id))
      solver.connect(field, lookups.get(name * Lookup.Count + Lookup.Assigned) ?? 0);
  }
  return field;
}
