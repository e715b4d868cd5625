// The constraints of pins, type hints and docstrings.
import { Authority, Op, Origin } from "../model/facts.js";
import type { Graph } from "../model/graph.js";
import { BYTES, CONTAINER, DICT, FILE, STR, UNICODE } from "../model/kinds.js";
import { MAX_DECLARED_DEPTH } from "../model/limits.js";
import { BYTES_TERMINAL, TEXT_TERMINAL } from "../model/solution.js";
import { DECLARED } from "../model/uses.js";
import type { ConstraintBuilder } from "./constraint-builder.js";
import { Cost } from "./costs.js";

export function addDeclaration(builder: ConstraintBuilder, slot: number): void {
  const { graph } = builder;
  if (graph.authority(slot) !== Authority.Pin) return addHint(builder, slot, graph.sample(slot), slot, 0);
  const terminal = terminalOf(graph, graph.sample(slot));
  if (terminal !== undefined)
    for (const string of stringsWithin(graph, slot)) builder.prefer(slot, string, terminal, Cost.Pin);
}

/**
 * What a pin holds for: the value if it is a string, or else the strings that it holds. Of a dict, its values before
 * its keys.
 */
export function stringsWithin(graph: Graph, slot: number, kinds: number = STR, depth: number = 0): number[] {
  if (graph.kinds(slot) & kinds) return [slot];
  if (depth === MAX_DECLARED_DEPTH) return [];
  const { heap } = graph;
  return graph.objectsOf(slot).flatMap((object) => {
    const within = (parts: number[]): number[] => parts.flatMap((part) => stringsWithin(graph, part, kinds, depth + 1));
    const values = heap.valueKind(object) === DICT ? within([heap.allValues(object)]) : [];
    return values.length > 0 ? values : within(heap.contentsOf(object));
  });
}

/** Undefined for a constant that is no string. */
function terminalOf(graph: Graph, constant: number): number | undefined {
  const kinds = graph.constantKinds(constant);
  if (!(kinds & (STR | UNICODE | BYTES))) return undefined;
  return graph.stringOrigin(constant) === Origin.DeclaredBytes ? BYTES_TERMINAL : TEXT_TERMINAL;
}

/** Those of one part of a sample. A union is one Merge above them, and a dict's values are two. */
function constantsOf(graph: Graph, part: number): number[] {
  const below = (slot: number): number[] => (graph.op(slot) === Op.Merge ? graph.sourcesOf(slot) : [slot]);
  return below(part)
    .flatMap(below)
    .filter((slot) => graph.op(slot) === Op.Constant && graph.has(slot, DECLARED));
}

/** Goes down through a sample and its value side by side. */
function addHint(builder: ConstraintBuilder, declared: number, sample: number, value: number, depth: number): void {
  const { graph } = builder;
  for (const member of graph.kinds(value) & STR ? constantsOf(graph, sample) : []) {
    const terminal = terminalOf(graph, member);
    const isWeak =
      graph.authority(declared) === Authority.Docstring || graph.stringOrigin(member) === Origin.DeclaredStr;
    if (terminal !== undefined) builder.prefer(declared, value, terminal, isWeak ? Cost.Docstring : Cost.TypeHint);
  }
  if (depth === MAX_DECLARED_DEPTH) return;
  for (const [samplePart, part] of builder.pairedItems(sample, value, CONTAINER | FILE))
    addHint(builder, declared, samplePart, part, depth + 1);
}
