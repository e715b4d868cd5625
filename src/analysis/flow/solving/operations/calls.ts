// Calls: finding the callees, and passing arguments to their parameters.
import { pointAt } from "../../model/conversion-points.js";
import { FunctionFlag, NO_POSITION, Op, Origin, Role } from "../../model/facts.js";
import { ObjectKind } from "../../model/heap.js";
import { ANY_KIND, INSTANCE, INTEGRAL, NUMBER, ONLY_INSTANCES, PARTIAL, STR, UNKNOWN } from "../../model/kinds.js";
import { MAX_OBJECTS, MAX_OVERRIDES, MAX_PLACED_ARGUMENTS } from "../../model/limits.js";
import { REACHED } from "../../model/uses.js";
import { callLibrary } from "../results/apply.js";
import { stringOfClass } from "../state/builtin-subclasses.js";
import { ancestorsOf, inheritsMember, instanceObject, isOfProject, relativesOf } from "../state/hierarchy.js";
import type { LinkedClass, Solver } from "../state/solver.js";
import type { Delta } from "../state/worklist.js";
import { Lookup, lookUp } from "./class-lookup.js";
import { entryOf, itemAt } from "./containers.js";
import { isGeneratedOperator } from "./generated-operators.js";
import { forwardKeywords } from "./entry-copies.js";

export function call(solver: Solver, { op, subject: callee, kinds, objects }: Delta): void {
  const { heap } = solver;
  for (const object of objects) {
    switch (heap.kindOf(object)) {
      case ObjectKind.Function:
      case ObjectKind.StaticMethod:
        callFunction(solver, op, heap.functionSlot(object), 0);
        break;
      case ObjectKind.BoundMethod:
        callFunction(solver, op, heap.functionSlot(object), 1);
        break;
      case ObjectKind.Class:
        construct(solver, op, object);
        break;
      case ObjectKind.External:
        callLibrary(solver, op, heap.externalName(object));
        break;
      case ObjectKind.LibraryMethod:
        callLibrary(solver, op, heap.methodRow(object), heap.receiver(object), heap.methodAttribute(object));
        break;
    }
  }
  if (kinds & INSTANCE) {
    const instances = solver.derive(op, Op.Narrow, callee, ONLY_INSTANCES);
    const method = solver.derive(op, Op.Attribute, instances, solver.idOf("__call__"));
    solver.connect(callInstead(solver, op, method), op);
  }
  if (kinds & PARTIAL && solver.op(callee) === Op.Attribute) callOverrides(solver, op, callee);
  if (kinds & PARTIAL || (kinds & UNKNOWN && !isGeneratedOperator(solver, callee))) solver.callUnseen(op);
}

/** A call of another callee, with the same arguments. */
function callInstead(solver: Solver, op: number, callee: number): number {
  return solver.derive(op, Op.Call, callee, solver.argumentList(op));
}

/** A method with more overrides than a value can point to is called one override at a time. */
function callOverrides(solver: Solver, op: number, method: number): void {
  const name = solver.nameId(method);
  const relatives = solver.instanceClasses(solver.subject(method)).flatMap((linked) => relativesOf(solver, linked));
  const members = new Set(relatives.flatMap(({ members }) => members.get(name) ?? []));
  if (members.size <= MAX_OBJECTS || members.size > MAX_OVERRIDES) return;
  const [assigned, isThroughInstance] = [0, 1];
  for (const member of members)
    solver.connect(callInstead(solver, op, solver.derive(op, Op.Bind, member, assigned, isThroughInstance)), op);
}

function construct(solver: Solver, op: number, object: number): void {
  const linked = solver.classOf(object);
  solver.addObject(op, instanceObject(solver, linked, solver.heap.isOpen(object)));
  const constructors = ["__init__", "__new__"].filter((name) => inheritsMember(solver, linked, name));
  for (const name of constructors)
    callInstead(solver, op, lookUp(solver, linked, solver.idOf(name), Lookup.ThroughInstance));
  const string = stringOfClass(solver, linked);
  solver.connect(string, op);
  if (string !== 0 && !constructors.includes("__new__"))
    solver.strings.requireSameStringType(op, solver.arguments(op)[0] ?? 0, string, pointAt(solver.writtenCall(op), 0));
  if (constructors.length > 0) return;
  solver.letArgumentsEscape(op);
  const args = [...solver.arguments(op)];
  if (args.length > 0 && isOfProject(linked) && ancestorsOf(solver, linked).some(isFilledFromArgument))
    solver.callSpecialMethod(op, solver.holding(op, instanceObject(solver, linked, false)), "__init__", args);
}

function isFilledFromArgument({ solved }: LinkedClass): boolean {
  return /^builtins\.(list|set|dict)$/.test(solved.qualifiedName);
}

