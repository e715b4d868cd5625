// What a test of a value's type lets through.
import { kindsOfType } from "../../library/classes.js";
import { ObjectKind } from "../../model/heap.js";
import {
  ANY_KIND,
  BOOL,
  BYTES,
  INFERRED,
  INSTANCE,
  INT,
  PARTIAL,
  SCALAR,
  STR,
  STRING,
  UNICODE,
  UNKNOWN,
  UNSEEN,
} from "../../model/kinds.js";
import { strBaseOf, stringOfClass } from "../state/builtin-subclasses.js";
import { classNamedBy, instanceObject, isOfProject } from "../state/hierarchy.js";
import type { Solver } from "../state/solver.js";

export function narrow(solver: Solver, op: number): void {
  const subject = solver.subject(op);
  const allowed = solver.allowedKinds(op);
  const kinds = solver.kinds(subject);
  const set = solver.objectSet(subject);
  const passed = kinds & (allowed | INFERRED | PARTIAL);
  if (kinds & UNSEEN && isProvedByTest(solver, op)) addTestedKinds(solver, op);
  // What has failed a test for `str` is no instance of a subclass either.
  const dropsText = solver.isAsWritten && (kinds & INSTANCE) !== 0 && (allowed & (INT | UNICODE)) === INT;
  const keepsAllObjects = !dropsText && !(kinds & ANY_KIND & ~allowed & ~SCALAR);
  if (keepsAllObjects) return solver.addKinds(op, passed, set);
  const allowsObjects = (allowed & ~SCALAR & ~UNKNOWN) !== 0;
  solver.addKinds(op, allowsObjects ? passed : passed & ~PARTIAL);
  for (const object of solver.objectsOf(subject))
    if (solver.heap.valueKind(object) & allowed && !(dropsText && isText(solver, object))) solver.addObject(op, object);
}

function isText(solver: Solver, object: number): boolean {
  return solver.heap.kindOf(object) === ObjectKind.Instance && strBaseOf(solver, solver.classOf(object)) !== undefined;
}

/** Whether even an unknown value that gets here is of the allowed kinds. */
export function isProvedByTest(solver: Solver, op: number): boolean {
  return !(solver.allowedKinds(op) & (UNKNOWN | PARTIAL));
}

/** What a test has shown a value to be, of which nothing else is known. */
export function addTestedKinds(solver: Solver, op: number): void {
  let allowed = solver.allowedKinds(op);
  if (allowed & INFERRED)
    return solver.addKinds(op, (solver.isPython3(op) && !solver.isAsWritten ? UNICODE : STR) | INFERRED);
  if (solver.isPython3(op) && allowed & (UNICODE | BYTES)) allowed &= ~STR;
  solver.addKinds(op, (allowed & INT ? allowed & ~BOOL : allowed) | (allowed & ~SCALAR ? PARTIAL : 0));
}

export function narrowByClass(solver: Solver, op: number): void {
  const subject = solver.subject(op);
  const holds = solver.testHolds(op);
  const kinds = solver.kinds(subject);
  const [named, other] = solver.objectsOf(solver.testedClass(op));
  const tested = named === undefined || other !== undefined ? undefined : classNamedBy(solver, named);
  const builtin = solver.isAsWritten && named !== undefined && other === undefined ? kindsTestedBy(solver, named) : 0;
  if (builtin !== 0)
    return solver.addKinds(op, kinds & (holds ? builtin | INFERRED : ~builtin), holds ? 0 : solver.objectSet(subject));
  // An abstract class of the library may take in anything.
  if (!tested || (!isOfProject(tested) && !holds)) {
    if (solver.kinds(solver.testedClass(op)) & ANY_KIND) solver.addKinds(op, kinds, solver.objectSet(subject));
    return;
  }
  const isOwn = isOfProject(tested);
  if (!holds || !isOwn) solver.addKinds(op, kinds & ~INSTANCE & ~(holds ? UNSEEN : 0));
  solver.addKinds(op, kinds & INFERRED);
  let mayBeOthers = (kinds & (UNSEEN | PARTIAL)) !== 0;
  for (const object of solver.objectsOf(subject)) {
    const linked = solver.heap.kindOf(object) === ObjectKind.Instance ? solver.classOf(object) : undefined;
    const isOne = linked?.solved.order.includes(tested.id) ?? false;
    if (isOne === holds || (!isOwn && !linked)) solver.addObject(op, object);
    mayBeOthers ||= !isOne && linked !== undefined && tested.solved.order.includes(linked.id);
  }
  if (holds && isOwn && solver.firstEdgeIn(op) === 0) solver.connect(stringOfClass(solver, tested), op);
  if (holds && mayBeOthers) solver.addObject(op, instanceObject(solver, tested, true));
}

/** For another name of a string type, such as code for both dialects has: the kinds that it lets through. */
function kindsTestedBy({ heap }: Solver, object: number): number {
  return heap.kindOf(object) === ObjectKind.External ? kindsOfType(heap.externalName(object), 3) & STRING : 0;
}
