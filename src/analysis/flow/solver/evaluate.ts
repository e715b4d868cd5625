import { FunctionFlag, Op, Origin, Role } from "../model/facts.js";
import { Cell, Sort } from "../model/graph.js";
import { countedAt } from "../model/int-list.js";
import { DICT, FUNCTION, INFERRED, INSTANCE, STR, TUPLE } from "../model/kinds.js";
import { assignAttribute, bindMember, decorate, readAttribute, rebind } from "./attributes.js";
import { call } from "./calls.js";
import {
  addElement,
  enter,
  readElement,
  readIndex,
  readSlice,
  restTuple,
  testMembership,
  writeIndex,
} from "./containers.js";
import { classObject, classOf, instanceOfCaught, narrowByClass, superOf } from "./hierarchy.js";
import { importModule, readUnbound } from "./modules.js";
import { narrow, operateBinary, operateUnary } from "./operators.js";
import type { Solver } from "./solver.js";

/** What an operation's first operand has gained since it was last worked out. */
export interface News {
  readonly op: number;
  readonly source: number;
  readonly kinds: number;
  readonly objects: readonly number[];
}

const NO_OBJECTS: readonly number[] = [];

/** Gives a slot the value that it has of itself, if any. */
export function seed(solver: Solver, slot: number): void {
  const a = solver.get(slot, Cell.A);
  switch (solver.op(slot)) {
    case Op.Constant:
      return solver.give(slot, a);
    case Op.Function:
      return seedFunction(solver, slot);
    case Op.Class:
      return solver.giveObject(slot, classObject(solver, solver.classesBySlot.get(slot)!, Sort.Class, false));
    case Op.Import:
      return importModule(solver, slot);
    case Op.Unbound:
      return readUnbound(solver, slot);
    case Op.Container:
      return solver.giveObject(slot, solver.container(slot, solver.get(slot, Cell.C), a, solver.get(slot, Cell.B)));
    case Op.Tuple:
      return solver.giveObject(slot, solver.addObject(Sort.Tuple, TUPLE, solver.get(slot, Cell.B)));
    case Op.Property:
      return solver.giveObject(slot, solver.addObject(Sort.Property, INSTANCE, a, solver.get(slot, Cell.B)));
  }
}

function seedFunction(solver: Solver, slot: number): void {
  const doubt = solver.get(slot, Cell.C) & FunctionFlag.Local ? 0 : INFERRED;
  for (const parameter of solver.listAt(slot, Cell.B)) {
    const role: Role = solver.get(parameter, Cell.C);
    const source = solver.get(parameter, Cell.A);
    if (role === Role.Instance || role === Role.Class) {
      const sort = role === Role.Instance ? Sort.Instance : Sort.Class;
      solver.giveObject(parameter, classObject(solver, solver.classesBySlot.get(source)!, sort, true));
      continue;
    }
    solver.give(parameter, doubt);
    solver.connect(source, parameter);
    if (role === Role.Rest) solver.giveObject(parameter, restTuple(solver, parameter));
    if (role === Role.Keywords) {
      const names = solver.constant(parameter, STR, Origin.Text);
      solver.giveObject(parameter, solver.container(parameter, DICT, names, solver.store(parameter)));
    }
  }
  solver.giveObject(slot, solver.addObject(Sort.Function, FUNCTION, slot));
}

/** Works an operation out again, after one of its operands has changed. */
export function evaluate(solver: Solver, op: number): void {
  const operation = solver.op(op);
  if (operation === Op.Tuple) return;
  if (operation === Op.Narrow) return narrow(solver, op);
  if (operation === Op.Binary) return operateBinary(solver, op);
  if (operation === Op.NarrowClass) return narrowByClass(solver, op);
  const news = takeNews(solver, op);
  if (!news) return;
  if (news.kinds & INFERRED) solver.give(op, INFERRED);
  RULES[operation]!(solver, news);
}

const RULES: Readonly<Partial<Record<Op, (solver: Solver, news: News) => void>>> = {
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
  [Op.Caught]: instanceOfCaught,
  [Op.Decorate]: decorate,
  [Op.Rebind]: rebind,
  [Op.Bind]: bindMember,
  [Op.ClassOf]: classOf,
  [Op.Super]: superOf,
};

function takeNews(solver: Solver, op: number): News | undefined {
  const source = solver.get(op, Cell.A);
  const kinds = solver.kinds(source) & ~solver.get(op, Cell.SeenKinds);
  const set = solver.get(source, Cell.Objects);
  const seen = solver.get(op, Cell.SeenObjects);
  if (kinds === 0 && set === seen) return undefined;
  solver.set(op, Cell.SeenKinds, solver.kinds(source));
  solver.set(op, Cell.SeenObjects, set);
  if (set === seen) return { op, source, kinds, objects: NO_OBJECTS };

  const sets = solver.sets.items;
  if (seen === 0) return { op, source, kinds, objects: countedAt(sets, set) };
  const objects: number[] = [];
  const seenEnd = seen + sets[seen]!;
  for (let at = set + 1, old = seen + 1, end = set + sets[set]!; at <= end; at++) {
    if (old <= seenEnd && sets[old] === sets[at]) old++;
    else objects.push(sets[at]!);
  }
  return { op, source, kinds, objects };
}
