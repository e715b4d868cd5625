// Applies the rows of the library's tables, and its stubs, to calls and attributes.
import { isStandardModule } from "../../../language/standard-modules.js";
import { ARRAY_ATTRIBUTES } from "../../library/rows.js";
import { ARRAY_CLASS } from "../../library/stub-classes.js";
import type { Signature } from "../../library/terms.js";
import { pointAt } from "../../model/conversion-points.js";
import { Op, Origin } from "../../model/facts.js";
import { STR } from "../../model/kinds.js";
import { TEXT_TERMINAL } from "../../model/solution.js";
import { ESCAPED } from "../../model/uses.js";
import { externalInstance } from "../state/hierarchy.js";
import type { Solver } from "../state/solver.js";
import { takeArgument } from "./argument-rules.js";
import { isAmongArrays } from "./arrays.js";
import { LibraryCall } from "./library-call.js";
import { RESULT_RULES } from "./rules.js";
import { callStub } from "./stub-call.js";
import { StubValues } from "./stub-values.js";

const CLASS_NAME = /\.[A-Z]\w*[a-z]\w*$|\.error$/;
/** What lies behind such an attribute is an object, not a module: a capital there begins a method's name. */
const THROUGH_SPECIAL_ATTRIBUTE = /\.__\w+__\./;
const LIBRARY_BYTES: ReadonlySet<Origin> = new Set([Origin.Binary, Origin.Data, Origin.Ascii, Origin.Pickle]);
const EXCEPTION_INIT = /(Error|Exception|Warning)\.__init__$/;
const EXCEPTION_NAME = /(Error|error|Exception|Warning)$/;

/** The slot of a constant, or of an attribute of `receiver`. 0 if nothing is known of its value. */
export function buildValue(solver: Solver, name: string, cause: number, receiver: number = 0): number {
  const entry = solver.library.entryOf(name);
  if (entry?.kind !== "value" && entry?.kind !== "variable") return 0;
  const call = new LibraryCall(solver, RESULT_RULES, cause, receiver);
  return entry.kind === "value"
    ? call.build(entry.term)
    : new StubValues(call, entry.scope, entry.owner).knownValue(entry.type);
}

/** Gives `op` the attribute or method of `receiver` that has this name in the library. False if there is none. */
export function readLibraryMember(solver: Solver, op: number, receiver: number, name: string): boolean {
  const guessed = name.startsWith("any.") ? name.slice("any.".length) : "";
  if (ARRAY_ATTRIBUTES.has(guessed)) {
    // That of an image is a pair.
    const member = guessed === "size" ? "sized.size" : `${ARRAY_CLASS}.${guessed}`;
    return isAmongArrays(solver, op) && readLibraryMember(solver, op, receiver, member);
  }
  const entry = solver.library.entryOf(name);
  if (entry?.kind === "row" || entry?.kind === "function") {
    solver.addObject(op, solver.heap.newLibraryMethod(receiver, solver.idOf(name), op));
    return true;
  }
  const value = buildValue(solver, name, op, receiver);
  solver.connect(value, op, solver.resultPoint(op));
  return value !== 0;
}

/** For a method, `self` is its receiver and `attribute` the slot that read it. */
export function callLibrary(solver: Solver, op: number, name: string, self: number = 0, attribute: number = 0): void {
  const entry = solver.library.entryOf(name);
  if (entry?.kind !== "row" && entry?.kind !== "function") return callUnlisted(solver, op, name);
  const call = new LibraryCall(solver, RESULT_RULES, op, self, attribute);
  const result = entry.kind === "row" ? applyRow(call, entry.signature) : callStub(call, entry, name);
  // Where one callee gives text and another bytes, as `json.dumps` and `pickle.dumps` do, it is not known which comes.
  const type = fixedStringType(solver, result);
  const isMixed = type !== undefined && solver.sourcesOf(op).some((each) => fixedStringType(solver, each) === !type);
  solver.connect(result, op, solver.resultPoint(op));
  if (isMixed || (result === 0 && entry.kind === "function")) solver.addUnknown(op);
}

/** For a `str` that the library has made: whether it is bytes. */
function fixedStringType(solver: Solver, slot: number): boolean | undefined {
  if (solver.op(slot) !== Op.Constant || solver.constantKinds(slot) !== STR) return undefined;
  const origin = solver.stringOrigin(slot);
  return origin === Origin.Text ? false : LIBRARY_BYTES.has(origin) || undefined;
}

function applyRow(call: LibraryCall, signature: Signature): number {
  passArguments(call, signature);
  const result = call.build(signature.result);
  for (const effect of signature.effects) call.build(effect);
  return result;
}

function passArguments(call: LibraryCall, { parameters }: Signature): void {
  const { solver, op } = call;
  const written = solver.writtenCall(op);
  const rest = parameters.findIndex((parameter) => parameter.isRest);
  solver.arguments(op).forEach((argument, index) => {
    const how = solver.op(argument);
    let value = solver.argumentValue(argument);
    let place = call.positional.length;
    if (how === Op.Keyword || how === Op.DoubleStar) {
      const keyword = how === Op.Keyword ? solver.name(argument) : "";
      place = parameters.findIndex(({ name, isRest }) => name === keyword && !isRest);
      if (place < 0) return void (call.keywords.push(argument), solver.use(value, ESCAPED));
    } else {
      if (how === Op.Star) value = call.element(value);
      call.positional.push(value);
    }
    const isFurtherRest = how !== Op.Keyword && rest >= 0 && place > rest;
    const point = how === Op.Star ? 0 : pointAt(written, index);
    if (!isFurtherRest) {
      call.args[place] = value;
      call.points[place] = point;
    }
    const parameter = parameters[isFurtherRest ? rest : place];
    if (!parameter) takeArgument(call, "Operand", value, point);
    else if (parameter.annotation)
      takeArgument(call, parameter.annotation.name, value, point, parameter.annotation.args[0]);
  });
}

/** Something outside the project that has neither a row nor a stub. */
function callUnlisted(solver: Solver, op: number, name: string): void {
  const values = solver.arguments(op).map((argument) => solver.argumentValue(argument));
  // The tables list what takes bytes, so the rest of the library most likely takes text.
  if (isStandardModule(name.split(".", 1)[0]!))
    for (const value of values) solver.strings.preferSameStringType(op, value, TEXT_TERMINAL);
  // What follows `self` is the message.
  if (values.length === 2 && EXCEPTION_INIT.test(name))
    solver.strings.requireText(op, values[1]!, pointAt(solver.writtenCall(op), 1));
  if (!CLASS_NAME.test(name) || THROUGH_SPECIAL_ATTRIBUTE.test(name)) return solver.callUnseen(op);
  solver.letArgumentsEscape(op);
  if (EXCEPTION_NAME.test(name))
    values.forEach((value, index) => solver.strings.requireText(op, value, pointAt(solver.writtenCall(op), index)));
  solver.addObject(op, externalInstance(solver, name));
}