/** `taken` is how many parameters the callee has filled itself. */
export function callFunction(solver: Solver, op: number, fn: number, taken: number): void {
  if (solver.heldCalls && solver.functionFlags(fn) & FunctionFlag.Decorated)
    return void solver.heldCalls.push([op, fn, taken]);
  solver.connect(solver.convertedResults.get(fn) ?? solver.result(fn), op, solver.resultPoint(op));
  if (solver.argumentList(op) !== 0) passArguments(solver, op, fn, taken);
}

/** What a parameter gets of an argument's value, or 0 for nothing. */
type Filter = (value: number, parameter: number, isNamed: boolean) => number;

/** A wrapper that converts its `*args` lets keyword arguments past as they are. */
function passArguments(solver: Solver, op: number, fn: number, taken: number): void {
  matchArguments(solver, op, fn, taken, (value, parameter, isNamed) =>
    solver.replacedParameters.has(parameter) && !isNamed
      ? solver.derive(op, Op.Narrow, value, ANY_KIND & ~INTEGRAL)
      : value,
  );
}

/** Passes what a decorator's wrapper makes of the numbers, in the `args` with which it calls the function. */
export function passReplacements(
  solver: Solver,
  wrap: number,
  args: readonly number[],
  fn: number,
  replaced: ReadonlySet<number>,
): void {
  matchArguments(solver, solver.addSlot(wrap, Op.Call, 0, solver.list(args)), fn, 0, (value, parameter) =>
    replaced.has(parameter) ? solver.derive(wrap, Op.Narrow, value, NUMBER | INSTANCE | UNKNOWN) : 0,
  );
}

function matchArguments(solver: Solver, op: number, fn: number, taken: number, filter: Filter): void {
  const written = solver.writtenCall(op);
  const parameters = solver.parameters(fn).filter((parameter) => !solver.suppliedParameters.has(parameter));
  const isReceiver = (parameter: number): boolean => solver.role(parameter) >= Role.Instance;
  const isPositional = (parameter: number): boolean =>
    solver.role(parameter) === Role.Positional || isReceiver(parameter);
  const takesKeyword = (parameter: number): boolean => solver.role(parameter) <= Role.KeywordOnly;
  const pass = (value: number, parameter: number, point: number, isNamed: boolean = false): void => {
    solver.use(parameter, REACHED);
    if (!isReceiver(parameter)) solver.connect(filter(value, parameter, isNamed), parameter, point);
  };
  /** The container of `*rest` or `**rest`, or 0. */
  const gathering = (role: Role): number => {
    const parameter = parameters.find((each) => solver.role(each) === role);
    if (parameter === undefined) return 0;
    return solver.objectsOfKind(solver.use(parameter, REACHED), ObjectKind.Container)[0] ?? 0;
  };

  const gather = (value: number, role: Role, target: number, point: number = 0): void => {
    if (target === 0) return;
    const parameter = parameters.find((each) => solver.role(each) === role)!;
    solver.connect(filter(value, parameter, role === Role.Keywords), target, point);
  };

  let next = taken;
  /** How many arguments have gone to `*rest`. */
  let gathered = 0;
  solver.arguments(op).forEach((argument, index) => {
    const value = solver.argumentValue(argument);
    const point = pointAt(written, index);
    switch (solver.op(argument)) {
      case Op.Keyword: {
        const name = solver.nameId(argument);
        const parameter = parameters.find((each) => solver.nameId(each) === name && takesKeyword(each));
        if (parameter !== undefined) return pass(value, parameter, point, true);
        const keywords = gathering(Role.Keywords);
        return gather(value, Role.Keywords, keywords && entryOf(solver, op, keywords, name), point);
      }
      case Op.Star: {
        const unpacked = (position: number): number => solver.derive(op, Op.Element, value, position);
        const open = parameters.slice(next).filter(isPositional);
        open.forEach((parameter, position) => pass(unpacked(position), parameter, 0));
        const rest = gathering(Role.Rest);
        for (let place = gathered; rest !== 0 && place <= Math.max(gathered, MAX_PLACED_ARGUMENTS - 1); place++)
          gather(unpacked(open.length + place - gathered), Role.Rest, itemAt(solver, op, rest, place));
        return;
      }
      case Op.DoubleStar: {
        const under = (key: number): number => solver.derive(op, Op.Index, value, key, NO_POSITION);
        for (const parameter of parameters.slice(next).filter(takesKeyword))
          pass(under(solver.constant(op, STR, Origin.Text, solver.nameId(parameter))), parameter, 0, true);
        const keywords = gathering(Role.Keywords);
        if (keywords === 0) return;
        const rest = parameters.find((each) => solver.role(each) === Role.Keywords)!;
        const named = parameters.filter(takesKeyword).map((each) => solver.nameId(each));
        return forwardKeywords(solver, op, value, keywords, named, (entry) => filter(entry, rest, true));
      }
      default: {
        const parameter = parameters[next];
        if (parameter !== undefined && isPositional(parameter)) return pass(value, parameters[next++]!, point);
        const rest = gathering(Role.Rest);
        gather(value, Role.Rest, rest && itemAt(solver, op, rest, gathered++), point);
      }
    }
  });
}
