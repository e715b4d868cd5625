// Calls that take attributes, classes and functions as values.
import { Op } from "../../model/facts.js";
import { MAX_OBJECTS } from "../../model/limits.js";
import { ESCAPED, REREAD, STORED } from "../../model/uses.js";
import { relativesOf } from "../state/hierarchy.js";
import type { Solver } from "../state/solver.js";
import type { ResultRules } from "./library-call.js";

/** For `getattr(self, "visit_" + name)`: every method of the object's classes that begins so. */
function namesWithPrefix(solver: Solver, object: number, name: number): string[] {
  if (solver.op(name) !== Op.Binary) return [];
  const text = solver.literalText(solver.left(name));
  const prefix = solver.operator(name) === "%" ? text?.split("%", 1)[0] : text;
  if (!prefix) return [];
  const names = solver
    .instanceClasses(object)
    .flatMap((linked) => relativesOf(solver, linked))
    .flatMap(({ members }) => [...members.keys()].map((id) => solver.texts[id]!));
  return [...new Set(names.filter((each) => each.startsWith(prefix)))].slice(0, MAX_OBJECTS + 1);
}

export const REFLECTION_RULES: ResultRules = {
  /** `call(function, arguments...)`: the function is called, and this is what it gives. */
  call: (call, callee, ...args) => {
    const slot = call.build(callee);
    const values = slot === 0 ? [] : args.map((arg) => call.build(arg));
    return call.call(slot, values);
  },
  /** `applied(function, args, keywords)`. */
  applied: (call, callee, args, keywords) => {
    const spread = (op: Op, value: number): number[] => (value ? [call.solver.addSlot(call.op, op, value)] : []);
    const stars = [...spread(Op.Star, call.build(args)), ...spread(Op.DoubleStar, call.build(keywords))];
    return call.call(call.build(callee), stars);
  },
  /** The function is called with all the arguments that follow it. */
  forward_arguments: (call, callee) => {
    const following = callee.kind === "parameter" ? call.solver.arguments(call.op).slice(callee.index + 1) : [];
    return call.call(call.build(callee), following);
  },

  /** `attribute(object, name)`. */
  attribute: (call, objectTerm, nameTerm) => {
    const { solver } = call;
    const [object, name] = [call.build(objectTerm), call.build(nameTerm)];
    const literal = solver.literalText(name);
    const names = literal === undefined ? namesWithPrefix(solver, object, name) : [literal];
    const slots = names.map((each) => call.derive(Op.Attribute, object, solver.idOf(each)));
    return names.length === 0 ? call.unknown() : call.union(slots);
  },
  /** `set_attribute(object, name, value)`. A method that is bound has its `self` before these. */
  set_attribute: (call, ...terms) => {
    const { solver } = call;
    const args = terms.map((term) => call.build(term));
    const [object = 0, name = 0, value = 0] = call.self === 0 ? args : [call.self, ...args];
    solver.use(value, STORED | REREAD);
    const literal = solver.literalText(name);
    if (literal !== undefined) return call.derive(Op.SetAttribute, object, solver.idOf(literal), value);
    solver.use(value, ESCAPED);
    return 0;
  },

  /** With more arguments, `type` makes a class. */
  class_of: (call, value) =>
    call.positional.length === 1 ? call.derive(Op.ClassOf, call.build(value)) : call.unknown(),
  instance_of: (call, owner) => call.derive(Op.InstanceOf, call.build(owner)),
  super_of: (call, owner) => call.derive(Op.Super, call.build(owner)),
  property: (call, getter, setter) =>
    call.solver.holding(call.op, call.solver.heap.newProperty(call.build(getter), call.build(setter))),
  staticmethod: (call, fn) => call.derive(Op.Rebind, call.build(fn), Number(false)),
  classmethod: (call, fn) => call.derive(Op.Rebind, call.build(fn), Number(true)),
};
