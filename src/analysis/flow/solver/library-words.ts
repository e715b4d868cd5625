// The words in which the tables say what a call gives, and what it does to containers.
import { NO_POSITION, NumberLiteral, Op, OPERATORS } from "../model/facts.js";
import { Cell, Sort } from "../model/graph.js";
import * as kind from "../model/kinds.js";
import type { Term } from "../library/signatures.js";
import { ITERATED, MUTATED, OPERATED, ORDERED } from "../model/uses.js";
import type { LibraryCall } from "./library-calls.js";
import { RECORD_WORDS } from "./record-words.js";
import { REFLECTION_WORDS } from "./reflection-words.js";
import { STRING_WORDS } from "./string-words.js";

export type Word = (call: LibraryCall, args: readonly Term[]) => number;

function isPython2({ solver, op }: LibraryCall): boolean {
  return solver.moduleOf(op)?.dialect !== 3;
}

function isOff({ solver }: LibraryCall, argument: number): boolean {
  if (solver.op(argument) !== Op.Constant) return argument === 0;
  const kinds = solver.get(argument, Cell.A);
  return (
    kinds === kind.NONE || ((kinds & kind.INTEGRAL) !== 0 && (solver.get(argument, Cell.C) & NumberLiteral.Zero) !== 0)
  );
}

function plain(kinds: number): Word {
  return (call) => call.constant(kinds);
}

function holder(container: number): Word {
  return (call, [elements]) => call.container(container, call.build(elements!));
}

function tupleOf(call: LibraryCall, items: readonly number[]): number {
  const { solver, op } = call;
  return solver.holding(op, solver.addObject(Sort.Tuple, kind.TUPLE, solver.list(items)));
}

function binary(operator: "**" | "+"): Word {
  return (call, [left, right]) => {
    return call.derive(Op.Binary, call.build(left!), call.build(right!), OPERATORS.indexOf(operator));
  };
}

/** Puts in a dict what `dict()` or `update` is given: a mapping or pairs, and keywords. */
function fill(call: LibraryCall, dict: number): number {
  const { solver, args } = call;
  if (args[0]) {
    const mapping = call.derive(Op.Narrow, args[0], 0, kind.DICT | kind.UNKNOWN);
    const pair = call.each(call.derive(Op.Narrow, args[0], 0, kind.ANY_KIND & ~kind.DICT));
    call.derive(Op.SetIndex, dict, call.each(mapping), call.derive(Op.Index, mapping, 0, NO_POSITION));
    call.derive(Op.SetIndex, dict, call.derive(Op.Element, pair, 0, 0), call.derive(Op.Element, pair, 0, 1));
  }
  for (const keyword of call.keywords) {
    const value = solver.get(keyword, Cell.A);
    const key = solver.constant(call.op, kind.STR, 0, solver.get(keyword, Cell.B));
    call.derive(
      Op.SetIndex,
      dict,
      key,
      solver.op(keyword) === Op.Keyword ? value : call.derive(Op.Index, value, 0, NO_POSITION),
    );
  }
  return dict;
}

function changed(call: LibraryCall, container: Term): number {
  const slot = call.build(container);
  call.solver.use(slot, MUTATED);
  return slot;
}

/** For a word that is there for its effect. */
function effect(act: (call: LibraryCall, args: readonly Term[]) => unknown): Word {
  return (call, args) => (act(call, args), 0);
}

const callWith: Word = (call, [callee, ...args]) => {
  const slot = call.build(callee!);
  return (
    slot &&
    call.call(
      slot,
      args.map((arg) => call.build(arg)),
    )
  );
};

