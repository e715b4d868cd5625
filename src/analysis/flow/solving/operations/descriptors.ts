// How functions become methods and properties.
import { PROPERTY_MAKERS } from "../../library/classes.js";
import { FunctionFlag, Op } from "../../model/facts.js";
import { ObjectKind } from "../../model/heap.js";
import { ANY_KIND, INFERRED, INSTANCE, PARTIAL, UNKNOWN } from "../../model/kinds.js";
import { GUESSED } from "../../model/uses.js";
import { ancestorsOf, inheritsMember, instanceObject } from "../state/hierarchy.js";
import type { Solver } from "../state/solver.js";
import type { Delta } from "../state/worklist.js";
import { Lookup, lookUp } from "./class-lookup.js";

/** In a list of arguments: `self`, which needs no value, since a method knows its class. */
const SELF = 0;

function boundMethod(solver: Solver, object: number): number {
  const fn = solver.heap.functionSlot(object);
  let bound = solver.boundMethods.get(fn);
  if (bound === undefined) solver.boundMethods.set(fn, (bound = solver.heap.newBoundMethod(fn)));
  return bound;
}

/** Turns what a class's body holds into what reading the attribute gives. */
export function bindMember(solver: Solver, { op, subject, kinds, objects }: Delta): void {
  const { heap } = solver;
  const isThroughInstance = solver.isThroughInstance(op);
  let isPlain = objects.length === 0 && (kinds & ANY_KIND) !== 0;
  solver.addKinds(op, kinds & PARTIAL);
  for (const object of objects) {
    switch (heap.kindOf(object)) {
      case ObjectKind.Function:
        solver.addObject(op, isThroughInstance ? boundMethod(solver, object) : object);
        break;
      case ObjectKind.StaticMethod:
        solver.addObject(op, heap.wrappedFunction(object));
        break;
      case ObjectKind.Property: {
        const [getter, setter] = [heap.getter(object), heap.setter(object)];
        if (setter !== 0) solver.derive(op, Op.Call, setter, solver.list([SELF, solver.assignedToMember(op)]));
        if (getter !== 0 && isThroughInstance)
          solver.connect(solver.derive(op, Op.Call, getter, solver.list([SELF])), op);
        break;
      }
      case ObjectKind.Instance:
        // A descriptor gives whatever its `__get__` makes.
        if (inheritsMember(solver, solver.classOf(object), "__get__")) solver.addUnknown(op);
        else isPlain = true;
        break;
      default:
        isPlain = true;
    }
  }
  // The mark keeps the edge from being added twice.
  if (isPlain && !solver.has(op, GUESSED)) solver.connect(subject, solver.use(op, GUESSED));
}

export function decorate(solver: Solver, { op, kinds, objects }: Delta): void {
  const method = solver.decoratedMethod(op);
  solver.addKinds(op, INFERRED);
  if (objects.some((object) => makesProperty(solver, object))) solver.addObject(op, solver.heap.newProperty(method, 0));
  else if (objects.length > 0 || kinds & UNKNOWN) solver.connect(method, op);
}

function makesProperty(solver: Solver, decorator: number): boolean {
  const { heap } = solver;
  const kind = heap.kindOf(decorator);
  if (kind === ObjectKind.Function)
    return (solver.functionFlags(heap.functionSlot(decorator)) & FunctionFlag.MakesProperty) !== 0;
  if (kind === ObjectKind.External) return PROPERTY_MAKERS.has(heap.externalName(decorator));
  if (kind !== ObjectKind.Class) return false;
  const linked = solver.classOf(decorator);
  return (
    ancestorsOf(solver, linked).some(({ solved }) => PROPERTY_MAKERS.has(solved.qualifiedName)) ||
    (inheritsMember(solver, linked, "__get__") && !inheritsMember(solver, linked, "__call__"))
  );
}

export function rebind(solver: Solver, { op, objects }: Delta): void {
  const { heap } = solver;
  for (const object of objects) {
    if (heap.kindOf(object) !== ObjectKind.Function) solver.addObject(op, object);
    else solver.addObject(op, solver.isClassMethod(op) ? boundMethod(solver, object) : heap.newStaticMethod(object));
  }
}

/** Calls the `__get__` and `__set__` of each descriptor with an instance of the class that holds it. */
export function callDescriptors(solver: Solver): void {
  for (const linked of solver.classesBySlot.values()) {
    for (const [name, member] of linked.members) {
      const classes = solver.kinds(member) & INSTANCE ? solver.instanceClasses(member) : [];
      if (!classes.some((each) => inheritsMember(solver, each, "__get__"))) continue;
      const { slot } = linked.solved;
      const instance = solver.holding(slot, instanceObject(solver, linked, true));
      solver.callSpecialMethod(slot, member, "__get__", [instance, slot]);
      const assigned = lookUp(solver, linked, name, Lookup.Assigned | Lookup.Open);
      if (classes.some((each) => inheritsMember(solver, each, "__set__")))
        solver.callSpecialMethod(slot, member, "__set__", [instance, assigned]);
    }
  }
}
