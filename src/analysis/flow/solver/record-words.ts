// The words for objects whose attributes are declared by calls: named tuples, and the options of a command line.
import { Op, Origin } from "../model/facts.js";
import { Cell, Part, Sort } from "../model/graph.js";
import { BOOL, FLOAT, FUNCTION, INT, STR, TUPLE } from "../model/kinds.js";
import { MOST_TUPLE_ITEMS } from "../model/limits.js";
import type { LibraryCall } from "./library-calls.js";
import type { Word } from "./library-words.js";
import type { Solver } from "./solver.js";

/** The class of what `parse_args` gives. */
export const OPTIONS_CLASS = "optparse.Values";

const TYPE_KINDS: Readonly<Record<string, number>> = { int: INT, long: INT, float: FLOAT, string: STR, choice: STR };
const ACTION_KINDS: Readonly<Record<string, number>> = { store_true: BOOL, store_false: BOOL, count: INT };

/** The slot of a named tuple's field, or 0. */
export function fieldOfRecord(solver: Solver, tuple: number, name: string): number {
  const names = solver.texts[solver.part(tuple, Part.B)]!;
  return names === "" ? 0 : (solver.itemsOf(tuple)[names.split(" ").indexOf(name)] ?? 0);
}

/** One slot serves every parser of the project that has an option of this name. */
export function optionNamed(solver: Solver, name: string): number {
  let slot = solver.options.get(name);
  if (slot === undefined) solver.options.set(name, (slot = solver.store(0)));
  return slot;
}

function keyword({ solver, keywords }: LibraryCall, name: string): number {
  const found = keywords.find((each) => solver.textAt(each, Cell.B) === name);
  return found === undefined ? 0 : solver.get(found, Cell.A);
}

function valueOfOption(call: LibraryCall): number {
  const { solver } = call;
  const type = keyword(call, "type");
  const action = solver.literalText(keyword(call, "action")) ?? "store";
  const text = (): number => call.constant(STR, Origin.Text);
  if (keyword(call, "nargs") !== 0) return call.unknown();
  if (action !== "store") return ACTION_KINDS[action] ? call.constant(ACTION_KINDS[action]) : call.unknown();
  if (type === 0) return text();
  if (solver.op(type) !== Op.Constant) return call.call(type, [text()]);
  const kinds = TYPE_KINDS[solver.literalText(type) ?? ""];
  return kinds ? call.constant(kinds, Origin.Text) : call.unknown();
}

export const RECORD_WORDS: Readonly<Record<string, Word>> = {
  recordClass: (call) => {
    const { solver, op } = call;
    const names = solver.literalText(call.args[1] ?? 0)?.match(/\w+/g) ?? [];
    if (names.length === 0 || names.length > MOST_TUPLE_ITEMS) return call.unknown();
    const items = solver.list(names.map(() => solver.store(op)));
    const record = solver.holding(op, solver.addObject(Sort.Tuple, TUPLE, items, solver.strings.idOf(names.join(" "))));
    return solver.holding(
      op,
      solver.addObject(Sort.Method, FUNCTION, record, solver.strings.idOf("collections.Record.new")),
    );
  },
  record: (call) => {
    const { solver } = call;
    const tuple = solver.objectsOf(call.self)[0]!;
    const hasStar = solver.listAt(call.op, Cell.B).some((argument) => solver.op(argument) === Op.Star);
    solver.itemsOf(tuple).forEach((item, place) => {
      for (const value of hasStar ? call.positional : call.positional.slice(place, place + 1))
        solver.connect(value, item);
    });
    for (const each of call.keywords) {
      if (solver.op(each) !== Op.Keyword) for (const item of solver.itemsOf(tuple)) solver.giveUnknown(item);
      else solver.connect(solver.get(each, Cell.A), fieldOfRecord(solver, tuple, solver.textAt(each, Cell.B)));
    }
    return call.self;
  },
  option: (call) => {
    const { solver } = call;
    const flags = call.positional.map((flag) => solver.literalText(flag) ?? "");
    const flag = flags.find((each) => each.startsWith("--")) ?? flags[0] ?? "";
    const name = solver.literalText(keyword(call, "dest")) ?? flag.replace(/^-+/, "").replaceAll("-", "_");
    const given = keyword(call, "default");
    const hasType = keyword(call, "type") !== 0;
    // A default that is a string goes through the type as well.
    const fallback = given && hasType && solver.kinds(given) & STR ? 0 : given;
    for (const value of [valueOfOption(call), fallback]) solver.connect(value, optionNamed(solver, name));
    return call.unknown();
  },
};
