// Which code gives each operation its value.
import { FunctionFlag, Op, Origin, Role } from "../model/facts.js";
import { DICT, FILE, INFERRED, STR } from "../model/kinds.js";
import { assignAttribute, readAttribute } from "./operations/attributes.js";
import { call } from "./operations/calls.js";
import { classOf, instanceOf, superOf } from "./operations/classes.js";
import {
  addElement,
  enter,
  newRestTuple,
  readElement,
  readIndex,
  readSlice,
  testMembership,
  writeIndex,
} from "./operations/containers.js";
import { connectDeclared, standIn } from "./operations/declared.js";
import { bindMember, decorate, rebind } from "./operations/descriptors.js";
import { importModule, readUnbound } from "./operations/modules.js";
import { narrow, narrowByClass } from "./operations/narrowing.js";
import { operateBinary, operateUnary } from "./operations/operators.js";
import { stringOfClass } from "./state/builtin-subclasses.js";
import { classObject, instanceObject } from "./state/hierarchy.js";
import type { Solver } from "./state/solver.js";
import type { Delta } from "./state/worklist.js";

/** Gives a slot the value that it has of itself, if any. */
export function seed(solver: Solver, slot: number): void {
  const { heap } = solver;
  switch (solver.op(slot)) {
    case Op.Constant:
      return solver.addKinds(slot, solver.constantKinds(slot));
    case Op.Function:
      return seedFunction(solver, slot);
    case Op.Class:
      return solver.addObject(slot, classObject(solver, solver.classesBySlot.get(slot)!, false));
    case Op.Import:
      return importModule(solver, slot);
    case Op.Unbound:
      return readUnbound(solver, slot);
    case Op.Container:
      return solver.addObject(slot, newContainer(solver, slot));
    case Op.Declared:
      return connectDeclared(solver, slot);
    case Op.Tuple:
      return solver.addObject(slot, heap.newTuple(solver.tupleItemList(slot)));
    case Op.Property:
      return solver.addObject(slot, heap.newProperty(solver.propertyGetter(slot), solver.propertySetter(slot)));
  }
}

function newContainer(solver: Solver, slot: number): number {
  const kind = solver.containerKind(slot);
  const elements = solver.containerElements(slot);
  if (kind === FILE) return solver.heap.newStream(elements, solver.idOf(""), slot);
  return solver.newContainer(slot, kind, elements, solver.containerValues(slot));
}

function seedFunction(solver: Solver, fn: number): void {
  const doubt = solver.functionFlags(fn) & FunctionFlag.Local ? 0 : INFERRED;
  for (const parameter of solver.parameters(fn)) {
    const role = solver.role(parameter);
    if (role === Role.Instance || role === Role.Class) {
      const owner = solver.classesBySlot.get(solver.parameterDefault(parameter))!;
      solver.addObject(parameter, (role === Role.Instance ? instanceObject : classObject)(solver, owner, true));
      if (role === Role.Instance) solver.connect(stringOfClass(solver, owner), parameter);
      continue;
    }
    solver.addKinds(parameter, doubt);
    solver.connect(solver.parameterDefault(parameter), parameter);
    if (role === Role.Rest) solver.addObject(parameter, newRestTuple(solver, parameter));
    if (role === Role.Keywords) {
      const names = solver.constant(parameter, STR, Origin.Text);
      solver.addObject(parameter, solver.newContainer(parameter, DICT, names, solver.store(parameter)));
    }
  }
  solver.addObject(fn, solver.heap.newFunction(fn));
}

/** The operations that deal with each kind and object of their subject once. */
const ON_DELTA: Readonly<Partial<Record<Op, (solver: Solver, delta: Delta) => void>>> = {
  [Op.Attribute]: readAttribute,
  [Op.SetAttribute]: assignAttribute,
  [Op.Call]: call,
  [Op.Index]: readIndex,
  [Op.Slice]: readSlice,
  [Op.SetIndex]: writeIndex,
  [Op.Add]: addElement,
  [Op.Contains]: testMembership,
  [Op.Element]: readElement,
  [Op.Unary]: operateUnary,
  [Op.Enter]: enter,
  [Op.InstanceOf]: instanceOf,
  [Op.Decorate]: decorate,
  [Op.Rebind]: rebind,
  [Op.Bind]: bindMember,
  [Op.ClassOf]: classOf,
  [Op.Super]: superOf,
};

/** Evaluates an operation again, after one of its operands has changed. */
export function evaluate(solver: Solver, op: number): void {
  const operation = solver.op(op);
  if (operation === Op.Tuple) return;
  if (operation === Op.Declared) return standIn(solver, op);
  // These look at the whole of their operands each time.
  if (operation === Op.Narrow) return narrow(solver, op);
  if (operation === Op.Binary) return operateBinary(solver, op);
  if (operation === Op.NarrowClass) return narrowByClass(solver, op);
  const delta = solver.takeDelta(op);
  if (!delta) return;
  if (delta.kinds & INFERRED) solver.addKinds(op, INFERRED);
  ON_DELTA[operation]!(solver, delta);
}
