import { NO_POSITION, Op, Origin, Role } from "../model/facts.js";
import { Cell, Part, RESULT, siteOf, Sort } from "../model/graph.js";
import { INSTANCE, PARTIAL, STR, UNKNOWN } from "../model/kinds.js";
import { MOST_OBJECTS, MOST_OVERRIDES, MOST_PLACED_ARGUMENTS } from "../model/limits.js";
import { ESCAPED, REACHED } from "../model/uses.js";
import { EXACT_INSTANCE, stringOfClass, viewOf } from "./attributes.js";
import { entryOf, ONLY_INSTANCES, placeIn } from "./containers.js";
import type { News } from "./evaluate.js";
import { classObject, familyOf } from "./hierarchy.js";
import { callLibrary } from "./library-calls.js";
import type { Solver } from "./solver.js";

export function call(solver: Solver, { op, source, kinds, objects }: News): void {
  for (const object of objects) {
    const a = solver.part(object, Part.A);
    switch (solver.sort(object)) {
      case Sort.Function:
      case Sort.Static:
        callFunction(solver, op, a, 0);
        break;
      case Sort.Bound:
        callFunction(solver, op, a, 1);
        break;
      case Sort.Class:
        construct(solver, op, object);
        break;
      case Sort.Foreign:
        callLibrary(solver, op, solver.texts[a]!, 0, 0);
        break;
      case Sort.Method:
        callLibrary(solver, op, solver.texts[solver.part(object, Part.B)]!, a, solver.part(object, Part.C));
        break;
    }
  }
  if (kinds & INSTANCE) {
    const method = solver.derive(
      op,
      Op.Attribute,
      solver.derive(op, Op.Narrow, source, 0, ONLY_INSTANCES),
      solver.strings.idOf("__call__"),
    );
    solver.connect(solver.derive(op, Op.Call, method, solver.get(op, Cell.B)), op);
  }
  if (kinds & PARTIAL && solver.op(source) === Op.Attribute) callOverrides(solver, op, source);
  if (kinds & (UNKNOWN | PARTIAL)) callUnseen(solver, op);
}

/** A method with more overrides than a value can be told to be is called one override at a time. */
function callOverrides(solver: Solver, op: number, method: number): void {
  const name = solver.get(method, Cell.B);
  const instances = solver.objectsOf(solver.get(method, Cell.A)).filter((each) => solver.sort(each) === Sort.Instance);
  const family = instances.flatMap((each) => familyOf(solver, solver.classes[solver.part(each, Part.A)]!));
  const members = new Set(family.flatMap(({ members }) => members.get(name) ?? []));
  if (members.size <= MOST_OBJECTS || members.size > MOST_OVERRIDES) return;
  for (const member of members) {
    const bound = solver.derive(op, Op.Bind, member, 0, 1);
    solver.connect(solver.derive(op, Op.Call, bound, solver.get(op, Cell.B)), op);
  }
}

export function callUnseen(solver: Solver, op: number): void {
  for (const argument of solver.listAt(op, Cell.B)) solver.use(valueOfArgument(solver, argument), ESCAPED);
  solver.giveUnknown(op);
}

export function valueOfArgument(solver: Solver, argument: number): number {
  const op = solver.op(argument);
  return op === Op.Keyword || op === Op.Star || op === Op.DoubleStar ? solver.get(argument, Cell.A) : argument;
}

/** The call in the source whose arguments this one passes on as they stand, or 0. */
export function writtenCall(solver: Solver, op: number): number {
  const root = solver.rootOf(op);
  return solver.op(root) === Op.Call && solver.get(root, Cell.B) === solver.get(op, Cell.B) ? root : 0;
}

