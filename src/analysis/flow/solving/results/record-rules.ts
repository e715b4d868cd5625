// Objects whose attributes are declared by calls: named tuples, and the options of a command line.
import { Op, Origin } from "../../model/facts.js";
import { BOOL, FLOAT, INT, NONE, STR } from "../../model/kinds.js";
import { MAX_TUPLE_ITEMS } from "../../model/limits.js";
import type { Solver } from "../state/solver.js";
import type { LibraryCall, ResultRules } from "./library-call.js";

/** The class of what `parse_args` gives. */
export const OPTIONS_CLASS = "optparse.Values";

const TYPE_KINDS: Readonly<Record<string, number>> = { int: INT, long: INT, float: FLOAT, string: STR, choice: STR };
const ACTION_KINDS: Readonly<Record<string, number>> = { store_true: BOOL, store_false: BOOL, count: INT };

/** The slot of a named tuple's field, or 0. */
export function fieldOfRecord({ heap }: Solver, tuple: number, name: string): number {
  const names = heap.fieldNames(tuple);
  return names === "" ? 0 : (heap.items(tuple)[names.split(" ").indexOf(name)] ?? 0);
}

/** One slot serves every parser of the project that has an option of this name. */
export function optionNamed(solver: Solver, name: string): number {
  let slot = solver.options.get(name);
  if (slot === undefined) solver.options.set(name, (slot = solver.store(0)));
  return slot;
}

function keyword({ solver, keywords }: LibraryCall, name: string): number {
  const found = keywords.find((each) => solver.op(each) === Op.Keyword && solver.name(each) === name);
  return found === undefined ? 0 : solver.argumentValue(found);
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

export const RECORD_RULES: ResultRules = {
  /** What `namedtuple` gives. All its instances are one tuple, which is the `self` of `collections.Record.new`. */
  record_class: (call, fields) => {
    const { solver, op } = call;
    const names = solver.literalText(call.build(fields))?.match(/\w+/g) ?? [];
    if (names.length === 0 || names.length > MAX_TUPLE_ITEMS) return call.unknown();
    const items = solver.list(names.map(() => solver.store(op)));
    const record = solver.holding(op, solver.heap.newTuple(items, solver.idOf(names.join(" "))));
    return solver.holding(op, solver.heap.newLibraryMethod(record, solver.idOf("collections.Record.new"), 0));
  },
  /** That tuple, given the call's arguments. */
  record: (call, record) => {
    const { solver, positional, hasStar } = call;
    const slot = call.build(record);
    const tuple = solver.objectsOf(slot)[0]!;
    const items = solver.heap.items(tuple);
    items.forEach((item, place) => {
      for (const value of hasStar ? positional : positional.slice(place, place + 1)) solver.connect(value, item);
    });
    for (const each of call.keywords) {
      if (solver.op(each) !== Op.Keyword) for (const item of items) solver.addUnknown(item);
      else solver.connect(solver.argumentValue(each), fieldOfRecord(solver, tuple, solver.name(each)));
    }
    return slot;
  },
  /** Gives an option the type that the call's keywords say. */
  declare_option: (call) => {
    const { solver } = call;
    const flags = call.positional.map((flag) => solver.literalText(flag) ?? "");
    const flag = flags.find((each) => each.startsWith("--")) ?? flags[0] ?? "";
    const name = solver.literalText(keyword(call, "dest")) ?? flag.replace(/^-+/, "").replaceAll("-", "_");
    const given = keyword(call, "default");
    const hasType = keyword(call, "type") !== 0;
    // A default that is a string goes through the type as well.
    const fallback = given && hasType && solver.kinds(given) & STR ? 0 : given;
    for (const value of [valueOfOption(call), fallback]) solver.connect(value, optionNamed(solver, name));
    if (!given && flag.startsWith("-") && !keyword(call, "required"))
      solver.connect(call.constant(NONE), optionNamed(solver, name));
    return 0;
  },
};
