// The words for calls that reach attributes, classes and functions as values.
import { BinaryFlag, Op, OPERATORS } from "../model/facts.js";
import { Cell, Part, Sort } from "../model/graph.js";
import { INSTANCE } from "../model/kinds.js";
import { MOST_OBJECTS } from "../model/limits.js";
import { ESCAPED, REREAD, STORED } from "../model/uses.js";
import { stringOfClass } from "./attributes.js";
import { familyOf } from "./hierarchy.js";
import type { LibraryCall } from "./library-calls.js";
import type { Word } from "./library-words.js";

/** For `getattr(self, "visit_" + name)`: every method of the object's classes that begins so. */
function namesWithPrefix({ solver, args }: LibraryCall): string[] {
  const [object = 0, name = 0] = args;
  if (solver.op(name) !== Op.Binary) return [];
  const isFormat = OPERATORS[solver.get(name, Cell.C) & BinaryFlag.Operator] === "%";
  const text = solver.literalText(solver.get(name, Cell.A));
  const prefix = isFormat ? text?.split("%", 1)[0] : text;
  if (!prefix) return [];
  const names = solver
    .objectsOf(object)
    .filter((each) => solver.sort(each) === Sort.Instance)
    .flatMap((each) => familyOf(solver, solver.classes[solver.part(each, Part.A)]!))
    .flatMap(({ members }) => [...members.keys()].map((id) => solver.texts[id]!));
  return [...new Set(names.filter((each) => each.startsWith(prefix)))].slice(0, MOST_OBJECTS + 1);
}

export const REFLECTION_WORDS: Readonly<Record<string, Word>> = {
  attribute: (call) => {
    const { solver, args } = call;
    const literal = solver.literalText(args[1] ?? 0);
    const names = literal === undefined ? namesWithPrefix(call) : [literal];
    const slots = names.map((name) => call.derive(Op.Attribute, args[0] ?? 0, solver.strings.idOf(name)));
    return names.length === 0 ? call.unknown() : call.union(slots);
  },
  assignment: (call) => {
    const { solver } = call;
    const [object = 0, name = 0, value = 0] = call.self === 0 ? call.args : [call.self, ...call.args];
    solver.use(value, STORED | REREAD);
    const literal = solver.literalText(name);
    if (literal === undefined) solver.use(value, ESCAPED);
    else call.derive(Op.SetAttribute, object, solver.strings.idOf(literal), value);
    return 0;
  },
  /** `str.__new__(cls, value)`, by way of the class or of `super`. */
  ownString: (call) => {
    const { solver } = call;
    const [owner = 0, value = 0] = call.args;
    for (const object of solver.objectsOf(owner).filter((each) => solver.sort(each) === Sort.Class))
      solver.tie(value, stringOfClass(solver, solver.classes[solver.part(object, Part.A)]!), call.sites[1]);
    return call.unknown();
  },
  typeOf: (call) => (call.positional.length === 1 ? call.derive(Op.ClassOf, call.args[0]!) : call.unknown()),
  superOf: (call) => call.derive(Op.Super, call.args[0] ?? 0),
  property: ({ solver, op, args }) =>
    solver.holding(op, solver.addObject(Sort.Property, INSTANCE, args[0] ?? 0, args[1] ?? 0)),
  static: (call) => call.derive(Op.Rebind, call.args[0] ?? 0, 0, 0),
  bound: (call) => call.derive(Op.Rebind, call.args[0] ?? 0, 0, 1),
  applied: (call) => {
    const [callee = 0, sequence, mapping] = call.args;
    const spread = (op: Op, source: number | undefined): number[] =>
      source ? [call.solver.addSlot(call.op, op, source)] : [];
    return call.call(callee, [...spread(Op.Star, sequence), ...spread(Op.DoubleStar, mapping)]);
  },
  /** `assertRaises(error, function, ...)`. */
  forwarded: (call) => {
    call.call(call.args[1] ?? 0, call.solver.listAt(call.op, Cell.B).slice(2));
    return call.unknown();
  },
};
