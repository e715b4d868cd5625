// The classes of the project and of the library, and how they descend from each other.
import { classicOrder, modernOrder } from "../../../language/linearization.js";
import { CLASSIC_LIBRARY_CLASS, libraryBaseOf } from "../../library/classes.js";
import { ObjectKind } from "../../model/heap.js";
import { MAX_ANCESTORS } from "../../model/limits.js";
import type { LinkedClass, LinkedModule, Solver } from "./solver.js";

function addClass(solver: Solver, qualifiedName: string, slot: number): LinkedClass {
  const id = solver.classes.length;
  const flags = { hasUnknownBase: false, isClassic: false, isRaised: false, isIterator: false };
  const linked: LinkedClass = {
    id,
    solved: { qualifiedName, slot, bases: [], order: [], subclasses: [], missedMethods: [], contents: 0, ...flags },
    members: new Map(),
    fields: new Map(),
    lookups: new Map(),
    objects: [0, 0, 0, 0],
    relatives: undefined,
  };
  solver.classes.push(linked);
  return linked;
}

export function indexByAttribute(solver: Solver, name: number, owner: LinkedClass): void {
  if (!solver.classesByAttribute.get(name)?.push(owner)) solver.classesByAttribute.set(name, [owner]);
}

export function declareClass(solver: Solver, module: LinkedModule, slot: number): void {
  const linked = addClass(solver, `${module.name}.${solver.name(slot)}`, slot);
  solver.classesBySlot.set(slot, linked);
  for (const member of solver.members(slot)) {
    linked.members.set(solver.nameId(member), solver.memberValue(member));
    indexByAttribute(solver, solver.nameId(member), linked);
  }
}

function externalClass(solver: Solver, name: string): LinkedClass {
  let linked = solver.externalClasses.get(name);
  if (!linked) {
    solver.externalClasses.set(name, (linked = addClass(solver, name, 0)));
    const baseName = libraryBaseOf(name);
    const base = baseName === undefined ? undefined : externalClass(solver, baseName);
    linked.solved.bases = base ? [base.id] : [];
    linked.solved.order = [linked.id, ...(base?.solved.order ?? [])];
    linked.solved.hasUnknownBase = !name.startsWith("builtins.");
    linked.solved.isClassic = CLASSIC_LIBRARY_CLASS.test(name);
  }
  return linked;
}

export function isOfProject(linked: LinkedClass): boolean {
  return linked.solved.slot !== 0;
}

/** If open, the object stands for the subclasses too. */
export function classObject({ heap }: Solver, linked: LinkedClass, isOpen: boolean): number {
  return (linked.objects[Number(isOpen)] ||= heap.newClassOrInstance(ObjectKind.Class, linked.id, isOpen));
}

export function instanceObject({ heap }: Solver, linked: LinkedClass, isOpen: boolean): number {
  return (linked.objects[2 + Number(isOpen)] ||= heap.newClassOrInstance(ObjectKind.Instance, linked.id, isOpen));
}

export function externalInstance(solver: Solver, className: string): number {
  return instanceObject(solver, externalClass(solver, className), false);
}

/** The class that a Class or External object is. */
export function classNamedBy(solver: Solver, object: number): LinkedClass | undefined {
  const kind = solver.heap.kindOf(object);
  if (kind === ObjectKind.Class) return solver.classOf(object);
  return kind === ObjectKind.External ? externalClass(solver, solver.heap.externalName(object)) : undefined;
}

/** The class itself first, in the order in which Python searches them. */
export function ancestorsOf(solver: Solver, linked: LinkedClass): LinkedClass[] {
  return linked.solved.order.map((id) => solver.classes[id]!);
}

/** Whether the class, or an ancestor of it in the project, has the name in its body. */
export function inheritsMember(solver: Solver, linked: LinkedClass, name: string): boolean {
  const id = solver.idOf(name);
  return linked.solved.order.some((ancestor) => solver.classes[ancestor]!.members.has(id));
}

/** The classes whose methods can run on an instance of this one or of a subclass. */
export function relativesOf(solver: Solver, linked: LinkedClass): LinkedClass[] {
  if (!linked.relatives) {
    const descendants = new Set([linked.id]);
    for (const id of descendants) for (const child of solver.classes[id]!.solved.subclasses) descendants.add(child);
    const related = new Set([...descendants].flatMap((id) => solver.classes[id]!.solved.order));
    linked.relatives = [...related].map((id) => solver.classes[id]!).filter(isOfProject);
  }
  return linked.relatives;
}

/** Notes a special method that the project asks of a classic class, and that the class lacks. */
export function noteMissedMethod({ solved }: LinkedClass, name: string): void {
  if (!solved.missedMethods.includes(name)) solved.missedMethods.push(name);
}

/** Gives each class its bases and its order of search, once the names of the bases are resolved. */
export function linearizeClasses(solver: Solver): void {
  const metaclass = solver.idOf("__metaclass__");
  const linearize = (linked: LinkedClass, depth: number): void => {
    const { solved, id } = linked;
    if (solved.order.length > 0) return;
    solved.order = [id];
    const bases: LinkedClass[] = [];
    for (const slot of solver.bases(solved.slot)) {
      const named = solver.objectsOf(slot).map((object) => classNamedBy(solver, object));
      const base = depth < MAX_ANCESTORS ? named.find((each) => each && each !== linked) : undefined;
      if (base) linearize(base, depth + 1);
      if (base && !base.solved.order.includes(id) && base.solved.order.length < MAX_ANCESTORS) bases.push(base);
      else bases.push(externalClass(solver, "<unknown>"));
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
  for (const linked of solver.classesBySlot.values()) linearize(linked, 0);
}
