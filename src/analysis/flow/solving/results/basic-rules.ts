// Numbers, and the ways to put terms together.
import type { BinaryOperator } from "../../../../cst/nodes.js";
import { NumberLiteral, Op, OPERATORS } from "../../model/facts.js";
import { BOOL, BYTEARRAY, COMPLEX, FLOAT, INT, INTEGRAL, NONE, UNICODE } from "../../model/kinds.js";
import type { LibraryCall, ResultRule, ResultRules } from "./library-call.js";
import { StubValues } from "./stub-values.js";

function plain(kinds: number): ResultRule {
  return (call) => call.constant(kinds);
}

function binary(operator: BinaryOperator): ResultRule {
  return (call, left, right) =>
    call.derive(Op.Binary, call.build(left), call.build(right), OPERATORS.indexOf(operator));
}

/** Whether the argument is left out, or is a literal that is false. */
function isOff({ solver }: LibraryCall, argument: number): boolean {
  if (solver.op(argument) !== Op.Constant) return argument === 0;
  const kinds = solver.constantKinds(argument);
  return kinds === NONE || ((kinds & INTEGRAL) !== 0 && (solver.numberFlags(argument) & NumberLiteral.Zero) !== 0);
}

export const BASIC_RULES: ResultRules = {
  None: plain(NONE),
  bool: plain(BOOL),
  int: plain(INT),
  long: ({ solver, op }) => solver.constant(op, INT, NumberLiteral.Long),
  float: plain(FLOAT),
  complex: plain(COMPLEX),
  unicode: plain(UNICODE),
  bytearray: plain(BYTEARRAY),
  Any: (call) => call.unknown(),
  /** No value: what a new container holds. */
  empty: () => 0,
  self: (call) => call.self,

  "|": (call, first, second) => call.union([call.build(first), call.build(second)]),
  /** `x or y`: `y` where the argument `x` was left out. */
  or: (call, first, second) => call.build(first) || call.build(second),
  /** `x if flag else y`: `x` where the argument `flag` is given, as anything but a false literal. */
  if: (call, flag, withIt, without) => call.build(isOff(call, call.build(flag)) ? without : withIt),
  /** `keyword("a", "b")`: the first argument that is passed under one of these names, which the row does not list. */
  keyword: ({ solver, keywords }, ...names) => {
    const isNamed = (each: number): boolean =>
      solver.op(each) === Op.Keyword &&
      names.some((name) => name.kind === "literal" && name.text === solver.name(each));
    const given = keywords.find(isNamed);
    return given === undefined ? 0 : solver.argumentValue(given);
  },
  /** `spells(argument, "word")`: the argument, if it is that literal. */
  spells: (call, argument, word) => {
    const value = call.build(argument);
    return word.kind === "literal" && call.solver.literalText(value)?.toLowerCase() === word.text ? value : 0;
  },
  /** `declared(urllib.parse.SplitResult)`: what a stub would give for that class, such as a named tuple. */
  declared: (call, term) => {
    const of = term.kind === "instance" ? call.solver.library.classNamed(term.className) : undefined;
    return of ? new StubValues(call, of.scope, undefined).valueOf({ kind: "instance", of, args: [] }) : call.unknown();
  },
  /** `by_dialect(in_2, in_3)`. */
  by_dialect: (call, in2, in3) => call.build(call.isPython3 ? in3 : in2),

  // What Python's own operator would give for these values.
  "+": binary("+"),
  "**": binary("**"),
  abs: (call, value) => call.derive(Op.Unary, call.build(value), call.solver.idOf("__abs__")),
};