export const WORDS: Readonly<Record<string, Word>> = {
  ...STRING_WORDS,
  ...REFLECTION_WORDS,
  ...RECORD_WORDS,
  none: plain(kind.NONE),
  bool: plain(kind.BOOL),
  int: plain(kind.INT),
  long: ({ solver, op }) => solver.constant(op, kind.INT, NumberLiteral.Long),
  float: plain(kind.FLOAT),
  complex: plain(kind.COMPLEX),
  unicode: plain(kind.UNICODE),
  bytes: plain(kind.BYTES),
  bytearray: plain(kind.BYTEARRAY),
  unknown: (call) => call.unknown(),
  empty: () => 0,
  self: (call) => call.self,
  new: (call, [name]) => call.instance(name!.word),
  either: (call, args) => call.union(args.map((arg) => call.build(arg))),
  /** The first, if that argument was given. */
  or: (call, [first, second]) => call.build(first!) || call.build(second!),
  /** By whether an argument was given, as anything but a false literal. */
  given: (call, [argument, withIt, without]) => call.build(isOff(call, call.build(argument!)) ? without! : withIt!),
  /** By dialect. */
  old: (call, [in2, in3]) => call.build(isPython2(call) ? in2! : in3!),

  list: holder(kind.LIST),
  set: holder(kind.SET),
  sequence: holder(kind.TUPLE),
  iterator: holder(kind.ITERATOR),
  view: holder(kind.VIEW),
  /** A list in Python 2. */
  lazy: (call, [in3, elements]) => WORDS[isPython2(call) ? "list" : in3!.word]!(call, [elements!]),
  tuple: (call, items) =>
    tupleOf(
      call,
      items.map((item) => call.build(item)),
    ),
  dict: (call, [keys, values]) => call.container(kind.DICT, call.build(keys!), call.build(values!)),
  mapping: (call) => fill(call, call.container(kind.DICT, 0, 0)),
  each: (call, [source]) => call.each(call.build(source!)),
  entry: (call, [dict, key]) => call.derive(Op.Index, call.build(dict!), key ? call.build(key) : 0, NO_POSITION),

  add: effect((call, [container, value]) => call.derive(Op.Add, changed(call, container!), call.build(value!))),
  put: effect((call, [dict, key, value]) =>
    call.derive(Op.SetIndex, changed(call, dict!), call.build(key!), call.build(value!)),
  ),
  change: effect((call, [container]) => changed(call, container!)),
  updated: effect((call) => fill(call, call.self)),

  number: (call, [value]) => call.derive(Op.Unary, call.build(value!), call.solver.strings.idOf("__abs__")),
  floor: binary("+"),
  power: binary("**"),

  call: callWith,
  run: effect(callWith),
  zipped: (call) => {
    const hasStar = call.solver.listAt(call.op, Cell.B).some((argument) => call.solver.op(argument) === Op.Star);
    const items = call.positional.map((sequence) => call.each(sequence));
    return hasStar ? call.container(kind.TUPLE, call.union(items)) : tupleOf(call, items);
  },
  mapped: (call) => {
    const [callee = 0, ...sequences] = call.positional;
    const items = sequences.map((sequence) => call.each(sequence));
    if (call.solver.op(callee) !== Op.Constant) return call.call(callee, items);
    return items.length === 1 ? items[0]! : tupleOf(call, items);
  },
  filtered: (call) => {
    const [test = 0, sequence = 0] = call.args;
    call.call(test, [call.each(sequence)]);
    const kept = call.derive(Op.Narrow, call.each(sequence), 0, kind.ANY_KIND & ~kind.NONE);
    if (!isPython2(call)) return call.container(kind.ITERATOR, kept);
    const kinds = call.solver.kinds(sequence) & kind.ANY_KIND;
    return kinds !== 0 && !(kinds & ~(kind.STRING | kind.TUPLE))
      ? call.derive(Op.Slice, sequence, NO_POSITION)
      : call.container(kind.LIST, kept);
  },
  reduced: (call) => {
    const [callee = 0, sequence = 0, initial] = call.args;
    const total = call.solver.addSlot(call.op);
    call.solver.connect(initial ?? call.each(sequence), total);
    call.solver.connect(call.call(callee, [total, call.each(sequence)]), total);
    return total;
  },
  extreme: (call) => {
    const { solver, positional } = call;
    const keyword = solver.listAt(call.op, Cell.B).find((argument) => solver.op(argument) === Op.Keyword);
    solver.use(positional[0] ?? 0, positional.length === 1 ? ITERATED : OPERATED);
    const candidates = positional.length === 1 ? call.each(positional[0]!) : call.union(positional);
    solver.use(keyword ? call.call(solver.get(keyword, Cell.A), [candidates]) : candidates, ORDERED);
    return candidates;
  },
};
