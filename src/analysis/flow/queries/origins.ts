// Questions that follow one value back to where it is made.
import { NumberLiteral, Op, Origin, TO_THE_END } from "../model/facts.js";
import type { Graph } from "../model/graph.js";
import { ANY_KIND, FILE, INSTANCE, INTEGRAL, STRING, UNSEEN } from "../model/kinds.js";
import { MAX_FOLLOWED_OPERATIONS, MAX_FOLLOWED_SLOTS } from "../model/limits.js";
import type { Certainty } from "../model/types.js";
import { ENDS_IN_FIELD, ENDS_LINE } from "../model/uses.js";

/** For one slot: the answer, or the slots whose answers it has. */
type Step = Certainty | readonly number[];

/** The methods whose result has no newline at its end, whatever they are called on. */
const TRIMMING_METHODS = new Set("strip rstrip split rsplit splitlines ljust center group groups findall".split(" "));

function answerOver(start: number, step: (slot: number) => Step): Certainty {
  let answer: Certainty | undefined;
  const reached = new Set([start]);
  for (const slot of reached) {
    const next = reached.size > MAX_FOLLOWED_SLOTS ? "maybe" : step(slot);
    if (typeof next !== "string") for (const source of next) reached.add(source);
    else if (next === "maybe" || (answer ??= next) !== next) return "maybe";
  }
  return answer ?? "maybe";
}

/** The method that the source code calls where this slot was made, with how many arguments. */
function methodBehind(graph: Graph, slot: number): [name: string, count: number] | undefined {
  const call = graph.rootOf(slot);
  const callee = graph.op(call) === Op.Call ? graph.callee(call) : 0;
  return graph.op(callee) === Op.Attribute ? [graph.name(callee), graph.arguments(call).length] : undefined;
}

function receiverOf(graph: Graph, slot: number): number {
  return graph.subject(graph.callee(graph.rootOf(slot)));
}

/** Whether the value is a string that ends in a newline. A line that is read is taken to. */
export function endsLine(graph: Graph, start: number): Certainty {
  return answerOver(start, (slot) => {
    const kinds = graph.kinds(slot) & ANY_KIND;
    const source = graph.subject(slot);
    if (kinds !== 0 && !(kinds & (STRING | UNSEEN))) return "no";
    switch (graph.op(slot)) {
      case Op.Constant:
        if (graph.has(slot, ENDS_LINE)) return "yes";
        if (methodBehind(graph, slot)?.[0] === "format") return [receiverOf(graph, slot)];
        // What is made at run time, but for the library's own text, may be anything.
        return graph.isWritten(slot) || graph.stringOrigin(slot) === Origin.Text ? "no" : "maybe";
      case Op.Binary: {
        const right = graph.right(slot);
        if (graph.operator(slot) === "+") return [right];
        if (graph.operator(slot) === "*") return [source, right].filter((operand) => graph.kinds(operand) & STRING);
        if (graph.operator(slot) !== "%") return "no";
        if (!graph.has(source, ENDS_IN_FIELD)) return [source];
        return graph.op(right) === Op.Tuple ? graph.tupleItems(right).slice(-1) : [right];
      }
      case Op.Narrow:
      case Op.NarrowClass: {
        const [method, count] = (slot !== graph.rootOf(slot) && methodBehind(graph, slot)) || [""];
        if (method === "splitlines" && count === 1) return "yes";
        if (method === "join" && source === receiverOf(graph, slot)) return [];
        return TRIMMING_METHODS.has(method) ? "no" : [source];
      }
      case Op.Slice:
        return graph.sliceEnd(slot) === TO_THE_END ? [source] : "no";
      case Op.Element:
        if (graph.kinds(source) & FILE)
          return methodBehind(graph, slot)?.[0] === "read" && methodBehind(graph, slot)![1] > 0 ? "maybe" : "yes";
    }
    const sources = graph.sourcesOf(slot);
    if (kinds & UNSEEN && !sources.some((each) => graph.kinds(each) & UNSEEN)) return "maybe";
    const isCharacter = (graph.op(slot) === Op.Element || graph.op(slot) === Op.Index) && graph.kinds(source) & STRING;
    return sources.length > 0 ? sources : isCharacter ? "no" : kinds === 0 ? [] : "maybe";
  });
}

/** Whether the integer is one of Python 2's `long`. Arithmetic on plain ones makes one if it overflows. */
export function isLong(graph: Graph, start: number, pending: Set<number> = new Set()): Certainty {
  return answerOver(start, (slot) => {
    const op = graph.op(slot);
    if (graph.kinds(slot) & (UNSEEN | INSTANCE)) return "maybe";
    if (!(graph.kinds(slot) & INTEGRAL)) return [];
    if (op === Op.Constant)
      return graph.numberFlags(slot) & NumberLiteral.Long ? "yes" : graph.isWritten(slot) ? "no" : "maybe";
    if (op === Op.Narrow || op === Op.Unary) return [graph.subject(slot)];
    if (op !== Op.Binary) return graph.sourcesOf(slot).length > 0 ? graph.sourcesOf(slot) : "maybe";
    // In a loop, an operation that feeds itself adds nothing.
    if (pending.has(slot)) return [];
    if (pending.add(slot).size > MAX_FOLLOWED_OPERATIONS) return "maybe";
    return [graph.left(slot), graph.right(slot)].some((operand) => isLong(graph, operand, pending) === "yes")
      ? "yes"
      : "maybe";
  });
}
