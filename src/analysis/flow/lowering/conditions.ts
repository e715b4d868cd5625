import type { BoolOp, Call, Compare, Expression } from "../../../cst/nodes.js";
import { Op } from "../model/facts.js";
import { ANY_KIND, BOOL, CONTAINER, FILE, INT, NONE, SCALAR, UNICODE } from "../model/kinds.js";
import { kindsOfType, TELLING_ATTRIBUTES } from "../library/classes.js";
import { MAX_NARROWED_ALTERNATIVES } from "../model/limits.js";
import type { Lowering } from "./lowering.js";
import { meet, ownPlaceOf } from "./variables.js";

/** It has no kind: an operator's method that returns it leaves the result to another. */
const NOT_IMPLEMENTED = "builtins.NotImplemented";

/** Notes what follows from a test, which has been lowered, having come out as `outcome`. */
export function assume(lowering: Lowering, test: Expression, outcome: boolean): void {
  while (test.kind === "UnaryOp" && test.op === "not") [test, outcome] = [test.operand, !outcome];
  switch (test.kind) {
    case "BoolOp":
      return assumeAll(lowering, test, outcome);
    case "Compare":
      return assumeComparison(lowering, test, outcome);
    case "Call":
      return assumeCall(lowering, test, outcome);
    case "Constant":
      if ((test.type === "int" || test.type === "bool") && Boolean(test.value) !== outcome) {
        lowering.frame.state.isLive = false;
      }
      return;
    default:
      exclude(lowering, test, outcome ? NONE : 0);
  }
}

/** Notes a test, which has been lowered, whose `outcome` raises. */
export function refuse(lowering: Lowering, test: Expression, outcome: boolean): void {
  while (test.kind === "UnaryOp" && test.op === "not") [test, outcome] = [test.operand, !outcome];
  const subject = outcome ? argumentOf(lowering, test, "isinstance") : undefined;
  const classes = test.kind === "Call" ? test.args[1] : undefined;
  if (subject && classes && kindsNamed(lowering, classes) === UNICODE)
    lowering.emit(Op.RefuseUnicode, subject, lowering.nodeSlots[subject.serial]);
}

function assumeAll(lowering: Lowering, test: BoolOp, outcome: boolean): void {
  const { frame } = lowering;
  if ((test.op === "and") === outcome) {
    for (const value of test.values) assume(lowering, value, outcome);
  } else if (test.values.length <= MAX_NARROWED_ALTERNATIVES) {
    const before = frame.state;
    const ways = test.values.map((value) => {
      frame.state = before.fork();
      assume(lowering, value, outcome);
      return frame.state;
    });
    frame.state = meet(lowering, test, ways);
  }
}

function assumeComparison(lowering: Lowering, test: Compare, outcome: boolean): void {
  if (test.ops.length > 1) return;
  const operator = test.ops[0]!;
  const right = test.comparators[0]!;
  const isPositive = operator === "is" || operator === "==" || operator === "in";
  if (!isPositive && operator !== "is not" && operator !== "!=" && operator !== "<>" && operator !== "not in") return;
  const holds = isPositive === outcome;
  const subject = argumentOf(lowering, test.left, "type");
  if (subject) {
    const kinds = kindsNamed(lowering, right);
    if (kinds !== 0) assumeKinds(lowering, subject, kinds, holds);
  } else if (right.kind === "Constant" && !operator.endsWith("in")) {
    if (right.type === "none") exclude(lowering, test.left, holds ? ANY_KIND & ~NONE : NONE);
    else if (holds) exclude(lowering, test.left, NONE);
  } else if (holds && right.kind === "Name" && lowering.input.names.qualifiedName(right) === NOT_IMPLEMENTED) {
    exclude(lowering, test.left, ANY_KIND);
  }
}

function assumeCall(lowering: Lowering, test: Call, outcome: boolean): void {
  const probed = argumentOf(lowering, test, "hasattr") ?? argumentOf(lowering, test, "getattr");
  if (probed) return assumeAttribute(lowering, probed, test.args[1], outcome);
  const subject = argumentOf(lowering, test, "isinstance");
  const classes = test.args[1];
  if (!subject || !classes) return;
  const kinds = kindsNamed(lowering, classes);
  if (kinds !== 0) return assumeKinds(lowering, subject, kinds & INT ? kinds | BOOL : kinds, outcome);
  if (outcome) exclude(lowering, subject, NONE);
  const place = ownPlaceOf(lowering, subject);
  const { state } = lowering.frame;
  if (place === undefined || state.slotAt(place) === 0 || classes.kind === "Tuple") return;
  const classSlot = lowering.nodeSlots[classes.serial]!;
  const slot = lowering.emit(Op.NarrowClass, subject, state.slotAt(place), classSlot, Number(outcome));
  state.put(place, slot, state.excludedAt(place));
}

function assumeAttribute(lowering: Lowering, subject: Expression, name: Expression | undefined, holds: boolean): void {
  const owners = name?.kind === "Constant" ? TELLING_ATTRIBUTES.get(String(name.value)) : undefined;
  if (owners !== undefined) exclude(lowering, subject, holds ? (SCALAR | CONTAINER | FILE) & ~owners : owners);
}

function assumeKinds(lowering: Lowering, subject: Expression, kinds: number, holds: boolean): void {
  exclude(lowering, subject, holds ? ANY_KIND & ~kinds : kinds);
}

/** The first argument, if the node calls the builtin of this name. */
export function argumentOf(lowering: Lowering, node: Expression, builtin: string): Expression | undefined {
  if (node.kind !== "Call" || node.func.kind !== "Name" || node.func.id !== builtin) return undefined;
  return lowering.input.scopes.bindingOf(node.func) ? undefined : node.args[0];
}

/** The kinds of a builtin type, or of several; 0 if any is something else. */
function kindsNamed(lowering: Lowering, node: Expression): number {
  if (node.kind === "Tuple" || node.kind === "List") {
    const each = node.elts.map((element) => kindsNamed(lowering, element));
    return each.includes(0) ? 0 : each.reduce((all, kinds) => all | kinds, 0);
  }
  const sample = argumentOf(lowering, node, "type");
  if (sample) return sample.kind === "Constant" ? literalKinds(lowering, sample.type) : 0;
  return kindsOfType(lowering.input.names.qualifiedName(node) ?? "", lowering.input.dialect);
}

function literalKinds({ input }: Lowering, type: string): number {
  return type === "none" ? NONE : kindsOfType(`builtins.${type}`, input.dialect);
}

function exclude(lowering: Lowering, subject: Expression, kinds: number): void {
  const { frame } = lowering;
  const node = subject.kind === "NamedExpr" ? subject.target : subject;
  let place: number | undefined;
  if (node.kind === "Name") place = ownPlaceOf(lowering, node) ?? frame.placeOfPath(node.id, "");
  else if (node.kind === "Attribute" && node.value.kind === "Name") place = frame.placeOfPath(node.value.id, node.attr);
  if (place !== undefined) frame.state.put(place, frame.state.slotAt(place), frame.state.excludedAt(place) | kinds);
}
