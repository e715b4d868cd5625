// Reading and assigning attributes.
import { BACKING_TYPES, METHOD_OWNERS } from "../../library/classes.js";
import { guessedRow } from "../../library/signatures.js";
import { pointAt } from "../../model/conversion-points.js";
import { AttributeFlag, Op } from "../../model/facts.js";
import { ObjectKind } from "../../model/heap.js";
import { FUNCTION, INSTANCE, PARTIAL, UNKNOWN } from "../../model/kinds.js";
import { CONVERTIBLE } from "../../model/uses.js";
import { readLibraryMember } from "../results/apply.js";
import { fieldOfRecord, optionNamed, OPTIONS_CLASS } from "../results/record-rules.js";
import { builtinPartOf } from "../state/builtin-subclasses.js";
import { isOfProject, noteMissedMethod } from "../state/hierarchy.js";
import type { LinkedClass, Solver } from "../state/solver.js";
import type { Delta } from "../state/worklist.js";
import { guessAttribute, nearbyClassesWith } from "./attribute-guesses.js";
import { fieldOf, Lookup, lookUp } from "./class-lookup.js";
import { noteStandardStream, readExternal, readGlobal } from "./modules.js";

/** These keep their contents in `data`. */
const WRAPPERS = /^(UserDict\.(Iterable)?UserDict|UserList\.UserList)$/;

function hasClass(kind: ObjectKind): boolean {
  return kind === ObjectKind.Class || kind === ObjectKind.Instance || kind === ObjectKind.Super;
}

export function readAttribute(solver: Solver, { op, subject, kinds, objects }: Delta): void {
  const { heap } = solver;
  const name = solver.name(op);
  if (name === "__class__" && solver.firstEdgeIn(op) === 0)
    return solver.connect(solver.derive(op, Op.ClassOf, subject), op);
  for (const object of objects) {
    const kind = heap.kindOf(object);
    if (kind === ObjectKind.Module) readGlobal(solver, op, object, name);
    else if (kind === ObjectKind.External) readExternal(solver, op, heap.externalName(object), name);
    else if (kind === ObjectKind.Tuple) solver.connect(fieldOfRecord(solver, object, name), op);
    else if (hasClass(kind)) readOfClass(solver, op, object);
  }
  if (!solver.knowsClasses) return;
  if (kinds & METHOD_OWNERS.kinds) {
    for (const [bits, owner] of METHOD_OWNERS.names)
      if (kinds & bits) readLibraryMember(solver, op, subject, `${owner}.${name}`);
  }
  // Past the limit on objects, those that were dropped may have anything there.
  const mayBeDropped = kinds & PARTIAL && kinds & INSTANCE && !(solver.attributeFlags(op) & AttributeFlag.Called);
  if (kinds & FUNCTION || mayBeDropped) solver.addUnknown(op);
  if (kinds & (UNKNOWN | PARTIAL)) guessAttribute(solver, op);
}

function readOfClass(solver: Solver, op: number, object: number): void {
  const linked = solver.classOf(object);
  const kind = solver.heap.kindOf(object);
  const name = solver.nameId(op);
  if (!solver.knowsClasses) {
    // A nested class may be a base. All else is looked up once more, later.
    solver.connect(linked.members.get(name) ?? 0, op);
    solver.forgetObjects(op);
    return solver.postpone(op);
  }
  const order = kind === ObjectKind.Super ? linked.solved.order.slice(1) : linked.solved.order;
  const owner = order.find((id) => solver.classes[id]!.members.has(name));
  if (kind === ObjectKind.Super) {
    const owners = owner === undefined ? ownersBeyondMixin(solver, linked, name) : [owner];
    for (const id of owners) solver.connect(lookUp(solver, solver.classes[id]!, name, Lookup.ThroughInstance), op);
    if (owners.length > 0) return;
  } else if (isOfProject(linked)) {
    const open = solver.heap.isOpen(object) ? Lookup.Open : 0;
    solver.connect(
      lookUp(solver, linked, name, open | (kind === ObjectKind.Instance ? Lookup.ThroughInstance : 0)),
      op,
    );
  }
  if (owner === undefined && !readOfLibraryBase(solver, op, linked, order)) readUndefined(solver, op, object);
}

/** A mixin's `super` goes on to whatever follows it among the ancestors of the classes that mix it in. */
function ownersBeyondMixin(solver: Solver, { id, solved }: LinkedClass, name: number): number[] {
  const owners = solved.subclasses.flatMap((subclass) => {
    const { order } = solver.classes[subclass]!.solved;
    return order.slice(order.indexOf(id) + 1).find((each) => solver.classes[each]!.members.has(name)) ?? [];
  });
  return [...new Set(owners)];
}

/** False if the tables have the attribute for none of these ancestors. */
function readOfLibraryBase(solver: Solver, op: number, linked: LinkedClass, order: readonly number[]): boolean {
  for (const id of order) {
    const base = solver.classes[id]!;
    if (isOfProject(base)) continue;
    const builtin = BACKING_TYPES.get(base.solved.qualifiedName);
    const receiver = builtin ? builtinPartOf(solver, linked, base, builtin) : solver.subject(op);
    if (solver.name(op) === "data" && WRAPPERS.test(base.solved.qualifiedName)) {
      solver.connect(receiver, op);
      return true;
    }
    const table = builtin === "unicode" ? "str" : (builtin ?? base.solved.qualifiedName);
    if (readLibraryMember(solver, op, receiver, `${table}.${solver.name(op)}`)) return true;
  }
  return false;
}

/** For an attribute that neither a class's body nor a table has. */
function readUndefined(solver: Solver, op: number, object: number): void {
  const linked = solver.classOf(object);
  const name = solver.name(op);
  if (linked.solved.qualifiedName === OPTIONS_CLASS) return solver.connect(optionNamed(solver, name), op);
  if (linked.solved.isClassic && name.startsWith("__") && solver.heap.kindOf(object) === ObjectKind.Instance)
    noteMissedMethod(linked, name);
  if (isOfProject(linked)) return;
  const row = guessedRow(name);
  if (!row?.startsWith("any.") || !readLibraryMember(solver, op, solver.subject(op), row)) solver.addUnknown(op);
}

export function assignAttribute(solver: Solver, { op, kinds, objects }: Delta): void {
  const { heap } = solver;
  const name = solver.nameId(op);
  const value = solver.assignedValue(op);
  const point = pointAt(solver.has(op, CONVERTIBLE) ? op : 0, 0);
  for (const object of objects) {
    const kind = heap.kindOf(object);
    if (kind === ObjectKind.External && heap.externalName(object) === "sys") {
      noteStandardStream(solver, op, `sys.${solver.name(op)}`, value, true);
    } else if (kind === ObjectKind.Instance && solver.classOf(object).solved.qualifiedName === OPTIONS_CLASS) {
      solver.connect(value, optionNamed(solver, solver.name(op)));
    } else if (kind === ObjectKind.Module) {
      const member = solver.modules[heap.moduleIndex(object)]!.members.get(name);
      if (member !== undefined) solver.connect(value, solver.memberValue(member));
    } else if (hasClass(kind) && isOfProject(solver.classOf(object))) {
      solver.connect(value, fieldOf(solver, solver.classOf(object), name), point);
    }
  }
  if (!(kinds & UNKNOWN)) return;
  const module = solver.moduleOf(op)!;
  for (const owner of nearbyClassesWith(solver, op)) {
    if (solver.moduleOf(owner.solved.slot) === module) solver.connect(value, fieldOf(solver, owner, name), point);
  }
}