function construct(solver: Solver, op: number, object: number): void {
  const linked = solver.classes[solver.part(object, Part.A)]!;
  const isOpen = solver.part(object, Part.B) === 1;
  solver.giveObject(op, classObject(solver, linked, Sort.Instance, isOpen));
  let isDefined = false;
  for (const name of ["__init__", "__new__"]) {
    const id = solver.strings.idOf(name);
    if (!linked.solved.order.some((ancestor) => solver.classes[ancestor]!.members.has(id))) continue;
    isDefined = true;
    solver.derive(op, Op.Call, viewOf(solver, linked, id, EXACT_INSTANCE), solver.get(op, Cell.B));
  }
  const string = stringOfClass(solver, linked);
  solver.connect(string, op);
  if (
    string !== 0 &&
    !linked.solved.order.some((id) => solver.classes[id]!.members.has(solver.strings.idOf("__new__")))
  )
    solver.tie(solver.listAt(op, Cell.B)[0] ?? 0, string, siteOf(writtenCall(solver, op), 0));
  if (!isDefined)
    for (const argument of solver.listAt(op, Cell.B)) solver.use(valueOfArgument(solver, argument), ESCAPED);
}

function callFunction(solver: Solver, op: number, fn: number, taken: number): void {
  const written = writtenCall(solver, op);
  solver.connect(solver.get(fn, Cell.A), op, siteOf(written === op ? op : 0, RESULT));
  if (solver.get(op, Cell.B) === 0) return;

  const parameters = solver.listAt(fn, Cell.B);
  const roleOf = (parameter: number): Role => solver.get(parameter, Cell.C);
  const isPositional = (parameter: number): boolean =>
    roleOf(parameter) === Role.Positional || roleOf(parameter) >= Role.Instance;
  const pass = (value: number, parameter: number, site: number): void => {
    solver.use(parameter, REACHED);
    if (roleOf(parameter) < Role.Instance) solver.connect(value, parameter, site);
  };
  /** The container of `*rest` or `**rest`. */
  const gathering = (role: Role): number => {
    const parameter = parameters.find((each) => roleOf(each) === role);
    if (parameter === undefined) return 0;
    solver.use(parameter, REACHED);
    return solver.objectsOf(parameter).find((object) => solver.sort(object) === Sort.Container) ?? 0;
  };

  let next = taken;
  /** How many arguments have gone to `*rest`. */
  let gathered = 0;
  solver.listAt(op, Cell.B).forEach((argument, index) => {
    const value = valueOfArgument(solver, argument);
    const site = siteOf(written, index);
    switch (solver.op(argument)) {
      case Op.Keyword: {
        const name = solver.get(argument, Cell.B);
        const parameter = parameters.find(
          (each) => solver.get(each, Cell.B) === name && roleOf(each) <= Role.KeywordOnly,
        );
        if (parameter !== undefined) return pass(value, parameter, site);
        const keywords = gathering(Role.Keywords);
        return solver.connect(value, keywords && entryOf(solver, op, keywords, name), site);
      }
      case Op.Star: {
        const itemAt = (position: number): number => solver.derive(op, Op.Element, value, 0, position);
        const open = parameters.slice(next).filter(isPositional);
        open.forEach((parameter, position) => pass(itemAt(position), parameter, 0));
        const rest = gathering(Role.Rest);
        for (let place = gathered; rest !== 0 && place <= Math.max(gathered, MOST_PLACED_ARGUMENTS - 1); place++) {
          solver.connect(itemAt(open.length + place - gathered), placeIn(solver, op, rest, place));
        }
        return;
      }
      case Op.DoubleStar: {
        for (const parameter of parameters.slice(next).filter((each) => roleOf(each) <= Role.KeywordOnly)) {
          const key = solver.constant(op, STR, Origin.Text, solver.get(parameter, Cell.B));
          pass(solver.derive(op, Op.Index, value, key, NO_POSITION), parameter, 0);
        }
        const keywords = gathering(Role.Keywords);
        if (keywords !== 0)
          solver.connect(solver.derive(op, Op.Index, value, 0, NO_POSITION), solver.part(keywords, Part.B));
        return;
      }
      default: {
        const parameter = parameters[next];
        if (parameter !== undefined && isPositional(parameter)) return pass(value, parameters[next++]!, site);
        const rest = gathering(Role.Rest);
        solver.connect(value, rest && placeIn(solver, op, rest, gathered++), site);
      }
    }
  });
}
