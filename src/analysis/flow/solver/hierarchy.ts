import { classicOrder, modernOrder } from "../../language/linearization.js";
import { Op } from "../model/facts.js";
import { Cell, Part, Sort } from "../model/graph.js";
import { ANY_KIND, CLASS, INFERRED, INSTANCE, PARTIAL, UNSEEN } from "../model/kinds.js";
import { CLASSIC_LIBRARY_CLASS, libraryBaseOf } from "../library/classes.js";
import { MOST_ANCESTORS } from "../model/limits.js";
import { GIVEN_TO_NEXT, RAISED } from "../model/uses.js";
import type { News } from "./evaluate.js";
import type { LinkedClass, LinkedModule, Solver } from "./solver.js";

function addClass(solver: Solver, qualifiedName: string, slot: number): LinkedClass {
  const id = solver.classes.length;
  const flags = { hasUnknownBase: false, isClassic: false, isRaised: false, isIterator: false };
  const linked: LinkedClass = {
    id,
    solved: { qualifiedName, slot, bases: [], order: [], subclasses: [], missedMethods: [], contents: 0, ...flags },
    members: new Map(),
    fields: new Map(),
    views: new Map(),
    objects: [0, 0, 0, 0],
    family: undefined,
  };
  solver.classes.push(linked);
  return linked;
}

export function noteNamesake(solver: Solver, name: number, owner: LinkedClass): void {
  if (!solver.namesakes.get(name)?.push(owner)) solver.namesakes.set(name, [owner]);
}

export function declareClass(solver: Solver, module: LinkedModule, slot: number): void {
  const linked = addClass(solver, `${module.name}.${solver.textAt(slot, Cell.A)}`, slot);
  solver.classesBySlot.set(slot, linked);
  for (const member of solver.listAt(slot, Cell.C)) {
    linked.members.set(solver.get(member, Cell.B), solver.get(member, Cell.A));
    noteNamesake(solver, solver.get(member, Cell.B), linked);
  }
}

export function foreignClass(solver: Solver, name: string): LinkedClass {
  let linked = solver.foreignClasses.get(name);
  if (!linked) {
    solver.foreignClasses.set(name, (linked = addClass(solver, name, 0)));
    const baseName = libraryBaseOf(name);
    const base = baseName === undefined ? undefined : foreignClass(solver, baseName);
    linked.solved.bases = base ? [base.id] : [];
    linked.solved.order = [linked.id, ...(base?.solved.order ?? [])];
    linked.solved.hasUnknownBase = !name.startsWith("builtins.");
    linked.solved.isClassic = CLASSIC_LIBRARY_CLASS.test(name);
  }
  return linked;
}

/** The object for a class, or for an instance of it. If open, it stands for its subclasses too. */
export function classObject(solver: Solver, linked: LinkedClass, sort: Sort, isOpen: boolean): number {
  const isInstance = sort === Sort.Instance;
  const place = Number(isInstance) * 2 + Number(isOpen);
  return (linked.objects[place] ||= solver.addObject(sort, isInstance ? INSTANCE : CLASS, linked.id, Number(isOpen)));
}

/** The class that a Class or Foreign object is. */
function classNamedBy(solver: Solver, object: number): LinkedClass | undefined {
  const a = solver.part(object, Part.A);
  if (solver.sort(object) === Sort.Class) return solver.classes[a];
  return solver.sort(object) === Sort.Foreign ? foreignClass(solver, solver.texts[a]!) : undefined;
}

export function settleHierarchy(solver: Solver): void {
  const metaclass = solver.strings.idOf("__metaclass__");
  const settle = (linked: LinkedClass, depth: number): void => {
    const { solved, id } = linked;
    if (solved.order.length > 0) return;
    solved.order = [id];
    const bases: LinkedClass[] = [];
    for (const slot of solver.listAt(solved.slot, Cell.B)) {
      const named = solver.objectsOf(slot).map((object) => classNamedBy(solver, object));
      const base = depth < MOST_ANCESTORS ? named.find((each) => each && each !== linked) : undefined;
      if (base) settle(base, depth + 1);
      if (base && !base.solved.order.includes(id) && base.solved.order.length < MOST_ANCESTORS) bases.push(base);
      else bases.push(foreignClass(solver, "<unknown>"));
    }
    const module = solver.moduleOf(solved.slot)!;
    const hasMetaclass = linked.members.has(metaclass) || (bases.length === 0 && module.members.has(metaclass));
    const mayBeClassic = module.dialect === 2 && !hasMetaclass;
    solved.isClassic = mayBeClassic && bases.every((base) => base.solved.isClassic);
    solved.hasUnknownBase ||= bases.some((base) => base.solved.hasUnknownBase);
    solved.bases = bases.map((base) => base.id);
    const orders = bases.map((base) => base.solved.order);
    solved.order = (solved.isClassic ? undefined : modernOrder(id, orders)) ?? classicOrder(id, orders);
    for (const base of bases) base.solved.subclasses.push(id);
  };
  for (const linked of solver.classesBySlot.values()) settle(linked, 0);
}

