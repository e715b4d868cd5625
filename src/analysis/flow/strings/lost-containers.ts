// A value can point to only so many objects. The strings in those that it lost, such as the rows of a long table, still
// go the same way as the strings in those that it kept.
import { EDGE_SIZE, type Graph } from "../model/graph.js";
import { ObjectKind } from "../model/heap.js";
import { CONTAINER, DICT, FILE, PARTIAL, STR } from "../model/kinds.js";
import { MAX_COMPARISON_DEPTH } from "../model/limits.js";

const HOLDER = CONTAINER | FILE;

/** A string of a lost container or file, and the string in the same place of a kept one. */
export interface LostString {
  readonly string: number;
  readonly kept: number;
}

export function pairLostContainers(graph: Graph): LostString[] {
  const lost: LostString[] = [];
  const { heap } = graph;
  const partsOf = (object: number): number[] =>
    heap.valueKind(object) === DICT ? [heap.elements(object), heap.allValues(object)] : heap.contentsOf(object);
  const shapeOf = (object: number): number =>
    heap.kindOf(object) === ObjectKind.Tuple ? -heap.items(object).length : heap.valueKind(object) & HOLDER;
  const paired = new Set<string>();

  const pair = (source: number, targets: readonly number[], depth: number): void => {
    const kept = targets.flatMap((target) => graph.objectsOf(target));
    for (const object of graph.objectsOf(source)) {
      const shape = shapeOf(object);
      const alike = shape === 0 || kept.includes(object) ? [] : kept.filter((other) => shapeOf(other) === shape);
      if (alike.length === 0 || paired.has(`${object} ${alike[0]}`)) continue;
      paired.add(`${object} ${alike[0]}`);
      const others = alike.map(partsOf);
      partsOf(object).forEach((part, place) => {
        const counterparts = others.map((parts) => parts[place]!);
        const string = graph.kinds(part) & STR ? counterparts.find((each) => graph.kinds(each) & STR) : undefined;
        if (string !== undefined) lost.push({ string: part, kept: string });
        const holders = depth > 1 && graph.kinds(part) & HOLDER ? counterparts : [];
        pair(part, holders.filter((each) => graph.kinds(each) & HOLDER).slice(0, 2), depth - 1);
      });
    }
  };

  for (let edge = EDGE_SIZE; edge < graph.edgeEnd; edge += EDGE_SIZE) {
    const target = graph.target(edge);
    const source = graph.source(edge);
    const mayLose = target !== 0 && graph.kinds(target) & PARTIAL && graph.kinds(source) & HOLDER;
    if (mayLose && graph.objectSet(source) !== graph.objectSet(target)) pair(source, [target], MAX_COMPARISON_DEPTH);
  }
  return lost;
}
