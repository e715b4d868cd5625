// Making, reading and changing containers, and the functions that go over them.
import type { Term } from "../../library/terms.js";
import { NO_POSITION, Op, Origin } from "../../model/facts.js";
import { ANY_KIND, DICT, ITERATOR, LIST, NONE, SET, STR, STRING, TUPLE, UNKNOWN, VIEW } from "../../model/kinds.js";
import { ITERATED, MUTATED, OPERATED, ORDERED } from "../../model/uses.js";
import type { LibraryCall, ResultRule, ResultRules } from "./library-call.js";

function containerOf(kindIn2: number, kindIn3: number = kindIn2): ResultRule {
  return (call, elements) => {
    const kind = kindIn2 !== kindIn3 && call.isPython3 ? kindIn3 : kindIn2;
    return call.container(kind, call.build(elements));
  };
}

function mutated(call: LibraryCall, container: Term): number {
  return call.solver.use(call.build(container), MUTATED);
}

/** Puts in a dict what `dict()` or `update` is given: a mapping or pairs, and keywords. */
function update(call: LibraryCall, dict: number, items: number): number {
  const { solver } = call;
  const valuesOf = (mapping: number): number => call.derive(Op.Index, mapping, 0, NO_POSITION);
  if (items !== 0) {
    const mapping = call.derive(Op.Narrow, items, DICT | UNKNOWN);
    const pair = call.element(call.derive(Op.Narrow, items, ANY_KIND & ~DICT));
    call.derive(Op.SetIndex, dict, call.element(mapping), valuesOf(mapping));
    call.derive(Op.SetIndex, dict, call.derive(Op.Element, pair, 0), call.derive(Op.Element, pair, 1));
  }
  for (const keyword of call.keywords) {
    const value = solver.argumentValue(keyword);
    const isNamed = solver.op(keyword) === Op.Keyword;
    const key = solver.constant(call.op, STR, Origin.Literal, isNamed ? solver.nameId(keyword) : 0);
    call.derive(Op.SetIndex, dict, key, isNamed ? value : valuesOf(value));
  }
  return dict;
}

export const CONTAINER_RULES: ResultRules = {
  list: containerOf(LIST),
  set: containerOf(SET),
  Iterator: containerOf(ITERATOR),
  View: containerOf(VIEW),
  // A list in Python 2.
  ListOrIterator: containerOf(LIST, ITERATOR),
  ListOrView: containerOf(LIST, VIEW),
  /** `tuple[x, ...]`. */
  "tuple[...]": containerOf(TUPLE),
  tuple: (call, ...items) => call.tuple(items.map((item) => call.build(item))),
  dict: (call, keys, values) => call.container(DICT, call.build(keys), call.build(values)),

  /** What looping over it gives: a dict's keys, a file's contents. */
  element: (call, iterable) => call.element(call.build(iterable)),
  /** `lookup(container, key)`, or with no key any of its values. */
  lookup: (call, container, key) => call.derive(Op.Index, call.build(container), call.build(key), NO_POSITION),

  /** `add(container, item)`. */
  add: (call, container, item) => call.derive(Op.Add, mutated(call, container), call.build(item)),
  /** `put(dict, key, value)`. */
  put: (call, dict, key, value) => call.derive(Op.SetIndex, mutated(call, dict), call.build(key), call.build(value)),
  /** It is changed in place, and gains nothing. */
  mutate: mutated,
  /** `updated(dict, items)`: the dict, given the items and the call's other keywords. */
  updated: (call, dict, items) => update(call, call.build(dict), call.build(items)),

  /** One tuple of a `zip` of the call's arguments. */
  zipped: (call) => {
    const items = call.positional.map((iterable) => call.element(iterable));
    return call.hasStar ? call.container(TUPLE, call.union(items)) : call.tuple(items);
  },
  /** One result of a `map` of the call's arguments. Its function may be None. */
  mapped: (call) => {
    const [callee = 0, ...iterables] = call.positional;
    const items = iterables.map((iterable) => call.element(iterable));
    if (call.solver.op(callee) !== Op.Constant) return call.call(callee, items);
    return items.length === 1 ? items[0]! : call.tuple(items);
  },
  /** Python 2's `filter` gives a string for a string, and a tuple for a tuple. */
  filtered: (call, test, items) => {
    const iterable = call.build(items);
    call.call(call.build(test), [call.element(iterable)]);
    const kept = call.derive(Op.Narrow, call.element(iterable), ANY_KIND & ~NONE);
    if (call.isPython3) return call.container(ITERATOR, kept);
    const kinds = call.solver.kinds(iterable) & ANY_KIND;
    const keepsType = kinds !== 0 && !(kinds & ~(STRING | TUPLE));
    return keepsType ? call.derive(Op.Slice, iterable, NO_POSITION) : call.container(LIST, kept);
  },
  reduced: (call, callee, items, initial) => {
    const total = call.solver.addSlot(call.op);
    call.solver.connect(call.build(initial) || call.element(call.build(items)), total);
    call.solver.connect(call.call(call.build(callee), [total, call.element(call.build(items))]), total);
    return total;
  },
  /** The least or greatest of the call's arguments, or of the elements of its only one. */
  extreme: (call) => {
    const { solver, positional } = call;
    const key = solver.arguments(call.op).find((argument) => solver.op(argument) === Op.Keyword);
    solver.use(positional[0] ?? 0, positional.length === 1 ? ITERATED : OPERATED);
    const candidates = positional.length === 1 ? call.element(positional[0]!) : call.union(positional);
    solver.use(key ? call.call(solver.argumentValue(key), [candidates]) : candidates, ORDERED);
    return candidates;
  },
};