/** The classes whose methods can run on an instance of this one or of a subclass. */
export function familyOf(solver: Solver, linked: LinkedClass): LinkedClass[] {
  if (!linked.family) {
    const descendants = new Set([linked.id]);
    for (const id of descendants) for (const child of solver.classes[id]!.solved.subclasses) descendants.add(child);
    const family = new Set([...descendants].flatMap((id) => solver.classes[id]!.solved.order));
    linked.family = [...family].map((id) => solver.classes[id]!).filter(({ solved }) => solved.slot !== 0);
  }
  return linked.family;
}

export function markRaisedClasses(solver: Solver): void {
  const mark = (slot: number, depth: number): void => {
    for (const object of solver.objectsOf(slot)) {
      const sort = solver.sort(object);
      if (sort === Sort.Class || sort === Sort.Instance)
        solver.classes[solver.part(object, Part.A)]!.solved.isRaised = true;
      else if (sort === Sort.Tuple && depth === 0) for (const item of solver.itemsOf(object)) mark(item, 1);
    }
  };
  for (let slot = 1; slot < solver.sourceSlots; slot++) if (solver.has(slot, RAISED)) mark(slot, 0);
}

export function markIterators(solver: Solver): void {
  const next = solver.strings.idOf("next");
  const iter = solver.strings.idOf("__iter__");
  const marked = new Set<LinkedClass>();
  for (let slot = 1; slot < solver.sourceSlots; slot++) {
    if (!solver.has(slot, GIVEN_TO_NEXT) && !(solver.op(slot) === Op.Result && solver.get(slot, Cell.B) === iter))
      continue;
    for (const object of solver.objectsOf(slot)) {
      if (solver.sort(object) === Sort.Instance) marked.add(solver.classes[solver.part(object, Part.A)]!);
    }
  }
  // A method is renamed in all the classes that override it, or in none.
  for (const linked of marked) {
    linked.solved.isIterator = true;
    if (linked.solved.slot === 0) continue;
    for (const id of linked.solved.subclasses) marked.add(solver.classes[id]!);
    for (const id of linked.solved.order) if (solver.classes[id]!.members.has(next)) marked.add(solver.classes[id]!);
  }
}

export function instanceOfCaught(solver: Solver, { op, objects }: News): void {
  for (const object of objects) {
    const linked = classNamedBy(solver, object);
    if (linked) solver.giveObject(op, classObject(solver, linked, Sort.Instance, true));
    if (solver.sort(object) !== Sort.Tuple || solver.rootOf(op) !== op) continue;
    for (const item of solver.itemsOf(object)) solver.connect(solver.derive(op, Op.Caught, item), op);
  }
}

export function classOf(solver: Solver, { op, kinds, objects }: News): void {
  if (kinds & ANY_KIND & ~INSTANCE) solver.giveUnknown(op);
  for (const object of objects) {
    if (solver.sort(object) !== Sort.Instance) continue;
    const linked = solver.classes[solver.part(object, Part.A)]!;
    solver.giveObject(op, classObject(solver, linked, Sort.Class, solver.part(object, Part.B) === 1));
  }
}

export function superOf(solver: Solver, { op, objects }: News): void {
  for (const object of objects) {
    if (solver.sort(object) !== Sort.Class) continue;
    solver.giveObject(op, solver.addObject(Sort.Super, INSTANCE, solver.part(object, Part.A)));
  }
}

export function narrowByClass(solver: Solver, op: number): void {
  const source = solver.get(op, Cell.A);
  const holds = solver.get(op, Cell.C) === 1;
  const kinds = solver.kinds(source);
  const [named, other] = solver.objectsOf(solver.get(op, Cell.B));
  const tested = named === undefined || other !== undefined ? undefined : classNamedBy(solver, named);
  // An abstract class of the library may take in anything.
  if (!tested || (tested.solved.slot === 0 && !holds)) {
    if (solver.kinds(solver.get(op, Cell.B)) & ANY_KIND) solver.give(op, kinds, solver.get(source, Cell.Objects));
    return;
  }
  const isOwn = tested.solved.slot !== 0;
  if (!holds || !isOwn) solver.give(op, kinds & ~INSTANCE & ~(holds ? UNSEEN : 0));
  solver.give(op, kinds & INFERRED);
  let mayBeOthers = (kinds & (UNSEEN | PARTIAL)) !== 0;
  for (const object of solver.objectsOf(source)) {
    const linked = solver.sort(object) === Sort.Instance ? solver.classes[solver.part(object, Part.A)]! : undefined;
    const isOne = linked?.solved.order.includes(tested.id) ?? false;
    if (isOne === holds || (!isOwn && !linked)) solver.giveObject(op, object);
    mayBeOthers ||= !isOne && linked !== undefined && tested.solved.order.includes(linked.id);
  }
  if (holds && mayBeOthers) solver.giveObject(op, classObject(solver, tested, Sort.Instance, true));
}
